package org.vitriol.solver;

import org.jspecify.annotations.Nullable;

/**
 * Leads the iteration to the state that a dilute solution comes to as it loses water. Near the edge of its model G has
 * false valleys, which long steps through supersaturated liquids fall into. So once the liquid presses on the edge, the
 * solvent is lent back and taken away by short strides, between which the solids catch up. Vapour, ice or a reservoir
 * would draw it out of the hydrates as well, and leave the liquid supersaturated; a drag on them keeps their pull slight.
 */
final class Evaporation {
    /** Solutes over solvent at the start. */
    private static final double DILUTE = 0.03;
    /** The factor by which a molality may grow in one step. */
    private static final double GROWTH = 1.3;
    /** The least fraction of its solvent that the liquid keeps in a step while the solids catch up. */
    private static final double KEPT = 0.85;
    /** Relative changes of the composition: that which a stride aims at, and that of a liquid which only shrinks. */
    private static final double AIM = 0.15;

    private static final double STILL = 0.02;
    /** The shortest stride, over the liquid's solvent. What cuts a step shorter still is not the stride's length. */
    private static final double SLOWEST = 1e-3;

    /** What is left of the solutes when the last drop is taken, which ever shorter strides would only approach. */
    private static final double LAST_DROP = 1e-5;
    /** The steps that it is given to vanish in. After twice as many, the rest of the loan is due. */
    private static final int VANISHING = 6;
    /** The steps with a trace of liquid after which the loan is due, as strides may never find where a hydrate runs out. */
    private static final int LONGEST_TRACE = 120;
    /** So many steps against the barrier show that the path leads over the edge. */
    private static final int MAX_PRESSES = 3;
    /** So do so many that get no further. */
    private static final int PATIENCE = 80;
    /** The steps for which the barrier keeps its weight, so as to lead the liquid round the end of a gap. */
    private static final int DETOUR = 40;

    /** A liquid that is unstable for so many steps has come to rest in a gap, and does not fall through. */
    private static final int WIDEST_GAP = 60;
    /** Steps this short get nowhere. */
    private static final double JAMMED = 0.03;

    /** The least fall of the level, in RT, that counts as getting further. */
    private static final double HALTED = 1e-2;

    /** What is still lent, over the liquid's solvent, and the drag, near the end of the path. */
    private static final double NEARLY_THERE = 0.1;

    /** A liquid with this much room has met the edge only by too long a step. */
    private static final double ROOMY = 0.1;

    /** In RT, for each solute to a solvent. */
    private static final double LEAST_PULL = 0.1;

    private enum Stage {
        /** The iteration has not pressed on the edge. */
        WAITING,
        DRYING,
        /** The liquid has left its model, and the solids have their chance to take up the feed. */
        PAST_THE_EDGE
    }

    private final State state;
    private final ColdStart coldStart;
    private final OtherValleys valleys;
    private final Mixture liquid;
    private final double[] composition;
    private Stage stage = Stage.WAITING;
    private boolean early;
    private boolean freed;

    /** Whether the balances have yet to catch up with solvent that was taken at once. No bound may keep the liquid from that. */
    private boolean overdrawn;

    private int jams;
    private int presses;
    private int stepsInTheGap;
    private int stepsAlongTheEdge;
    private double loan;
    private double leastLoan;
    private double leastLevel;
    private double leastSize;
    /** The steps since the path last got further. */
    private int idle;
    /** What the present step is to take of the loan. */
    private double stride;
    /** What the next stride is to be, over the liquid's solvent. */
    private double pace;

    /** The lowest potential of the solvent that the drag has allowed, and how far below the liquid it is to be. */
    private double level;

    private double pull;

    private double sizeBefore;
    private double solutes;
    private int sinceLastDrop;
    private int withATrace;
    /** Where the liquid first met the edge for good. */
    private @Nullable OutOfReach edge;

    Evaporation(State state, ColdStart coldStart, OtherValleys valleys, Mixture liquid) {
        this.state = state;
        this.coldStart = coldStart;
        this.valleys = valleys;
        this.liquid = liquid;
        composition = new double[liquid.end];
    }

    void reset() {
        stage = Stage.WAITING;
        early = false;
        freed = false;
        jams = 0;
        loan = 0;
        edge = null;
    }

    boolean isUnderWay() {
        return stage != Stage.WAITING;
    }

    /** Whether the liquid has met the edge, has jammed or is gone. */
    boolean isInSight() {
        return isUnderWay() || liquid.barrier.isUp() || state.isAbsent(liquid.size);
    }

    boolean hasLoan() {
        return loan > 0 || state.drag > 0;
    }

    /** Whether the path met the edge well before its end, where the liquid may lie in another valley. */
    boolean endedEarly() {
        return early;
    }

