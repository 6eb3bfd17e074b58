package org.vitriol.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Formula;
import org.vitriol.data.Species;
import org.vitriol.error.InvalidInputException;
import org.vitriol.phase.MixingModel;
import org.vitriol.phase.PhaseModel;

/** MacInnes's convention for the liquids of one compiled system. It holds scratch space, so it serves one thread. */
final class MacInnes {
    private static final double DIFFERENCE = 1e-6;

    private final Species chloride;
    /** Those of the liquid, and chloride if it has none. */
    private final List<Species> members;

    private final boolean hasChloride;
    private final PhaseModel withChloride;
    private final PhaseModel potassiumChloride;

    MacInnes(CompiledSystem system) {
        Catalogue catalogue = system.catalogue;
        CompiledPhase liquid = Objects.requireNonNull(system.phase(Species.Phase.AQUEOUS));
        MixingModel mixing = liquid.definition().mixing();
        Species cation = catalogue.findSolute(new Formula(Map.of("K", 1.0), 1));
        Species anion = catalogue.findSolute(new Formula(Map.of("Cl", 1.0), -1));
        if (cation == null || anion == null || !mixing.describes(cation.name(), anion.name())) {
            throw new InvalidInputException(
                    "the MacInnes scale rests on the parameters of KCl, which " + catalogue.name() + " does not have");
        }
        chloride = anion;
        members = new ArrayList<>(liquid.members());
        hasChloride = members.contains(anion);
        if (!hasChloride) {
            members.add(anion);
        }
        withChloride = (hasChloride
                        ? Objects.requireNonNull(liquid.function())
                        : liquid.definition().compile(members))
                .model(0);
        List<Species> salt = List.of(members.get(0), cation, anion);
        potassiumChloride =
                mixing.referenceSalt(Species.names(salt), Species.charges(salt)).model(0);
    }

    /** ln γ of Cl- in the liquid, less ln γ± of KCl alone at the same ionic strength. */
    double shift(Liquid liquid) {
        return hasChloride
                ? liquid.logActivityCoefficient(chloride) - ofPotassiumChloride(liquid, liquid.ionicStrength())
                : shift(liquid, i -> 0);
    }

    /** Its derivative along these changes of the amounts, in mol, by a difference. */
    double slope(Liquid liquid, double[] changes) {
        int water = liquid.state().system().indexOf(members.get(0));
        IntToDoubleFunction molal = i ->
                (changes[i] - changes[water] * liquid.molality(i) * Constants.WATER_MOLAR_MASS) / liquid.waterMass();
        double moved = liquid.sum(i -> Math.abs(molal.applyAsDouble(i)) / Math.max(liquid.molality(i), Liquid.TRACE));
        double step = DIFFERENCE * liquid.ionicStrength() / moved;
        return moved == 0 ? 0 : (shift(liquid, i -> step * molal.applyAsDouble(i)) - shift(liquid, i -> 0)) / step;
    }

    /** With so much added to the molality of each species of the system. */
    private double shift(Liquid liquid, IntToDoubleFunction added) {
        double[] molalities = new double[members.size()];
        double strength = 0;
        for (int i = 0; i < molalities.length; i++) {
            int index = liquid.state().system().indexOf(members.get(i));
            molalities[i] = Math.max(index < 0 ? 0 : liquid.molality(index) + added.applyAsDouble(index), Liquid.TRACE);
            strength += molalities[i] * members.get(i).charge() * members.get(i).charge() / 2;
        }
        int place = members.indexOf(chloride);
        return liquid.potentials(withChloride, molalities)[place]
                - Math.log(molalities[place])
                - ofPotassiumChloride(liquid, strength);
    }

    private double ofPotassiumChloride(Liquid liquid, double molality) {
        double[] potentials = liquid.potentials(potassiumChloride, 1 / Constants.WATER_MOLAR_MASS, molality, molality);
        return (potentials[1] + potentials[2]) / 2 - Math.log(molality);
    }
}
