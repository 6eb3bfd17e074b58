package org.vitriol.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.error.InvalidInputException;

/** A user's points to lay over a figure: a table with a column for each axis, or a file of measurements for a fit. */
public final class MeasuredPoints {
    private static final List<String> SUBJECTS = List.of("of", "refers_to", "solid", "phase", "salt");
    private static final List<String> SPREADS = List.of("_uncertainty", "_sd", "_error");

    /** How near, in K or as a share of anything else, a row must be to the conditions of a curve. */
    private static final double KELVIN = 0.5;

    private static final double SHARE = 0.02;

    /**
     * The salt whose molality a figure shows.
     *
     * @param molarMass kg/mol
     * @param names its own and those of its solids, in lower case
     */
    public record Salt(String name, double molarMass, Set<String> names) {}

    /**
     * Curves that a point may belong to.
     *
     * @param held by their columns, the conditions that are on neither axis
     * @param measured the column that a plain {@code uncertainty} is of
     */
    public record Target(String x, String y, Map<String, Double> held, Optional<Salt> salt, String measured) {}

    /** The column that a fit's property is, and how its values convert to that. */
    public record Heading(String name, DoubleUnaryOperator toAxis) {}

    /**
     * One point.
     *
     * @param spread its uncertainty along each axis; zero for none
     * @param targets the places, in their list, of those that it belongs to
     */
    public record Dot(String source, Point at, Point spread, boolean hasWeight, List<Integer> targets) {}

    /** The points, and how many rows were about something else. */
    public final List<Dot> dots = new ArrayList<>();

    public int passedOver;

    private final Path file;
    private final List<Target> targets;
    private final Function<String, Optional<Heading>> properties;
    private boolean ofFit;

    /** The properties give the column of the figure that a fit's property is, if it is one. */
    public MeasuredPoints(Path file, List<Target> targets, Function<String, Optional<Heading>> properties) {
        this.file = file;
        this.targets = targets;
        this.properties = properties;
        List<String> ofY = names(Target::y);
        Predicate<String> isKey = cell -> cell.matches("(?i)property|T|temperature")
                || ofY.stream().anyMatch(name -> key(name).equals(key(cell)));
        TableReader.read(file, isKey, lacks(ofY), this::read);
    }

    private List<String> names(Function<Target, String> axis) {
        return targets.stream()
                .flatMap(target -> headings(axis.apply(target), target).keySet().stream())
                .distinct()
                .toList();
    }

    /** The names that a file may give a column of the figure, each with its conversion to that column. */
    private static Map<String, DoubleUnaryOperator> headings(String given, Target target) {
        String column = given.replaceFirst("^given_", "");
        Map<String, DoubleUnaryOperator> names = new LinkedHashMap<>(Map.of(column, value -> value));
        switch (column) {
            case "T_K" -> names.put("T_C", value -> value + Constants.ZERO_CELSIUS);
            case "T_C" -> names.put("T_K", value -> value - Constants.ZERO_CELSIUS);
            case "RH_percent" -> {
                names.put("RH_pct", value -> value);
                names.put("water_activity", value -> 100 * value);
            }
            case "E_V" -> names.put("E_mV", value -> value / 1000);
            case "vapour_pressure_Pa" -> {
                names.put("vapour_pressure_kPa", value -> 1000 * value);
                names.put("vapour_pressure_bar", value -> Constants.BAR * value);
            }
            default -> {}
        }
        if (column.endsWith("_molality")) {
            names.put(column.replace("_molality", "_mol"), value -> value);
        }
        target.salt()
                .filter(salt -> column.equals("molality") || column.equals(salt.name() + "_molality"))
                .ifPresent(salt -> {
                    Stream.of(salt.name() + "_molality", salt.name() + "_mol", "molality")
                            .forEach(name -> names.putIfAbsent(name, value -> value));
                    Stream.of("mass_percent", "mass_pct")
                            .forEach(name -> names.put(name, value -> value / (100 - value) / salt.molarMass()));
                });
        return names;
    }

    private static String lacks(List<String> names) {
        return "a column " + String.join(" or ", names) + " is needed";
    }

    private static String key(String heading) {
        return Text.key(
                        CaseColumns.isTemperature(heading)
                                ? "T_" + ColumnHeading.of(heading).unit()
                                : heading)
                .replaceFirst("^molality\\W*mol/kg\\W*$", "molality")
                .replaceFirst("[_\\s]*[_\\s(\\[](molality|mol/kg)[)\\]]?$", "_molality")
                .replace(" ", "");
    }

