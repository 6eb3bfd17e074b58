package org.vitriol.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitriol.chem.Constants;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.data.Species;
import org.vitriol.error.InvalidInputException;
import org.vitriol.phase.PhaseModel;
import org.vitriol.phase.water.Compression;

/** The change of every potential between two versions of a database, for a unit of some step. Thread-safe. */
public final class DatabaseShift extends ParameterShift {
    private final Catalogue from;
    private final Catalogue to;
    private final double step;
    /** The change of G°, for the species that have one. */
    private final Map<String, TemperatureFunction> standardStates = new HashMap<>();

    /** A phase before and after, by its name, its place and its members. */
    private final Map<List<?>, List<PhaseModel>> models = new HashMap<>();

    public DatabaseShift(Catalogue from, Catalogue to, double step) {
        this.from = from;
        this.to = to;
        this.step = step;
        List<Species> before = from.contents().species();
        List<Species> after = to.contents().species();
        if (!labels(before).equals(labels(after))) {
            throw new InvalidInputException(
                    "the two databases of a variation must have the same species, in the same order");
        }
        for (int i = 0; i < before.size(); i++) {
            TemperatureFunction first = before.get(i).gibbs();
            TemperatureFunction change = after.get(i).gibbs().minus(first);
            if (!change.isZero()) {
                standardStates.put(before.get(i).label(), change);
            }
        }
    }

    private static List<String> labels(List<Species> species) {
        return species.stream().map(Species::label).toList();
    }

    @Override
    public double ofStandardState(Species species, double temperature) {
        TemperatureFunction change = standardStates.get(species.label());
        return change == null ? 0 : change.value(temperature) / (Constants.GAS_CONSTANT * temperature * step);
    }

    @Override
    double ofStandardState(Species species, Assemblage state) {
        double temperature = state.given().temperature();
        double pressed = state.given().pressure() == Compression.REFERENCE
                ? 0
                : state.pressed(to.species(species.label())).value()
                        - state.pressed(from.species(species.label())).value();
        return ofStandardState(species, temperature) + pressed / (Constants.GAS_CONSTANT * temperature * step);
    }

    @Override
    List<PhaseModel> models(CompiledPhase phase) {
        String name = phase.definition().name();
        return models.computeIfAbsent(List.of(name, phase.from(), labels(phase.members())), key -> {
            boolean alike = from.phase(name).mixing().equals(to.phase(name).mixing());
            return alike ? List.of() : List.of(model(from, phase), model(to, phase));
        });
    }

    @Override
    double step() {
        return step;
    }

    private static PhaseModel model(Catalogue catalogue, CompiledPhase phase) {
        List<Species> members =
                labels(phase.members()).stream().map(catalogue::species).toList();
        return catalogue.phase(phase.definition().name()).compile(members).model(phase.from());
    }
}
