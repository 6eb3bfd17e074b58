package org.vitriol.fit.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.vitriol.format.tdb.FitVariable;
import org.vitriol.format.tdb.Unknown;

/** Levenberg-Marquardt on a fixed set of points, within the bounds of the unknowns. */
final class Descent {
    /** The minimum is reached when it is nearer than this many standard errors. */
    private static final double TOLERANCE = 1e-3;

    private static final int MAX_RUNS = 40;
    private static final int EVALUATIONS_IN_A_RUN = 50;

    /** The residual of a step that is refused. */
    private static final double REFUSED = 1e100;

    final BitSet used;

    /** The unknowns that stay at a bound. */
    final BitSet held = new BitSet();

    private final List<Unknown> unknowns;
    private final DoubleConsumer progress;
    private Candidate best;
    private Candidate.Misfit residuals;
    private Directions directions;
    private boolean metBound;
    private String obstacle = "";

    /** From a trial at which these points can be calculated. */
    Descent(Candidate start, BitSet used, List<Unknown> unknowns, DoubleConsumer progress) {
        this.used = used;
        this.progress = progress;
        this.unknowns = unknowns;
        best = start;
        residuals = start.residuals(used, unknowns);
        directions = directions();
        for (int runs = 0; runs < MAX_RUNS && !isAtMinimum(TOLERANCE); runs++) {
            double before = residuals.objective();
            run();
            if (!(residuals.objective() < before * (1 - 1e-7)) && !metBound) {
                break;
            }
        }
    }

    /** Holds the unknowns that are at a bound, and that the objective would take past it. */
    private Directions directions() {
        for (int k = 0; k < unknowns.size(); k++) {
            FitVariable bounds = unknowns.get(k).start();
            held.set(k, best.values[k] <= bounds.lowest() || best.values[k] >= bounds.highest());
        }
        Directions found = new Directions(residuals, unknowns, held);
        for (int k : held.stream().toArray()) {
            held.clear(k);
            Directions freed = new Directions(residuals, unknowns, held);
            if (staysInside(freed)) {
                found = freed;
            } else {
                held.set(k);
            }
        }
        return found;
    }

    /** Whether the Gauss-Newton step leads every free unknown that is at a bound away from it. */
    private boolean staysInside(Directions candidate) {
        double[] gradient = new Array2DRowRealMatrix(residuals.jacobian(), false).preMultiply(residuals.values());
        double[] uphill = candidate.change(candidate.along(gradient));
        double[] step = Arrays.stream(uphill).map(change -> -change).toArray();
        return shareWithinBounds(best.values, step) > 0;
    }

    private boolean isAtMinimum(double tolerance) {
        double scatter = Math.sqrt(residuals.objective() / residuals.values().length);
        return directions.remaining == 0 || directions.remaining <= tolerance * Math.max(scatter, TOLERANCE);
    }

    private void run() {
        Candidate origin = best;
        Directions axes = directions;
        metBound = false;
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(2 * directions.remaining)
                    .optimize(new LeastSquaresBuilder()
                            .start(new double[axes.steps.size()])
                            .target(new double[residuals.values().length])
                            .model(point -> evaluate(origin, axes, point))
                            .checker((iteration, previous, current) -> metBound || isAtMinimum(TOLERANCE))
                            .maxEvaluations(EVALUATIONS_IN_A_RUN)
                            .maxIterations(EVALUATIONS_IN_A_RUN)
                            .build());
        } catch (MathIllegalStateException e) {
            // Out of evaluations. The best trial is kept, and the next run takes its directions from there.
        }
    }

    private Pair<RealVector, RealMatrix> evaluate(Candidate origin, Directions axes, RealVector point) {
        double[] change = axes.change(point.toArray());
        double share = shareWithinBounds(origin.values, change);
        Candidate trial = origin.at(moved(origin.values, change, share));
        double[] values = new double[residuals.values().length];
        double[][] jacobian = new double[values.length][point.getDimension()];
        Arrays.fill(values, REFUSED);
        int failed =
                used.stream().filter(i -> trial.result(i) == null).findFirst().orElse(-1);
        if (failed >= 0) {
            obstacle = trial.failure(failed);
        } else {
            Candidate.Misfit found = trial.residuals(used, unknowns);
            values = found.values();
            Arrays.setAll(jacobian, i -> axes.along(found.jacobian()[i]));
            if (found.objective() < residuals.objective()) {
                best = trial;
                residuals = found;
                directions = directions();
                metBound = share < 1;
            }
        }
        progress.accept(residuals.objective());
        return new Pair<>(new ArrayRealVector(values), new Array2DRowRealMatrix(jacobian, false));
    }

    private double shareWithinBounds(double[] from, double[] change) {
        double share = 1;
        for (int k = 0; k < from.length; k++) {
            share = change[k] == 0 ? share : Math.min(share, (bound(k, change[k]) - from[k]) / change[k]);
        }
        return share;
    }

    private double bound(int unknown, double change) {
        FitVariable bounds = unknowns.get(unknown).start();
        return change < 0 ? bounds.lowest() : bounds.highest();
    }

    private double[] moved(double[] from, double[] change, double share) {
        double[] to = new double[from.length];
        for (int k = 0; k < to.length; k++) {
            boolean stopped = change[k] != 0 && (bound(k, change[k]) - from[k]) / change[k] <= share * (1 + 1e-12);
            to[k] = stopped ? bound(k, change[k]) : from[k] + share * change[k];
        }
        return to;
    }

    Candidate best() {
        return best;
    }

    Candidate.Misfit misfit() {
        return residuals;
    }

    Directions atEnd() {
        return directions;
    }

    /** Within a tenth of a standard error. */
    boolean hasConverged() {
        return isAtMinimum(100 * TOLERANCE);
    }

    /** The last point that refused a step; empty if none did. */
    String obstacle() {
        return obstacle;
    }
}
