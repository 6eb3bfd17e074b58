package org.vitriol.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Constants;
import org.vitriol.data.Species;
import org.vitriol.phase.PhaseModel;

/** The change of every potential for a unit of some step in the parameters. Thread-safe. */
public abstract class ParameterShift {
    /** The phase that was asked for last, and its models: most calls are for the same. */
    private @Nullable CompiledPhase last;

    private List<PhaseModel> pair = List.of();

    /** Of G°/RT at 1 atm. */
    public double ofStandardState(Species species, double temperature) {
        return 0;
    }

    /** The same at the pressure of a state. */
    double ofStandardState(Species species, Assemblage state) {
        return ofStandardState(species, state.given().temperature());
    }

    /** A phase before and after the step; nothing if it stays as it is. */
    List<PhaseModel> models(CompiledPhase phase) {
        return List.of();
    }

    /** How many units lie between the two. */
    double step() {
        return 1;
    }

    /** Adds the change of (μ - μ°)/RT of the species of one phase. */
    @SuppressWarnings("ReferenceEquality")
    synchronized void addOfMixing(CompiledPhase phase, Specification given, double[] amounts, double[] changes) {
        if (phase != last) {
            pair = models(phase);
            last = phase;
        }
        if (pair.isEmpty()) {
            return;
        }
        double[][] potentials = new double[2][amounts.length];
        for (int side = 0; side < 2; side++) {
            pair.get(side).setConditions(given.temperature(), given.pressure());
            pair.get(side).gradient(amounts, potentials[side]);
        }
        for (int i = phase.from(); i < phase.to(); i++) {
            changes[i] += (potentials[1][i] - potentials[0][i]) / step();
        }
    }

    /** False if it surely changes nothing in this system. */
    boolean reaches(CompiledSystem system) {
        return true;
    }

    /** In J. At a minimum, the shift of the amounts adds nothing. */
    public double ofGibbsEnergy(Assemblage state) {
        double[] potentials = ofPotentials(state);
        double sum = 0;
        for (int i = 0; i < state.system().species.size(); i++) {
            sum += state.minimum().amount(i) * potentials[i];
        }
        return sum * Constants.GAS_CONSTANT * state.given().temperature();
    }

    /** Of μ/RT of each species and each reservoir, with every amount fixed. */
    double[] ofPotentials(Assemblage state) {
        CompiledSystem system = state.system();
        Specification given = state.given();
        double[] amounts = new double[system.charges.length];
        Arrays.setAll(amounts, state.minimum()::amount);
        double[] changes = new double[amounts.length];
        for (CompiledPhase phase : system.phases) {
            if (phase.function() != null && amounts[phase.from()] > 0) {
                addOfMixing(phase, given, amounts, changes);
            }
        }
        int count = system.species.size();
        for (int i = 0; i < changes.length; i++) {
            changes[i] += ofStandardState(i < count ? system.species.get(i) : system.reservoirs.get(i - count), state);
        }
        return changes;
    }
}
