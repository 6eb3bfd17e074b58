package org.vitriol.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vitriol.Equilibrium;
import org.vitriol.ErrorBars;
import org.vitriol.Uncertainty;
import org.vitriol.Uncertainty.Contribution;
import org.vitriol.Warning;
import org.vitriol.chem.Text;
import org.vitriol.error.NoAnswerException;
import org.vitriol.report.Results.Row;

/** Puts 95 % intervals into tables. */
public final class Intervals {
    public static final String MEANING = "95 % interval";

    /** A report lists the solids whose saturation index is above this. */
    private static final double NEAR = -2;

    private static final int SHOWN = 3;

    private Intervals() {}

    /**
     * The interval of a column, what it comes from, and warnings of what it leaves out.
     *
     * @param factor the column is so many times the number, plus any constant
     */
    public static void main(Row row, String column, double factor, Uncertainty found) {
        List<Contribution> largest = found.contributions().stream().limit(SHOWN).toList();
        String parts = Text.join("; ", largest, part -> part.name() + " " + Math.round(100 * part.share()) + " %");
        row.interval(column, factor, found, true).put("uncertain_from", parts).warn(warnings(found));
    }

    private static List<Warning> warnings(Uncertainty found) {
        List<String> texts = new ArrayList<>(found.cautions());
        found.unstated()
                .forEach(term -> texts.add("the interval leaves out what "
                        + (term.isMissing() ? "is missing from the database: " : "has no stated uncertainty: ")
                        + term.name()));
        return texts.stream()
                .map(text -> new Warning(Warning.Kind.DOUBTFUL_INTERVAL, text))
                .toList();
    }

    /** The messages, with those about intervals that begin alike made one. */
    static List<String> joined(Set<Warning> warnings) {
        Map<String, String> messages = new LinkedHashMap<>();
        for (Warning warning : warnings) {
            String message = warning.message();
            int mark = warning.kind() == Warning.Kind.DOUBTFUL_INTERVAL ? message.indexOf(": ") : -1;
            messages.merge(
                    mark < 0 ? message : message.substring(0, mark),
                    message,
                    (first, next) -> mark < 0 ? first : first + "," + next.substring(mark + 1));
        }
        return List.copyOf(messages.values());
    }

    /** For a column of a state: its water activity, the mol of a phase, or a saturation index. */
    public static Optional<Uncertainty> of(String column, ErrorBars bars) {
        String name = column.replaceFirst("^\\w+\\[(.*)]$", "$1");
        try {
            return Optional.ofNullable(
                    column.equals("water_activity")
                            ? bars.waterActivity()
                            : column.startsWith("n[")
                                    ? bars.amount(name)
                                    : column.startsWith("SI[") ? bars.saturationIndex(name) : null);
        } catch (NoAnswerException e) {
            return Optional.empty(); // the phases present leave it open
        }
    }

    /** The intervals of all such columns of a row. */
    public static void ofState(Row row, ErrorBars bars) {
        for (String column : row.columns()) {
            of(column, bars)
                    .ifPresent(found -> row.interval(column, 1, found, !column.equals("n[gas]"))
                            .warn(warnings(found)));
        }
    }

    /** A row for the water activity, each solid present, and each that is near saturation or was asked for. */
    public static Results table(Equilibrium state, ErrorBars bars, List<String> asked) {
        List<String> columns = new ArrayList<>(List.of("water_activity"));
        state.solids().keySet().forEach(solid -> columns.add("n[" + solid + "]"));
        EquilibriumReport.descending(state.saturationIndices()).stream()
                .filter(index -> asked.isEmpty() && index.getValue() > NEAR)
                .forEach(index -> columns.add("SI[" + index.getKey() + "]"));
        asked.forEach(solid -> columns.add("SI[" + solid + "]"));
        Results results = new Results();
        for (String column : columns) {
            of(column, bars)
                    .ifPresent(found ->
                            main(results.row().put("quantity", column).put("value", found.value()), "value", 1, found));
        }
        return results;
    }
}