    /** To be called after each step. Returns whether the balances have changed. */
    boolean follow(double length, boolean balanced) {
        if (stage == Stage.PAST_THE_EDGE) {
            return false;
        } else if (stage == Stage.DRYING) {
            boolean lent = loan > 0;
            plan(length, balanced);
            return lent;
        }
        jams = !balanced && length < JAMMED ? jams + 1 : 0;
        // A liquid that is held is only passing the edge as it vanishes.
        if (!state.isAbsent(liquid.size) && (jams > 3 || (liquid.barrier.isPressed() && !liquid.held))) {
            begin();
        }
        return isUnderWay();
    }

    /** A ghost that is stuck on the edge says nothing of other liquids, so a dry answer has then to be reached by this way. */
    boolean confirms() {
        if (isUnderWay() && !freed && liquid.barrier.isOnTheEdge()) {
            // The ghost has still the composition at which it met the edge, and may have a better one.
            freed = true;
            liquid.barrier.reset();
            liquid.barrier.raise();
            return true;
        }
        if (isUnderWay() || !liquid.barrier.isOnTheEdge()) {
            return false;
        }
        begin();
        return true;
    }

    private void begin() {
        stage = Stage.DRYING;
        valleys.remember();
        state.startOver();
        loan = coldStart.start(DILUTE);
        coldStart.lend(loan);
        liquid.growth = GROWTH;
        liquid.kept = KEPT;
        leastLoan = loan;
        leastLevel = Double.POSITIVE_INFINITY;
        leastSize = liquid.size;
        idle = 0;
        withATrace = 0;
        overdrawn = false;
        stride = 0;
        pace = AIM;
        pull = 0;
        level = Double.POSITIVE_INFINITY;
        stepsInTheGap = 0;
        stepsAlongTheEdge = 0;
        presses = 0;
        sinceLastDrop = 0;
        solutes = liquid.size * liquid.strength(state.amounts);
        moved();
    }

    /** Lends again what a shortened step has not taken, and plans the next step. */
    private void plan(double length, boolean balanced) {
        double moved = moved();
        overdrawn &= !balanced;
        stepsAlongTheEdge += liquid.barrier.isUp() ? 1 : 0;
        // A stride that the edge has cut short has left the liquid nearer to it than the barrier would.
        boolean cut = stride > 0 && isGoingRound() && liquid.barrier.isPressed();
        if (stride > 0) {
            loan -= length * stride;
            double shrinkage = 1 - liquid.size / sizeBefore;
            pace *= Math.min(
                    cut ? length : length < 1 ? 1.5 : 4, length * Math.min(AIM / moved, 0.98 / Math.max(shrinkage, 0)));
            pace = Math.max(pace, SLOWEST);
        }
        watchTheEdge(length);
        boolean absent = state.isAbsent(liquid.size);
        watchTheLastDrop(absent);
        easeDrag(length, moved, absent);
        boolean still = moved < STILL;
        boolean settled = !cut && sinceLastDrop == 0 && !liquid.held && (still || (length >= 0.5 && moved < 1.3 * AIM));
        stride = settled ? Math.min(loan, pace * liquid.size) : 0;
        liquid.kept = absent || overdrawn || sinceLastDrop > 0 || stride > 0 || (liquid.held && still)
                ? PhaseSelection.MAX_SHRINKAGE
                : KEPT;
        sizeBefore = liquid.size;
        coldStart.lend(loan - stride);
    }

    private boolean isGoingRound() {
        return liquid.barrier.isUp() && stepsAlongTheEdge < DETOUR;
    }

    /** Tells a step that was too long from a path that leads over the edge. */
    private void watchTheEdge(double length) {
        if (hasLoan()) { // A drag may come and go, and that is no progress.
            idle = getsFurther() ? 0 : idle + 1;
        }
        if (liquid.barrier.isFresh() && hasLoan() && length > JAMMED && liquid.room(state.amounts) > ROOMY) {
            liquid.barrier.reset();
        }
        // To slide far along the edge, the barrier would have to force out solids that are not saturated.
        if (liquid.barrier.isUp() && hasLoan() && !liquid.held) {
            double room = liquid.room(state.amounts);
            if (room < Mixture.CLOSE && (liquid.barrier.isPressed() || liquid.margin(state.amounts) < Mixture.CLOSE)) {
                presses++;
            } else if ((room < ROOMY && liquid.barrier.isPressed() && !isGoingRound())
                    || (liquid.barrier.isStale() && idle > PATIENCE / 5)) {
                liquid.barrier.weaken(state.amounts, false);
            } else if (liquid.barrier.isStale()) {
                liquid.barrier.reset();
            }
        }
        stepsInTheGap += liquid.crossing && liquid.unstable ? 1 : 0;
        presses = hasLoan() && idle > 0 && idle % PATIENCE == 0 ? MAX_PRESSES : presses;
        if (presses == MAX_PRESSES && loan < NEARLY_THERE * liquid.size && state.drag < NEARLY_THERE) {
            // The answer may lie just short of the edge, which only the barrier can tell.
            callIn(loan);
            level = Double.NEGATIVE_INFINITY;
            presses = 0;
        } else if (presses == MAX_PRESSES || stepsInTheGap == WIDEST_GAP) {
            liquid.barrier.restOnTheEdge();
            presses = 0;
        }
    }

