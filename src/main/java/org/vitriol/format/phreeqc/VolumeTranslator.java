package org.vitriol.format.phreeqc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vitriol.chem.Constants;

/** Writes the volume of a solute from its -Vm or -Millero. */
record VolumeTranslator(Output out, String name) {
    /** The cm³ bar in a calorie. */
    private static final double CALORIE = 41.84004;
    /** 2600 bar + 1 atm. */
    private static final double HKF_BAR = 2600 + Constants.ATMOSPHERE / Constants.BAR;

    private static final List<String> HKF_TERMS = List.of("", "/(T - 228)", "*(T - 228)");
    private static final List<String> CELSIUS_TERMS = List.of("", "*(T - 273.15)", "*(T - 273.15)**2");

    /** PHREEQC takes a list whose first number is zero for none. */
    static boolean hasVolume(Definition solute) {
        return isGiven(solute.volume) || isGiven(solute.millero);
    }

    private static boolean isGiven(List<Double> numbers) {
        return !numbers.isEmpty() && numbers.get(0) != 0;
    }

    void write(Definition solute, boolean ion) {
        if (isGiven(solute.volume)) {
            hkf(solute.volume, ion);
        } else if (isGiven(solute.millero)) {
            List<Double> a = padded(solute.millero);
            parameter("VOLUME", CELSIUS_TERMS, a.get(0), a.get(1), a.get(2));
            if (ion) {
                parameter("ION_SLOPE", CELSIUS_TERMS, a.get(3), a.get(4), a.get(5));
            }
        }
    }

    private static List<Double> padded(List<Double> numbers) {
        List<Double> all = new ArrayList<>(numbers);
        all.addAll(Collections.nCopies(9, 0.0));
        return all;
    }

    /** The numbers are a1 to a4 and ω, scaled as in SUPCRT, then the ion's size, three for its slope, and the power of I. */
    private void hkf(List<Double> numbers, boolean ion) {
        List<Double> a = padded(numbers);
        double a2 = CALORIE * 1e2 * a.get(1) / HKF_BAR;
        double a4 = CALORIE * 1e4 * a.get(3) / HKF_BAR;
        parameter("VOLUME", HKF_TERMS, CALORIE * 0.1 * a.get(0) + a2, CALORIE * a.get(2) + a4);
        parameter("COMPRESSION", HKF_TERMS, a2 / HKF_BAR, a4 / HKF_BAR);
        parameter("BORN", HKF_TERMS, CALORIE * 1e4 * a.get(4));
        if (ion) {
            parameter("ION_SIZE", HKF_TERMS, Math.max(0, a.get(5)));
            parameter("ION_SLOPE", HKF_TERMS, a.get(6), a.get(7), a.get(8));
            if (numbers.size() > 9 && a.get(9) != 1) {
                out.record("PARAMETER ION_POWER(" + name + ") = " + TdbText.number(a.get(9)));
            }
        }
    }

    private void parameter(String type, List<String> terms, double... coefficients) {
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = (double) Math.round(coefficients[i] * 1e10) / 1e10;
        }
        String sum = TdbText.sum(coefficients, terms);
        if (!sum.equals("0") || type.equals("VOLUME")) {
            out.record("PARAMETER " + type + "(" + name + ") = " + sum);
        }
    }
}
