package org.vitriol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Analyte;
import org.vitriol.chem.Constants;
import org.vitriol.engine.Assay;
import org.vitriol.engine.Constraint;
import org.vitriol.engine.Feed;
import org.vitriol.engine.PhaseAmount;
import org.vitriol.engine.Propagation;
import org.vitriol.engine.Slopes;
import org.vitriol.engine.Substance;
import org.vitriol.error.NoAnswerException;

/**
 * The uncertainties of the numbers of one equilibrium, from those of its database and its analyses, to first order. What
 * its conditions fix stays fixed. Each method that sets something returns new error bars. Serves one thread.
 *
 * <pre>{@code
 * Uncertainty gypsum = ErrorBars.of(state).withAnalysisErrors("3%", "pH=0.05").saturationIndex("gypsum");
 * }</pre>
 */
public final class ErrorBars {
    private static final int MOST_NAMED = 5;

    /** A solid whose saturation index is below this is not looked at. */
    private static final double FAR = -6;

    private final Equilibrium state;
    private final Propagation propagation;
    private final ChemicalSystem rivals;
    /** Turns the derivatives at a fixed feed and temperature into those with the saturated phases kept so. */
    private final UnaryOperator<Slopes> along;

    private final Set<String> kept;
    private final Map<String, double[]> feedErrors;
    private @Nullable List<String> boundaries;
    private @Nullable List<Map.Entry<Slopes, double[]>> measuredPh;

    private ErrorBars(
            Equilibrium state,
            Propagation propagation,
            ChemicalSystem rivals,
            UnaryOperator<Slopes> along,
            Set<String> kept,
            Map<String, double[]> feedErrors) {
        this.state = state;
        this.propagation = propagation;
        this.rivals = rivals;
        this.along = along;
        this.kept = kept;
        this.feedErrors = feedErrors;
    }

    /**
     * The first call for a database reads its uncertainties.
     *
     * @throws NoAnswerException at a fixed enthalpy
     */
    public static ErrorBars of(Equilibrium state) {
        Propagation propagation =
                new Propagation(state.assemblage(), state.system().database().errors());
        ErrorBars bars =
                new ErrorBars(state, propagation, state.system(), UnaryOperator.identity(), Set.of(), Map.of());
        for (Constraint hold : state.conditions().holds()) {
            if (hold instanceof Constraint.Ph ph) {
                bars = bars.keeping("", slopesOfPh(state, ph.macInnes()), bars.byAmountOf(ph.titrant()));
            } else if (hold instanceof Constraint.LastDrop) {
                bars = bars.keeping("aqueous", new PhaseAmount(state.assemblage(), "aqueous"), bars.byAmountOf("H2O"));
            } else if (hold instanceof Constraint.Enthalpy) {
                throw new NoAnswerException("there are no error bars at a fixed enthalpy");
            }
        }
        return bars;
    }

    /** On MacInnes's scale the activity of Cl- stands for its coefficient, and KCl counts as known. */
    private static Slopes slopesOfPh(Equilibrium state, boolean macInnes) {
        return state.logActivity(macInnes && state.total("Cl") > 0 ? Map.of("H+", 1.0, "Cl-", 1.0) : Map.of("H+", 1.0))
                .product
                .times(-1 / Constants.LN10);
    }

    private ToDoubleFunction<Slopes> byAmountOf(String name) {
        Substance substance = state.system().database().catalogue().substance(name);
        return number -> number.byAmountOf(substance);
    }

    /**
     * With the standard deviations of the feed's analyses: {@code 3%} for every concentration, and {@code Ca=5%}, {@code
     * SO4=20mg/L} or {@code pH=0.05} for one entry. They count as independent, and the charge is balanced anew.
     */
    public ErrorBars withAnalysisErrors(String... errors) {
        return new ErrorBars(
                state, propagation, rivals, along, kept, new AnalysisErrors(errors).feedChanges(state, propagation));
    }

    /** Looks for near boundaries with the solids that this system allows, and not with those of the state's own. */
    public ErrorBars among(ChemicalSystem system) {
        return new ErrorBars(state, propagation, system, along, kept, feedErrors);
    }

