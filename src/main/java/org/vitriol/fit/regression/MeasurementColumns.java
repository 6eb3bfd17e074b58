package org.vitriol.fit.regression;

import static org.vitriol.chem.Constants.WATER_MOLAR_MASS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vitriol.Amount;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Solid;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;
import org.vitriol.fit.property.Calculation;
import org.vitriol.fit.property.Property;
import org.vitriol.fit.property.Request;
import org.vitriol.fit.property.Sample;
import org.vitriol.format.tdb.Draft;
import org.vitriol.table.CaseColumns;
import org.vitriol.table.NumberStyle;
import org.vitriol.table.TableReader;

/** Reads the rows of one data file. */
final class MeasurementColumns {
    private static final List<String> SUBJECTS = List.of("of", "refers_to", "solid", "phase", "salt", "reaction");
    private static final List<String> NUMBERS =
            List.of("value", "uncertainty", "weight", "to_molality", "e0_v", "electrons");
    private static final Pattern MOLALITY = Pattern.compile("(?i)(.*?\\S)[_\\s]*[_\\s(\\[](?:molality|mol/kg)[)\\]]?");
    private static final Pattern HYDRATE = Pattern.compile("(.+?)[.:·*](\\d*\\.?\\d*)H2O");

    /** A substance of the feed, as a salt and its water. */
    private record Split(String salt, double water) {}

    private final Database database;
    private final String fileName;
    private final int width;
    private final Map<String, Integer> named = new HashMap<>();
    private final List<Integer> molalityColumns = new ArrayList<>();
    private final int temperature;
    private final int columnCount;
    private final CaseColumns columns;
    private final NumberStyle style;
    private final Map<List<Object>, Calculation> calculations = new HashMap<>();
    private final Map<String, Split> splits = new HashMap<>();

    MeasurementColumns(TableReader table, Database database, String fileName) {
        this.database = database;
        this.fileName = fileName;
        List<String> header = new ArrayList<>(table.header());
        width = header.size();
        for (int i = 0; i < width; i++) {
            String key = Text.key(header.get(i)).replace(' ', '_');
            Matcher molality = MOLALITY.matcher(header.get(i));
            if (SUBJECTS.contains(key) || NUMBERS.contains(key) || key.equals("property") || key.equals("source")) {
                if (named.put(key, i) != null) {
                    throw new InvalidInputException("there are two columns " + key);
                }
                header.set(i, "");
            } else if (molality.matches()) {
                molalityColumns.add(i);
                header.set(i, molality.group(1) + "_mol");
            } else if (key.equals("molality")) {
                throw new InvalidInputException("column molality: say of what, as in ZnSO4_molality");
            }
        }
        for (String needed : List.of("value", "uncertainty")) {
            if (!named.containsKey(needed)) {
                throw new InvalidInputException("the column " + needed + " is missing");
            }
        }
        // Two columns that stay empty, since a row may need neither a temperature nor a feed.
        header.add(header.stream().anyMatch(CaseColumns::isTemperature) ? "" : "T_K");
        header.add(header.stream().anyMatch(heading -> heading.matches("(?i)H2O\\W*_?mmol.?")) ? "" : "H2O_mmol");
        columnCount = header.size();
        temperature = IntStream.range(0, columnCount)
                .filter(i -> CaseColumns.isTemperature(header.get(i)))
                .findFirst()
                .orElseThrow();
        columns = new CaseColumns(header, database);
        for (int column : molalityColumns) {
            if (!columns.indices().contains(column)) {
                throw new InvalidInputException(
                        "column " + table.header().get(column) + ": " + database.name() + " has no such substance");
            }
        }
        List<Integer> numbers = new ArrayList<>(columns.indices());
        NUMBERS.stream().filter(named::containsKey).map(named::get).forEach(numbers::add);
        style = table.numberStyle(numbers);
    }

    List<String> doubts() {
        return columns.doubts().stream()
                .map(doubt -> doubt.replace("only passed through", "not used"))
                .toList();
    }

