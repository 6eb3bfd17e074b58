package org.vitriol.engine;

import java.util.OptionalDouble;
import org.vitriol.chem.Constants;
import org.vitriol.data.Species;
import org.vitriol.phase.water.Compression;
import org.vitriol.phase.water.PressureTerm;
import org.vitriol.phase.water.PressureWeights;

/** The volumes of an assemblage, as ∂G/∂P. They are in litres, and empty where the database cannot give them. */
public final class Volumes {
    private Volumes() {}

    /** Of all phases. */
    public static OptionalDouble total(Assemblage state) {
        double sum = 0;
        for (CompiledPhase phase : state.phases().values()) {
            sum += of(state, phase);
        }
        return known(sum);
    }

    /** Of a phase, by any of its names; zero if it is absent. */
    public static OptionalDouble of(Assemblage state, String name) {
        CompiledPhase phase = state.present(name);
        return known(phase == null ? 0 : of(state, phase));
    }

    static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** NaN if it is unknown. */
    static double of(Assemblage state, CompiledPhase phase) {
        CompiledSystem system = state.system();
        if (phase.is(Species.Phase.AQUEOUS) && VolumeDoubts.lacksTooMuch(state, phase)) {
            return Double.NaN;
        }
        double cm3 = 0;
        if (phase.is(Species.Phase.AQUEOUS)) {
            PressureWeights weights = system.liquidVolumes(phase);
            double[] volumes = weights.slopes(state.compression());
            for (int t = 0; t < weights.terms().size(); t++) {
                cm3 += state.minimum().amount(weights.terms().get(t).place()) * volumes[t];
            }
        }
        for (int i = phase.from(); i < phase.to() && phase.is(Species.Phase.SOLID); i++) {
            Species species = system.species.get(i);
            cm3 += state.minimum().amount(i)
                    * (species.standardVolume().known()
                            ? species.standardVolume().at(state.compression())
                            : 1e6 * species.molarVolume().orElse(Double.NaN));
        }
        if (phase.function() != null) {
            cm3 += 1e6
                    * Constants.GAS_CONSTANT
                    * state.given().temperature()
                    * state.responses().pressureSlope(state.minimum(), phase.from());
        }
        return cm3 > 0 ? cm3 / 1000 : Double.NaN;
    }

    /** The cm³ of a mol of pure liquid water. */
    static double ofWater(Assemblage state) {
        return state.compression().slope(PressureTerm.WATER);
    }

    /** The g/cm³ of pure water at 1 atm, at this temperature or the nearest from 0 to 100 °C. */
    public static double densityOfWater(double kelvin) {
        double liquid = Math.max(Constants.ZERO_CELSIUS, Math.min(Constants.ZERO_CELSIUS + 100, kelvin));
        return 1000
                * Constants.WATER_MOLAR_MASS
                / Compression.at(liquid, Constants.ATMOSPHERE).slope(PressureTerm.WATER);
    }

    /** The bar that would raise the potential of water in this liquid to that of pure water, at its molar volume. */
    public static double osmoticPressure(Liquid liquid) {
        return Math.max(0, -liquid.logWaterActivity())
                * Constants.GAS_CONSTANT
                * liquid.state().given().temperature()
                / (ofWater(liquid.state()) * Compression.JOULES_PER_CM3_BAR);
    }
}
