package org.vitriol.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitriol.chem.Text;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.error.InvalidInputException;
import org.vitriol.plot.Figure.Stroke;
import org.vitriol.report.Results;
import org.vitriol.report.Results.Row;

/**
 * Any table as a figure. Of the columns that were asked, the longest series is on the axis, the others that vary tell the
 * lines apart, and the rest make the caption. A column has a band if there are two more with _low and _high after its name.
 */
public final class TableFigure {
    private static final List<Stroke> DATABASES = List.of(Stroke.SOLID, Stroke.DASHED, Stroke.DOTTED);

    private static final String PAIRED = "lower|higher|solid_[abc]";

    private final Results results;
    private final List<Row> rows;
    private final String across;
    private final List<String> others;
    private final List<String> varied;
    private final Figure figure;

    private TableFigure(Results results, String chosenAxis, List<String> chosen) {
        this.results = results;
        List<String> wanted = chosen.isEmpty()
                ? results.drawn()
                : chosen.stream().map(this::require).toList();
        List<String> columns = wanted.stream().filter(this::isNumeric).toList();
        rows = results.rows();
        across = chosenAxis.isEmpty() ? longest(columns) : require(chosenAxis);
        // With an answer on the axis, the longest series runs along each line.
        String along = results.asked().contains(across) ? across : longest(columns);
        others = results.asked().stream()
                .filter(column -> !column.equals(along) && !columns.contains(column))
                .toList();
        boolean pairsVary = others.stream().anyMatch(column -> column.matches(PAIRED) && count(column) > 1);
        List<String> telling = others.stream()
                .filter(column -> count(column) > 1 || (pairsVary && column.matches(PAIRED)))
                .toList();
        // A solid's name says which salt it is of.
        varied = telling.stream()
                .filter(column -> !column.equals("salt") || !(pairsVary || telling.contains("solid")))
                .toList();
        figure = new Figure(Typography.axis(across), Typography.axis(columns));
        figure.across = across;
        List<String> constant =
                others.stream().filter(column -> !telling.contains(column)).toList();
        rows.stream()
                .filter(row -> columns.stream().anyMatch(row::has))
                .findFirst()
                .ifPresent(row -> figure.caption(describe(row, constant)));
        for (String column : columns) {
            Map<String, List<Row>> lines = rows.stream()
                    .filter(row -> isShown(row, column)
                            || others.stream().allMatch(other -> row.has(other) || count(other) == 0))
                    .collect(Collectors.groupingBy(
                            row -> describe(row, telling), LinkedHashMap::new, Collectors.toList()));
            for (List<Row> line : lines.values()) {
                String name =
                        (columns.size() == 1 ? "" : Typography.entry(column)) + ", " + describe(line.get(0), varied);
                line.sort(Comparator.comparingDouble(row -> row.number(along)));
                line(name.replaceAll("^, |, $", ""), column, line);
            }
        }
        figure.logarithmic(isWide(Point::x), isWide(Point::y));
    }

    /**
     * The figure.
     *
     * @param across the column for the horizontal axis; empty for the longest series
     * @param columns those to draw; none for the table's own choice
     */
    public static Figure of(Results results, String across, List<String> columns) {
        return new TableFigure(results, across, columns).figure;
    }

    private boolean isNumeric(String column) {
        return results.rows().stream().anyMatch(row -> !Double.isNaN(row.number(column)));
    }

    private String require(String column) {
        List<String> numeric =
                results.columns().stream().filter(this::isNumeric).toList();
        return numeric.stream()
                .filter(column::equalsIgnoreCase)
                .min(Comparator.comparing(name -> !name.equals(column)))
                .orElseThrow(() -> new InvalidInputException("no row has a column " + Text.quote(column)
                        + " to draw; there are " + String.join(", ", numeric)));
    }

    private long count(String column) {
        return results.rows().stream()
                .filter(row -> row.has(column))
                .map(row -> row.text(column))
                .distinct()
                .count();
    }

