package org.vitriol.calc;

import static org.vitriol.Amount.kilograms;
import static org.vitriol.Amount.moles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Equilibrium;
import org.vitriol.LogActivity;
import org.vitriol.chem.Text;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.NoAnswerException;

/**
 * Dissolves more and more of some salts in 1 kg of water until a solid saturates, by Newton's method on the minimiser's
 * derivative. Each search starts from the last, so it is quick along a curve, and serves one thread.
 */
public final class SaturationSearch {
    private static final double TOLERANCE = 1e-10;
    private static final double LEAST = 1e-40;
    private static final double LEAST_BESIDE_SOLIDS = 1e-12;
    private static final double FIRST_GUESS = 0.01;

    /** How closely, in the logarithm of the molality, the end of the model or a peak of saturation is approached. */
    private static final double WALL = 1e-3;

    private static final double BOILING = 373;
    /** Each pass brings the pressure some fifty times nearer to that of the steam. */
    private static final int PASSES = 3;

    /** So many times the salts were dissolved. */
    public record Found(String solid, double molality, Equilibrium liquid) {}

    private final ChemicalSystem system;
    private final ChemicalSystem liquidOnly;
    private final double least;
    private @Nullable Equilibrium last;
    private double guess = FIRST_GUESS;
    private int solves;

    public SaturationSearch(ChemicalSystem system) {
        this(system, List.of());
    }

    /** These solids may form and dissolve on the way, so that a background with enough of one keeps the liquid saturated. */
    public SaturationSearch(ChemicalSystem system, List<String> present) {
        this.system = system;
        this.least = present.isEmpty() ? LEAST : LEAST_BESIDE_SOLIDS;
        this.liquidOnly = system.withOnly(present.toArray(String[]::new));
    }

    /** How many equilibria this search has solved. */
    public int solves() {
        return solves;
    }

    /**
     * The least molality at which one of the solids saturates. Ice, if it is the only one, saturates from the other side.
     *
     * @param background the temperature, and what else the kg of water holds
     * @param salts the mol of each salt in one unit of molality
     * @throws NoAnswerException if none ever does
     */
    public Found find(List<String> solids, Conditions background, Map<String, Double> salts) {
        boolean alone = solids.size() == 1 && !isMixed(solids.get(0));
        double sign = alone && system.database().solid(solids.get(0)).isIce() ? -1 : 1;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        String wall = "";
        String melting = "";
        double log = Math.log(guess);
        while (log > Math.log(least) && (wall.isEmpty() || high - low > WALL)) {
            double next = Double.NaN;
            try {
                Equilibrium liquid = liquid(background, salts, Math.exp(log));
                String solid = nearest(solids, liquid);
                LogActivity saturation = liquid.logActivity(isMixed(solid) ? solid : solid + "(s)");
                double excess = sign * saturation.value();
                if (Math.abs(excess) < TOLERANCE || high - low < 1e-13) {
                    guess = Math.exp(log);
                    return new Found(solid, guess, liquid);
                }
                double slope = 0;
                for (Map.Entry<String, Double> salt : salts.entrySet()) {
                    slope += salt.getValue() == 0
                            ? 0
                            : sign * Math.exp(log) * salt.getValue() * saturation.byAmountOf(salt.getKey());
                }
                if (excess < 0 && slope > 0) {
                    low = log;
                } else {
                    high = log;
                    melting = excess > 0 ? "" : solid;
                    wall = excess > 0
                            ? ""
                            : "its saturation index peaks at " + Text.number(excess / Math.log(10), 3)
                                    + ", so the solid melts first";
                }
                next = slope > 0 ? log - excess / slope : Double.NaN;
            } catch (BeyondModelException e) {
                high = log;
                melting = "";
                wall = "the model ends at " + Text.number(Math.exp(log), 3) + " mol/kg, before it does";
            }
            log = bounded(next, log, low, high);
        }
        List<String> rest = new ArrayList<>(solids);
        if (rest.remove(melting) && !rest.isEmpty()) {
            return find(rest, background, salts); // a lower hydrate may saturate the melt
        }
        String what = solids.size() == 1 ? solids.get(0) + " never saturates" : "no solid saturates";
        String why = wall.isEmpty()
                ? sign < 0 ? "it is too warm for ice" : "the background alone is supersaturated with it"
                : Double.isInfinite(low) ? "the background alone is beyond the model" : wall;
        throw new NoAnswerException(what + " at " + Text.number(background.temperature()) + " K: " + why);
    }

    /** The same, but a liquid that would boil is under the pressure of its own steam, if the database has volumes. */
    public Found findUnboiled(List<String> solids, Conditions background, Map<String, Double> salts) {
        Found found = find(solids, background, salts);
        for (int pass = 0; pass < PASSES && background.temperature() > BOILING; pass++) {
            double steam = found.liquid().partialPressures().getOrDefault("H2O", 0.0);
            if (steam <= background.pressure() || found.liquid().volume().isEmpty()) {
                break;
            }
            found = find(solids, background.atBar(steam), salts);
        }
        return found;
    }

    private boolean isMixed(String solid) {
        return system.database().solidSolutions().containsKey(solid);
    }

    /** Newton's point if it is inside the bracket and not too far; a strong solution is approached with care. */
    private static double bounded(double newton, double log, double low, double high) {
        double up = Math.max(log + Math.log(2), Math.min(log + 10, Math.log(0.5)));
        double next = Math.max(log - 10, Math.min(up, newton));
        if (next > low && next < high) {
            return next;
        }
        return Double.isInfinite(low) ? log - (log > -5 ? 1 : 10) : Double.isInfinite(high) ? up : (low + high) / 2;
    }

    private static String nearest(List<String> solids, Equilibrium liquid) {
        ToDoubleFunction<String> index = solid -> liquid.saturationIndex(solid).orElse(Double.NEGATIVE_INFINITY);
        return Collections.max(solids, Comparator.comparingDouble(index));
    }

    private Equilibrium liquid(Conditions background, Map<String, Double> salts, double molality) {
        Conditions conditions = background.add("H2O", kilograms(1));
        for (Map.Entry<String, Double> salt : salts.entrySet()) {
            conditions = conditions.add(salt.getKey(), moles(molality * salt.getValue()));
        }
        solves++;
        last = last == null ? liquidOnly.equilibrate(conditions) : liquidOnly.equilibrate(conditions, last);
        return last;
    }

    /** The solids that may form and with which this liquid is supersaturated; no solid solution of one member. */
    public List<String> supersaturated(Equilibrium liquid) {
        return liquid.saturationIndices().entrySet().stream()
                .filter(solid -> solid.getValue() > 1e-7)
                .map(Map.Entry::getKey)
                .filter(solid -> isMixed(solid)
                        ? system.allows(solid) && liquid.composition(solid).size() > 1
                        : Salts.formsPure(system, solid))
                .toList();
    }
}