    /** For a state that is just saturated with an absent solid or the gas, and whose temperature was found to make it so. */
    public ErrorBars saturatedByTemperature(String phase) {
        return keeping(state.system().database().phaseName(phase), drivingForce(phase), Slopes::byTemperature);
    }

    /** The same, where it was the amount of a substance in the feed that was found. */
    public ErrorBars saturatedByAmount(String phase, String substance) {
        return keeping(state.system().database().phaseName(phase), drivingForce(phase), byAmountOf(substance));
    }

    private ErrorBars keeping(String phase, Slopes fixed, ToDoubleFunction<Slopes> free) {
        Slopes held = along.apply(fixed);
        double pivot = free.applyAsDouble(held);
        if (!(Math.abs(pivot) > 0)) {
            throw new NoAnswerException("there is no linear estimate here: the answer has no finite derivatives");
        }
        Set<String> more = new HashSet<>(kept);
        more.add(phase);
        UnaryOperator<Slopes> further = number -> {
            Slopes so = along.apply(number);
            return so.plus(-free.applyAsDouble(so) / pivot, held);
        };
        return new ErrorBars(state, propagation, rivals, further, more, feedErrors);
    }

    /** Of ln(IAP/K), or for the gas of the logarithm of its pressure. */
    private Slopes drivingForce(String phase) {
        Database database = state.system().database();
        String name = database.phaseName(phase);
        if (!name.equals("gas")) {
            return state.logActivity(database.solidSolutions().containsKey(name) ? name : name + "(s)").product;
        }
        Slopes sum = Slopes.TEMPERATURE.times(0);
        for (Map.Entry<String, Double> gas : state.partialPressures().entrySet()) {
            sum = sum.plus(
                    gas.getValue() / state.conditions().pressure(), state.logActivity(gas.getKey() + "(g)").product);
        }
        return sum;
    }

    /** In K. It is certain unless {@link #saturatedByTemperature} set it free. */
    public Uncertainty temperature() {
        return of(state.conditions().temperature(), Slopes.TEMPERATURE, false);
    }

    /** The mol of a substance in the feed, which {@link #saturatedByAmount} or a fixed pH set free. */
    public Uncertainty fed(String name) {
        Substance substance = state.system().database().catalogue().substance(name);
        Feed feed = state.assemblage().given().feed();
        int place = feed.substances().indexOf(substance);
        return of(place < 0 ? 0 : feed.moles()[place], Slopes.ofDose(substance), place >= 0 && feed.moles()[place] > 0);
    }

    /**
     * Of the water activity.
     *
     * @throws NoAnswerException if the phases present leave it open
     */
    public Uncertainty waterActivity() {
        LogActivity log = state.logActivity("H2O");
        return of(Math.exp(log.value()), log.product.times(Math.exp(log.value())), true);
    }

    /**
     * Of log10(IAP/K).
     *
     * @throws NoAnswerException if the feed cannot form the solid, or the phases present leave its index open
     */
    public Uncertainty saturationIndex(String solid) {
        return of(state.saturationIndex(solid).orElse(0), drivingForce(solid).times(1 / Constants.LN10), false);
    }

    /** Of the mol of a phase, by any of its names. An absent one stays absent, to first order. */
    public Uncertainty amount(String phase) {
        return of(state.amount(phase), new PhaseAmount(state.assemblage(), phase), false, 0);
    }

    /** A sample keeps its measured pH when the parameters change, so its feed moves as if the reading were off. */
    private Slopes whole(Slopes number) {
        if (measuredPh == null) {
            measuredPh = new ArrayList<>();
            List<SampledWater> samples = state.samples();
            for (int s = 0; s < samples.size(); s++) {
                Analysis analysis = samples.get(s).analysis();
                for (Assay.Entry entry : analysis.assay().entries()) {
                    if (entry.role() == Analyte.Role.PH) {
                        boolean macInnes = analysis.phScale(state.system().database()) == PhScale.MACINNES;
                        measuredPh.add(Map.entry(
                                slopesOfPh(samples.get(s).state(), macInnes),
                                AnalysisErrors.feedChange(state, propagation, s, entry, 1)));
                    }
                }
            }
        }
        Slopes sum = number;
        for (Map.Entry<Slopes, double[]> ph : measuredPh) {
            sum = sum.plus(-number.byFeed(ph.getValue()), ph.getKey());
        }
        return sum;
    }

