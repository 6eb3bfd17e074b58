package org.vitriol.solver;

/**
 * Keeps a phase off the edge of its model once a step has met it, so that the iteration slides along the edge and does
 * not jam there. The term -weight × size × clearance is added to G, and is then weakened step by step. If the phase
 * stays clear the barrier goes; if it follows the barrier down, the minimum is on the edge.
 */
final class Barrier {
    private static final double FIRST_WEIGHT = 2e-2;
    private static final double LAST_WEIGHT = 1e-7;
    private static final double WEAKENING = 6;

    /** Weakening that costs less clearance than this shows that the edge is not what holds the phase. */
    private static final double INDIFFERENT = 0.3;

    /** The most clearance that one step may give up. */
    private static final double APPROACH = 1.5;

    /** The range of the factor that stands in for the curvature of the edge. */
    private static final double LEAST_BEND = 0.05;

    private static final double MOST_BEND = 1e3;

    /** Clearance falls with the root of the ionic strength, so a barrier would draw a liquid with this much room to pure water. */
    private static final double DILUTE = 0.95;

    /** A phase that has this much room when the barrier is spent has slid along the edge, and come away from it. */
    private static final double CLEAR = 0.1;

    /** So weak a barrier could not keep it this far off, so its minimum may lie just short of the edge. */
    private static final double SHORT_OF_IT = 1e-3;

    private static final int MAX_STEPS = 40;
    private static final double DIFFERENCE_STEP = 1e-8;

    /** The stiffness that holds a ghost's composition still. */
    private static final double FROZEN = 1e7;

    /** A plane this far off, in RT, comes of balances that forced that composition, and must not be kept. */
    private static final double FORCED = 300;

    private final Mixture mixture;
    private final double[] gradient;
    private double weight;
    private double nextWeight;
    private int steps;
    private double bend;
    private double origin;
    private double clearanceWhenWeakened;
    private boolean onTheEdge;
    private boolean pressed;
    private boolean hasComeAway;
    private int timesWanted;

    Barrier(Mixture mixture) {
        this.mixture = mixture;
        gradient = new double[mixture.end];
    }

    void reset() {
        weight = 0;
        nextWeight = FIRST_WEIGHT;
        onTheEdge = false;
        pressed = false;
        hasComeAway = false;
        timesWanted = 0;
    }

    boolean isUp() {
        return weight > 0;
    }

    /** Whether the last step met the edge although the barrier was up. */
    boolean isPressed() {
        return pressed;
    }

    /** Whether it has been raised, and no step has felt it yet. */
    boolean isFresh() {
        return isUp() && steps == 0 && clearanceWhenWeakened == Double.POSITIVE_INFINITY;
    }

    /** Whether it has long stood at this weight. */
    boolean isStale() {
        return steps > MAX_STEPS / 4;
    }

    boolean isOnTheEdge() {
        return onTheEdge;
    }

    /** To be called once a step. One step alone may want a phase only because its linear model is far off. */
    boolean isStranded(boolean wanted) {
        timesWanted = onTheEdge && wanted ? timesWanted + 1 : 0;
        return timesWanted > 2;
    }

    boolean isWantedOnTheEdge() {
        return timesWanted > 0;
    }

    void restOnTheEdge() {
        weight = 0;
        onTheEdge = true;
    }

    void raise() {
        weight = nextWeight;
        bend = 1;
        steps = 0;
        clearanceWhenWeakened = Double.POSITIVE_INFINITY;
    }

    /** The change of the term since the step began, for a mole of size. The phase must have been evaluated. */
    double energy(double[] amounts) {
        return -weight * (mixture.clearance(amounts) - origin);
    }

    boolean forbids(double[] amounts) {
        return isUp() && mixture.clearance(amounts) < origin - APPROACH;
    }

    /** Learns from a step whether the edge curves more or less than was assumed. */
    void learn(boolean metTheEdge) {
        steps++;
        pressed = metTheEdge;
        bend = metTheEdge ? Math.min(MOST_BEND, 3 * bend) : Math.max(LEAST_BEND, bend / 2);
    }

    /** The least gain in G, for a mole of size, that is still worth a step at this weight. */
    double resolution() {
        return weight / 4;
    }

    /** Whether steps this short, or this many, show that no more is to be had at the present weight. */
    boolean hasStalled(double length) {
        return isUp() && (length < 1e-3 || steps > MAX_STEPS);
    }

    /** Whether the balances, which no barrier can outweigh, are pressing the phase into the edge. */
    boolean isCrushed(double length, double[] amounts) {
        return isUp() && length < 0.02 && mixture.room(amounts) < 2e-3;
    }

