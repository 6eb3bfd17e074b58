package org.vitriol.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.ConvergenceException;

/**
 * The start where no liquid can dissolve the whole feed: a linear programme with every species as a pure phase. It
 * decides whether the feed can be held at all. It is slow to load, so nothing on the common path touches this class.
 */
final class LinearStart {
    static {
        // Or ojAlgo prints a notice about the hardware to standard output, in the midst of a user's CSV.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    /** The most that the start draws from a reservoir, over the feed. */
    private static final double STOCK = 1e3;

    private LinearStart() {}

    /** Sets the amounts of the solids. */
    static void chooseSolids(State state) {
        Optimisation.Result result = solve(state, true);
        for (int s = state.problem.dissolvedCount; s < state.amounts.length; s++) {
            state.amounts[s] =
                    s < state.problem.firstReservoir ? Math.max(0, result.doubleValue(s)) : result.doubleValue(s);
        }
    }

    /** Refuses a feed that lacks what the solids present leave over, be it ever so little. */
    static void requireFeasible(State state) {
        solve(state, false);
    }

    /** One thread at a time: two that load the classes of ojAlgo together can wait on each other for ever. */
    private static synchronized Optimisation.Result solve(State state, boolean whole) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable[] amounts = new Variable[state.amounts.length];
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = model.addVariable()
                    .lower(i < state.problem.firstReservoir ? 0 : -STOCK)
                    .weight(whole ? state.standard[i] : 0);
        }
        double[] totals = state.tableau.totals();
        int[] rows = IntStream.range(0, totals.length)
                .filter(k -> whole || !state.tableau.holdsSolid(k))
                .toArray();
        double scale = whole
                ? 1
                : Arrays.stream(rows)
                                .mapToDouble(k -> Math.abs(totals[k]))
                                .max()
                                .orElse(0)
                        + Double.MIN_NORMAL;
        for (int k : rows) {
            Expression balance = model.addExpression().level(totals[k] / scale);
            for (int i = 0; i < amounts.length; i++) {
                if (state.tableau.rows[k][i] != 0) {
                    balance.set(amounts[i], state.tableau.rows[k][i]);
                }
            }
        }
        Optimisation.Result result = model.minimise();
        if (result.getState() == Optimisation.State.INFEASIBLE) {
            throw new BeyondModelException("no set of the phases that may form can hold this feed");
        }
        if (!result.getState().isFeasible()) {
            throw new ConvergenceException("the linear programme ended as " + result.getState());
        }
        return result;
    }

    /** Brings the chosen solids into the basis. */
    static void enterSolids(State state) {
        Tableau tableau = state.tableau;
        for (int s = state.problem.dissolvedCount; s < state.problem.firstReservoir; s++) {
            if (state.amounts[s] > 0 && tableau.rowOf[s] == Tableau.NOT_BASIC) {
                int row = tableau.scarcestRow(s, state.amounts);
                for (int k = 0; k < tableau.rows.length; k++) {
                    if (tableau.rows[k][s] != 0
                            && tableau.holdsSolid(k)
                            && !tableau.holdsReservoir(k)
                            && state.amounts[tableau.basis[k]] == 0) {
                        row = k;
                    }
                }
                if (row != Tableau.NOT_BASIC) {
                    tableau.pivot(row, s);
                }
            }
        }
    }
}