    Measurement measurement(List<String> row, String place) {
        if (row.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw new InvalidInputException("the row has more cells than the header");
        }
        List<String> cells = new ArrayList<>(row);
        while (cells.size() < columnCount) {
            cells.add("");
        }
        Property.Named name = Property.parse(text(cells, "property"));
        Property property = name.property();
        double value = name.conversion().applyAsDouble(needed(cells, "value"));
        double uncertainty = name.conversion().applyAsDouble(needed(cells, "uncertainty"))
                - name.conversion().applyAsDouble(0);
        double weight = number(cells, "weight").orElse(1);
        if (!(uncertainty > 0) || weight < 0 || (property.isPositive() && value <= 0)) {
            throw new InvalidInputException(
                    weight < 0
                            ? "the weight must not be negative"
                            : "the " + (uncertainty > 0 ? "value" : "uncertainty") + " must be positive");
        }
        if (property.isTemperature()) {
            cells.set(temperature, "300");
        }
        Conditions conditions = columns.conditions(cells, style, OptionalDouble.empty());
        double kelvin = property.isTemperature() ? Conditions.kelvin(value).temperature() : conditions.temperature();
        Sample sample = new Sample(kelvin, conditions.pressure(), molalities(cells), value);
        String subject = SUBJECTS.stream()
                .map(column -> text(cells, column))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        Request request = new Request(
                database,
                subject,
                List.copyOf(sample.molalities().keySet()),
                number(cells, "to_molality"),
                number(cells, "e0_v"),
                number(cells, "electrons"));
        String source = text(cells, "source").isEmpty() ? fileName : text(cells, "source");
        Calculation calculation =
                calculations.computeIfAbsent(List.of(property, request), key -> property.calculation(request));
        return new Measurement(place, source, property, subject, calculation, sample, uncertainty, weight);
    }

    /** A row that gives no water has 1 kg of it. */
    private Map<String, Double> molalities(List<String> cells) {
        Map<String, Double> moles = new LinkedHashMap<>();
        double water = 0;
        double ofHydrates = 0;
        for (Map.Entry<String, Amount> entry : columns.amounts(cells, style)) {
            double amount = entry.getValue().inMoles(database.molarMass(entry.getKey()));
            Split split = splits.computeIfAbsent(entry.getKey(), this::split);
            if (split.salt().isEmpty()) {
                water += amount * WATER_MOLAR_MASS;
            } else if (amount > 0) {
                moles.merge(split.salt(), amount, Double::sum);
                ofHydrates += amount * split.water() * WATER_MOLAR_MASS;
            }
        }
        double kilograms = (water == 0 ? 1 : water) + ofHydrates;
        if (Math.abs(kilograms - 1) > 1e-9
                && molalityColumns.stream()
                        .anyMatch(column -> !cells.get(column).isEmpty())) {
            throw new InvalidInputException(
                    "a molality is that of an anhydrous salt in 1 kg of water, and this row has "
                            + Text.number(kilograms) + " kg");
        }
        moles.replaceAll((substance, amount) -> Draft.rounded(amount / kilograms, 14));
        return moles;
    }

    private Split split(String substance) {
        Matcher hydrate = HYDRATE.matcher(substance);
        if (database.composition(substance).equals(database.composition("H2O"))) {
            return new Split("", 1);
        }
        if (hydrate.matches()) {
            return new Split(hydrate.group(1), hydrate.group(2).isEmpty() ? 1 : Double.parseDouble(hydrate.group(2)));
        }
        try {
            Solid solid = database.solid(substance);
            return new Split(solid.salt(), solid.water());
        } catch (InvalidInputException noSolid) {
            return new Split(substance, 0);
        }
    }

    private String text(List<String> cells, String column) {
        Integer index = named.get(column);
        return index == null ? "" : cells.get(index);
    }

    private OptionalDouble number(List<String> cells, String column) {
        try {
            String cell = text(cells, column);
            OptionalDouble number = cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(style.parse(cell));
            if (Math.abs(number.orElse(0)) > 1e100) {
                throw new InvalidInputException("this number is too large");
            }
            return number;
        } catch (InvalidInputException e) {
            throw new InvalidInputException(column + ": " + e.getMessage());
        }
    }

    private double needed(List<String> cells, String column) {
        return number(cells, column).orElseThrow(() -> new InvalidInputException("the " + column + " is missing"));
    }
}
