package org.vitriol.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitriol.Equilibria;
import org.vitriol.error.InvalidInputException;

/** A table of cases that another language holds as whole columns, of numbers with NaN for an empty cell, or of text. */
public final class CaseFrame {
    /** A column of text: each distinct one once, with NUL between them, in UTF-8; and which of them each row has. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Labels(byte[] distinct, int[] codes) {}

    private final CaseTable table;
    private final int rows;
    private final CaseBlock block;
    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Integer, String[]> texts = new HashMap<>();

    public CaseFrame(CaseTable table, int rows) {
        this.table = table;
        this.rows = rows;
        block = new CaseBlock(table.setup, rows);
    }

    /** Reads the headings, and the first rows, which tell how numbers are written. */
    public static TableReader head(String[][] lines) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String[] line : lines) {
            text.append(Cells.join(List.of(line), ',')).append(",-\n"); // a header needs two headings
        }
        return new TableReader(
                new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)),
                "",
                heading -> true,
                CaseColumns.NO_HEADER);
    }

    public CaseTable table() {
        return table;
    }

    /** The columns that have to be given. Beside an analysis, any may hold a unit, or label a row as no sample. */
    public int[] needed() {
        return table.setup.cases().isAnalysed()
                ? IntStream.range(0, table.width() - 1).toArray()
                : table.setup.cases().inputs().stream().mapToInt(i -> i).toArray();
    }

    /** These results, with those that nobody should be without. How an analysis was read is in the remarks. */
    public List<String> withEssentials(String[] asked) {
        Set<String> names = new LinkedHashSet<>(List.of("status"));
        names.addAll(List.of(asked));
        names.add("warnings");
        if (table.setup.cases().isAnalysed()) {
            names.add(table.added().contains("remarks") ? "remarks" : "remarks_output");
        }
        return List.copyOf(names);
    }

    /** Copies a column of numbers from the caller's own memory. */
    public void give(int column, ByteBuffer from) {
        double[] values = new double[rows];
        from.order(ByteOrder.nativeOrder()).asDoubleBuffer().get(values);
        numbers.put(column, values);
    }

    public void give(int column, String[] cells) {
        texts.put(column, cells);
    }

    /** Solves on all cores, for these columns and the status. */
    public void solve(String[] wanted) {
        for (String name : wanted) {
            table.ask(block, name);
        }
        for (CaseColumns.Input input : block.inputs) {
            if (numbers.containsKey(input.index())) {
                System.arraycopy(numbers.get(input.index()), 0, input.values(), 0, rows);
            }
        }
        IntStream.range(0, rows).parallel().forEach(row -> {
            if (!texts.isEmpty() || !block.takeNumbers(row)) {
                block.load(row, cells(row));
            }
        });
        block.equilibria.solve();
    }

    /** A number gets an exponent, so that its point is not taken for a thousands mark. */
    private List<String> cells(int row) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < table.width(); column++) {
            double[] values = numbers.get(column);
            String[] words = texts.get(column);
            String cell = words == null ? "" : words[row].strip();
            if (values != null && !Double.isNaN(values[row])) {
                cell = Double.toString(values[row]);
                cell += cell.contains("E") || Double.isInfinite(values[row]) ? "" : "E0";
            }
            cells.add(cell);
        }
        return cells;
    }

    /** Copies columns of numbers into the caller's own memory. That is on all cores, as fresh pages are slow to touch. */
    public void numbers(String[] names, ByteBuffer[] into) {
        List<double[]> columns = Stream.of(names).map(block.equilibria::column).toList();
        IntStream.range(0, names.length)
                .parallel()
                .forEach(i ->
                        into[i].order(ByteOrder.nativeOrder()).asDoubleBuffer().put(columns.get(i)));
    }

    public Labels labels(String name) {
        String column = table.textColumn(name).orElseThrow(() -> new InvalidInputException(name + " is no text"));
        Map<String, Integer> distinct = new LinkedHashMap<>();
        int[] codes = new int[rows];
        boolean status = column.equals("status");
        String above = null;
        for (int row = 0; row < rows; row++) {
            String text = status ? status(row) : block.text(column, row);
            codes[row] = text.equals(above) ? codes[row - 1] : distinct.computeIfAbsent(text, key -> distinct.size());
            above = text;
        }
        String joined =
                distinct.keySet().stream().map(text -> text.replace('\0', ' ')).collect(Collectors.joining("\0"));
        return new Labels(joined.getBytes(StandardCharsets.UTF_8), codes);
    }

    private String status(int row) {
        return block.isOk(row) ? Equilibria.OK : block.status(row, cells(row));
    }
}
