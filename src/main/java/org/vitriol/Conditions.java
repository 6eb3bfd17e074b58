package org.vitriol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.engine.Catalogue;
import org.vitriol.engine.Constraint;
import org.vitriol.engine.Feed;
import org.vitriol.engine.Reconciled;
import org.vitriol.error.InvalidInputException;

/** A temperature, a pressure (1 atm unless set) and a feed. Immutable: each method returns new conditions. */
public final class Conditions {
    private static final double LOWEST_BAR = 1e-12;
    private static final double HIGHEST_BAR = 1e4;

    /** So many times an analysis. It has an ion of its own if it came from conditions that named one. */
    private record Share(
            Sampling sampling, double factor, @Nullable String ion) {}

    private final double temperature;
    private final double pressure;
    private final Feed.Portion[] feed;
    private final List<Share> analyses;
    private final @Nullable String adjustedIon;
    private final List<Constraint> holds;

    private Conditions(
            double temperature,
            double pressure,
            Feed.Portion[] feed,
            List<Share> analyses,
            @Nullable String adjustedIon,
            List<Constraint> holds) {
        this.temperature = temperature;
        this.pressure = pressure;
        this.feed = feed;
        this.analyses = analyses;
        this.adjustedIon = adjustedIon;
        this.holds = holds;
    }

    public static Conditions kelvin(double kelvin) {
        return new Conditions(0, Constants.ATMOSPHERE, new Feed.Portion[0], List.of(), null, List.of())
                .atKelvin(kelvin);
    }

    public static Conditions celsius(double celsius) {
        return kelvin(celsius + Constants.ZERO_CELSIUS);
    }

    /** The same feed and pressure at another temperature. */
    public Conditions atKelvin(double kelvin) {
        if (!isTemperature(kelvin)) {
            throw new InvalidInputException(
                    "the temperature must be from 150 to 1000 K, not " + Text.number(kelvin) + " K");
        }
        return new Conditions(kelvin, pressure, feed, analyses, adjustedIon, holds);
    }

    static boolean isTemperature(double kelvin) {
        return kelvin >= Constants.LOWEST_TEMPERATURE && kelvin <= Constants.HIGHEST_TEMPERATURE;
    }

    static boolean isPressure(double bar) {
        return bar >= LOWEST_BAR && bar <= HIGHEST_BAR;
    }

    public Conditions atCelsius(double celsius) {
        return atKelvin(celsius + Constants.ZERO_CELSIUS);
    }

    public Conditions atBar(double bar) {
        if (!isPressure(bar)) {
            throw new InvalidInputException(
                    "the pressure must be from 1e-12 to 10000 bar, not " + Text.number(bar) + " bar");
        }
        return new Conditions(temperature, bar * Constants.BAR, feed, analyses, adjustedIon, holds);
    }

    /** Adds a salt, a hydrate, a mineral or an ion, by formula or by name. What is added twice adds up. */
    public Conditions add(String substance, Amount amount) {
        return with(amount.of(substance, 1, temperature));
    }

    /**
     * Adds a sample of a water. Its litres and its pH are read at the present temperature and pressure, or at its own
     * temperature and 1 atm if it has one, and it is then closed: {@link #atKelvin} cools that same sample.
     */
    public Conditions add(Analysis analysis) {
        return with(new Share(new Sampling(Objects.requireNonNull(analysis), temperature, pressure), 1, null));
    }

    private Conditions with(Share share) {
        List<Share> more = new ArrayList<>(analyses);
        more.add(share);
        return new Conditions(temperature, pressure, feed, more, adjustedIon, holds);
    }

    /** Takes a substance out of what is fed, as evaporation takes water from a hydrate. */
    public Conditions remove(String substance, Amount amount) {
        return with(amount.of(substance, -1, temperature));
    }

    Conditions with(Feed.Portion entry) {
        Feed.Portion[] longer = Arrays.copyOf(feed, feed.length + 1);
        longer[feed.length] = entry;
        return new Conditions(temperature, pressure, longer, analyses, adjustedIon, holds);
    }

