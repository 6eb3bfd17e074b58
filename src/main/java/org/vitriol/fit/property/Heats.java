package org.vitriol.fit.property;

import static org.vitriol.chem.Constants.GAS_CONSTANT;
import static org.vitriol.chem.Constants.WATER_MOLAR_MASS;

import java.util.HashMap;
import java.util.Map;
import org.vitriol.Solid;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.NoAnswerException;

/**
 * Heats and heat capacities, by Gibbs-Helmholtz from Σ n ln a. Their derivatives by the unknowns are the solver's
 * derivatives of that sum, differenced over temperature.
 */
record Heats(String salt, Map<String, Double> ions) {
    /** Half the interval of the differences, in K. */
    private static final double STEP = 0.05;

    private Heats(Request request) {
        this(request.onlySalt(), request.ions(request.onlySalt()));
    }

    static Calculation dilution(Request request) {
        Heats heats = new Heats(request);
        double end = request.finalMolality().orElse(0);
        if (end < 0) {
            throw new InvalidInputException("to_molality must not be negative");
        }
        return (model, sample) -> {
            Dual heat = heats.enthalpy(model, sample, Map.of()).times(-1);
            return end == 0 ? heat : heat.plus(1, heats.enthalpy(model, sample.of(heats.salt, end), Map.of()));
        };
    }

    static Calculation solution(Request request) {
        Heats heats = new Heats(request);
        Solid solid = request.solid();
        if (solid.isIce() || !request.same(solid.salt(), heats.salt)) {
            throw new InvalidInputException(solid + " is not a solid of " + heats.salt);
        }
        // With these the sum also has -ln K of the dissolution.
        Map<String, Double> reaction = new HashMap<>(Map.of(solid + "(s)", 1.0, "H2O", -solid.water()));
        heats.ions.forEach((ion, count) -> reaction.put(ion, -count));
        return (model, sample) -> heats.enthalpy(model, sample, reaction);
    }

    static Calculation capacity(Request request) {
        return new Heats(request)::capacity;
    }

    private Model.Log sum(Model model, Sample sample, double shift, Map<String, Double> more) {
        Map<String, Double> amounts = new HashMap<>(ions);
        amounts.put("H2O", water(sample));
        more.forEach((species, count) -> amounts.merge(species, count, Double::sum));
        return model.liquid(sample.at(sample.kelvin() + shift)).log(amounts);
    }

    private double water(Sample sample) {
        return 1 / (WATER_MOLAR_MASS * sample.molality(salt));
    }

    /** Less the same for the water alone, whose own ions have a heat too. */
    private double enthalpy(Model model, Sample sample, double shift, Model.Log sum) {
        double kelvin = sample.kelvin() + shift;
        double alone = model.liquid(new Sample(kelvin, sample.bar(), Map.of(), 0))
                .log("H2O")
                .byTemperature();
        return -GAS_CONSTANT * kelvin * kelvin * (sum.byTemperature() - water(sample) * alone);
    }

    private Dual enthalpy(Model model, Sample sample, Map<String, Double> more) {
        Model.Log here = sum(model, sample, 0, more);
        Dual change = sum(model, sample, STEP, more)
                .dual()
                .plus(-1, sum(model, sample, -STEP, more).dual());
        double kelvin = sample.kelvin();
        return change.through(enthalpy(model, sample, 0, here), -GAS_CONSTANT * kelvin * kelvin / (2 * STEP));
    }

    private Dual capacity(Model model, Sample sample) {
        double kelvin = sample.kelvin();
        Model.Log below = sum(model, sample, -STEP, Map.of());
        Model.Log here = sum(model, sample, 0, Map.of());
        Model.Log above = sum(model, sample, STEP, Map.of());
        double value = (enthalpy(model, sample, STEP, above) - enthalpy(model, sample, -STEP, below)) / (2 * STEP);
        for (Map.Entry<String, Double> ion : ions.entrySet()) {
            value += ion.getValue()
                    * model.database()
                            .standardHeatCapacity(ion.getKey(), kelvin)
                            .orElseThrow(() ->
                                    new NoAnswerException("the database lacks the heat capacity of " + ion.getKey()));
        }
        // Cp = -T d²G/dT², of the sum and of the ions' standard states.
        Dual curvature = gibbs(model, above, kelvin + STEP)
                .plus(-2, gibbs(model, here, kelvin))
                .plus(1, gibbs(model, below, kelvin - STEP));
        return curvature.through(value, -kelvin / (STEP * STEP));
    }

    private Dual gibbs(Model model, Model.Log sum, double kelvin) {
        return sum.dual().plus(1, model.standardStates(ions, kelvin)).times(GAS_CONSTANT * kelvin);
    }
}
