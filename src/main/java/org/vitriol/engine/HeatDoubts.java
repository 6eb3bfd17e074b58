package org.vitriol.engine;

import static org.vitriol.chem.Constants.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitriol.data.Species;

/**
 * A solid's heat capacity often follows from the curvature of its fitted solubility. That leaves the amounts right, and
 * may be far from what any crystal has.
 */
public final class HeatDoubts {
    /** J/(mol K) for each atom: a third of the 3R of Dulong and Petit, which is less than ice has, and four thirds. */
    public static final double LEAST = GAS_CONSTANT;

    public static final double MOST = 4 * GAS_CONSTANT;

    /** The same of a usual salt hydrate. */
    private static final double USUAL = 2 * GAS_CONSTANT;

    /** The share of the system's heat capacity from which an error is worth a warning. */
    private static final double NOTABLE = 0.05;

    private HeatDoubts() {}

    /** Names the solids whose heat capacity cannot be right, if there is enough of them to matter. */
    public static Optional<String> ofSolids(Assemblage state) {
        double kelvin = state.given().temperature();
        List<String> names = new ArrayList<>();
        double error = 0;
        for (Map.Entry<Species, Double> present : state.species().entrySet()) {
            Species species = present.getKey();
            if (species.phase() == Species.Phase.SOLID) {
                double atoms = species.formula().atomCount();
                double perAtom = -kelvin * species.gibbs().at(kelvin).curvature() / atoms;
                if (perAtom < LEAST || perAtom > MOST) {
                    names.add(species.name());
                    error += present.getValue() * atoms * Math.abs(perAtom - USUAL);
                }
            }
        }
        return names.isEmpty() || error < NOTABLE * Math.abs(state.energies().frozenHeatCapacity())
                ? Optional.empty()
                : Optional.of("the database implies an impossible heat capacity for " + String.join(", ", names)
                        + ": the amounts are unaffected, but Cp and the heat of a change of temperature are in doubt");
    }
}
