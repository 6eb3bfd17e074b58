package org.vitriol.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vitriol.chem.Constants;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.data.Species;
import org.vitriol.data.Uncertainties;
import org.vitriol.phase.MixingModel;
import org.vitriol.phase.PhaseModel;

/** The shifts by one coefficient of a standard state or of an interaction in the liquid. They need no second database. */
final class TermShift extends ParameterShift {
    private final String kind;
    private final List<Species> species;
    private final TemperatureFunction basis;

    /** Of an interaction: the difference between a liquid with this term alone and one with none. */
    TermShift(String kind, List<Species> species, TemperatureFunction basis) {
        this.kind = kind;
        this.species = species;
        this.basis = basis;
    }

    /** The G° of a species rises by the basis, in J/mol, and takes those that depend on it along. */
    static ParameterShift ofGibbs(Uncertainties stated, Species raised, TemperatureFunction basis) {
        Map<Species, Double> dependents =
                Objects.requireNonNull(stated.dependents().get(raised));
        return new ParameterShift() {
            @Override
            public double ofStandardState(Species species, double temperature) {
                Double times = dependents.get(species);
                return times == null ? 0 : times * basis.value(temperature) / (Constants.GAS_CONSTANT * temperature);
            }

            @Override
            boolean reaches(CompiledSystem system) {
                return dependents.keySet().stream().anyMatch(system.stoichiometry.known::contains);
            }
        };
    }

    @Override
    boolean reaches(CompiledSystem system) {
        return species.stream().allMatch(one -> system.indexOf(one) >= 0);
    }

    @Override
    List<PhaseModel> models(CompiledPhase phase) {
        boolean has = phase.is(Species.Phase.AQUEOUS) && phase.members().containsAll(species);
        return has ? List.of(model(phase, TemperatureFunction.ZERO), model(phase, basis)) : List.of();
    }

    private PhaseModel model(CompiledPhase phase, TemperatureFunction value) {
        MixingModel alone = phase.definition().mixing().alone(kind, Species.names(species), value);
        return alone.compile(Species.names(phase.members()), Species.charges(phase.members()))
                .model(phase.from());
    }
}
