package org.vitriol.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.data.PhaseDefinition;
import org.vitriol.data.Species;

/** Notices where an answer runs into something that real water does and the database lacks: ice, steam, hydroxides. */
public final class Omissions {
    /** The fraction of the pressure from which a vapour that the model cannot describe might form. */
    private static final double NEAR_BOILING = 0.3;
    /** The fall of ln aw over ice for each K below 0 °C: the heat of fusion over R T². */
    private static final double FREEZING = 0.0097;
    /** The pH from which the cations of the first two groups hydrolyse in earnest. */
    private static final Map<String, Double> WEAK = Map.of(
            "Li", 99.0, "Na", 99.0, "K", 99.0, "Rb", 99.0, "Cs", 99.0, "Mg", 8.5, "Ca", 11.0, "Sr", 13.0, "Ba", 13.0,
            "N", 99.0);
    /** The same for any other metal. */
    private static final double METAL = 3;

    private static final double LEAST_MOLALITY = 1e-6;

    private final CompiledSystem system;
    private final boolean ice;
    private final boolean steam;
    /** The cations that the database gives no basic solid, and those that it gives no hydrolysis in the liquid either. */
    private final List<Species> withoutHydroxide = new ArrayList<>();

    private final List<Species> withoutHydrolysis = new ArrayList<>();

    Omissions(CompiledSystem system) {
        this.system = system;
        ice = system.catalogue.hasWater(Species.Phase.SOLID);
        steam = system.catalogue.hasWater(Species.Phase.GAS);
        for (int k = 2; system.proton >= 0 && k < system.components.length; k++) {
            Species cation = system.stoichiometry.components.get(k);
            boolean solid = false;
            boolean solute = false;
            for (Species species : system.stoichiometry.known) {
                double[] contents = system.stoichiometry.contents(species);
                boolean basic =
                        contents[k] > 0 && contents[1] < 0 && species.formula().count("C") == 0;
                solid |= basic && species.phase() == Species.Phase.SOLID;
                solute |= basic && species.phase() == Species.Phase.AQUEOUS;
            }
            if (cation.charge() > 0 && !solid) {
                withoutHydroxide.add(cation);
            }
            if (cation.charge() > 0 && !solute && threshold(cation) == METAL) {
                withoutHydrolysis.add(cation);
            }
        }
    }

    private static double threshold(Species cation) {
        return cation.formula().keys().stream()
                .filter(WEAK::containsKey)
                .mapToDouble(element -> WEAK.getOrDefault(element, METAL))
                .findFirst()
                .orElse(METAL);
    }

    void check(Assemblage state, @Nullable Liquid liquid, List<Doubt> doubts) {
        double temperature = state.given().temperature();
        double bar = state.given().pressure() / Constants.BAR;
        if (liquid != null
                && !ice
                && liquid.logWaterActivity()
                        > FREEZING * (temperature - Constants.ZERO_CELSIUS + AssessedRanges.LEEWAY)) {
            doubts.add(Doubt.notModelled(
                    "the database has no ice, and this liquid would freeze; use a database with ice"));
        }
        // Antoine's equation for water is close enough to tell.
        if (liquid != null
                && !steam
                && system.offered.allows(system.catalogue.phase(PhaseDefinition.GAS))
                && liquid.logWaterActivity() + 11.68 - 3816.44 / (temperature - 46.13) > Math.log(1.01 * bar)) {
            doubts.add(
                    Doubt.notModelled(
                            "the database has no steam, and this liquid would boil; raise the pressure, or use a database with steam"));
        }
        String metals = liquid != null && isBaseFed(state) ? hydrolysing(liquid, withoutHydroxide) : "";
        if (!metals.isEmpty()) {
            doubts.add(Doubt.notModelled("base is fed, but the database has no hydroxides or basic salts of " + metals
                    + ": what would precipitate stays dissolved and the pH is too high; use a database that has them"));
        }
        for (Constraint.Open open : state.given().open()) {
            if (open instanceof Constraint.Fugacity gas && gas.bar() > 1.001 * bar) {
                doubts.add(Doubt.notModelled("a fugacity of " + Text.number(gas.bar()) + " bar of " + gas.gas()
                        + " needs at least that pressure, but the liquid and the solids are taken at "
                        + Text.number(bar) + " bar; give the total pressure too, or fix the partial pressure"));
            } else if (open instanceof Constraint.PartialPressure gas && gas.bar() > 1.001 * bar) {
                doubts.add(Doubt.notModelled("the partial pressure of " + gas.gas() + " is above the total pressure, "
                        + Text.number(bar) + " bar"));
            }
        }
        if (state.omitted() != null
                && Vapour.partialPressures(state).values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum()
                        > NEAR_BOILING * bar) {
            doubts.add(
                    Doubt.notModelled(
                            "the vapour's equation does not reach this pressure, so no gas was allowed, though a dense one might form"));
        }
    }

    /** Whether the feed as a whole, or some substance of it, takes up H+. */
    private boolean isBaseFed(Assemblage state) {
        boolean base = false;
        for (int f = 0; !withoutHydroxide.isEmpty() && f < state.given().feed().moles().length; f++) {
            base |= system.content(1, system.charges.length + f)
                            * state.given().feed().moles()[f]
                    < 0;
        }
        return base;
    }

    /** Those of these cations that would hydrolyse in this liquid. */
    private static String hydrolysing(Liquid liquid, List<Species> cations) {
        String names = "";
        for (Species cation : cations) {
            if (liquid.molality(cation) > LEAST_MOLALITY && liquid.pH(false).orElseThrow() > threshold(cation)) {
                names = names.isEmpty() ? cation.name() : names + ", " + cation;
            }
        }
        return names;
    }

    /** Why the pH of a liquid means nothing, if so. The rest of the answer is not in doubt. */
    public static Optional<String> ofPh(Liquid liquid) {
        CompiledSystem system = liquid.state().system();
        String metals = hydrolysing(liquid, system.doubts().omissions.withoutHydrolysis);
        return metals.isEmpty() || liquid.pH(false).orElseThrow() <= METAL + 1
                ? Optional.empty()
                : Optional.of("this pH means nothing: the database has no hydrolysis of " + metals
                        + ", which makes the real solution acid");
    }
}
