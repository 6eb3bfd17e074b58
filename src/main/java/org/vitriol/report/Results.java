package org.vitriol.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitriol.Equilibrium;
import org.vitriol.Uncertainty;
import org.vitriol.Warning;
import org.vitriol.chem.Text;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.ConvergenceException;
import org.vitriol.error.NoAnswerException;
import org.vitriol.table.CsvLine;

/** Rows of named values, which print as a table, as CSV or as JSON. */
public final class Results {
    /** One row. A value is a number, a truth or text; what is empty or NaN is left out. */
    public final class Row {
        private final Map<String, Object> cells = new LinkedHashMap<>();
        private final List<Warning> warnings = new ArrayList<>();
        private String status = "ok";

        public Row put(String column, Object value) {
            if (!columns.contains(column)) {
                columns.add(column);
            }
            Object plain = value instanceof OptionalDouble number ? (Object) number.orElse(Double.NaN) : value;
            if (!plain.equals(Double.NaN)) {
                cells.put(column, plain);
            }
            return this;
        }

        /** In the table if there is room, and else a {@link #detail}. */
        Row put(String column, Object value, boolean shown) {
            return shown ? put(column, value) : detail(column, value);
        }

        /** A value for CSV and JSON alone, to keep the table narrow. */
        public Row detail(String column, Object value) {
            details.add(column);
            return put(column, value);
        }

        /** Puts the ends of a column's interval after it. The column is so many times the number, plus any constant. */
        public Row interval(String column, double factor, Uncertainty found, boolean shown) {
            List<String> names = List.of(column + "_low", column + "_high", column + "_sd");
            if (!columns.contains(names.get(0))) {
                columns.addAll(columns.indexOf(column) + 1, names);
            }
            details.addAll(names.subList(shown && !details.contains(column) ? 2 : 0, 3));
            if (found.standardDeviation() == 0 && !found.unstated().isEmpty()) {
                return this; // it is unknown, not exact
            }
            double one = number(column) + factor * (found.low() - found.value());
            double other = number(column) + factor * (found.high() - found.value());
            return put(names.get(0), Math.min(one, other))
                    .put(names.get(1), Math.max(one, other))
                    .put(names.get(2), Math.abs(factor) * found.standardDeviation());
        }

        List<String> columns() {
            return List.copyOf(cells.keySet());
        }

        /** A number, or else text. */
        Object cell(String column) {
            return cells.get(column) instanceof Double number ? number : text(column);
        }

        public Row warn(List<Warning> more) {
            warnings.addAll(more);
            return this;
        }

        /** The warnings of the state that this row tells of, and what made its feed neutral. */
        public Row about(Equilibrium state) {
            state.chargeAdjustment().ifPresent(change -> put("charge_adjustment", change.moles()));
            return warn(state.warnings());
        }

        public boolean isAssessed() {
            return Results.isAssessed(warnings);
        }

        public boolean has(String column) {
            return cells.containsKey(column);
        }

        /** NaN if there is none. */
        public double number(String column) {
            return cells.get(column) instanceof Double number ? number : Double.NaN;
        }

        public String text(String column) {
            return cells.get(column) instanceof Boolean truth
                    ? (truth ? "yes" : "no")
                    : String.valueOf(cells.getOrDefault(column, ""));
        }
    }

    private final List<String> columns = new ArrayList<>();
    private final Set<String> details = new HashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private final Set<String> asked = new LinkedHashSet<>();
    private final Set<String> drawn = new LinkedHashSet<>();

    private boolean whole = true;
    private boolean fault;

    /** The columns that come first, and that stand even if no row has them. */
    public Results(String... first) {
        columns.addAll(List.of(first));
    }

    /** Whether these warnings leave a result within what its database was fitted to. */
    public static boolean isAssessed(List<Warning> warnings) {
        return warnings.stream()
                .noneMatch(warning -> warning.kind() == Warning.Kind.OUTSIDE_ASSESSED_RANGE
                        || warning.kind() == Warning.Kind.NOT_ASSESSED_TOGETHER);
    }

    /** Names columns that tell one row's question from another's. Those of an {@link #attempt}'s question are such anyway. */
    public Results asking(String... names) {
        asked.addAll(List.of(names));
        return this;
    }

    Results asking(Consumer<Row> question) {
        Results probe = new Results();
        question.accept(probe.row());
        asked.addAll(probe.columns);
        return this;
    }

    /** Names the columns that a plot shows unless the user chooses others. */
    public Results drawing(String... names) {
        drawn.addAll(List.of(names));
        return this;
    }

    public List<String> asked() {
        return List.copyOf(asked);
    }

    public List<String> drawn() {
        return List.copyOf(drawn);
    }

