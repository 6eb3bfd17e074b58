package org.vitriol.fit.report;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.vitriol.Uncertainty;
import org.vitriol.fit.regression.Regression.Outcome;
import org.vitriol.report.Json;

/** How often the 95 % intervals of a database cover some measurements: alone, and with the points' own uncertainties. */
public final class Coverage {
    private final FitSummary summary;
    private final IdentityHashMap<Outcome, Double> deviations = new IdentityHashMap<>();

    public Coverage(FitSummary summary) {
        this.summary = summary;
        double[] stated = summary.fit().statedDeviations();
        summary.fit().outcomes().forEach(outcome -> deviations.put(outcome, stated[deviations.size()]));
    }

    private double deviation(Outcome outcome) {
        return deviations.getOrDefault(outcome, Double.NaN);
    }

    private FitTable<?> groups() {
        List<Outcome> all = summary.fit().outcomes().stream()
                .filter(one -> !Double.isNaN(deviation(one)))
                .toList();
        Map<List<String>, List<Outcome>> groups = Outcome.grouped(
                all, one -> List.of(one.point().source(), one.point().property().toString()));
        groups.put(List.of("all", ""), all);
        return new FitTable<>(List.copyOf(groups.entrySet()))
                .column("source", group -> group.getKey().get(0))
                .column("property", group -> group.getKey().get(1))
                .column("points", group -> group.getValue().size())
                .column("covered", group -> covered(group.getValue(), false))
                .column("covered_with_own", group -> covered(group.getValue(), true));
    }

    private int covered(List<Outcome> points, boolean withOwn) {
        int count = 0;
        for (Outcome one : points) {
            double deviation = Math.hypot(deviation(one), withOwn ? one.point().uncertainty() : 0);
            count += Math.abs(one.deviation()) <= Uncertainty.COVERAGE_FACTOR * deviation ? 1 : 0;
        }
        return count;
    }

    private FitTable<Outcome> points() {
        return summary.points().column("calculated_sd", this::deviation);
    }

    public String text() {
        return summary.headline()
                + "\n\nWithin the 95 % interval of the database, and with the point's own uncertainty added:\n"
                + groups().text();
    }

    public String csv() {
        return points().csv();
    }

    public String json() {
        return new Json()
                .put("coverage", groups().json())
                .put("points", points().json())
                .put("not_calculated", summary.fit().failures())
                .toString();
    }
}