    /**
     * Lets the amount of this ion change so that the feed is neutral. Without it, a charged feed is refused, and the
     * imbalance of an analysis is spread over its ions, up to 10 %.
     */
    public Conditions balanceChargeWith(String ion) {
        return new Conditions(temperature, pressure, feed, analyses, Objects.requireNonNull(ion), holds);
    }

    /**
     * Opens the system to water at a relative humidity from 0 to 1, which is the water activity. No gas phase forms in an
     * open system: the surroundings are its gas.
     */
    public Conditions atHumidity(double fraction) {
        if (!(fraction > 0 && fraction < 1)) {
            throw new InvalidInputException(
                    "a relative humidity must be above 0 and below 100 %, not " + Text.number(100 * fraction) + " %");
        }
        return holding(new Constraint.Humidity(fraction));
    }

    /** Opens the system to water vapour at this partial pressure. */
    public Conditions atWaterPressure(double bar) {
        return holding(new Constraint.WaterPressure(positive(bar, "a partial pressure")));
    }

    /** Opens the system to a gas at this fugacity. */
    public Conditions atFugacity(String gas, double bar) {
        return holding(new Constraint.Fugacity(Objects.requireNonNull(gas), positive(bar, "a fugacity")));
    }

    /**
     * Opens the system to a gas at this partial pressure, with the fugacity coefficient that the pure gas has there. The
     * total pressure rises to it, if it was lower.
     */
    public Conditions atPartialPressure(String gas, double bar) {
        return (positive(bar, "a partial pressure") > pressure() ? atBar(bar) : this)
                .holding(new Constraint.PartialPressure(Objects.requireNonNull(gas), bar));
    }

    /** Adds as much of the titrant as gives this pH. */
    public Conditions atPh(double value, String titrant, PhScale scale) {
        return holding(new Constraint.Ph(
                finite(value, "a pH"),
                Objects.requireNonNull(titrant),
                Objects.requireNonNull(scale) == PhScale.MACINNES));
    }

    /** Fixes the enthalpy, in J. The temperature is then only where the search starts. */
    public Conditions atEnthalpy(double joules) {
        return holding(new Constraint.Enthalpy(finite(joules, "an enthalpy")));
    }

    /**
     * Takes water away until a last drop of liquid is left, a billionth of what there was. The solids stay in the system.
     * {@link Equilibrium#added} tells how much went.
     */
    public Conditions atLastDrop() {
        return holding(new Constraint.LastDrop());
    }

