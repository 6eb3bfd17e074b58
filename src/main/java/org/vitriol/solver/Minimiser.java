package org.vitriol.solver;

import org.jspecify.annotations.Nullable;
import org.vitriol.error.ConvergenceException;

/** Minimises the total Gibbs energy of one problem. It holds the workspace, so it serves one thread at a time. */
public final class Minimiser {
    private static final int MAX_ITERATIONS = 1000;

    /**
     * Convergence is quadratic, so after a step this small the error is its square, times up to some hundred in a strong
     * liquid. The steps before say nothing of that factor, as they may have been those of another species.
     */
    private static final double LAST_STEP = 3e-5;

    /** Potentials this close, in RT, are equal to within rounding, however flat G is. */
    private static final double LEVEL = 1e-11;

    /** Inside its spinodal a crystal only crawls towards a minimum, so after so many steps it need not reach one to unmix. */
    private static final int CRAWL = 50;

    /** The steps that another valley is given, after drying has met the edge. If it holds no answer by then, the refusal stands. */
    private static final int EXCURSION = 100;

    /** A draw on a reservoir, over the feed, that counts as endless. */
    private static final double ENDLESS = 1e9;

    /** A ghost on the edge that grows by less has a driving force under 1e-9 RT. */
    private static final double STILL = 1e-5;

    private static final double CRUSHING = 1e11;

    private final State state;
    private final NewtonSystem newton;
    private final PhaseSelection selection;
    private final LineSearch lineSearch;
    private final FlatSizes flatSizes;
    private final Ghosts ghosts;
    private final ColdStart coldStart;
    private final @Nullable Evaporation evaporation;
    private final @Nullable OtherValleys valleys;
    private final Verifier verifier;
    private final Unmixing[] unmixings;

    /** Whether each phase is at its minimum for the present weight of its barrier. */
    private final boolean[] centred;

    private boolean feasible;

    public Minimiser(Problem problem) {
        state = new State(problem);
        newton = new NewtonSystem(state);
        selection = new PhaseSelection(state, newton);
        lineSearch = new LineSearch(state, newton);
        flatSizes = new FlatSizes(state, newton);
        ghosts = new Ghosts(state, newton);
        coldStart = new ColdStart(state, selection);
        Mixture liquid = coldStart.host();
        if (liquid == null) {
            valleys = null;
            evaporation = null;
        } else {
            valleys = new OtherValleys(state, liquid, newton.plane);
            evaporation = new Evaporation(state, coldStart, valleys, liquid);
        }
        centred = new boolean[state.mixtures.length];
        verifier = new Verifier(problem);
        unmixings = Unmixing.of(state);
    }

    /** Whether a solution phase has any composition within its model at this temperature and pressure. */
    public boolean canExist(int phase, double temperature, double pressure) {
        Mixture mixture = state.mixtures[phase];
        if (mixture.hasSolvent()) {
            return true;
        }
        mixture.model.setConditions(temperature, pressure);
        mixture.model.seed(state.amounts);
        mixture.model.gradient(state.amounts, state.potentials);
        return mixture.model.margin(state.amounts) > 0;
    }

    /**
     * Finds the minimum.
     *
     * @param feed mol of each substance of the feed, electrically neutral as a whole
     * @param reservoirs (μ - μ°)/RT of each; the array is kept
     * @param earlier an answer to start from, if it is near enough
     * @param spent an answer to overwrite, which may be the earlier one; not used if it is of another problem
     * @throws OutOfReach if the answer lies beyond the edge of a phase's model
     * @throws Unbounded if a reservoir would be drawn on without end
     */
    public Minimum minimise(
            double temperature,
            double pressure,
            double[] feed,
            double[] reservoirs,
            @Nullable Minimum earlier,
            @Nullable Minimum spent) {
        Minimum answer = spent != null && spent.problem == state.problem ? spent : new Minimum(state);
        pose(temperature, pressure, feed, reservoirs);
        if (earlier != null && WarmStart.start(state, earlier, temperature)) {
            if (staysClear(answer)) {
                return answer;
            }
            pose(temperature, pressure, feed, reservoirs);
        }
        coldStart.start();
        iterate(answer, false);
        return answer;
    }

    /** Only a cold start may refuse a case. */
    private boolean staysClear(Minimum answer) {
        try {
            return iterate(answer, true);
        } catch (OutOfReach edge) {
            return false;
        }
    }

    private void pose(double temperature, double pressure, double[] feed, double[] reservoirs) {
        state.setConditions(temperature, pressure, reservoirs);
        state.setFeed(feed);
        coldStart.forgetLoan();
    }

