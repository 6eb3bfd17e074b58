package org.vitriol.fit.property;

import static org.vitriol.Amount.kilograms;
import static org.vitriol.Amount.moles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Equilibrium;
import org.vitriol.LogActivity;
import org.vitriol.Variation;
import org.vitriol.calc.SaturationSearch;
import org.vitriol.error.BeyondModelException;

/**
 * A database at some values of its unknowns. Serves one thread.
 *
 * <p>A rough model is for starting far from the answer. Each property is then taken at the measured state and to first
 * order, so that it is nearly linear in the unknowns and needs no solid to saturate. A liquid too strong for the present
 * values is solved with every β0 raised until G is convex, and extrapolated back.
 */
public final class Model {
    private static final double[] STIFFNESSES = {0.25, 1, 4};

    /** Σ ν ln a in a liquid. */
    record Log(Model model, LogActivity log, double stiffness) {
        double value() {
            return log.value() - (stiffness == 0 ? 0 : stiffness * log.by(model.models.stiffening()));
        }

        double byTemperature() {
            return log.byTemperature();
        }

        double byAmountOf(String substance) {
            return log.byAmountOf(substance);
        }

        Dual dual() {
            return new Dual(value(), model.slopes(log::by));
        }
    }

    /** A solution from which nothing may precipitate. */
    record Liquor(Model model, Equilibrium state, double stiffness) {
        Log log(Map<String, Double> coefficients) {
            return new Log(model, state.logActivity(coefficients), stiffness);
        }

        Log log(String species) {
            return new Log(model, state.logActivity(species), stiffness);
        }

        Log logFraction(String solidSolution, String member) {
            return new Log(model, state.logFraction(solidSolution, member), stiffness);
        }
    }

    private final Models models;
    private final double[] values;
    private final boolean isRough;
    private final Map<Double, ChemicalSystem> systems = new HashMap<>();
    private @Nullable List<Variation> variations;
    private @Nullable SaturationSearch search;
    private @Nullable Equilibrium last;

    public Model(Models models, double[] values, boolean isRough) {
        this.models = models;
        this.values = values.clone();
        this.isRough = isRough;
    }

    /** The starting database, with derivatives along these variations of it. */
    public Model(Models models, List<Variation> variations) {
        this(models, models.startingValues(), false);
        this.variations = variations;
        systems.put(0.0, models.start().system().withOnly());
    }

    public boolean isRough() {
        return isRough;
    }

    private ChemicalSystem system(double stiffness) {
        return systems.computeIfAbsent(
                stiffness, key -> models.database(values, key).system().withOnly());
    }

    public Database database() {
        return system(0).database();
    }

    private static Conditions solutes(Sample sample) {
        Conditions conditions = Conditions.kelvin(sample.kelvin()).atBar(sample.bar());
        for (Map.Entry<String, Double> substance : sample.molalities().entrySet()) {
            conditions = conditions.add(substance.getKey(), moles(substance.getValue()));
        }
        return conditions;
    }

    Liquor liquid(Sample sample) {
        Conditions conditions = solutes(sample).add("H2O", kilograms(1));
        double stiffness = 0;
        for (int rung = 0; ; stiffness = STIFFNESSES[rung++]) {
            try {
                ChemicalSystem system = system(stiffness);
                last = last == null ? system.equilibrate(conditions) : system.equilibrate(conditions, last);
                return new Liquor(this, last, stiffness);
            } catch (BeyondModelException e) {
                if (!isRough || rung == STIFFNESSES.length) {
                    throw e;
                }
            }
        }
    }

    /** The background, with as much of the salt as saturates the solid. */
    Liquor saturated(Sample background, String solid, String salt) {
        if (search == null) {
            search = new SaturationSearch(system(0));
        }
        Equilibrium state = search.findUnboiled(List.of(solid), solutes(background), Map.of(salt, 1.0))
                .liquid();
        return new Liquor(this, state, 0);
    }

    private double[] slopes(ToDoubleFunction<Variation> derivative) {
        if (variations == null) {
            variations = models.variations(values);
        }
        return variations.stream().mapToDouble(derivative).toArray();
    }

    /** The derivatives of the G of a solution, in J, with no value. */
    Dual gibbsEnergy(Sample sample) {
        Equilibrium state = liquid(sample).state();
        return new Dual(0, slopes(variation -> variation.ofGibbsEnergy(state)));
    }

    /** The derivatives of Σ ν G°/RT, with no value. */
    Dual standardStates(Map<String, Double> coefficients, double kelvin) {
        return new Dual(
                0,
                slopes(variation -> coefficients.entrySet().stream()
                        .mapToDouble(term -> term.getValue() * variation.ofStandardState(term.getKey(), kelvin))
                        .sum()));
    }

    /** The exponential; in a rough model, its tangent at the measured value. */
    Dual exp(Dual log, Sample sample) {
        double measured = sample.value();
        return isRough && measured > 0
                ? log.through(measured * (1 + log.value() - Math.log(measured)), measured)
                : log.through(Math.exp(log.value()), Math.exp(log.value()));
    }
}
