package org.vitriol.phase.pitzer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Jet;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.phase.water.Compression;
import org.vitriol.phase.water.PressureTerm;
import org.vitriol.phase.water.PressureWeights.Pressed;

/** The coefficients of a Pitzer sum at one temperature and pressure, with their derivatives. Belongs to one thread. */
final class Coefficients {
    final double[] values;
    double logAphi;

    private final PitzerPhase phase;
    private final int aphi;
    private double temperature = Double.NaN;
    private double pressure;
    private @Nullable Compression compression;
    private double[] slopes = {};

    Coefficients(PitzerPhase phase) {
        this.phase = phase;
        values = new double[phase.coefficients.size()];
        aphi = values.length - 1;
    }

    void setConditions(double temperature, double pressure) {
        boolean changed = temperature != this.temperature || (pressure != this.pressure && phase.isCompressible());
        this.temperature = temperature;
        this.pressure = pressure;
        if (changed) {
            compression = phase.isCompressible() ? Compression.at(temperature, pressure) : null;
            evaluate(0, values);
            logAphi = Math.log(values[aphi]);
        }
    }

    /** The first or second derivatives by temperature. */
    double[] byTemperature(int order) {
        return keepingMixing(phase, evaluate(order, new double[values.length]));
    }

    private double[] evaluate(int order, double[] into) {
        phase.coefficients.evaluate(temperature, order, into);
        double held = heldForAphi();
        into[aphi] = order == 0
                ? phase.aphi.tabulated(held)
                : held == temperature ? phase.aphi.at(held).derivative(order) : 0;
        Compression at = compression;
        if (at != null && pressure != Compression.REFERENCE) {
            Jet slope = held == temperature ? phase.aphi.at(held) : Jet.constant(phase.aphi.value(held));
            for (Pressed term : phase.byPressure.terms()) {
                Jet change = at.of(term.kind(), term.weight());
                into[term.place()] += (term.kind() == PressureTerm.DEBYE_HUECKEL
                                ? change.times(slope)
                                : term.place() >= phase.firstIon() ? change.over(thermal()) : change)
                        .derivative(order);
            }
        }
        return into;
    }

    /** The derivatives by pressure, in 1/Pa, of the coefficients of this sum's terms of pressure. */
    double[] byPressure(PitzerPhase pressed) {
        if (slopes.length == 0) {
            slopes = new double[pressed.coefficients.size()];
        }
        Arrays.fill(slopes, 0);
        double slope = pressure == Compression.REFERENCE ? values[aphi] : phase.aphi.tabulated(heldForAphi());
        double thermal = temperature * (Constants.GAS_CONSTANT / Compression.JOULES_PER_CM3_BAR);
        double[] changes = pressed.byPressure.slopes(Compression.at(temperature, pressure));
        for (int t = 0; t < pressed.byPressure.terms().size(); t++) {
            Pressed term = pressed.byPressure.terms().get(t);
            double change = changes[t] / Constants.BAR;
            slopes[term.place()] += term.kind() == PressureTerm.DEBYE_HUECKEL
                    ? change * slope
                    : term.place() >= pressed.firstIon() ? change / thermal : change;
        }
        return keepingMixing(pressed, slopes);
    }

    /** RT in cm³ bar/mol: the terms of single ions are given as volumes. */
    private Jet thermal() {
        return TemperatureFunction.T.at(temperature).times(Constants.GAS_CONSTANT / Compression.JOULES_PER_CM3_BAR);
    }

    private double heldForAphi() {
        return Math.max(phase.aphi.lowest(), Math.min(phase.aphi.highest(), temperature));
    }

    /** In Eθ it is the shape that varies, through Aφ. */
    private static double[] keepingMixing(PitzerPhase phase, double[] derivatives) {
        for (int t = 0; t < phase.termShapes.length; t++) {
            if (phase.termShapes[t] >= phase.shapes.firstMixing()) {
                derivatives[t] = PitzerPhase.MIXING;
            }
        }
        return derivatives;
    }

    /** A derivative of Aφ over Aφ. */
    double relativeAphi(double[] derivatives) {
        return derivatives[derivatives.length - 1] / values[aphi];
    }
}
