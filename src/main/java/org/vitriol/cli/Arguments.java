package org.vitriol.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Equilibrium.Range;
import org.vitriol.Solid;
import org.vitriol.chem.Text;
import org.vitriol.chem.Units;
import org.vitriol.error.InvalidInputException;

/** Reads the quantities on a command line. */
final class Arguments {
    static final String SALT_OR_SOLID_HELP =
            "A salt's formula; or a solid, as a hydrate, a mineral, or a formula with (s).";

    private static final int MAX_SERIES = 100_000;
    private static final Pattern UNIT = Pattern.compile("([^\\d.,:]+)$");

    private Arguments() {}

    /** A bare number is in kelvin. */
    static double kelvin(String text) {
        return Units.parse(name(text).replace('·', '°'), "a temperature such as 25C or 298.15K", (value, unit) -> {
            if (unit.isEmpty() && value < 150) {
                throw new InvalidInputException("give the temperature its unit: " + text + "C, or so many K");
            }
            return Units.toKelvin(value, unit.isEmpty() ? "K" : unit);
        });
    }

    /** A bare number is in bar. */
    static double bar(String text) {
        return Units.parse(
                text,
                "a pressure such as 1atm or 2.5bar",
                (value, unit) -> Units.toBar(value, unit.isEmpty() ? "bar" : unit));
    }

    /** Outside a UTF-8 locale, Java 17 hands over a middle dot as two unknown characters. */
    static String name(String text) {
        return text.replaceAll("(?<!\uFFFD)\uFFFD{2}(?!\uFFFD)", "·");
    }

    static double number(String text) {
        return Units.parse(text, "a number", (value, unit) -> {
            if (!unit.isEmpty()) {
                throw new InvalidInputException(Text.quote(text) + " should have no unit");
            }
            return value;
        });
    }

    static double humidity(String text) {
        return share(text, "a humidity");
    }

    /** 60% or 0.6, as a fraction. */
    static double share(String text, String what) {
        boolean percent = text.endsWith("%");
        double value = number(percent ? text.substring(0, text.length() - 1) : text);
        if (!percent && value > 1) {
            throw new InvalidInputException("write " + what + " as " + text + "% or as a fraction");
        }
        return percent ? value / 100 : value;
    }

    static double joules(String text) {
        return Units.parse(text, "a heat such as 50kJ", (value, unit) -> switch (unit) {
            case "J" -> value;
            case "kJ" -> 1e3 * value;
            case "MJ" -> 1e6 * value;
            default -> throw new InvalidInputException("give a heat in J, kJ or MJ");
        });
    }

    /** A list of values and of series {@code from:to:step}. A unit written once serves them all. */
    static List<Double> series(String text, ToDoubleFunction<String> reader) {
        return words(text).stream().map(reader::applyAsDouble).toList();
    }

    /** The same, with each value as a user would write it. */
    static List<String> words(String text) {
        String common = unitOf(text);
        List<String> values = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String unit = unitOf(item).isEmpty() ? common : unitOf(item);
            String[] parts = item.split(":", -1);
            if (parts.length == 1) {
                values.add(unitOf(item).isEmpty() ? item + unit : item);
                continue;
            }
            double[] numbers = Arrays.stream(parts)
                    .mapToDouble(part -> number(part.replace(unit, "")))
                    .toArray();
            double count = parts.length == 3
                    ? Math.floor(Math.abs((numbers[1] - numbers[0]) / numbers[2]) + 1e-9)
                    : Double.NaN;
            if (!(values.size() + count <= MAX_SERIES)) {
                throw new InvalidInputException(
                        Text.quote(item) + " is not a series FROM:TO:STEP of at most " + MAX_SERIES + " values");
            }
            for (int i = 0; i <= count; i++) {
                values.add(Text.number(numbers[0] + i * Math.copySign(numbers[2], numbers[1] - numbers[0]), 14) + unit);
            }
        }
        return values;
    }

    /** The limit on a series holds for all the combinations of a command's series too. */
    static void requireFewCombinations(List<?>... series) {
        double count = Arrays.stream(series).mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count > MAX_SERIES) {
            throw new InvalidInputException(
                    "the series make " + (long) count + " combinations, and the limit is " + MAX_SERIES);
        }
    }

    /** The number of a value that must have this unit. */
    static double inUnit(String text, String unit) {
        if (!unitOf(text).equals(unit)) {
            throw new InvalidInputException("give the whole series in one unit, and not " + Text.quote(text));
        }
        return number(text.substring(0, text.length() - unit.length()));
    }

    static String unitOf(String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.find() ? unit.group(1) : "";
    }

    static List<Double> kelvins(String text) {
        return series(text, Arguments::kelvin);
    }

    /** {@code from:to}, in K. */
    static Range range(String text) {
        List<Double> ends = text.contains(",") ? List.of() : kelvins(text.replace(':', ','));
        if (ends.size() != 2 || ends.get(0) >= ends.get(1)) {
            throw new InvalidInputException(
                    Text.quote(text) + " is not a rising range of temperature, such as 260:400K");
        }
        return new Range(
                Conditions.kelvin(ends.get(0)).temperature(),
                Conditions.kelvin(ends.get(1)).temperature());
    }

    /** The solid that a name means; empty if it is the formula of a salt, even one that is also a solid. */
    static Optional<Solid> solid(String text, Database database) {
        Map<String, Double> composition = database.composition(name(text));
        boolean hydrate = text.matches("(?i).+[.:·*]\\d*\\.?\\d*H2O.*");
        if (!hydrate && !isSolid(name(text), database)) {
            return Optional.empty();
        }
        Solid solid = database.solid(name(text));
        boolean asSalt = solid.salt().equalsIgnoreCase(text)
                && database.composition(solid.salt()).equals(composition);
        return asSalt ? Optional.empty() : Optional.of(solid);
    }

    static boolean isSolid(String name, Database database) {
        try {
            database.solid(name);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** What stands before the equals sign. */
    static String substanceOf(String entry) {
        if (entry.indexOf('=') < 1) {
            throw new InvalidInputException(
                    Text.quote(entry) + " is not a feed; write SUBSTANCE=AMOUNT without spaces, as in ZnSO4=5mol");
        }
        return name(entry.substring(0, entry.indexOf('=')));
    }

    /** What stands after it. */
    static String valueOf(String entry) {
        return entry.substring(entry.indexOf('=') + 1);
    }
}
