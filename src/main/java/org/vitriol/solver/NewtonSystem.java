package org.vitriol.solver;

import java.util.Arrays;
import org.vitriol.error.ConvergenceException;

/**
 * The Newton step for one set of phases: the solids in the basis, and the solution phases, some held at a bound. Each
 * dissolved species outside the basis has one reaction that forms it from the basis; their extents are the unknowns.
 */
final class NewtonSystem {
    /**
     * G is linear in a phase's size. This much curvature makes a step along such a direction long but finite, for the
     * ratio test to cut.
     */
    private static final double SIZE_CURVATURE = 1e-11;

    /** Lets a bound give slightly, so that one which no reaction can act on does not make the system singular. */
    private static final double BOUND_COMPLIANCE = 1e-13;

    /** A stiff barrier can leave a pivot with no digits. */
    private static final double LEAST_PIVOT = 1e-15;

    /** Reactants are taken so many at a time, and padded to that, as short loops are dear. */
    private static final int WIDTH = 4;

    /** Out: the change of each dissolved species, and the new amount of each solid in the basis. */
    final double[] step;

    /** Out of {@link #findPlane}: the tangent plane's potential for each species. */
    final double[] plane;

    private final State state;
    private final Tableau tableau;
    private final int dissolved;
    private final int[] free;

    /** The dissolved species of the reactions, one reaction after another, each with its coefficient. */
    private final int[] reactants;

    private final double[] coefficients;
    private final int[] ends;
    private final double[] ofBasis;
    private final double[] shortfall;
    private final double[] shifted;
    private final double[] coupling;
    private final double[] nothing;
    private final double[] extents;
    private final double[][] sizeEffects;
    private final double[] gaps;
    private final double[] curvatures;
    private final int[] heldPhases;
    /** For each dissolved species, the sizeEffects of its phase; a spare row if it adds nothing to the size. */
    private final double[][] sizeOwners;

    private final double[] heights;
    private final Cholesky reduced;
    private final Cholesky bounds;
    private int count;

    NewtonSystem(State state) {
        this.state = state;
        tableau = state.tableau;
        dissolved = state.problem.dissolvedCount;
        int rows = tableau.rows.length;
        int phases = state.mixtures.length;
        step = new double[state.problem.speciesCount];
        plane = new double[state.problem.speciesCount];
        free = tableau.free;
        reactants = new int[dissolved * (rows + WIDTH)];
        coefficients = new double[reactants.length];
        ends = new int[dissolved + 1];
        ofBasis = new double[rows];
        shortfall = new double[rows];
        shifted = new double[dissolved];
        coupling = new double[dissolved];
        nothing = new double[dissolved];
        extents = new double[dissolved];
        sizeEffects = new double[phases][dissolved];
        sizeOwners = new double[dissolved][];
        double[] unused = new double[dissolved];
        Arrays.setAll(
                sizeOwners, i -> state.mixtureOf[i].weight(i) == 0 ? unused : sizeEffects[state.mixtureOf[i].index]);
        gaps = new double[phases];
        curvatures = new double[phases];
        heldPhases = new int[phases];
        heights = new double[phases];
        reduced = new Cholesky(dissolved);
        bounds = new Cholesky(phases);
    }

    /** The step that meets the balances and equalises the potentials, to first order. */
    void solve() {
        state.remainders(state.amounts, shortfall);
        for (int k = 0; k < shortfall.length; k++) {
            shortfall[k] -= tableau.holdsSolid(k) ? 0 : state.amounts[tableau.basis[k]];
        }
        solve(state.potentials);
    }

    /** How every amount answers to these changes of the potentials, and of the feed in the present basis. */
    void respond(double[] potentialChanges, double[] feedChanges) {
        System.arraycopy(feedChanges, 0, shortfall, 0, shortfall.length);
        solve(potentialChanges);
    }

    private void solve(double[] potentials) {
        Arrays.fill(step, 0);
        System.arraycopy(potentials, 0, shifted, 0, dissolved);
        for (int k = 0; k < shortfall.length; k++) {
            int species = tableau.basis[k];
            step[species] = shortfall[k];
            if (species < dissolved && shortfall[k] != 0) {
                double[] row = state.hessian[species];
                for (int i = 0; i < dissolved; i++) {
                    shifted[i] += shortfall[k] * row[i];
                }
            }
        }
        int entries = tableau.listReactions();
        listReactants(potentials);
        assemble();
        solveExtents();
        for (int a = 0; a < count; a++) {
            step[free[a]] = extents[a];
        }
        for (int e = 0; e < entries; e++) {
            step[tableau.basis[tableau.entryRows[e]]] -= tableau.entryContents[e] * step[tableau.entryColumns[e]];
        }
        for (Mixture mixture : state.mixtures) {
            mixture.change = mixture.sizeOf(step);
        }
    }

    /** Also finds what each reaction does to the sizes, and leaves its affinity in the extents. */
    private void listReactants(double[] potentials) {
        count = tableau.freeCount;
        for (double[] effects : sizeEffects) {
            Arrays.fill(effects, 0, count, 0);
        }
        int next = 0;
        for (int a = 0; a < count; a++) {
            int j = free[a];
            double affinity = -shifted[j];
            reactants[next] = j;
            coefficients[next++] = 1;
            sizeOwners[j][a] = 1;
            for (int e = tableau.starts[a]; e < tableau.starts[a + 1]; e++) {
                double content = tableau.entryContents[e];
                int species = tableau.basis[tableau.entryRows[e]];
                if (species < dissolved) {
                    reactants[next] = species;
                    coefficients[next++] = -content;
                    sizeOwners[species][a] -= content;
                    affinity += content * shifted[species];
                } else {
                    affinity += content * potentials[species];
                }
            }
            while (next % WIDTH != 0) {
                reactants[next] = j;
                coefficients[next++] = 0;
            }
            ends[a + 1] = next;
            extents[a] = affinity;
        }
    }