    /**
     * Returns whether it has filled in the answer. A warm start is left as soon as its liquid meets the edge or goes, as from
     * there on the valley that it ends in would depend on where it began.
     */
    private boolean iterate(Minimum answer, boolean warm) {
        reset();
        boolean balanced = false;
        OutOfReach standing = null;
        int last = MAX_ITERATIONS;
        for (int iteration = 1; iteration <= last; iteration++) {
            if (warm && evaporation != null && evaporation.isInSight()) {
                return false;
            }
            prepareStep();
            selection.select();
            if (flatSizes.releases()) {
                selection.select();
            }
            Mixture stranded = stranded();
            if (stranded != null) {
                OutOfReach edge = new OutOfReach(stranded, state.amounts);
                if (evaporation == null || !stranded.hasSolvent()) {
                    throw edge;
                } else if (!evaporation.goesOn(edge)) {
                    if (!evaporation.endedEarly() || valleys == null || !valleys.move()) {
                        throw evaporation.refusal(edge);
                    }
                    standing = evaporation.refusal(edge);
                    last = Math.min(last, iteration + EXCURSION);
                    evaluateAll();
                }
                balanced = false;
                continue;
            }
            refuseImpossibleFeed();
            if (ghosts.inflate()) {
                evaluateAll();
                balanced = false;
                continue;
            }
            double largest = lineSearch.measure();
            if (!hasLoan()
                    && isUnbarred()
                    && ((largest < LAST_STEP && lineSearch.finish()) || (balanced && isLevel()))) {
                boolean moved = (evaporation != null && evaporation.confirms()) || (valleys != null && valleys.wake());
                if (!moved && !wakesCopy(true)) {
                    state.mendBalances();
                    admit(answer.record(state, newton.plane, iteration));
                    return true;
                }
                evaluateAll();
                balanced &= !moved;
                continue;
            }
            boolean crawling = iteration % CRAWL == 0 && balanced;
            boolean drying = evaporation != null && evaporation.isUnderWay() && iteration % 3 == 0;
            if ((crawling || drying) && wakesCopy(crawling)) {
                evaluateAll();
                continue;
            }
            flatSizes.follow(balanced && !hasLoan());
            double length = step(balanced);
            flatSizes.pin();
            balanced = !lineSearch.hasClipped() && (balanced || length == 1);
            if (length == 1 && !lineSearch.hasClipped() && ghosts.dismissRemnants()) {
                balanced = false;
            }
            if (evaporation != null && evaporation.follow(length, balanced)) {
                balanced = false;
            } else if (balanced && coldStart.hasLoan()) {
                coldStart.repay();
                balanced = false;
            }
        }
        throw standing != null
                ? standing
                : new ConvergenceException("the minimiser did not converge in " + MAX_ITERATIONS + " iterations");
    }

    private void reset() {
        if (evaporation != null) {
            evaporation.reset();
        }
        if (valleys != null) {
            valleys.reset();
        }
        feasible = false;
        lineSearch.reset();
        flatSizes.reset();
        for (Unmixing unmixing : unmixings) {
            unmixing.reset();
        }
    }

    private void prepareStep() {
        for (Unmixing unmixing : unmixings) {
            unmixing.tidy();
        }
        for (Mixture mixture : state.mixtures) {
            mixture.barrier.apply(state);
            if (mixture.barrier.isOnTheEdge() && state.isAbsent(mixture.size)) {
                mixture.barrier.level(state, newton.plane);
            }
        }
    }

    private void admit(Minimum minimum) {
        Mixture liquid = coldStart.host();
        if (liquid != null && evaporation != null && minimum.amount(liquid.solvent) > 0) {
            try {
                Admission.require(state, liquid, evaporation.isUnderWay(), newton, lineSearch);
            } catch (OutOfReach edge) {
                throw evaporation.refusal(edge);
            }
        }
    }

    /**
     * The state this share of the way between two of one feed, on either side of an invariant point. A trace can make the
     * point a steep slope, along which a phase changes its composition; that is then found anew, at the size of the phase that changes most.
     */
    public Minimum between(Minimum one, Minimum other, double share, double[] feed) {
        Minimum blend = one.towards(other, share);
        pose(blend.temperature, blend.pressure, feed, blend.reservoirs);
        state.tableau.restore(blend.basis);
        System.arraycopy(blend.scaledAmounts, 0, state.amounts, 0, state.amounts.length);
        boolean steep = blend.hasSolidOffThePlane();
        Mixture pinned = null;
        double most = 0.01 * one.largestChange(other);
        for (Mixture mixture : state.mixtures) {
            mixture.held = blend.amount(mixture.start) == 0;
            steep |= !mixture.held && (one.differsIn(mixture, other) || handsOver(mixture, one, other));
            if (one.changeOf(mixture, other) > most) {
                most = one.changeOf(mixture, other);
                pinned = mixture;
            }
        }
        if (!steep || pinned == null) {
            return blend;
        }
        pinned.pinned = true;
        pinned.held = true;
        evaluateAll();
        Minimum answer = new Minimum(state);
        iterate(answer, false);
        return answer;
    }

