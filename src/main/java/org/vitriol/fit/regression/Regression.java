package org.vitriol.fit.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.vitriol.Database;
import org.vitriol.ParameterErrors;
import org.vitriol.Uncertainty;
import org.vitriol.chem.Text;
import org.vitriol.fit.property.Dual;
import org.vitriol.fit.property.Model;
import org.vitriol.fit.property.Models;
import org.vitriol.fit.property.Sample;
import org.vitriol.format.tdb.Draft;
import org.vitriol.format.tdb.Unknown;

/** The outcome of a fit. Serves one thread. */
public final class Regression {
    /** Two terms correlated more closely than this are warned of, if one of them could as well be zero. */
    private static final double ALIKE = 0.99;

    /** The figures that are written: terms that nearly cancel need many more than their errors suggest. */
    private static final int FIGURES = 11;

    public enum Use {
        FITTED,
        /** It has a weight, but nothing was varied. */
        COMPARED,
        VALIDATION,
        REJECTED,
        FAILED;

        @Override
        public String toString() {
            return Text.key(name());
        }
    }

    /** The standard error is empty for an unknown that is at a bound, or that the data do not fix. */
    public record FittedValue(String name, double start, double value, OptionalDouble standardError, String remark) {}

    /** The calculated value is NaN for a point that failed. */
    public record Outcome(Measurement point, Use role, double calculated) {
        public double deviation() {
            return calculated - point.value();
        }

        /** In units of the uncertainty. */
        public double residual() {
            return deviation() / point.uncertainty();
        }

        /** The groups are in the order of their first members. */
        public static <K> Map<K, List<Outcome>> grouped(List<Outcome> outcomes, Function<Outcome, K> key) {
            return outcomes.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        }
    }

    /** A calculated value, and the half-width of its 95 % confidence interval. */
    public record Prediction(double value, double halfWidth) {}

    private final Models models;
    private final Measurements data;
    private final Descent descent;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<String> failures;
    private final List<String> warnings;
    private final double variance;
    private final double student;

    Regression(Models models, Measurements data, Descent descent, List<String> warnings) {
        this.models = models;
        this.data = data;
        this.descent = descent;
        this.warnings = warnings;
        failures = new ArrayList<>(data.faults());
        Use used = variesNothing() ? Use.COMPARED : Use.FITTED;
        for (int i = 0; i < data.points().size(); i++) {
            Measurement point = data.points().get(i);
            Dual result = descent.best().result(i);
            if (result == null) {
                failures.add(descent.best().failure(i));
                outcomes.add(new Outcome(point, Use.FAILED, Double.NaN));
            } else {
                Use unused = point.weight() == 0 ? Use.VALIDATION : Use.REJECTED;
                outcomes.add(new Outcome(point, descent.used.get(i) ? used : unused, result.value()));
            }
        }
        int freedom = degreesOfFreedom();
        boolean priors = descent.misfit().values().length > descent.used.cardinality();
        // A prior's spread is absolute, and so must not shrink with the scatter of the points.
        variance = freedom == 0 ? 1 : Math.max(priors ? 1 : 0, objective() / freedom);
        student = new TDistribution(null, freedom == 0 ? 1e6 : freedom).inverseCumulativeProbability(0.975);
    }

    public Draft draft() {
        return models.draft();
    }

    /** Whether the database was only held against the data. */
    public boolean variesNothing() {
        return draft().unknowns().isEmpty();
    }

    public Measurements data() {
        return data;
    }

    /** As they are to be written. */
    public double[] values() {
        List<Unknown> unknowns = draft().unknowns();
        double[] found = descent.best().values;
        return IntStream.range(0, found.length)
                .mapToDouble(k -> unknowns.get(k).start().within(Draft.rounded(found[k], FIGURES)))
                .toArray();
    }

    public Database database() {
        return variesNothing()
                ? descent.best().model.database()
                : models.parse(draft().text(descent.best().values) + "\n" + String.join("\n", covariance(false)));
    }

    /**
     * The COVARIANCE records of the fitted terms.
     *
     * @param systematic whether neighbouring points of one series share their errors
     */
    public List<String> covariance(boolean systematic) {
        Covariance covariance = new Covariance(descent);
        return covariance.records(
                draft().newSet(),
                systematic
                        ? covariance.ofSeries(data.points())
                        : covariance.ofScatter(Math.sqrt(variance) * student / Uncertainty.COVERAGE_FACTOR));
    }

