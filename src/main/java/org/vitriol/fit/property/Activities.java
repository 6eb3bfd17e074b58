package org.vitriol.fit.property;

import static org.vitriol.chem.Constants.GAS_CONSTANT;
import static org.vitriol.chem.Constants.LN10;
import static org.vitriol.chem.Constants.WATER_MOLAR_MASS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vitriol.Solid;
import org.vitriol.calc.Cell;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.NoAnswerException;

/** The properties that follow from the activities in one solution. */
final class Activities {
    /** A molality at which any model holds, for what depends on standard states alone. */
    static final double DILUTE = 1e-4;

    private Activities() {}

    static Dual water(Model model, Sample sample) {
        return model.exp(model.liquid(sample).log("H2O").dual(), sample);
    }

    private static Map<String, Map<String, Double>> ionsOfEach(Request request) {
        if (request.substances().isEmpty()) {
            throw new InvalidInputException("the row has no solute");
        }
        Map<String, Map<String, Double>> ions = new HashMap<>();
        request.substances().forEach(substance -> ions.put(substance, request.ions(substance)));
        return ions;
    }

    private static Map<String, Double> stoichiometric(Map<String, Map<String, Double>> ionsOfEach, Sample sample) {
        Map<String, Double> molalities = new HashMap<>();
        ionsOfEach.forEach((substance, ions) ->
                ions.forEach((ion, count) -> molalities.merge(ion, count * sample.molality(substance), Double::sum)));
        return molalities;
    }

    static Calculation osmotic(Request request) {
        Map<String, Map<String, Double>> ions = ionsOfEach(request);
        return (model, sample) -> model.liquid(sample)
                .log("H2O")
                .dual()
                .times(-1 / (WATER_MOLAR_MASS * Request.count(stoichiometric(ions, sample))));
    }

    static Calculation meanCoefficient(Request request) {
        Map<String, Map<String, Double>> all = ionsOfEach(request);
        Map<String, Double> ions = request.ions(request.subject().isEmpty() ? request.onlySalt() : request.subject());
        for (String ion : ions.keySet()) {
            if (all.values().stream().noneMatch(fed -> fed.containsKey(ion))) {
                throw new InvalidInputException("the row's solution has no " + ion);
            }
        }
        return (model, sample) -> {
            Map<String, Double> molalities = stoichiometric(all, sample);
            double ideal = ions.entrySet().stream()
                    .mapToDouble(ion -> ion.getValue() * Math.log(molalities.getOrDefault(ion.getKey(), 0.0)))
                    .sum();
            return model.exp(model.liquid(sample).log(ions).dual().plus(-ideal).times(1 / Request.count(ions)), sample);
        };
    }

    static Calculation saturationEnergy(Request request) {
        String solid = request.solid() + "(s)";
        return (model, sample) -> model.liquid(sample).log(solid).dual().times(GAS_CONSTANT * sample.kelvin());
    }

    /** Of the solid that the row names, or else the largest among all that its liquid could form. */
    static Calculation saturationIndex(Request request) {
        List<String> candidates = request.candidates();
        return (model, sample) -> {
            Model.Liquor liquid = model.liquid(sample);
            return candidates.stream()
                    .map(liquid::log)
                    .max(Comparator.comparingDouble(Model.Log::value))
                    .orElseThrow(() -> new NoAnswerException("the row's solution can form no solid"))
                    .dual()
                    .times(1 / LN10);
        };
    }

    /** The mole fraction of an end member in the crystal that would grow from the row's liquid. */
    static Calculation solidComposition(Request request) {
        Map.Entry<String, String> member = request.endMember();
        return (model, sample) -> {
            Model.Log fraction = model.liquid(sample).logFraction(member.getKey(), member.getValue());
            return model.exp(fraction.dual(), sample);
        };
    }

    static Dual vapourPressure(Model model, Sample sample) {
        return model.exp(logPressure(model, model.liquid(sample)), sample);
    }

    /** Of water, in bar. By the virial equation, d ln f = Z d ln p, and Z is 1 + ln(f/p). */
    static Dual logPressure(Model model, Model.Liquor liquid) {
        Dual fugacity = liquid.log("H2O(g)").dual();
        if (model.isRough()) {
            return fugacity;
        }
        double log = logPressure(liquid);
        return fugacity.through(log, 1 / (1 + fugacity.value() - log));
    }

    static double logPressure(Model.Liquor liquid) {
        Double bar = liquid.state().partialPressures().get("H2O");
        if (bar == null) {
            throw new NoAnswerException("the database has no steam at this temperature");
        }
        return Math.log(bar);
    }

    static Calculation hydrateHumidity(Request request) {
        List<Solid> pair = request.solids(2, 2);
        double water = pair.get(0).water() - pair.get(1).water();
        if (water == 0 || pair.stream().anyMatch(Solid::isIce)) {
            throw new InvalidInputException("the two solids must be one salt with different amounts of water");
        }
        Map<String, Double> terms =
                new TreeMap<>(Map.of(pair.get(0) + "(s)", -1 / water, pair.get(1) + "(s)", 1 / water, "H2O", 1.0));
        String salt = pair.get(0).salt();
        return (model, sample) ->
                model.exp(model.liquid(sample.of(salt, DILUTE)).log(terms).dual(), sample);
    }

    static Calculation cell(Request request) {
        String reaction = request.subject("the reaction of the cell");
        Cell cell = Cell.of(request.database(), reaction, request.electrons().orElse(0));
        double standard = request.standardPotential()
                .orElseThrow(() -> new InvalidInputException("the column E0_V must give the standard potential"));
        return (model, sample) -> model.liquid(sample)
                .log(cell.solutes())
                .dual()
                .times(-GAS_CONSTANT * sample.kelvin() / (cell.electrons() * Cell.FARADAY))
                .plus(standard);
    }
}
