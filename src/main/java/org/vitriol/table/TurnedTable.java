package org.vitriol.table;

import static org.vitriol.table.Cells.at;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;
import org.vitriol.table.LineSource.NumberedLine;

/**
 * A laboratory's report with a row for each constituent, turned into a table with a row for each sample. Its samples stand
 * side by side, or one under the other with their name in each row.
 */
final class TurnedTable {
    /** It is held whole. */
    static final int MAX_CHARACTERS = 4_000_000;

    private static final int LEAST_CONSTITUENTS = 3;
    private static final int MAX_SEARCHED = 8;
    private static final Pattern RESULT =
            Pattern.compile("(?i)(final |reported )?(result|value|conc(entration|\\.)?)s?([ _]?value)?");
    private static final Pattern SAMPLE =
            Pattern.compile("(?i).*(sample|site|well|station|location|date|depth|\\bid\\b).*");
    private static final Pattern OF_THE_TEST = Pattern.compile("(?i).*(analy[sz]|prep|extract|report).*");

    final char delimiter;

    private final List<List<String>> rows;
    private final int names;
    private final List<List<String>> results;
    private final int width;
    private final int units;

    private TurnedTable(List<List<String>> rows, int names, char delimiter) {
        this.delimiter = delimiter;
        this.rows = rows;
        this.names = names;
        Map<String, Boolean> known = new HashMap<>();
        results = rows.stream()
                .filter(row -> known.computeIfAbsent(at(row, names), AnalysisColumns::isConstituent))
                .toList();
        width = results.stream().mapToInt(List::size).max().orElse(0);
        units = column(ColumnHeading::isUnit);
    }

    /** Empty if the first lines are not those of such a table. Otherwise the rest are read too. */
    static Optional<TurnedTable> read(List<NumberedLine> first, LineSource rest, List<Character> delimiters)
            throws IOException {
        // Commas are tried last, as names and numbers have them too.
        for (char delimiter : delimiters.stream()
                .sorted(Comparator.comparing(mark -> mark == ','))
                .toList()) {
            List<List<String>> rows = new ArrayList<>();
            first.stream()
                    .filter(line -> !line.text().startsWith("# "))
                    .forEach(line -> rows.add(Cells.split(line.text(), delimiter)));
            int names = columnOfNames(rows);
            if (names >= 0) {
                long characters = 0;
                for (NumberedLine line = rest.next(); line != null; line = rest.next()) {
                    characters += line.text().length() + 1;
                    if (characters > MAX_CHARACTERS) {
                        throw new InvalidInputException("a table with a row for each constituent may have "
                                + MAX_CHARACTERS + " characters; one with a row for each sample has no limit");
                    }
                    rows.add(Cells.split(line.text(), delimiter));
                }
                return Optional.of(new TurnedTable(rows, names, delimiter));
            }
        }
        return Optional.empty();
    }

    /** The column that names the constituents; negative if there is none. */
    private static int columnOfNames(List<List<String>> rows) {
        for (int i = 0; i < MAX_SEARCHED; i++) {
            int column = i;
            Stream<String> names = rows.stream().filter(row -> row.size() > 1).map(row -> at(row, column));
            if (names.distinct().filter(AnalysisColumns::isConstituent).count() >= LEAST_CONSTITUENTS) {
                return column;
            }
        }
        return -1;
    }

    /** The header, and then the samples. */
    List<List<String>> turned() {
        for (List<String> row : rows.subList(0, rows.indexOf(results.get(0)))) {
            int[] values = matching(row, RESULT.asMatchPredicate());
            int[] labels = matching(
                    row,
                    cell -> SAMPLE.matcher(cell).matches()
                            && !OF_THE_TEST.matcher(cell).matches());
            if (values.length == 1 && labels.length > 0 && !at(row, names).isEmpty()) {
                return stacked(row, labels, values[0]);
            }
        }
        return sideBySide();
    }

    private static int[] matching(List<String> row, Predicate<String> test) {
        return IntStream.range(0, row.size()).filter(i -> test.test(row.get(i))).toArray();
    }

    /** The first in which most results have such a cell. */
    private int column(Predicate<String> test) {
        List<List<String>> first = results.subList(0, Math.min(200, results.size()));
        return IntStream.range(0, width)
                .filter(column -> column != names)
                .filter(column ->
                        first.stream().filter(row -> test.test(at(row, column))).count() > first.size() / 2)
                .findFirst()
                .orElse(-1);
    }

    private String heading(List<String> row) {
        return ColumnHeading.withUnit(at(row, names), at(row, units));
    }

    private List<List<String>> sideBySide() {
        int[] samples = IntStream.range(names + 1, width)
                .filter(column -> results.stream().anyMatch(row -> AnalysisColumns.isResult(at(row, column))))
                .toArray();
        List<List<String>> turned = new ArrayList<>();
        for (int i = 0; i <= samples.length; i++) {
            turned.add(new ArrayList<>());
        }
        for (List<String> row : rows) {
            if (IntStream.of(samples).anyMatch(column -> !at(row, column).isEmpty())) {
                String label = IntStream.range(0, row.size())
                        .filter(column -> Arrays.binarySearch(samples, column) < 0)
                        .mapToObj(row::get)
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse("sample");
                boolean titles = at(row, units).matches("(?i)units?") || label.matches("(?i)parameters?|analytes?");
                turned.get(0).add(titles ? "sample" : at(row, names).isEmpty() ? label : heading(row));
                for (int i = 0; i < samples.length; i++) {
                    turned.get(i + 1).add(at(row, samples[i]));
                }
            }
        }
        return turned;
    }

    private List<List<String>> stacked(List<String> header, int[] labels, int values) {
        Set<String> headings = new LinkedHashSet<>();
        Map<List<String>, Map<String, String>> samples = new LinkedHashMap<>();
        int[] flags = matching(
                header, cell -> cell.matches("(?i).*(qualifier|flag|prefix|sign|operator|remark|fraction).*|<"));
        for (List<String> row : rows.subList(rows.indexOf(header) + 1, rows.size())) {
            if (at(row, names).isEmpty() || row.equals(header)) {
                continue;
            }
            List<String> marks = IntStream.of(flags)
                    .mapToObj(column -> Text.key(at(row, column)))
                    .toList();
            String heading = (marks.contains("total") ? "Total " : "") + heading(row);
            String value = marks.stream().anyMatch(mark -> mark.matches("<|uj?|nd"))
                    ? "<" + at(row, values).replace("<", "")
                    : (marks.contains(">") ? ">" : "") + at(row, values);
            List<String> sample =
                    IntStream.of(labels).mapToObj(column -> at(row, column)).toList();
            headings.add(heading);
            // Two results for one thing are no number, so that sample alone is refused.
            samples.computeIfAbsent(sample, key -> new HashMap<>())
                    .merge(
                            heading,
                            value,
                            (first, second) -> first.equals(second) ? first : "both " + first + " and " + second);
            if ((long) samples.size() * headings.size() > MAX_CHARACTERS) {
                throw new InvalidInputException(
                        "there are too many samples and constituents for a table with a row for each result");
            }
        }
        List<List<String>> turned = new ArrayList<>();
        turned.add(new ArrayList<>(IntStream.of(labels).mapToObj(header::get).toList()));
        turned.get(0).addAll(headings);
        samples.forEach((sample, found) -> {
            List<String> row = new ArrayList<>(sample);
            headings.forEach(heading -> row.add(found.getOrDefault(heading, "")));
            turned.add(row);
        });
        return turned;
    }
}