    static double finite(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(what + " must be a number, not " + value);
        }
        return value;
    }

    private static double positive(double value, String what) {
        if (finite(value, what) <= 0) {
            throw new InvalidInputException(what + " must be positive, not " + Text.number(value));
        }
        return value;
    }

    /** A new value for the same thing replaces the old. */
    private Conditions holding(Constraint hold) {
        List<Constraint> all = new ArrayList<>(holds);
        all.removeIf(old -> old.subject().equals(hold.subject()));
        all.add(hold);
        return new Conditions(temperature, pressure, feed, analyses, adjustedIon, List.copyOf(all));
    }

    /** These conditions, with the humidity, fugacities and pH that others fix in place of their own. */
    public Conditions heldAs(Conditions other) {
        return new Conditions(temperature, pressure, feed, analyses, adjustedIon, other.holds);
    }

    /** These conditions with another's feed as well. */
    public Conditions plus(Conditions other) {
        Conditions sum = this;
        for (Feed.Portion entry : other.feed) {
            sum = sum.with(entry);
        }
        for (Share share : other.analyses) {
            sum = sum.with(new Share(share.sampling, share.factor, other.ionOf(share)));
        }
        return sum;
    }

    /** These conditions with so many times their feed. */
    public Conditions times(double factor) {
        if (finite(factor, "a factor") < 0) {
            throw new InvalidInputException("a factor must be zero or positive, not " + Text.number(factor));
        }
        return new Conditions(
                temperature,
                pressure,
                Arrays.stream(feed).map(portion -> portion.times(factor)).toArray(Feed.Portion[]::new),
                analyses.stream()
                        .map(share -> new Share(share.sampling, factor * share.factor, share.ion))
                        .toList(),
                adjustedIon,
                holds);
    }

    /** The substances of the feed, as they were named, without its analyses and those of which there is none. */
    public List<String> substances() {
        return Arrays.stream(feed)
                .filter(entry -> entry.value() != 0)
                .map(Feed.Portion::name)
                .distinct()
                .toList();
    }

    /** The same, with those that its analyses come to in this database. */
    public List<String> substances(Database database) {
        Set<String> names = new LinkedHashSet<>(substances());
        samples(database).forEach(sample -> sample.reconciled().feed().forEach(portion -> names.add(portion.name())));
        return List.copyOf(names);
    }

    /** What each analysis of the feed comes to in this database, in the order in which they were added. */
    public List<SampledWater> samples(Database database) {
        List<SampledWater> samples = analyses.isEmpty() ? List.of() : new ArrayList<>();
        for (Share share : analyses) {
            samples.add(new SampledWater(database, share.sampling.analysis, share.sampling.in(database, ionOf(share))));
        }
        return samples;
    }

    /** The scale on which a pH is told: that of the first analysis, or else the database's. */
    public PhScale phScale(Database database) {
        return analyses.isEmpty()
                ? database.phScale()
                : analyses.get(0).sampling.analysis.phScale(database);
    }

    /** With one of the analyses changed. */
    Conditions reanalysed(int place, UnaryOperator<Analysis> change) {
        List<Share> changed = new ArrayList<>(analyses);
        Share share = analyses.get(place);
        changed.set(
                place, new Share(share.sampling.of(change.apply(share.sampling.analysis)), share.factor, share.ion));
        return new Conditions(temperature, pressure, feed, changed, adjustedIon, holds);
    }

    private @Nullable String ionOf(Share share) {
        return share.ion == null ? adjustedIon : share.ion;
    }

    /** Whether the feed is of amounts alone, and the system is closed. */
    boolean isPlain() {
        return analyses.isEmpty() && holds.isEmpty();
    }

    List<Feed.Portion> portions() {
        return List.of(feed);
    }

    List<Constraint> holds() {
        return holds;
    }

    /** K. */
    public double temperature() {
        return temperature;
    }

    /** Bar. */
    public double pressure() {
        return pressure / Constants.BAR;
    }

    double pascals() {
        return pressure;
    }

    Feed feed(Database database) {
        if (analyses.isEmpty()) {
            return Feed.of(feed, adjustedIon, database.catalogue());
        }
        List<Feed.Portion> portions = new ArrayList<>(Arrays.asList(feed));
        double adjustment = 0;
        for (Share share : analyses) {
            Reconciled sample = share.sampling.in(database, ionOf(share));
            sample.feed().forEach(portion -> portions.add(portion.times(share.factor)));
            adjustment += Objects.equals(ionOf(share), adjustedIon) ? share.factor * sample.adjustment() : 0;
        }
        // An ion that was lowered, as H+ may be, stands below zero in a feed that is neutral already.
        Catalogue catalogue = database.catalogue();
        boolean charged = substances().stream()
                .anyMatch(name -> catalogue.substance(name).formula.charge() != 0);
        String ion = adjustedIon != null && charged ? database.laboratory().ion(adjustedIon) : null;
        Feed whole = Feed.of(portions.toArray(new Feed.Portion[0]), ion, catalogue);
        return new Feed(whole.substances(), whole.moles(), whole.adjustment() + adjustment);
    }

    @Nullable
    String adjustedIon() {
        return adjustedIon;
    }

    /** The arguments of {@code vitriol equilibrate} for these conditions. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("-T " + temperature + "K -P " + pressure() + "bar");
        Arrays.stream(feed).forEach(portion -> text.append(' ').append(portion));
        analyses.forEach(
                share -> text.append(' ').append(share.sampling).append(share.factor == 1 ? "" : " x " + share.factor));
        text.append(adjustedIon == null ? "" : " --balance '" + adjustedIon + "'");
        holds.forEach(hold -> text.append(' ').append(hold.arguments()));
        return text.toString();
    }
}