    /** To be called at the minimum for the present weight, or where the steps have stalled short of it. */
    void weaken(double[] amounts, boolean centred) {
        double clearance = mixture.clearance(amounts);
        boolean indifferent = centred && clearance > clearanceWhenWeakened - INDIFFERENT;
        steps = 0;
        nextWeight = weight / WEAKENING;
        clearanceWhenWeakened = clearance;
        if (nextWeight < LAST_WEIGHT && !hasComeAway && mixture.room(amounts) > SHORT_OF_IT) {
            if (mixture.room(amounts) > CLEAR) {
                reset();
            }
            weight = 0;
            hasComeAway = true;
        } else if (nextWeight < LAST_WEIGHT && (!indifferent || nextWeight < LAST_WEIGHT * LAST_WEIGHT)) {
            restOnTheEdge();
        } else {
            weight = indifferent ? 0 : nextWeight;
        }
    }

    /** Adds the barrier's derivatives to the state's, or the stiffness that holds a phase on the edge. */
    void apply(State state) {
        if (isUp() && mixture.hasSolvent() && mixture.room(state.amounts) > DILUTE) {
            nextWeight = weight / WEAKENING;
            weight = 0;
        }
        if (mixture.isFrozen()) {
            mixture.stiffen(state.amounts, state.hessian, FROZEN);
        } else if (isUp()) {
            differentiate(state);
            mixture.stiffen(state.amounts, state.hessian, bend * weight * steepness(state.amounts));
            for (int i = mixture.start; i < mixture.end; i++) {
                state.potentials[i] -= weight * gradient[i];
                for (int j = mixture.start; j < mixture.end; j++) {
                    state.hessian[i][j] += weight * gradient[i] * gradient[j] / mixture.size;
                }
            }
        }
    }

    /** Takes the force off a composition that is held, or it would drift for ever. G stays the same. */
    void level(State state, double[] plane) {
        double height = 0;
        for (int i = mixture.start; i < mixture.end; i++) {
            if (!(Math.abs(state.potentials[i] - plane[i]) < FORCED)) {
                return;
            }
            height += state.amounts[i] * (state.potentials[i] - plane[i]) / mixture.size;
        }
        for (int i = mixture.start; i < mixture.end; i++) {
            state.potentials[i] = plane[i] + mixture.weight(i) * height;
        }
    }

    /**
     * size × d(clearance)/dn, by differences: it would take third derivatives of G otherwise. Traces are left out, unless the
     * edge is so near that they matter.
     */
    private void differentiate(State state) {
        double[] amounts = state.amounts;
        double whole = mixture.clearance(amounts);
        mixture.convexity.markMajor(amounts, state.hessian, Convexity.SLIGHT * mixture.room(amounts));
        if (!state.outline(mixture, true) || !(Math.abs(mixture.clearance(amounts) - whole) < 0.1)) {
            mixture.convexity.markMajor(amounts, null, 0);
            state.outline(mixture, true);
        }
        double middle = mixture.clearance(amounts);
        double step = DIFFERENCE_STEP * mixture.size;
        double euler = 0;
        for (int i = mixture.start; i < mixture.end; i++) {
            gradient[i] = 0;
            if (i != mixture.solvent && mixture.convexity.major[i]) {
                double amount = amounts[i];
                amounts[i] += step;
                gradient[i] =
                        (state.outline(mixture, true) ? mixture.clearance(amounts) - middle : -1) / DIFFERENCE_STEP;
                amounts[i] = amount;
                euler += amount * gradient[i];
            }
        }
        state.evaluate(mixture);
        origin = mixture.clearance(amounts);
        for (int i = mixture.start; i < mixture.end; i++) {
            gradient[i] -= mixture.weight(i) * euler / mixture.size; // clearance does not depend on size
        }
    }

    /** How fast the clearance changes with the logarithms of the amounts, for a mole of what can change. */
    private double steepness(double[] amounts) {
        double sum = 0;
        double total = Double.MIN_NORMAL;
        for (int i = mixture.start; i < mixture.end; i++) {
            if (i != mixture.solvent) {
                sum += Math.abs(gradient[i]) * amounts[i];
                total += amounts[i];
            }
        }
        return sum / total;
    }

    /** How much larger than usual the barrier has made the Hessian, and so its rounding. */
    double stiffness() {
        if (!isUp()) {
            return mixture.isFrozen() ? FROZEN : 1;
        }
        double steepest = 0;
        for (int i = mixture.start; i < mixture.end; i++) {
            steepest = Math.max(steepest, mixture.weight(i) * Math.abs(gradient[i]));
        }
        return 1 + weight * steepest * (steepest + bend);
    }
}
