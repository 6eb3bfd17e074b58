package org.vitriol.solver;

/**
 * Finds the set of phases that is best for the quadratic model of G, by the active-set method: the phase with the
 * largest driving force enters, and the first to be used up leaves. The models are not evaluated again meanwhile.
 */
final class PhaseSelection {
    /** The least driving force, in RT, that brings a phase in. */
    static final double THRESHOLD = 1e-10;

    /** The least fraction of its size that a solution phase keeps in one step. */
    static final double MAX_SHRINKAGE = 1e-6;

    /** Heights above the plane, in RT, that only the balances can press a phase to. */
    static final double NEEDED = 1e4;

    private final State state;
    private final Tableau tableau;
    private final NewtonSystem newton;
    private final int firstSolid;
    private final int firstReservoir;

    /** The point within the model problem: amounts of the solids in the basis, and changes of the solution phases' sizes. */
    private final double[] solids;

    private final double[] changes;

    PhaseSelection(State state, NewtonSystem newton) {
        this.state = state;
        this.tableau = state.tableau;
        this.newton = newton;
        firstSolid = state.problem.dissolvedCount;
        firstReservoir = state.problem.firstReservoir;
        solids = new double[state.problem.speciesCount];
        changes = new double[state.mixtures.length];
    }

    /** A cold start's liquid is nearly settled, so the first solid can be chosen without a Newton step. */
    void admitFirst() {
        int solid = strongestAtPresent();
        int row = solid == Tableau.NOT_BASIC ? solid : tableau.scarcestRow(solid, state.amounts);
        if (row != Tableau.NOT_BASIC) {
            tableau.pivot(row, solid);
        }
    }

    /** The strongest solid at the present potentials. */
    int strongestAtPresent() {
        newton.findPresentPlane();
        return strongestSolid();
    }

    /** Leaves the step and its plane in the Newton system. */
    void select() {
        do {
            selectWithinBounds();
        } while (liftsCaution());
    }

    /** A bound that only guards against too long a step gives way where the balances cannot be met within it. */
    private boolean liftsCaution() {
        boolean lifted = false;
        for (Mixture mixture : state.mixtures) {
            if (mixture.held && mixture.height > NEEDED && mixture.kept > MAX_SHRINKAGE && !mixture.hasSolvent()) {
                mixture.kept = MAX_SHRINKAGE;
                lifted = true;
            }
        }
        return lifted;
    }

    private void selectWithinBounds() {
        for (int s : tableau.basis) {
            solids[s] = state.amounts[s];
        }
        for (int p = 0; p < changes.length; p++) {
            Mixture mixture = state.mixtures[p];
            double least = Math.max(state.ghostSize, mixture.kept * mixture.size);
            // A ghost that was let go and hardly grew has no driving force to speak of. It stays as it is.
            mixture.hovering = state.isAbsent(mixture.size)
                    && (mixture.held ? mixture.hovering : mixture.change >= 0 && mixture.change < mixture.size);
            mixture.held |= mixture.hovering;
            mixture.lowerBound = mixture.hovering || mixture.pinned ? 0 : Math.min(0, least - mixture.size);
            changes[p] = mixture.held ? mixture.lowerBound : 0;
        }
        // Each entry lowers the model's G, so only rounding could use up this many; the next step then goes on.
        int entries = 4 * (tableau.rows.length + changes.length);
        do {
            do {
                tableau.rebase(state.amounts);
                newton.solve();
            } while (advanceUntilUsedUp());
            newton.findPlane(state.potentials);
        } while (entries-- > 0 && admitStrongest());
    }

