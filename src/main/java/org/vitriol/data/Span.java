package org.vitriol.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vitriol.chem.Text;

/** A range of temperature in K, which may be a single one. */
public record Span(double low, double high) {
    private static final int MAX_STEPS = 1000;

    public static Span of(Assessment assessment) {
        return new Span(assessment.lowest(), assessment.highest());
    }

    public Span union(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The part of this between two bounds; the nearer bound if there is none. */
    public Span within(double from, double to) {
        return new Span(Math.max(from, Math.min(to, low)), Math.max(from, Math.min(to, high)));
    }

    public boolean holds(double kelvin) {
        return kelvin >= low && kelvin <= high;
    }

    /** Both ends, and even steps no wider than this between them. */
    public List<Double> grid(double step) {
        int steps = (int) Math.min(MAX_STEPS, Math.ceil((high - low) / step));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> i == steps ? high : low + (high - low) * i / steps)
                .toList();
    }

    /** Where on such a grid a function is greatest. */
    public double peak(double step, ToDoubleFunction<Double> function) {
        return Collections.max(grid(step), Comparator.comparingDouble(function));
    }

    /** Both ends, and the round Celsius temperatures between them: every 10 K and 25 °C. */
    public List<Double> roundValues() {
        DoubleStream round = DoubleStream.concat(
                IntStream.rangeClosed(-12, 72).mapToDouble(i -> (27315 + 1000 * i) / 100.0), DoubleStream.of(298.15));
        return DoubleStream.concat(
                        round.filter(kelvin -> kelvin > low + 1 && kelvin < high - 1), DoubleStream.of(low, high))
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return (low == high ? "at " : "from " + Text.number(low, 5) + " to ") + Text.number(high, 5) + " K";
    }
}