    /** For each point, the standard deviation that the database's stated uncertainties give it; NaN if it failed. */
    public double[] statedDeviations() {
        ParameterErrors errors = new ParameterErrors(models.start());
        Model model = new Model(models, errors.variations());
        return outcomes.stream()
                .mapToDouble(outcome -> outcome.role() == Use.FAILED
                        ? Double.NaN
                        : errors.standardDeviation(outcome.point().in(model).slopes()))
                .toArray();
    }

    public List<FittedValue> estimates() {
        double[] values = values();
        List<FittedValue> estimates = new ArrayList<>();
        for (Unknown unknown : draft().unknowns()) {
            int k = estimates.size();
            String remark = descent.held.get(k)
                    ? "at its bound"
                    : descent.atEnd().undetermined.get(k) ? "not determined" : "";
            OptionalDouble error = remark.isEmpty()
                    ? OptionalDouble.of(Math.sqrt(variance * covariance(k, k)))
                    : OptionalDouble.empty();
            estimates.add(new FittedValue(unknown.name(), unknown.start().value(), values[k], error, remark));
        }
        return estimates;
    }

    private double covariance(int first, int second) {
        return descent.atEnd().steps.stream()
                .mapToDouble(step -> step.getEntry(first) * step.getEntry(second))
                .sum();
    }

    /** NaN for an unknown without a standard error. */
    public double correlation(int first, int second) {
        return descent.atEnd().undetermined.get(first)
                        || descent.atEnd().undetermined.get(second)
                ? Double.NaN
                : covariance(first, second) / Math.sqrt(covariance(first, first) * covariance(second, second));
    }

    /** How many standard errors to each side make a 95 % interval. */
    public double coverageFactor() {
        return student;
    }

    /** The property of this point, somewhere else. */
    public Prediction predict(Measurement point, Sample sample) {
        Dual result = point.calculation().at(descent.best().model, sample);
        double length = new ArrayRealVector(descent.atEnd().along(result.slopes())).getNorm();
        return new Prediction(result.value(), student * Math.sqrt(variance) * length);
    }

    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** The outcomes without those that failed. */
    public List<Outcome> calculated() {
        return outcomes.stream().filter(one -> one.role != Use.FAILED).toList();
    }

    public long count(Use role) {
        return outcomes.stream().filter(outcome -> outcome.role() == role).count();
    }

    /** With the priors. */
    public double objective() {
        return descent.misfit().objective();
    }

    /** The number of independent unknowns that were free. */
    public int rank() {
        return descent.atEnd().steps.size();
    }

    public int degreesOfFreedom() {
        return descent.misfit().values().length - rank();
    }

    /** Whether the minimum was reached, with every row read and every weighted point calculated. */
    public boolean isWhole() {
        return hasConverged()
                && data.faults().isEmpty()
                && outcomes.stream().noneMatch(one -> one.role == Use.FAILED && one.point.weight() > 0);
    }

    public boolean hasConverged() {
        return descent.hasConverged();
    }

    /** The rows that could not be read or calculated, each with its place and cause. */
    public List<String> failures() {
        return failures;
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(data.doubts());
        all.addAll(warnings);
        if (!hasConverged()) {
            all.add("the fit stopped short of a minimum"
                    + (descent.obstacle().isEmpty() ? "" : "; further on, " + descent.obstacle()));
        }
        List<FittedValue> estimates = estimates();
        String undetermined = descent.atEnd().undetermined.stream()
                .mapToObj(k -> estimates.get(k).name())
                .collect(Collectors.joining("; "));
        if (!undetermined.isEmpty()) {
            all.add("the data cannot tell these terms apart, or do not depend on them, so their values are arbitrary: "
                    + undetermined);
        }
        for (int i = 0; i < estimates.size(); i++) {
            for (int j = i + 1; j < estimates.size(); j++) {
                if (Math.abs(correlation(i, j)) > ALIKE
                        && (mayBeZero(estimates.get(i)) || mayBeZero(estimates.get(j)))) {
                    all.add("the data can hardly tell " + estimates.get(i).name() + " from "
                            + estimates.get(j).name() + " (correlation " + Text.number(correlation(i, j), 5)
                            + "); try without one of them");
                }
            }
        }
        if (variesNothing()) {
            return all;
        }
        if (degreesOfFreedom() == 0) {
            all.add("there are no more points than unknowns, so the errors rest on the stated uncertainties alone");
        } else if (objective() > 9 * degreesOfFreedom()) {
            all.add("the points lie " + Text.number(Math.sqrt(objective() / degreesOfFreedom()), 3)
                    + " times further from the model than their uncertainties and weights say");
        }
        return all;
    }

    private boolean mayBeZero(FittedValue estimate) {
        return Math.abs(estimate.value()) < student * estimate.standardError().orElse(0);
    }
}
