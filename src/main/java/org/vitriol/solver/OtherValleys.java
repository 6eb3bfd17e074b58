package org.vitriol.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A liquid's G may have several valleys, and a ghost finds only the one that it started in. So before an answer without a
 * liquid is accepted, this looks below its plane from the solution of each single salt, and at a liquid that the iteration
 * has had to leave.
 */
final class OtherValleys {
    /**
     * The ln of the least mean activity at which a salt could make a liquid of its own is this, less the product of its
     * charges: the activity coefficient of a hot sulfate of a metal falls to 0.01.
     */
    private static final double SOLUBLE = -2.5;

    /** Solutes over solvent on the first rung, and the factor to the next. */
    private static final double FIRST_RUNG = 0.04;

    private static final double STRIDE = 1.7;
    private static final double LAST_RUNG = 2;
    private static final double TRACE = 1e-12;

    /** The share of the solutes that one of them may gain in a step. */
    private static final double GAIN = 0.15;

    private static final int MAX_STEPS = 20;

    /** What is found may lead back to the edge. */
    private static final int MAX_FINDS = 2;

    /** The least driving force that counts, in RT for a mole of solvent. */
    private static final double BELOW = 1e-7;

    /** Substitution is too rough to tell whether a valley this near reaches the plane. The ghost can, if it has this much room there. */
    private static final double NEAR = 2e-3;

    private static final double ROOMY = 0.1;

    private final State state;
    private final Mixture liquid;
    private final double[] plane;
    private final double[] charges;

    /** A composition with a mole of solvent, how far each potential lies above the plane, and the best so far. */
    private final double[] trial;

    private final double[] above;
    private final double[] best;
    private final double[] bestAbove;
    private double height;
    private int finds;

    /** The last salt whose valley was left to the ghost to decide on. */
    private int lastNear;

    private @Nullable OutOfReach doubt;

    /** The composition that the iteration has left, if that is still to be tried. */
    private double @Nullable [] left;

    OtherValleys(State state, Mixture liquid, double[] plane) {
        this.state = state;
        this.liquid = liquid;
        this.plane = plane;
        charges = state.problem.charges;
        trial = new double[liquid.end];
        above = new double[liquid.end];
        best = new double[liquid.end];
        bestAbove = new double[liquid.end];
    }

    void reset() {
        finds = 0;
        lastNear = -1;
        left = null;
    }

    /**
     * Moves the ghost to a composition below the plane, if there is one. The phase has then to be evaluated.
     *
     * @throws OutOfReach if it has not stayed there, or only a shallow gap keeps it away. To ignore that would make G jump
     *     where the gap opens.
     */
    boolean wake() {
        doubt = null;
        boolean moved = state.isAbsent(liquid.sizeOf(state.amounts)) && (moveBack() || move(true));
        if (!moved && doubt != null) {
            throw doubt;
        }
        return moved;
    }

    /** The same for a liquid of any size. */
    boolean move() {
        return move(false);
    }

    /** To be called before the iteration leaves a liquid and starts again. No dry answer may lie above it. */
    void remember() {
        left = new double[liquid.end];
        for (int i = liquid.start; i < liquid.end; i++) {
            left[i] = state.amounts[i] / state.amounts[liquid.solvent];
        }
    }

    private boolean moveBack() {
        if (left == null) {
            return false;
        }
        System.arraycopy(left, 0, trial, 0, trial.length);
        left = null;
        keep(evaluate());
        boolean moved = height <= -BELOW && isWithinReach();
        if (moved) {
            moveToTheBest();
        }
        return moved;
    }