    private void watchTheLastDrop(boolean absent) {
        double left = liquid.size * liquid.strength(state.amounts);
        if (sinceLastDrop == 0 && left < LAST_DROP * solutes) {
            callIn(Math.min(loan, 10 * liquid.size));
            sinceLastDrop = 1;
        } else if (sinceLastDrop > 0 && ++sinceLastDrop > VANISHING && !liquid.held) {
            // It holds a trace that no solid takes, and the path goes on with that.
            solutes = left;
            sinceLastDrop = 0;
            withATrace = Math.max(1, withATrace);
        }
        withATrace += withATrace > 0 ? 1 : 0;
        if (absent || sinceLastDrop > 2 * VANISHING || withATrace > LONGEST_TRACE) {
            callIn(loan);
        }
    }

    /** Takes this much of the loan back at once, and not as a stride. */
    private void callIn(double solvent) {
        overdrawn |= solvent > 0;
        loan -= solvent;
    }

    /** Keeps the solvent's other forms just below the liquid, by as much as moves it a stride, and never lets them up again. */
    private void easeDrag(double length, double moved, boolean absent) {
        double least = LEAST_PULL * (liquid.strength + 0.2);
        pull = liquid.held || liquid.barrier.isUp() ? least : Math.max(least, pull * Math.min(2, length * AIM / moved));
        level = absent ? Double.NEGATIVE_INFINITY : Math.min(level, state.potentials[liquid.solvent] - pull);
        double lowest = Double.POSITIVE_INFINITY;
        for (int form : state.otherForms) {
            lowest = Math.min(lowest, state.potentials[form] / state.problem.matrix[0][form] - state.drag);
        }
        state.setDrag(Math.max(0, Math.min(level - lowest, state.drag + liquid.height)));
    }

    /** Whether the loan, the solvent's potential or the liquid is clearly less than when the path last got further. */
    private boolean getsFurther() {
        boolean further = loan < leastLoan - (1 - KEPT) * liquid.size
                || (state.drag > 0 && level < leastLevel - HALTED)
                || liquid.size < KEPT * leastSize;
        if (further) {
            leastLoan = loan;
            leastLevel = level;
            leastSize = Math.min(leastSize, liquid.size);
        }
        return further;
    }

    /** The relative change of the molalities since the last call. */
    private double moved() {
        double change = Double.MIN_NORMAL;
        for (int i = liquid.start; i < liquid.end; i++) {
            double ratio = state.amounts[i] / liquid.size;
            change += Math.abs(ratio - composition[i]);
            composition[i] = ratio;
        }
        return change / (liquid.strength(state.amounts) + DILUTE);
    }

    /**
     * For a liquid that rests on the edge: returns whether there is a way on. Where G has only stopped being convex, the
     * liquid may fall through the gap to a stable composition on the other side.
     */
    boolean goesOn(OutOfReach reached) {
        if (!isUnderWay()) {
            begin();
            return true;
        }
        early |= edge == null && hasLoan();
        if (edge != null || !reached.isUnstable()) {
            return goesOnDry(reached);
        }
        edge = reached;
        liquid.barrier.reset();
        liquid.crossing = true;
        pace = Math.max(pace, STILL);
        state.evaluate(liquid);
        return true;
    }

    /** The edge was met with more solvent than the feed has, or behind a gap. The solids may yet take up everything. */
    private boolean goesOnDry(OutOfReach reached) {
        if (stage == Stage.PAST_THE_EDGE || (!hasLoan() && !liquid.crossing)) {
            return false;
        }
        edge = refusal(reached);
        double size = liquid.size;
        for (int i = liquid.start; i < liquid.end; i++) {
            state.amounts[i] = edge.amount(i) / edge.amount(liquid.solvent) * size;
        }
        liquid.crossing = false;
        state.evaluate(liquid);
        stage = Stage.PAST_THE_EDGE;
        loan = 0;
        state.setDrag(0);
        stride = 0;
        coldStart.lend(0);
        liquid.kept = PhaseSelection.MAX_SHRINKAGE;
        liquid.barrier.reset();
        liquid.barrier.restOnTheEdge();
        return true;
    }

    /** For when the solids cannot. */
    void refuseIfPastTheEdge() {
        if (stage == Stage.PAST_THE_EDGE && edge != null) {
            throw edge;
        }
    }

    /** What to refuse with: the first edge that the liquid met, since what lies behind a gap means little. */
    OutOfReach refusal(OutOfReach reached) {
        return edge == null ? reached : edge;
    }
}