    private List<Propagation.Effect> ofFeed(Slopes number) {
        return feedErrors.entrySet().stream()
                .map(error ->
                        new Propagation.Effect(error.getKey(), Math.pow(number.byFeed(error.getValue()), 2), false))
                .toList();
    }

    private double deviation(Slopes free) {
        Slopes number = along.apply(free);
        return Math.sqrt(propagation.variance(whole(number))
                + ofFeed(number).stream().mapToDouble(Propagation.Effect::size).sum());
    }

    private Uncertainty of(double value, Slopes free, boolean positive) {
        return of(value, free, positive, Double.NEGATIVE_INFINITY);
    }

    /** The interval ends at the floor. */
    private Uncertainty of(double value, Slopes free, boolean positive, double floor) {
        Slopes number = along.apply(free);
        Slopes whole = whole(number);
        double found = deviation(free);
        double rounding = 1e-10 * Math.abs(value) + (positive ? 0 : 1e-13);
        double deviation = found > rounding ? found : 0;
        List<Propagation.Effect> parts = new ArrayList<>(propagation.contributions(whole));
        parts.addAll(ofFeed(number));
        List<Propagation.Effect> unstated = propagation.unstated(whole);
        double least = Math.max(
                Math.max(rounding, deviation / 2),
                unstated.isEmpty() ? 0 : unstated.get(0).size() / 5);
        double half = Uncertainty.COVERAGE_FACTOR * deviation;
        List<String> cautions = new ArrayList<>(boundaries());
        if (positive && half > value / 2) {
            cautions.add("the interval is too wide for a linear estimate to give more than its order of magnitude");
        }
        return new Uncertainty(
                value,
                deviation,
                positive ? value * Math.exp(-half / value) : Math.max(floor, value - half),
                positive ? value * Math.exp(Math.min(half / value, 50)) : value + half,
                parts.stream()
                        .filter(part -> deviation > 0 && part.size() > 0.02 * deviation * deviation)
                        .sorted(Comparator.comparingDouble(part -> -part.size()))
                        .limit(MOST_NAMED)
                        .map(part -> new Uncertainty.Contribution(
                                part.name(), Math.min(1, part.size() / (deviation * deviation))))
                        .toList(),
                unstated.stream()
                        .filter(part -> part.size() > least)
                        .limit(MOST_NAMED)
                        .map(part -> new Uncertainty.Unstated(part.name(), part.isMissing(), part.size()))
                        .toList(),
                List.copyOf(cautions));
    }

    /** The phases that may come or go within the interval, beyond which the derivatives change. */
    private List<String> boundaries() {
        if (boundaries == null) {
            List<String> near = new ArrayList<>();
            state.phases().forEach((phase, moles) -> {
                if (!kept.contains(phase)
                        && moles
                                < Uncertainty.COVERAGE_FACTOR * deviation(new PhaseAmount(state.assemblage(), phase))) {
                    near.add((phase.equals("aqueous") ? "the liquid" : phase) + " may vanish");
                }
            });
            state.saturationIndices().forEach((solid, index) -> {
                if (index > FAR
                        && !kept.contains(solid)
                        && rivals.allows(solid)
                        && Math.abs(index) * Constants.LN10
                                < Uncertainty.COVERAGE_FACTOR * deviation(drivingForce(solid))) {
                    near.add(solid + (index < 0 ? " may form" : " may not be supersaturated"));
                }
            });
            near.replaceAll(text -> "a phase boundary is too near for a linear estimate: " + text);
            if (state.aqueous().isEmpty() && state.system().allows("aqueous")) {
                near.add("no liquid is present, and the interval does not tell how near one is to forming");
            }
            boundaries = near;
        }
        return boundaries;
    }
}
