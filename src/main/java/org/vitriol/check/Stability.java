package org.vitriol.check;

import java.util.List;
import org.vitriol.chem.Constants;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.data.Span;
import org.vitriol.data.Species;

/** Which hydrates of one salt are ever the stable solid: beside the saturated solution, or in any drier air. */
final class Stability {
    /** In K; a hydrate's field may be narrow. */
    private static final double STEP = 0.25;

    private Stability() {}

    /**
     * Whether there is a temperature and a water activity at which no rival lies lower, and no liquid forms.
     *
     * @param walks of the salt in water, by rising temperature
     */
    static boolean isEverStable(Species solid, List<Species> rivals, TemperatureFunction water, List<Walk> walks) {
        for (int i = 0; i < walks.size(); i++) {
            Walk below = walks.get(i);
            Walk above = walks.get(Math.min(i + 1, walks.size() - 1));
            for (double kelvin : new Span(below.kelvin, above.kelvin).grid(STEP)) {
                double share = kelvin == below.kelvin ? 0 : (kelvin - below.kelvin) / (above.kelvin - below.kelvin);
                double wettest = (1 - share) * logActivity(below) + share * logActivity(above);
                if (isStable(solid, rivals, water.value(kelvin), kelvin, wettest)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double logActivity(Walk walk) {
        return walk.strongest()
                .map(liquid -> Math.log(liquid.waterActivity().orElse(1)))
                .orElse(0.0);
    }

    /** Each rival bounds ln aw from one side: a wetter one from above, a drier one from below. */
    private static boolean isStable(Species solid, List<Species> rivals, double water, double kelvin, double wettest) {
        double low = Double.NEGATIVE_INFINITY;
        double high = wettest;
        for (Species rival : rivals) {
            double more = (rival.formula().count("H") - solid.formula().count("H")) / 2;
            double excess = (rival.gibbs().value(kelvin) - solid.gibbs().value(kelvin) - more * water)
                    / (Constants.GAS_CONSTANT * kelvin);
            if (more > 0) {
                high = Math.min(high, excess / more);
            } else if (more < 0) {
                low = Math.max(low, excess / more);
            } else if (excess < 0) {
                return false;
            }
        }
        return low <= high;
    }
}
