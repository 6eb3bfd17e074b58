package org.vitriol.fit.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitriol.error.VitriolException;
import org.vitriol.fit.property.Dual;
import org.vitriol.fit.property.Model;
import org.vitriol.fit.property.Models;
import org.vitriol.format.tdb.FitVariable;
import org.vitriol.format.tdb.Unknown;

/** The points, calculated when first asked for, at one set of values of the unknowns. */
final class Candidate {
    /** The weighted residuals of some points and then of the priors, and their derivatives, a row each. */
    @SuppressWarnings("ArrayRecordComponent")
    record Misfit(double[] values, double[][] jacobian) {
        double objective() {
            return Arrays.stream(values).map(residual -> residual * residual).sum();
        }
    }

    final double[] values;
    final Model model;
    private final Models models;
    private final List<Measurement> points;
    private final @Nullable Dual[] results;
    private final @Nullable String[] failures;

    Candidate(Models models, List<Measurement> points, double[] values, boolean isRough) {
        this.models = models;
        this.points = points;
        this.values = values;
        model = new Model(models, values, isRough);
        results = new Dual[points.size()];
        failures = new String[points.size()];
    }

    Candidate at(double[] others) {
        return Arrays.equals(others, values) ? this : new Candidate(models, points, others, model.isRough());
    }

    /** The unknowns, with priors that hold each interaction near its present value, to this share of its scale. */
    List<Unknown> tethered(double share) {
        List<Unknown> tethered = new ArrayList<>();
        for (Unknown unknown : unknowns()) {
            FitVariable start = unknown.start();
            FitVariable held = new FitVariable(
                    start.value(), start.lowest(), start.highest(), values[tethered.size()], share * unknown.scale());
            tethered.add(
                    unknown.kind() == Unknown.Nature.INTERACTION
                            ? new Unknown(unknown.name(), unknown.term(), held, unknown.scale(), unknown.kind())
                            : unknown);
        }
        return tethered;
    }

    List<Unknown> unknowns() {
        return models.draft().unknowns();
    }

    /** Null if the point cannot be calculated. */
    @Nullable
    Dual result(int index) {
        if (results[index] == null && failures[index] == null) {
            try {
                Dual result = points.get(index).in(model);
                if (Double.isFinite(
                        result.value() + Arrays.stream(result.slopes()).sum())) {
                    results[index] = result;
                } else {
                    failures[index] = "the model gives no finite value";
                }
            } catch (VitriolException e) {
                failures[index] = String.valueOf(e.getMessage());
            }
        }
        return results[index];
    }

    /** Why a point cannot be calculated, with its place. */
    String failure(int index) {
        return points.get(index).place() + ": " + failures[index];
    }

    /** In units of the point's uncertainty; NaN if it cannot be calculated. */
    private double deviation(int index) {
        Dual result = result(index);
        Measurement point = points.get(index);
        return result == null ? Double.NaN : (result.value() - point.value()) / point.uncertainty();
    }

    double miss(int index) {
        return Math.abs(deviation(index));
    }

    BitSet calculable(BitSet among) {
        BitSet found = new BitSet();
        among.stream().filter(index -> result(index) != null).forEach(found::set);
        return found;
    }

    /** Of points that can all be calculated. */
    Misfit residuals(BitSet used) {
        return residuals(used, unknowns());
    }

    Misfit residuals(BitSet used, List<Unknown> unknowns) {
        int priors = (int)
                unknowns.stream().filter(unknown -> unknown.start().hasPrior()).count();
        double[] residuals = new double[used.cardinality() + priors];
        double[][] jacobian = new double[residuals.length][values.length];
        int row = 0;
        for (int index : used.stream().toArray()) {
            Measurement point = points.get(index);
            double[] slopes = Objects.requireNonNull(result(index)).slopes();
            double root = Math.sqrt(point.weight());
            residuals[row] = root * deviation(index);
            Arrays.setAll(jacobian[row++], k -> root * slopes[k] / point.uncertainty());
        }
        for (int k = 0; k < values.length; k++) {
            FitVariable variable = unknowns.get(k).start();
            if (variable.hasPrior()) {
                residuals[row] = (values[k] - variable.prior()) / variable.spread();
                jacobian[row++][k] = 1 / variable.spread();
            }
        }
        return new Misfit(residuals, jacobian);
    }
}
