package org.vitriol.solver;

import org.jspecify.annotations.Nullable;

/** The minimiser's answer. It never changes, unless its owner hands it back to the minimiser as spent. */
public final class Minimum {
    /** Just below a eutectic a liquid may live on the gas's ghost, and grow to this many times what is absent otherwise. */
    private static final double PHANTOM = 1e3;

    /** No species of a phase that is not reported has so many times a ghost's size. */
    static final double UNREPORTED = 10 * PHANTOM * State.ABSENT;

    final Problem problem;
    double temperature;
    double pressure;
    double[] reservoirs;
    double scale;
    double ghostSize;
    final int[] basis;

    /** With the ghosts. */
    final double[] scaledAmounts;

    /** Null where the phases present fix every potential. */
    boolean @Nullable [] determined;

    /** Whether each solution phase is a ghost at the edge of its model. */
    final boolean[] atTheEdge;

    /** Those of the liquid's {@link Foothold}. */
    double softest;

    double footholdTemperature;

    private final double[] amounts;
    private final double[] logActivities;
    private int iterations;

    /** Room for an answer. */
    Minimum(State state) {
        problem = state.problem;
        reservoirs = state.reservoirs;
        basis = new int[state.tableau.basis.length];
        scaledAmounts = new double[state.amounts.length];
        amounts = new double[scaledAmounts.length];
        logActivities = new double[scaledAmounts.length];
        atTheEdge = new boolean[state.mixtures.length];
    }

    Minimum record(State state, double[] plane, int iterations) {
        this.temperature = state.temperature;
        this.pressure = state.pressure;
        this.reservoirs = state.reservoirs;
        this.scale = state.scale;
        this.ghostSize = state.ghostSize;
        this.iterations = iterations;
        System.arraycopy(state.tableau.basis, 0, basis, 0, basis.length);
        System.arraycopy(state.amounts, 0, scaledAmounts, 0, scaledAmounts.length);
        for (int p = 0; p < state.mixtures.length; p++) {
            atTheEdge[p] = state.mixtures[p].barrier.isOnTheEdge() || state.mixtures[p].barrier.isUp();
            if (state.mixtures[p].hasSolvent()) {
                softest = state.mixtures[p].foothold.softest;
                footholdTemperature = state.mixtures[p].foothold.temperature;
            }
        }
        for (int i = 0; i < amounts.length; i++) {
            double extent = i < problem.dissolvedCount ? state.mixtureOf[i].size / PHANTOM : scaledAmounts[i];
            amounts[i] = state.isAbsent(Math.abs(extent)) ? 0 : scaledAmounts[i] * scale;
            logActivities[i] =
                    i < problem.firstReservoir ? plane[i] - state.standard[i] : reservoirs[i - problem.firstReservoir];
        }
        determined = findDetermined(state.tableau);
        return this;
    }

    private Minimum(Minimum main, Minimum other, double share) {
        problem = main.problem;
        temperature = main.temperature;
        pressure = main.pressure;
        reservoirs = main.reservoirs;
        scale = main.scale;
        ghostSize = main.ghostSize;
        basis = main.basis;
        determined = main.determined;
        atTheEdge = main.atTheEdge;

        logActivities = main.logActivities;
        iterations = main.iterations + other.iterations;
        amounts = new double[main.amounts.length];
        scaledAmounts = new double[amounts.length];
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = (1 - share) * main.amounts[i] + share * other.amounts[i];
            scaledAmounts[i] = amounts[i] > 0 ? amounts[i] / scale : main.scaledAmounts[i];
        }
    }

    /**
     * The state on an invariant point, between this one and another of the same feed just across it. The potentials are
     * those of the side that fixes more of them.
     */
    Minimum towards(Minimum other, double share) {
        return other.openPotentials() < openPotentials()
                ? new Minimum(other, this, 1 - share)
                : new Minimum(this, other, share);
    }

    /** Whether a phase that both have has another composition in each. */
    boolean differsIn(Mixture mixture, Minimum other) {
        double ratio = mixture.sizeOf(other.amounts) / mixture.sizeOf(amounts);
        for (int i = mixture.start; i < mixture.end; i++) {
            if (ratio > 0 && Math.abs(Math.log(other.amounts[i] / amounts[i] / ratio)) > 1e-7) {
                return true;
            }
        }
        return false;
    }

    boolean hasSolidOffThePlane() {
        for (int s = problem.dissolvedCount; s < problem.firstReservoir; s++) {
            if (amounts[s] > 0 && Math.abs(logActivities[s]) > 1e-7) {
                return true;
            }
        }
        return false;
    }

    /** The largest change of any species' amount. */
    double largestChange(Minimum other) {
        double largest = 0;
        for (int i = 0; i < amounts.length; i++) {
            largest = Math.max(largest, Math.abs(other.amounts[i] - amounts[i]));
        }
        return largest;
    }

    double changeOf(Mixture mixture, Minimum other) {
        return Math.abs(mixture.sizeOf(other.amounts) - mixture.sizeOf(amounts));
    }

    private int openPotentials() {
        int open = 0;
        for (int i = 0; i < amounts.length; i++) {
            open += isDetermined(i) ? 0 : 1;
        }
        return open;
    }

    /** A potential is fixed if its species can be made from those of the phases present. */
    private boolean @Nullable [] findDetermined(Tableau tableau) {
        boolean[] fixed = null;
        for (int k = 0; k < basis.length; k++) {
            if (isOpen(basis[k])) {
                boolean first = fixed == null;
                fixed = fixed == null ? new boolean[amounts.length] : fixed;
                for (int i = 0; i < amounts.length; i++) {
                    fixed[i] = (first || fixed[i]) && tableau.rows[k][i] == 0;
                }
            }
        }
        return fixed;
    }

    private boolean isOpen(int basic) {
        return amounts[basic] == 0 && basic < problem.firstReservoir;
    }

    /** In mol; exactly zero for a species of an absent phase. That of a reservoir is what it has gained. */
    public double amount(int species) {
        return amounts[species];
    }

    /** (μ - μ°)/RT on the tangent plane: for a solid, its driving force. */
    public double logActivity(int species) {
        return logActivities[species];
    }

    /** Whether every admissible tangent plane gives this species the same potential. */
    public boolean isDetermined(int species) {
        return determined == null || determined[species];
    }

    /** The same, for something that is no species, made of so much of each component. */
    public boolean isDetermined(double[] contents) {
        if (determined == null) {
            return true;
        }
        Tableau tableau = new Tableau(problem);
        tableau.restore(basis);
        double[] expressed = tableau.express(contents);
        for (int k = 0; k < basis.length; k++) {
            if (isOpen(tableau.basis[k]) && Math.abs(expressed[k]) > Tableau.ZERO_COEFFICIENT) {
                return false;
            }
        }
        return true;
    }

    public int iterations() {
        return iterations;
    }
}
