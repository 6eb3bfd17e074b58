package org.vitriol.chem;

import org.jspecify.annotations.Nullable;

/**
 * A costly function of temperature as a polynomial for each kelvin, made when it is first needed. Where that misses the function
 * by more than rounding, as at a kink, the function itself is used. Thread-safe.
 */
final class Tabulated {
    private static final int NODES = 7;
    private static final double ROUNDING = 4e-15;

    /** Newton's divided differences; none if they do not serve. The field is final, so a thread sees it whole without a lock. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Piece(double[] differences) {}

    private final TemperatureFunction function;
    private final @Nullable Piece[] pieces = new Piece[(int) Constants.HIGHEST_TEMPERATURE + 1];

    Tabulated(TemperatureFunction function) {
        this.function = function;
    }

    double value(double temperature) {
        int kelvin = (int) temperature;
        if (kelvin < 1 || kelvin >= pieces.length) {
            return function.value(temperature);
        }
        Piece piece = pieces[kelvin];
        if (piece == null) {
            piece = fit(kelvin);
            pieces[kelvin] = piece;
        }
        return piece.differences.length == 0
                ? function.value(temperature)
                : interpolate(piece.differences, temperature - kelvin);
    }

    private static double interpolate(double[] differences, double part) {
        double sum = 0;
        for (int k = NODES - 1; k >= 0; k--) {
            sum = sum * (part - (double) k / (NODES - 1)) + differences[k];
        }
        return sum;
    }

    private Piece fit(int kelvin) {
        double[] differences = new double[NODES];
        for (int k = 0; k < NODES; k++) {
            differences[k] = function.value(kelvin + (double) k / (NODES - 1));
        }
        for (int order = 1; order < NODES; order++) {
            for (int k = NODES - 1; k >= order; k--) {
                differences[k] = (differences[k] - differences[k - 1]) * (NODES - 1) / order;
            }
        }
        double exact = function.value(kelvin + 0.25);
        boolean serves = Math.abs(interpolate(differences, 0.25) - exact) <= ROUNDING * Math.abs(exact);
        return new Piece(serves ? differences : new double[0]);
    }
}