    /** Whether a phase gives way to another of variable composition, so that what they share has to be divided. */
    private boolean handsOver(Mixture mixture, Minimum one, Minimum other) {
        boolean inFirst = one.amount(mixture.start) > 0;
        Minimum without = inFirst ? other : one;
        for (Mixture heir : state.mixtures) {
            boolean gained = without.amount(heir.start) > 0 && (inFirst ? one : other).amount(heir.start) == 0;
            if (gained && heir.end - heir.start > 1 && without.amount(mixture.start) == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean hasLoan() {
        return coldStart.hasLoan() || (evaporation != null && evaporation.hasLoan());
    }

    /** Takes the step, and weakens each barrier that has done its work. Returns the fraction taken. */
    private double step(boolean balanced) {
        for (Mixture mixture : state.mixtures) {
            centred[mixture.index] = balanced
                    && mixture.barrier.isUp()
                    && Math.abs(mixture.change) < 0.1 * mixture.size
                    && lineSearch.expectedGain(mixture) < mixture.barrier.resolution();
        }
        double length = lineSearch.search();
        for (Mixture mixture : state.mixtures) {
            boolean lent = evaporation != null && evaporation.hasLoan() && mixture.hasSolvent();
            // A ghost that is this close could be no answer, and would only creep along the edge.
            boolean close = centred[mixture.index]
                    && mixture.hasSolvent()
                    && mixture.held
                    && state.isAbsent(mixture.size)
                    && mixture.room(state.amounts) < Mixture.CLOSE;
            if (close || (!balanced && mixture.barrier.isCrushed(length, state.amounts))) {
                mixture.barrier.restOnTheEdge();
            } else if (!lent && (centred[mixture.index] || mixture.barrier.hasStalled(length))) {
                mixture.barrier.weaken(state.amounts, centred[mixture.index]);
            }
        }
        return length;
    }

    /** A phase on the edge of its model that, step after step, wants to be there or is needed for the balances. */
    private @Nullable Mixture stranded() {
        for (Mixture mixture : state.mixtures) {
            boolean wanted = (mixture.held && !mixture.pinned)
                    ? mixture.height > PhaseSelection.NEEDED
                    : (mixture.change > STILL * mixture.size || !state.isAbsent(mixture.size));
            if (mixture.barrier.isStranded(wanted)) {
                return mixture;
            }
        }
        return null;
    }

    /** Refuses a feed that nothing can hold, which presses some phase hard against its bound, and an endless draw. */
    private void refuseImpossibleFeed() {
        for (Mixture mixture : state.mixtures) {
            if (mixture.height > CRUSHING && !feasible) {
                if (evaporation != null) {
                    evaporation.refuseIfPastTheEdge();
                }
                LinearStart.requireFeasible(state);
                feasible = !hasLoan();
            }
        }
        for (int r = state.problem.firstReservoir; r < state.amounts.length; r++) {
            if (state.amounts[r] < -ENDLESS) {
                throw new Unbounded(r - state.problem.firstReservoir);
            }
        }
    }

    /** Whether a phase has a driving force at a composition that none of its copies is near. */
    private boolean wakesCopy(boolean converged) {
        for (Unmixing unmixing : unmixings) {
            if (unmixing.wake(newton.plane, converged)) {
                return true;
            }
        }
        return false;
    }

    private void evaluateAll() {
        for (Mixture mixture : state.mixtures) {
            if (!state.evaluate(mixture)) {
                mixture.barrier.restOnTheEdge(); // a last step is not watched, and may have gone just over it
            }
        }
    }

    private boolean isUnbarred() {
        for (Mixture mixture : state.mixtures) {
            if ((mixture.barrier.isUp() && !mixture.remote) || mixture.barrier.isWantedOnTheEdge()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the present point, without a step, already lies on the plane. */
    private boolean isLevel() {
        for (int i = 0; i < state.amounts.length; i++) {
            boolean ghost = i < state.problem.dissolvedCount
                    && state.mixtureOf[i].held
                    && state.isAbsent(state.mixtureOf[i].size);
            double height = ghost ? state.mixtureOf[i].weight(i) * state.mixtureOf[i].height : 0;
            boolean asleep = ghost && state.mixtureOf[i].asleep;
            if (state.amounts[i] > 0 && !asleep && Math.abs(state.potentials[i] - newton.plane[i] - height) > LEVEL) {
                return false;
            }
        }
        return true;
    }

    /**
     * Checks an answer.
     *
     * @throws ConvergenceException if it is not an equilibrium of this feed
     */
    public Residuals verify(Minimum minimum, double[] feed) {
        return verifier.verify(minimum, feed);
    }

    public Responses responses() {
        return new Responses(state, newton);
    }
}