    private boolean move(boolean nearToo) {
        for (int cation = liquid.start; cation < liquid.end; cation++) {
            for (int anion = liquid.start; charges[cation] > 0 && anion < liquid.end; anion++) {
                int salt = cation * liquid.end + anion;
                if (charges[anion] < 0 && climb(cation, anion) && descend(cation, anion)) {
                    boolean below = height <= -BELOW;
                    if (below ? isWithinReach() : nearToo && salt > lastNear && leastRoom() > ROOMY) {
                        finds += below ? 1 : 0;
                        lastNear = below ? lastNear : salt;
                        moveToTheBest();
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void moveToTheBest() {
        liquid.barrier.reset();
        liquid.crossing = false;
        double size = Math.max(state.ghostSize, liquid.sizeOf(state.amounts));
        for (int i = liquid.start; i < liquid.end; i++) {
            state.amounts[i] = best[i] * size;
        }
    }

    /** Finds the lowest rung of one salt's solution. Returns whether it has any within the model. */
    private boolean climb(int cation, int anion) {
        double share = charges[anion] / (charges[anion] - charges[cation]);
        double logActivity =
                share * (plane[cation] - state.standard[cation]) + (1 - share) * (plane[anion] - state.standard[anion]);
        if (!(logActivity > SOLUBLE + charges[cation] * charges[anion]
                && canBeMade(anion, cation)
                && canBeMade(liquid.solvent, cation))) {
            return false;
        }
        Arrays.fill(trial, TRACE);
        trial[liquid.solvent] = 1;
        height = Double.POSITIVE_INFINITY;
        double ofSolvent = Double.POSITIVE_INFINITY;
        for (double rung = FIRST_RUNG; rung < LAST_RUNG; rung *= STRIDE) {
            trial[cation] = share * rung;
            trial[anion] = (1 - share) * rung;
            double reached = evaluate();
            if (reached >= height || !(above[liquid.solvent] < ofSolvent)) {
                break;
            }
            ofSolvent = above[liquid.solvent];
            if (reached < height) {
                keep(reached);
            }
            if (share * above[cation] + (1 - share) * above[anion] > 0) {
                break;
            }
        }
        return height < Double.POSITIVE_INFINITY;
    }

    /**
     * Whether the phases present can give up a species, with as much of an ion as makes it neutral. Where they cannot, the
     * plane is only that of the ghosts.
     */
    private boolean canBeMade(int species, int ion) {
        Tableau tableau = state.tableau;
        for (int k = 0; k < tableau.rows.length; k++) {
            if (!tableau.holdsSolid(k) && state.isAbsent(state.mixtureOf[tableau.basis[k]].size)) {
                double content = tableau.rows[k][species] - charges[species] / charges[ion] * tableau.rows[k][ion];
                if (Math.abs(content) > Tableau.ZERO_COEFFICIENT) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the trial's height above the plane; NaN beyond the limits of the model. */
    private double evaluate() {
        liquid.model.gradient(trial, above);
        double sum = 0;
        for (int i = liquid.start; i < liquid.end; i++) {
            above[i] += state.standard[i] - plane[i];
            sum += trial[i] * above[i];
        }
        return liquid.margin(trial) > 0 ? sum : Double.NaN;
    }

    private void keep(double reached) {
        height = reached;
        System.arraycopy(trial, 0, best, 0, best.length);
        System.arraycopy(above, 0, bestAbove, 0, best.length);
    }

    /** Successive substitution of the solutes, for as long as what an ideal solution would gain could bring it near the plane. */
    private boolean descend(int cation, int anion) {
        double damping = 0.5;
        for (int step = 0; step < MAX_STEPS && height > -BELOW; step++) {
            double gain = substitute(cation, anion, damping);
            if (height > 2 * gain + NEAR || gain < NEAR / 100) {
                break;
            }
            double reached = evaluate();
            if (reached < height) {
                keep(reached);
            } else {
                damping /= 3;
            }
        }
        return height < NEAR;
    }

    /** Sets the trial, neutral through the salt's own ions. Returns what an ideal solution would gain by the whole step. */
    private double substitute(int cation, int anion, double damping) {
        double electric = (bestAbove[cation] - bestAbove[anion]) / (charges[cation] - charges[anion]);
        double solutes = liquid.strength(best);
        double gain = 0;
        double charge = 0;
        for (int i = liquid.start; i < liquid.end; i++) {
            if (isAbundant(i) && canBeMade(i, cation)) {
                double shift = charges[i] * electric - bestAbove[i];
                double ideal = Math.min(best[i] * Math.exp(shift), best[i] + solutes);
                gain += Math.max(0, ideal - best[i] * (1 + Math.min(shift, solutes / best[i])));
                double change = Math.min(ideal - best[i], 2 * GAIN * solutes);
                trial[i] = Math.max(TRACE, best[i] + damping * change);
                charge += charges[i] * trial[i];
            }
        }
        double excess = charge / (charges[cation] * trial[cation] - charges[anion] * trial[anion]);
        trial[cation] *= 1 - excess;
        trial[anion] *= 1 + excess;
        return gain;
    }

    /** An ion, or a neutral solute as active as a soluble salt. A scarce one may be salted in without end, which is no valley. */
    private boolean isAbundant(int species) {
        return charges[species] != 0
                || (species != liquid.solvent && plane[species] - state.standard[species] > SOLUBLE);
    }

    /** For a composition below the plane. Notes the doubt, if the liquid may not go there. */
    private boolean isWithinReach() {
        double least = leastRoom();
        boolean reached = least > Gaps.SHALLOW && finds < MAX_FINDS;
        doubt = reached || least == Gaps.DEEP ? doubt : new OutOfReach(liquid, best, true);
        return reached;
    }

    /** At the best composition, and all the way down from it. */
    private double leastRoom() {
        double[] ghost = Arrays.copyOf(state.amounts, liquid.end);
        System.arraycopy(best, liquid.start, state.amounts, liquid.start, liquid.end - liquid.start);
        double least = Gaps.leastRoom(state, liquid);
        System.arraycopy(ghost, 0, state.amounts, 0, ghost.length);
        liquid.measure(ghost);
        return least;
    }
}