    /** Moves towards the Newton point. Returns whether a phase ran out on the way, and left. */
    private boolean advanceUntilUsedUp() {
        double reach = 1;
        int leavingRow = Tableau.NOT_BASIC;
        Mixture leaving = null;
        for (int k = 0; k < tableau.rows.length; k++) {
            int s = tableau.basis[k];
            if (s >= firstSolid
                    && s < firstReservoir
                    && newton.step[s] < 0
                    && tableau.successor(k, state.amounts) != Tableau.NOT_BASIC) {
                double fraction = solids[s] / (solids[s] - newton.step[s]);
                if (fraction <= reach) {
                    reach = fraction;
                    leavingRow = k;
                }
            }
        }
        for (int p = 0; p < changes.length; p++) {
            Mixture mixture = state.mixtures[p];
            if (!mixture.held && mixture.change < mixture.lowerBound) {
                double fraction = Math.max(0, (changes[p] - mixture.lowerBound) / (changes[p] - mixture.change));
                if (fraction <= reach) {
                    reach = fraction;
                    leaving = mixture;
                }
            }
        }
        for (int s : tableau.basis) {
            solids[s] = Math.max(0, (1 - reach) * solids[s] + reach * newton.step[s]);
        }
        for (int p = 0; p < changes.length; p++) {
            changes[p] = (1 - reach) * changes[p] + reach * state.mixtures[p].change;
        }
        if (leaving != null) {
            leaving.held = true;
        } else if (leavingRow != Tableau.NOT_BASIC) {
            solids[tableau.basis[leavingRow]] = 0;
            tableau.pivot(leavingRow, tableau.successor(leavingRow, state.amounts));
        }
        return leaving != null || leavingRow != Tableau.NOT_BASIC;
    }

    private boolean admitStrongest() {
        Mixture released = null;
        for (Mixture mixture : state.mixtures) {
            if (mixture.held
                    && !mixture.asleep
                    && !mixture.pinned
                    && mixture.height < (released == null ? -THRESHOLD : released.height)) {
                released = mixture;
            }
        }
        int solid = released == null ? strongestSolid() : Tableau.NOT_BASIC;
        if (released != null) {
            released.held = false;
        } else if (solid != Tableau.NOT_BASIC) {
            int row = tableau.scarcestRow(solid, state.amounts);
            solids[solid] = 0;
            tableau.pivot(row == Tableau.NOT_BASIC ? displaceSolid(solid) : row, solid);
        }
        return released != null || solid != Tableau.NOT_BASIC;
    }

    /** Driving forces are compared by the G that each would gain in an ideal solution, not by the size of a formula. */
    private int strongestSolid() {
        int strongest = Tableau.NOT_BASIC;
        double most = 0;
        for (int s = firstSolid; s < solids.length; s++) {
            double drivingForce = newton.plane[s] - state.standard[s];
            if (drivingForce > THRESHOLD && tableau.rowOf[s] == Tableau.NOT_BASIC) {
                double stiffness = 0;
                for (int k = 0; k < tableau.rows.length; k++) {
                    int species = tableau.basis[k];
                    if (species < firstSolid && species != state.mixtureOf[species].solvent) {
                        stiffness += tableau.rows[k][s] * tableau.rows[k][s] / state.amounts[species];
                    }
                }
                if (drivingForce * drivingForce / stiffness > most || strongest == Tableau.NOT_BASIC) {
                    most = drivingForce * drivingForce / stiffness;
                    strongest = s;
                }
            }
        }
        return strongest;
    }

    /** A solid that is made of other solids alone grows until the first of them is gone. Returns that one's row. */
    private int displaceSolid(int solid) {
        int row = Tableau.NOT_BASIC;
        int source = 0;
        double amount = Double.POSITIVE_INFINITY;
        for (int k = 0; k < tableau.rows.length; k++) {
            double content = tableau.rows[k][solid];
            if (content > 0 && tableau.basis[k] >= firstReservoir) {
                source = tableau.basis[k] - firstReservoir;
            } else if (content > 0 && solids[tableau.basis[k]] < amount * content) {
                amount = solids[tableau.basis[k]] / content;
                row = k;
            }
        }
        if (row == Tableau.NOT_BASIC) {
            throw new Unbounded(source);
        }
        for (int k = 0; k < tableau.rows.length; k++) {
            int other = tableau.basis[k];
            solids[other] = k == row ? 0 : Math.max(0, solids[other] - amount * tableau.rows[k][solid]);
        }
        solids[solid] = amount;
        return row;
    }
}