    /** The Hessian of G in the extents: its lower triangle, which is what the factorisation reads. */
    private void assemble() {
        double[] data = reduced.clear(count);
        for (int a = 0; a < count; a++) {
            double[] sum = nothing;
            for (int e = ends[a]; e < ends[a + 1]; e += WIDTH) {
                couple(e, sum);
                sum = coupling;
            }
            for (int f = 0, b = 0; f < ends[a + 1]; f += WIDTH) {
                b += f < ends[b + 1] ? 0 : 1;
                data[a * count + b] += along(f, coupling);
            }
        }
        for (int p = 0; p < gaps.length; p++) {
            Mixture mixture = state.mixtures[p];
            double[] effects = sizeEffects[p];
            gaps[p] = (mixture.held ? mixture.lowerBound : 0) - mixture.sizeOf(step);
            double curvature = sizeCurvature(mixture);
            curvatures[p] = curvature;
            for (int a = 0; a < count; a++) {
                double pull = curvature * effects[a];
                if (pull != 0) {
                    extents[a] += pull * gaps[p];
                    for (int b = 0; b <= a; b++) {
                        data[a * count + b] += pull * effects[b];
                    }
                }
            }
        }
    }

    /** A held size cannot change, so it can have as much curvature as suits the factorisation. */
    private static double sizeCurvature(Mixture mixture) {
        return (mixture.held ? 1 : SIZE_CURVATURE) * mixture.barrier.stiffness() / mixture.size;
    }

    /** Adds to a sum what these reactants do to each potential. */
    private void couple(int from, double[] sum) {
        double[] first = state.hessian[reactants[from]];
        double[] second = state.hessian[reactants[from + 1]];
        double[] third = state.hessian[reactants[from + 2]];
        double[] fourth = state.hessian[reactants[from + 3]];
        double a = coefficients[from];
        double b = coefficients[from + 1];
        double c = coefficients[from + 2];
        double d = coefficients[from + 3];
        for (int i = 0; i < coupling.length; i++) {
            coupling[i] = sum[i] + (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
        }
    }

    private double along(int from, double[] perSpecies) {
        return (coefficients[from] * perSpecies[reactants[from]]
                        + coefficients[from + 1] * perSpecies[reactants[from + 1]])
                + (coefficients[from + 2] * perSpecies[reactants[from + 2]]
                        + coefficients[from + 3] * perSpecies[reactants[from + 3]]);
    }

    /** Cholesky, with the bounds that hold brought in through their Schur complement. */
    private void solveExtents() {
        factor(reduced);
        reduced.forward(extents);
        int held = 0;
        for (int p = 0; p < gaps.length; p++) {
            state.mixtures[p].height = 0;
            if (state.mixtures[p].held) {
                reduced.forward(sizeEffects[p]);
                heights[held] = gaps[p] - reduced.product(sizeEffects[p], extents);
                heldPhases[held++] = p;
            }
        }
        if (held > 0) {
            hold(held);
        }
        reduced.backward(extents);
    }

    private void hold(int held) {
        double[] data = bounds.clear(held);
        for (int a = 0; a < held; a++) {
            for (int b = 0; b <= a; b++) {
                data[a * held + b] = reduced.product(sizeEffects[heldPhases[a]], sizeEffects[heldPhases[b]]);
            }
            data[a * held + a] += BOUND_COMPLIANCE / curvatures[heldPhases[a]];
        }
        factor(bounds);
        bounds.forward(heights);
        bounds.backward(heights);
        for (int a = 0; a < held; a++) {
            state.mixtures[heldPhases[a]].height = heights[a];
            double[] effects = sizeEffects[heldPhases[a]];
            for (int b = 0; b < count; b++) {
                extents[b] += heights[a] * effects[b];
            }
        }
    }

    private static void factor(Cholesky matrix) {
        if (!matrix.factor(LEAST_PIVOT)) {
            throw new ConvergenceException("the Newton system is singular");
        }
    }

    /** The same as {@link #findPlane}, before any step. */
    void findPresentPlane() {
        for (int k = 0; k < ofBasis.length; k++) {
            ofBasis[k] = state.potentials[tableau.basis[k]];
        }
        Arrays.fill(plane, 0);
        Tableau.addRows(tableau.rows, ofBasis, plane);
    }

    /** The potentials after the step, from those of the basis. */
    void findPlane(double[] potentials) {
        for (int k = 0; k < shortfall.length; k++) {
            int species = tableau.basis[k];
            double potential = potentials[species];
            if (species < dissolved) {
                Mixture mixture = state.mixtureOf[species];
                double[] row = state.hessian[species];
                for (int j = mixture.start; j < mixture.end; j++) {
                    potential += row[j] * step[j];
                }
                double stretch = mixture.change - (mixture.held ? mixture.lowerBound : 0);
                potential += mixture.weight(species) * (curvatures[mixture.index] * stretch - mixture.height);
            }
            ofBasis[k] = potential;
        }
        Arrays.fill(plane, 0);
        Tableau.addRows(tableau.rows, ofBasis, plane);
    }
}