    public List<String> columns() {
        return List.copyOf(columns);
    }

    /** Takes in the rows of another table, after these cells that say what it was asked. */
    public void append(Map<String, Object> question, Results part) {
        asked.addAll(question.keySet());
        asked.addAll(part.asked);
        drawn.addAll(part.drawn);
        details.addAll(part.details);
        // A column that is new goes after its neighbour in the part.
        int place = 0;
        for (String column :
                Stream.concat(question.keySet().stream(), part.columns.stream()).toList()) {
            if (!columns.contains(column)) {
                columns.add(place, column);
            }
            place = Math.max(place, columns.indexOf(column) + 1);
        }
        for (Row given : part.rows) {
            Row row = row().warn(given.warnings);
            row.cells.putAll(question);
            row.cells.putAll(given.cells);
            row.status = given.status;
        }
        part.remarks.stream().filter(remark -> !remarks.contains(remark)).forEach(remarks::add);
        whole &= part.whole;
        fault |= part.fault;
    }

    public Row row() {
        Row row = new Row();
        rows.add(row);
        return row;
    }

    /** Runs something that adds rows. If it finds no answer, one row says what was asked, and why there is none. */
    public void attempt(Consumer<Row> question, Runnable answer) {
        int count = rows.size();
        asking(question);
        try {
            answer.run();
        } catch (NoAnswerException | BeyondModelException | ConvergenceException e) {
            fault |= e instanceof ConvergenceException;
            rows.subList(count, rows.size()).clear();
            Row row = row();
            question.accept(row);
            row.status = String.valueOf(e.getMessage());
        }
    }

    /** Puts a detail into the table after all. */
    void show(String column) {
        details.remove(column);
    }

    /** Something to say about the whole. */
    public void remark(String text) {
        remarks.add(text);
    }

    /** A remark that the answer is not whole. */
    public void stop(String text, boolean ownFault) {
        remark(text);
        whole = false;
        fault |= ownFault;
    }

    /** Whether something is missing through a fault in Vitriol. */
    public boolean hasFault() {
        return fault;
    }

    public boolean isWhole() {
        return whole && failures().isEmpty();
    }

    public List<String> remarks() {
        return remarks;
    }

    public List<Row> rows() {
        return rows;
    }

    /** Why each row without an answer has none. */
    public List<String> failures() {
        return rows.stream()
                .map(row -> row.status)
                .filter(status -> !status.equals("ok"))
                .toList();
    }

    public String table() {
        List<String> shown = columns.stream()
                .filter(column -> !details.contains(column)
                        && rows.stream().anyMatch(row -> !row.text(column).isEmpty()))
                .toList();
        TextTable table = new TextTable().row(shown.toArray());
        for (Row row : rows) {
            List<Object> cells = new ArrayList<>();
            shown.forEach(column -> cells.add(row.cell(column)));
            cells.add(row.status.equals("ok") ? (row.warnings.isEmpty() ? "" : "*") : "no answer: " + row.status);
            table.row(cells.toArray());
        }
        StringBuilder text = new StringBuilder(rows.isEmpty() ? "" : table.toString());
        remarks.forEach(
                remark -> text.append(text.isEmpty() ? "" : "\n").append(remark).append('\n'));
        // Warnings that differ in their first figure alone are one warning.
        Set<Warning> distinct = new LinkedHashSet<>();
        rows.forEach(row -> distinct.addAll(row.warnings));
        Map<String, List<String>> alike = Intervals.joined(distinct).stream()
                .collect(Collectors.groupingBy(
                        message -> message.replaceFirst("^[\\d.]+", ""), LinkedHashMap::new, Collectors.toList()));
        text.append(alike.isEmpty() ? "" : "\n");
        for (List<String> messages : alike.values()) {
            String more = messages.size() == 1 ? "" : " (and " + (messages.size() - 1) + " more like it)";
            text.append("* Warning: " + messages.get(0) + more + "\n");
        }
        return text.toString();
    }

    public String csv() {
        StringBuilder text = new StringBuilder();
        CsvLine line = new CsvLine(text);
        columns.forEach(line::text);
        line.text("status").text("warnings").end();
        for (Row row : rows) {
            columns.forEach(column -> line.cell(row.cell(column)));
            line.text(row.status)
                    .text(Text.join(" | ", row.warnings, Warning::message))
                    .end();
        }
        return text.toString();
    }

    public Json json() {
        List<Json> objects = new ArrayList<>();
        for (Row row : rows) {
            Json object = new Json();
            row.cells.forEach(object::put);
            objects.add(object.put("status", row.status).put("warnings", EquilibriumJson.warnings(row.warnings)));
        }
        return new Json().put("rows", objects).put("remarks", remarks);
    }
}