    /** Of two as long, isotherms are the custom. With no series, any number will do. */
    private String longest(List<String> columns) {
        Predicate<String> free = column -> isNumeric(column) && !columns.contains(column);
        return results.asked().stream()
                .filter(free)
                .max(Comparator.comparingLong(this::count).thenComparing(column -> !column.equals("T_K")))
                .or(() -> Stream.concat(Stream.of("molality"), results.columns().stream())
                        .filter(free)
                        .findFirst())
                .orElse("");
    }

    private static String describe(Row given, List<String> columns) {
        StringBuilder text = new StringBuilder();
        for (String column : columns) {
            if (given.has(column)) {
                boolean secondSolid = column.matches("higher|solid_[bc]");
                text.append(text.isEmpty() ? "" : secondSolid ? " + " : ", ")
                        .append(
                                Double.isNaN(given.number(column))
                                        ? Typography.formulas(given.text(column))
                                        : Typography.value(column, given.number(column)));
            }
        }
        return text.toString();
    }

    private boolean isShown(Row row, String column) {
        return Double.isFinite(row.number(across) + row.number(column));
    }

    private static boolean isStable(Row row) {
        return !row.text("stable").equals("no");
    }

    /** It breaks at a row without an answer, and is dashed where it is metastable. */
    private void line(String name, String column, List<Row> line) {
        List<Row> shown = line.stream().filter(row -> isShown(row, column)).toList();
        if (shown.isEmpty()) {
            return;
        }
        int colour = figure.levels.size();
        Map<String, Double> held = new LinkedHashMap<>();
        others.stream()
                .filter(other -> !Double.isNaN(shown.get(0).number(other)))
                .forEach(other -> held.put(other, shown.get(0).number(other)));
        figure.levels.add(new Figure.Level(column, held, shown.get(0).text("salt"), colour));
        boolean everStable = shown.stream().anyMatch(TableFigure::isStable);
        String unnamed = (name + (everStable ? "" : ", metastable")).replaceFirst("^, ", "");
        for (int start = 0, end = 1; start < line.size(); start = end++) {
            if (!isShown(line.get(start), column)) {
                continue;
            }
            boolean stable = isStable(line.get(start));
            while (end < line.size() && isShown(line.get(end), column) && isStable(line.get(end)) == stable) {
                end++;
            }
            List<Row> run = line
                    .subList(stable ? start : Math.max(0, start - 1), stable ? end : Math.min(line.size(), end + 1))
                    .stream()
                    .filter(row -> isShown(row, column))
                    .toList();
            List<Row> banded = run.stream()
                    .filter(row -> isShown(row, column + "_low") && isShown(row, column + "_high"))
                    .toList();
            figure.band(colour, points(banded, column + "_low"), points(banded, column + "_high"));
            Stroke stroke = stable ? stroke(run.get(0)) : Stroke.DASHED;
            IntPredicate assessed = i -> run.get(i).isAssessed();
            figure.add(stable == everStable ? unnamed : "", stroke, colour, points(run, column), assessed);
            unnamed = stable == everStable ? "" : unnamed;
            if (!stable && everStable && figure.keys.isEmpty()) {
                figure.keys.add("dashed: metastable");
            }
        }
    }

    /** Databases that agree would hide each other's lines. */
    private Stroke stroke(Row row) {
        List<String> databases =
                rows.stream().map(any -> any.text("database")).distinct().toList();
        return row.has("stable")
                ? Stroke.SOLID
                : DATABASES.get(databases.indexOf(row.text("database")) % DATABASES.size());
    }

    private List<Point> points(List<Row> run, String column) {
        return run.stream()
                .map(row -> new Point(row.number(across), row.number(column)))
                .toList();
    }

    /** Whether most of the values would crowd at one end of a linear axis. */
    private boolean isWide(ToDoubleFunction<Point> coordinate) {
        double[] values = figure.all(coordinate).distinct().sorted().toArray();
        double most = values.length < 4 ? 0 : values[values.length - 1];
        return most > 0
                && values[0] > 1e-5 * most
                && values[0] < 2e-3 * most
                && values[values.length / 2] < 0.11 * most;
    }
}