    private void read(TableReader table) throws IOException {
        List<String> header = table.header().stream().map(MeasuredPoints::key).toList();
        ofFit = header.containsAll(List.of("property", "value"));
        List<String> numbers = new ArrayList<>(List.of("value", "uncertainty"));
        for (List<String> axis : List.of(names(Target::x), names(Target::y))) {
            if (!ofFit
                    && Collections.disjoint(
                            header, axis.stream().map(MeasuredPoints::key).toList())) {
                throw new InvalidInputException(lacks(axis));
            }
            numbers.addAll(axis);
        }
        NumberStyle style = table.numberStyle(numbers.stream()
                .map(name -> header.indexOf(key(name)))
                .filter(index -> index >= 0)
                .distinct()
                .toList());
        for (TableReader.RawRow row = table.next(); row != null; row = table.next()) {
            List<String> texts = row.cells();
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < texts.size(); i++) {
                if (i >= header.size() && !texts.get(i).isEmpty()) {
                    throw new InvalidInputException("line " + row.line() + " has more cells than the header");
                }
                if (!texts.get(i).isEmpty()) {
                    cells.put(header.get(i), texts.get(i));
                }
            }
            try {
                take(new PointRow(cells, style));
            } catch (InvalidInputException e) {
                throw new InvalidInputException("line " + row.line() + ": " + e.getMessage());
            }
        }
    }

    /** A row is one point for each column that is drawn. */
    private void take(PointRow row) {
        int before = dots.size();
        for (String y : targets.stream().map(Target::y).distinct().toList()) {
            List<Integer> matches = IntStream.range(0, targets.size())
                    .filter(i -> targets.get(i).y().equals(y) && row.belongsTo(targets.get(i)))
                    .boxed()
                    .toList();
            if (!matches.isEmpty()) {
                Target target = targets.get(matches.get(0));
                double[] across = row.read(target.x(), target).orElseThrow();
                double[] up = row.read(y, target).orElseThrow();
                dots.add(new Dot(
                        row.cells.getOrDefault("source", String.valueOf(file.getFileName())),
                        new Point(across[0], up[0]),
                        new Point(across[1], up[1]),
                        row.number("weight").orElse(1.0) != 0,
                        matches));
            }
        }
        passedOver += dots.size() == before ? 1 : 0;
    }

    /** The cells of one row that are not empty, by their keys. */
    private final class PointRow {
        private final Map<String, String> cells;
        private final NumberStyle style;
        private final Optional<Heading> property;

        PointRow(Map<String, String> cells, NumberStyle style) {
            this.cells = cells;
            this.style = style;
            property = Optional.ofNullable(cells.get("property"))
                    .filter(name -> ofFit)
                    .flatMap(properties);
        }

        Optional<Double> number(String name) {
            return Optional.ofNullable(cells.get(key(name))).map(style::parse);
        }

        private boolean measuresOneOf(Collection<String> columns) {
            return property.map(Heading::name).filter(columns::contains).isPresent();
        }

        /** The value and its uncertainty. A solute that a fit's row does not name is absent. */
        Optional<double[]> read(String column, Target target) {
            Map<String, DoubleUnaryOperator> headings = headings(column, target);
            if (measuresOneOf(headings.keySet())) {
                Heading own = property.orElseThrow();
                DoubleUnaryOperator toAxis = own.toAxis().andThen(headings.get(own.name()));
                return number("value").map(value -> convert(value, number("uncertainty"), toAxis));
            }
            for (Map.Entry<String, DoubleUnaryOperator> heading : headings.entrySet()) {
                Optional<Double> spread = Stream.concat(
                                SPREADS.stream().map(ending -> heading.getKey() + ending),
                                Stream.of("uncertainty").filter(any -> !ofFit && column.equals(target.measured())))
                        .flatMap(name -> number(name).stream())
                        .findFirst();
                if (cells.containsKey(key(heading.getKey()))) {
                    return number(heading.getKey()).map(value -> convert(value, spread, heading.getValue()));
                }
            }
            return ofFit && column.endsWith("_molality") && headings.size() == 2
                    ? Optional.of(new double[2])
                    : Optional.empty();
        }

        private double[] convert(double value, Optional<Double> spread, DoubleUnaryOperator toAxis) {
            double half = spread.orElse(0.0) / 2;
            return new double[] {
                toAxis.applyAsDouble(value),
                Math.abs(toAxis.applyAsDouble(value + half) - toAxis.applyAsDouble(value - half))
            };
        }

        boolean belongsTo(Target target) {
            List<String> onAxes = Stream.of(target.x(), target.y())
                    .flatMap(axis -> headings(axis, target).keySet().stream())
                    .toList();
            return (!ofFit || measuresOneOf(onAxes))
                    && target.salt().filter(salt -> !isAbout(salt)).isEmpty()
                    && read(target.x(), target).isPresent()
                    && read(target.y(), target).isPresent()
                    && target.held().entrySet().stream().allMatch(held -> isAt(held.getKey(), held.getValue(), target))
                    && !hasOtherSolute(target, onAxes);
        }

        /** A row that does not give a condition is at any value of it. */
        private boolean isAt(String column, double value, Target target) {
            double near = column.endsWith("T_K") ? KELVIN : SHARE * Math.abs(value);
            return read(column, target)
                    .filter(own -> Math.abs(own[0] - value) > near)
                    .isEmpty();
        }

        /** In a plain table only the salt's own column counts, as a column of solids may name them in any way. */
        private boolean isAbout(Salt salt) {
            List<String> subjects = ofFit ? SUBJECTS : List.of("salt");
            return measuresOneOf(List.of("E_V"))
                    || subjects.stream()
                            .flatMap(column -> Stream.ofNullable(cells.get(column)))
                            .map(cell -> List.of(Text.key(cell).split("\\s*[+/=]\\s*")))
                            .noneMatch(named -> Collections.disjoint(named, salt.names()));
        }

        private boolean hasOtherSolute(Target target, List<String> onAxes) {
            List<String> own = new ArrayList<>(List.of("to_molality", "H2O_mol"));
            own.addAll(onAxes);
            own.addAll(headings("molality", target).keySet());
            target.held()
                    .forEach((column, value) ->
                            own.addAll(headings(column, target).keySet()));
            own.replaceAll(MeasuredPoints::key);
            return cells.entrySet().stream()
                    .anyMatch(cell -> cell.getKey().matches(ofFit ? "[^_]+_mol(ality)?" : ".+_molality")
                            && !own.contains(cell.getKey())
                            && !cell.getValue().matches("0*[.,]?0*"));
        }
    }
}
