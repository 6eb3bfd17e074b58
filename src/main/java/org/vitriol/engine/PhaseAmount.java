package org.vitriol.engine;

import java.util.Arrays;

/** The derivatives of the mol of a phase that is present. By Maxwell's relations one response gives nearly all. */
public final class PhaseAmount implements Slopes {
    private final Assemblage state;
    private final double[] members;
    private final double[] response;

    /** By any of its names. An absent phase has no derivatives but zeros. */
    public PhaseAmount(Assemblage state, String name) {
        this.state = state;
        CompiledPhase phase = state.present(name);
        members = new double[state.system().charges.length];
        if (phase != null) {
            Arrays.fill(members, phase.from(), phase.to(), 1);
        }
        response = state.responses().toPotentials(state.minimum(), members);
    }

    @Override
    public double by(ParameterShift shift) {
        return state.weighted(response, shift.ofPotentials(state));
    }

    @Override
    public double byTemperature() {
        return state.weighted(response, state.responses().potentialSlopes(state.minimum()));
    }

    @Override
    public double byAmountOf(Substance substance) {
        return byFeed(Slopes.contents(state, substance));
    }

    @Override
    public double byFeed(double[] contents) {
        return state.weighted(
                members, state.responses().toFeed(state.minimum(), contents).amounts());
    }
}
