package org.vitriol.engine;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Constants;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.chem.Text;
import org.vitriol.data.Contents;
import org.vitriol.data.Species;
import org.vitriol.phase.Strength;

/** Holds an answer against the limit of the liquid, and against what stands in for assessed ranges where there are none. */
final class StatedLimits {
    /** The share of a limit of the database's own from which an answer is warned of. */
    private static final double NEAR = 0.8;
    /** A liquid is warned of if the driest solids of its salts would leave less of its water over. */
    private static final double LEAST_SPARE = 0.1;

    private static final double LEAST_OSMOTIC = 0.15;

    private static final double LEAST_PH = -4;
    private static final double MOST_PH = 19;

    private final Strength warned;
    private final boolean assessed;
    private final boolean macInnes;
    /** The functions that have limits, by the first species of the phase that they belong to. */
    private final Map<Integer, Map<String, TemperatureFunction>> functions = new LinkedHashMap<>();
    /** What a file without any range is taken to be meant for, in K. One with ice and no steam is a model of the cold. */
    private final double coldest;

    private final double hottest;
    /** Where all of the functions hold, in K. */
    private double allFrom;

    private double allTo = Double.POSITIVE_INFINITY;

    StatedLimits(CompiledSystem system) {
        Contents contents = system.catalogue.contents();
        warned = contents.liquidLimit().orElse(Strength.USUAL_WARNING, NEAR);
        macInnes = contents.macInnes();
        assessed = !contents.assessments().isEmpty();
        boolean ice = system.catalogue.hasWater(Species.Phase.SOLID);
        coldest = ice ? 200 : Constants.ZERO_CELSIUS;
        hottest = Constants.ZERO_CELSIUS + (ice && !system.catalogue.hasWater(Species.Phase.GAS) ? 50 : 100);
        for (CompiledPhase phase : assessed ? List.<CompiledPhase>of() : system.phases) {
            Map<String, TemperatureFunction> named = new LinkedHashMap<>();
            phase.members().forEach(member -> named.put(member.name(), member.gibbs()));
            if (phase.function() != null) {
                named.putAll(phase.definition().mixing().parameters(Species.names(phase.members())));
            }
            named.values().removeIf(function -> function.lowest() == 0 && Double.isInfinite(function.highest()));
            if (!named.isEmpty()) {
                functions.put(phase.from(), named);
            }
            for (TemperatureFunction function : named.values()) {
                allFrom = Math.max(allFrom, function.lowest());
                allTo = Math.min(allTo, function.highest());
            }
        }
    }

    void check(Assemblage state, @Nullable Liquid liquid, List<Doubt> doubts) {
        double temperature = state.given().temperature();
        Set<String> outside = temperature < allFrom || temperature > allTo ? outside(state) : Set.of();
        if (!outside.isEmpty()) {
            doubts.add(Doubt.outsideRange(
                    Text.number(temperature) + " K is outside the range given for " + String.join(", ", outside)));
        } else if (!assessed
                && (temperature < coldest - AssessedRanges.LEEWAY || temperature > hottest + AssessedRanges.LEEWAY)) {
            doubts.add(Doubt.outsideRange("the database states no range; look up in its source whether it holds at "
                    + Text.number(temperature) + " K"));
        }
        if (liquid != null) {
            checkStrength(liquid, doubts);
        }
    }

    private Set<String> outside(Assemblage state) {
        double temperature = state.given().temperature();
        Set<String> outside = new LinkedHashSet<>();
        functions.forEach((first, named) -> named.forEach((name, function) -> {
            if (state.minimum().amount(first) > 0
                    && (temperature < function.lowest() || temperature > function.highest())) {
                outside.add(name);
            }
        }));
        return outside;
    }

    private void checkStrength(Liquid liquid, List<Doubt> doubts) {
        double molality = liquid.sum(i -> 1);
        if (warned.margin(liquid.logWaterActivity(), molality, liquid.ionicStrength()) <= 0
                || liquid.spareWater() < LEAST_SPARE
                || (molality > 0.1
                        && -liquid.logWaterActivity() < LEAST_OSMOTIC * molality * Constants.WATER_MOLAR_MASS)) {
            doubts.add(Doubt.outsideRange("this liquid is near the end of the model, with a water activity of "
                    + Text.number(Math.exp(liquid.logWaterActivity()), 3) + ", " + Text.number(molality, 3)
                    + " mol/kg of solutes and an ionic strength of "
                    + Text.number(liquid.ionicStrength(), 3)
                    + ": a solid that the database lacks may form first, so check it against a measurement"));
        } else if (liquid.logWaterActivity() < Math.log(0.6)) {
            checkAcidity(liquid, doubts);
        }
    }

    /** A single ion's activity coefficient may run away where those of the salts are still sound. */
    private void checkAcidity(Liquid liquid, List<Doubt> doubts) {
        double acidity = liquid.pH(macInnes).orElse(7);
        if (acidity < LEAST_PH || acidity > MOST_PH) {
            doubts.add(
                    Doubt.outsideRange("a pH of " + Text.number(acidity, 3) + " lies beyond any that has been measured;"
                            + " do not rely on it, nor on what depends on the acidity"));
        }
    }
}
