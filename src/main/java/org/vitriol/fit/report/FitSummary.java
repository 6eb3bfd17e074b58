package org.vitriol.fit.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitriol.Database;
import org.vitriol.chem.Text;
import org.vitriol.fit.regression.Regression;
import org.vitriol.fit.regression.Regression.FittedValue;
import org.vitriol.fit.regression.Regression.Outcome;
import org.vitriol.fit.regression.Regression.Use;
import org.vitriol.fit.regression.Statistics;
import org.vitriol.fit.regression.TermSet;
import org.vitriol.format.UserFiles;
import org.vitriol.format.tdb.Draft;
import org.vitriol.report.Json;

/**
 * The tables of a fit, for the terminal, for programs and for the report.
 *
 * @param sets those that were compared, of which this fit is the best; may be empty
 */
public record FitSummary(Regression fit, List<TermSet> sets) {
    private static final int FAILURES_SHOWN = 20;

    public String headline() {
        String start = fit.variesNothing()
                ? "Nothing varied; " + fit.count(Use.COMPARED) + " points compared"
                : fit.estimates().size() + " unknowns fitted to " + fit.count(Use.FITTED)
                        + " points; objective " + Text.number(fit.objective(), 5) + " on "
                        + fit.degreesOfFreedom() + " degrees of freedom";
        return start + ifAny(fit.count(Use.VALIDATION), "for validation") + ifAny(fit.count(Use.REJECTED), "rejected")
                + ifAny(fit.failures().size(), "not calculated") + ".";
    }

    private static String ifAny(long count, String what) {
        return count == 0 ? "" : "; " + count + " " + what;
    }

    /** The data and the database's files, which are never overwritten. */
    private Path[] inputs() {
        return Stream.concat(fit.data().files().stream(), fit.draft().files().stream())
                .toArray(Path[]::new);
    }

    /** If the errors are systematic, neighbouring points of one series share them. */
    public void writeDatabase(Path target, boolean systematic) {
        String text = fit.draft().text(fit.values(), target, comment(), fit.covariance(systematic));
        Database.parse(target, text);
        UserFiles.write(target, text.getBytes(StandardCharsets.UTF_8), inputs());
    }

    public void writePage(Path target, String databaseName) {
        UserFiles.write(target, new FitPage(this).html(databaseName).getBytes(StandardCharsets.UTF_8), inputs());
    }

    /** For the end of the fitted database. */
    private List<String> comment() {
        List<String> lines = new ArrayList<>(List.of("Fitted to " + fileNames() + ".", headline()));
        for (FittedValue estimate : fit.estimates()) {
            lines.add("  " + estimate.name() + " = " + Text.number(estimate.value())
                    + (estimate.standardError().isPresent()
                            ? ", standard error "
                                    + Text.number(estimate.standardError().getAsDouble(), 2)
                            : ", " + estimate.remark()));
        }
        return lines;
    }

    String fileNames() {
        return Text.join(", ", fit.data().files(), file -> String.valueOf(file.getFileName()));
    }

    FitTable<FittedValue> parameters() {
        return new FitTable<>(fit.estimates())
                .column("term", FittedValue::name)
                .column("start", FittedValue::start)
                .column("value", FittedValue::value)
                .column("standard_error", found -> brief(found.standardError().orElse(Double.NaN)))
                .column("remark", FittedValue::remark);
    }

    private static double brief(double value) {
        return Double.isFinite(value) ? Draft.rounded(value, 4) : value;
    }

    FitTable<Statistics> statistics(boolean bySource) {
        FitTable<Statistics> table = new FitTable<>(Statistics.of(fit, bySource));
        return (bySource ? table.column("source", Statistics::source) : table)
                .column("property", Statistics::property)
                .column("role", Statistics::role)
                .column("points", Statistics::points)
                .column("bias", group -> brief(group.bias()))
                .column("RMSE", group -> brief(group.rmse()))
                .column("MAPE_percent", group -> brief(group.mape()))
                .column("rms_residual", group -> brief(group.rmsResidual()));
    }

    FitTable<TermSet> comparison() {
        return new FitTable<>(sets)
                .column("unknowns", set -> set.fit().estimates().size())
                .column("points", TermSet::points)
                .column("objective", TermSet::objective)
                .column("RMSE", set -> brief(set.rmse()))
                .column("MAPE_percent", set -> brief(set.mape()))
                .column("AICc", TermSet::aicc)
                .column("not_calculated", set -> set.fit().failures().size())
                .column("set", TermSet::terms);
    }

    FitTable<Outcome> points() {
        FitTable<Outcome> table = new FitTable<>(fit.outcomes())
                .column("row", one -> one.point().place())
                .column("source", one -> one.point().source())
                .column("property", one -> one.point().property())
                .column("of", one -> one.point().subject())
                .column("T_K", one -> one.point().sample().kelvin());
        fit.outcomes().stream()
                .flatMap(one -> one.point().sample().molalities().keySet().stream())
                .distinct()
                .forEach(name -> table.column(
                        name + "_molality",
                        one -> one.point().sample().molalities().getOrDefault(name, Double.NaN)));
        return table.column("value", one -> one.point().value())
                .column("uncertainty", one -> one.point().uncertainty())
                .column("weight", one -> one.point().weight())
                .column("calculated", Outcome::calculated)
                .column("residual", one -> brief(one.residual()))
                .column("role", Outcome::role);
    }

    public String text() {
        if (fit.variesNothing()) {
            return headline() + "\n\n" + statistics(true).text();
        }
        String compared = sets.isEmpty()
                ? ""
                : "Sets of terms, the best first:\n" + comparison().text() + "\n";
        return compared + headline() + "\n\n" + parameters().text() + "\n"
                + statistics(false).text();
    }

    /** What went wrong or is in doubt, a line each. */
    public List<String> remarks() {
        List<String> lines = new ArrayList<>();
        fit.warnings().forEach(warning -> lines.add("warning: " + warning));
        fit.failures().stream().limit(FAILURES_SHOWN).forEach(failure -> lines.add("not calculated: " + failure));
        if (fit.failures().size() > FAILURES_SHOWN) {
            lines.add("not calculated: " + (fit.failures().size() - FAILURES_SHOWN) + " more, which the report lists");
        }
        return lines;
    }

    public String csv() {
        return points().csv();
    }

    public String json(boolean systematic) {
        int count = fit.estimates().size();
        List<List<Object>> correlations = IntStream.range(0, count)
                .mapToObj(i -> IntStream.range(0, count)
                        .mapToDouble(j -> fit.correlation(i, j))
                        .mapToObj(FitTable::cell)
                        .toList())
                .toList();
        return new Json()
                .put("converged", fit.hasConverged())
                .put("objective", fit.objective())
                .put("degrees_of_freedom", fit.degreesOfFreedom())
                .put("parameters", parameters().json())
                .put("correlations", correlations)
                .put("covariance", String.join("\n", fit.covariance(systematic)))
                .put("by_property", statistics(false).json())
                .put("by_source", statistics(true).json())
                .put("sets", comparison().json())
                .put("points", points().json())
                .put("not_calculated", fit.failures())
                .put("warnings", fit.warnings())
                .toString();
    }
}
