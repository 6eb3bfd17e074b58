package org.vitriol.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vitriol.phase.SolutionPhase;

/**
 * Looks after the copies of one phase that may unmix. The first is awake from the start. A spare one sleeps until an
 * answer is found to lie above some other composition, and sleeps again when it is used up or meets its twin.
 */
final class Unmixing {
    /** The least driving force, in RT, for which a copy is woken. */
    private static final double WAKING = 1e-9;
    /** The same before a minimum is reached, when a copy that is awake may itself be a little off the plane. */
    private static final double UNDER_WAY = 0.1;
    /** Two copies are one if their mole fractions are this close, over the root of their sum. */
    private static final double TWINS = 2e-4;

    /** The least that a copy keeps of its size in the first step in which it would go. */
    private static final double KEPT = 0.5;

    /** The size of a sleeping copy, over that of a ghost: so small that no balance is written in it. */
    private static final double ASLEEP = 1e-12;

    private final State state;
    private final List<Mixture> copies;
    private final BestComposition search;
    private final double[] logActivities;
    /** Of each copy, before the last step. */
    private final double[] sizes;

    private Unmixing(State state, SolutionPhase phase, List<Mixture> copies) {
        this.state = state;
        this.copies = copies;
        search = new BestComposition(phase);
        sizes = new double[copies.size()];
        logActivities = new double[phase.speciesCount()];
    }

    static Unmixing[] of(State state) {
        Map<SolutionPhase, List<Mixture>> families = new LinkedHashMap<>();
        for (Mixture mixture : state.mixtures) {
            if (mixture.mayUnmix) {
                families.computeIfAbsent(state.problem.phases.get(mixture.index), phase -> new ArrayList<>())
                        .add(mixture);
            }
        }
        return families.entrySet().stream()
                .map(family -> new Unmixing(state, family.getKey(), family.getValue()))
                .toArray(Unmixing[]::new);
    }

    void reset() {
        Arrays.fill(sizes, 0);
    }

    /** Joins twins, and sends to sleep each ghost but one that stands for an absent phase. */
    void tidy() {
        boolean shown = false;
        for (int a = 0; a < copies.size(); a++) {
            Mixture copy = copies.get(a);
            for (int b = 0; b < a && !isGhost(copy); b++) {
                if (!isGhost(copies.get(b)) && areTwins(copies.get(b), copy)) {
                    join(copies.get(b), copy);
                }
            }
            shown |= !copy.asleep && !isGhost(copy);
        }
        for (Mixture copy : copies) {
            if (isGhost(copy)) {
                if (copy.asleep != shown) {
                    state.resize(copy, state.ghostSize * (shown ? ASLEEP : 1));
                    state.evaluate(copy);
                }
                copy.asleep = shown;
                shown = true;
            }
        }
        // To the linear model a copy can hand all it has to its sibling, and the two would only change places.
        int awake = 0;
        for (Mixture copy : copies) {
            awake += copy.asleep ? 0 : 1;
        }
        for (int c = 0; c < sizes.length; c++) {
            Mixture copy = copies.get(c);
            boolean going = copy.held && copy.size < 0.9 * sizes[c];
            copy.kept = awake > 1 && !going ? KEPT : PhaseSelection.MAX_SHRINKAGE;
            sizes[c] = copy.size;
        }
    }

    private boolean isGhost(Mixture copy) {
        return copy.held && state.isAbsent(copy.size);
    }

    private boolean areTwins(Mixture first, Mixture second) {
        for (int i = 0; i < logActivities.length; i++) {
            double one = state.amounts[first.start + i] / first.size;
            double other = state.amounts[second.start + i] / second.size;
            if (Math.abs(one - other) > TWINS * Math.sqrt(one + other)) {
                return false;
            }
        }
        return true;
    }

    private void join(Mixture kept, Mixture gone) {
        for (int i = 0; i < logActivities.length; i++) {
            state.amounts[kept.start + i] += state.amounts[gone.start + i];
        }
        state.resize(gone, state.ghostSize);
        gone.held = true;
        kept.held = false;
        state.evaluate(kept);
        state.evaluate(gone);
    }

    /** Wakes a copy at the composition that lies furthest below the plane, if one does. */
    boolean wake(double[] plane, boolean converged) {
        int start = copies.get(0).start;
        for (int i = 0; i < logActivities.length; i++) {
            logActivities[i] = plane[start + i] - state.standard[start + i];
        }
        double least = converged ? WAKING : UNDER_WAY;
        for (Mixture copy : copies) {
            least = copy.pinned ? Math.max(least, WAKING - copy.height) : least; // it lies below the plane itself
        }
        if (search.find(state.temperature, state.pressure, logActivities) <= least) {
            return false;
        }
        for (Mixture copy : copies) {
            if (isGhost(copy)) {
                for (int i = 0; i < logActivities.length; i++) {
                    state.amounts[copy.start + i] = search.fraction(i) * state.ghostSize;
                }
                copy.asleep = false;
                copy.held = false;
                copy.change = copy.size;
                return true;
            }
        }
        return false;
    }
}
