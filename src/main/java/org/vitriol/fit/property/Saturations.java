package org.vitriol.fit.property;

import static org.vitriol.chem.Constants.WATER_MOLAR_MASS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vitriol.Solid;
import org.vitriol.error.InvalidInputException;
import org.vitriol.fit.property.Crossing.Mismatch;

/** The properties that are a molality or a temperature at which two phases meet. */
final class Saturations {
    /** A usual d ln(IAP/K) / d ln m. */
    private static final double USUAL_SLOPE = 2;

    private Saturations() {}

    static Calculation solubility(Request request) {
        Solid solid = request.solid();
        if (solid.isIce()) {
            throw new InvalidInputException("ice has no solubility; give a freezing point");
        }
        String salt = request.asFed(solid.salt());
        String name = solid + "(s)";
        Goal goal = new Goal(salt, USUAL_SLOPE, solid + " does not saturate within the model", null);
        return (model, sample) ->
                molality(model, sample, m -> model.liquid(sample.with(salt, m)).log(name), goal);
    }

    static Calculation isopiestic(Request request) {
        String salt = request.subject("the reference salt");
        double ions = Request.count(request.ions(salt));
        String failure = salt + " does not reach this water activity within the model";
        return (model, sample) -> {
            Dual level = model.liquid(sample).log("H2O").dual();
            Goal goal = new Goal(salt, -ions * WATER_MOLAR_MASS * sample.value(), failure, level);
            return molality(model, sample, m -> model.liquid(sample.of(salt, m)).log("H2O"), goal);
        };
    }

    private record Goal(
            String salt,
            double usualSlope,
            String failure,
            @Nullable Dual level) {}

    /** The molality of a salt at which a logarithm is at a level, or at zero. */
    private static Dual molality(Model model, Sample sample, DoubleFunction<Model.Log> logAt, Goal goal) {
        Dual level = goal.level;
        Function<Model.Log, Dual> gap =
                log -> level == null ? log.dual() : log.dual().plus(-1, level);
        if (model.isRough()) {
            Dual measured = gap.apply(logAt.apply(sample.value()));
            return model.exp(Crossing.estimate(measured, Math.log(sample.value()), goal.usualSlope), sample);
        }
        DoubleFunction<Mismatch> condition = place -> {
            Model.Log log = logAt.apply(Math.exp(place));
            double slope = Math.exp(place) * log.byAmountOf(goal.salt);
            return new Mismatch(log.value() - (level == null ? 0 : level.value()), slope, () -> gap.apply(log));
        };
        return model.exp(Crossing.molality(condition, sample.value(), goal.failure), sample);
    }

    /** The temperature at which this sum of logarithms is zero. */
    private static Dual temperature(Model model, Sample sample, Map<String, Double> terms, String failure) {
        if (model.isRough()) {
            Model.Log log = model.liquid(sample).log(terms);
            return Crossing.estimate(log.dual(), sample.kelvin(), Math.copySign(0.01, log.byTemperature()));
        }
        return Crossing.temperature(sample, failure, kelvin -> {
            Model.Log log = model.liquid(sample.at(kelvin)).log(terms);
            return new Mismatch(log.value(), log.byTemperature(), log::dual);
        });
    }

    static Calculation freezing(Request request) {
        Solid ice = request.database().system("H2O").solids().stream()
                .map(request.database()::solid)
                .filter(Solid::isIce)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("the database has no ice"));
        return (model, sample) ->
                temperature(model, sample, Map.of(ice + "(s)", 1.0), "ice does not form within the model");
    }

    static Dual boiling(Model model, Sample sample) {
        double wanted = Math.log(sample.bar());
        if (model.isRough()) {
            Model.Log log = model.liquid(sample).log("H2O(g)");
            // Steam near 1 bar has a fugacity coefficient of about 0.985.
            return Crossing.estimate(log.dual().plus(0.015 * sample.bar() - wanted), sample.kelvin(), 0.035);
        }
        double step = 1e-3;
        return Crossing.temperature(sample, "the solution does not boil within the model", kelvin -> {
            Model.Liquor liquid = model.liquid(sample.at(kelvin));
            double here = Activities.logPressure(liquid);
            double above = Activities.logPressure(model.liquid(sample.at(kelvin + step)));
            return new Mismatch(here - wanted, (above - here) / step, () -> Activities.logPressure(model, liquid));
        });
    }

    static Calculation invariant(Request request) {
        List<Solid> solids = request.solids(2, 3);
        Solid first =
                solids.stream().filter(solid -> !solid.isIce()).findFirst().orElseThrow();
        String salt = request.asFed(first.salt());
        String failure = request.subject() + " do not meet within the model";
        if (solids.size() == 3) {
            // The cross product of their contents of salt and of water is the reaction between them.
            Map<String, Double> terms = new LinkedHashMap<>();
            for (int i = 0; i < 3; i++) {
                Solid a = solids.get((i + 1) % 3);
                Solid b = solids.get((i + 2) % 3);
                terms.put(solids.get(i) + "(s)", (a.isIce() ? 0 : b.water()) - (b.isIce() ? 0 : a.water()));
            }
            return (model, sample) -> {
                Sample dilute = sample.of(salt, Activities.DILUTE);
                return model.isRough()
                        ? Crossing.estimate(model.liquid(dilute).log(terms).dual(), sample.kelvin(), 1)
                        : temperature(model, dilute, terms, failure);
            };
        }
        Solid second = solids.get(solids.get(0).equals(first) ? 1 : 0);
        return (model, sample) -> {
            if (model.isRough()) {
                // The molality may be unknown, so this only draws the two solids into each other's neighbourhood.
                Sample guess = sample.molality(salt) > 0 ? sample : sample.with(salt, 1);
                Dual gap = model.liquid(guess)
                        .log(Map.of(first + "(s)", 1.0, second + "(s)", -1.0))
                        .dual();
                return Crossing.estimate(gap, sample.kelvin(), Crossing.STRIDE);
            }
            return Crossing.temperature(
                    sample,
                    failure,
                    kelvin -> alongSaturation(model, sample.at(kelvin).with(salt, 0), first, second, salt));
        };
    }

    /** The saturation of the second solid, in a liquid that stays saturated with the first. */
    private static Mismatch alongSaturation(Model model, Sample background, Solid first, Solid second, String salt) {
        Model.Liquor liquid = model.saturated(background, first.name(), salt);
        Model.Log held = liquid.log(first + "(s)");
        Model.Log other = liquid.log(second + "(s)");
        double share = other.byAmountOf(salt) / held.byAmountOf(salt);
        return new Mismatch(
                other.value() - share * held.value(),
                other.byTemperature() - share * held.byTemperature(),
                () -> other.dual().plus(-share, held.dual()));
    }
}
