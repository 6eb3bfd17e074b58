package org.vitriol.fit.property;

import java.util.OptionalDouble;
import org.vitriol.Equilibrium;
import org.vitriol.Warning;
import org.vitriol.error.NoAnswerException;

/** The properties that follow from the volume of one solution. */
final class Densities {
    /** Half the interval of pressure, in bar, over which the slope of a change of G is taken. */
    private static final double STEP = 0.01;

    private Densities() {}

    static Dual density(Model model, Sample sample) {
        Equilibrium state = model.liquid(sample).state();
        Dual volume = volume(model, sample, state);
        double density = 1000 * state.mass("aqueous") / volume.value();
        return volume.through(density, -density / volume.value());
    }

    static Calculation apparentMolarVolume(Request request) {
        String salt = request.onlySalt();
        return (model, sample) -> volume(model, sample, model.liquid(sample).state())
                .plus(-cm3(model.liquid(sample.with(salt, 0)).state()))
                .times(1 / sample.molality(salt));
    }

    /** As the volume is ∂G/∂P, so its change is the slope of the change of G, whatever the species do. */
    private static Dual volume(Model model, Sample sample, Equilibrium state) {
        double step = Math.min(STEP, sample.bar() / 2);
        return model.gibbsEnergy(sample.atBar(sample.bar() + step))
                .plus(-1, model.gibbsEnergy(sample.atBar(sample.bar() - step)))
                .through(cm3(state), 10 / (2 * step));
    }

    private static double cm3(Equilibrium state) {
        OptionalDouble litres = state.aqueous().orElseThrow().volume();
        return 1000
                * litres.orElseThrow(() -> new NoAnswerException(state.volumeWarnings().stream()
                        .map(Warning::message)
                        .findFirst()
                        .orElse("no density")));
    }
}
