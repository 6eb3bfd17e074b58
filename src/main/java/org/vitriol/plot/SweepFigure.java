package org.vitriol.plot;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vitriol.calc.Sweep;
import org.vitriol.calc.Sweep.Step;
import org.vitriol.chem.Constants;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results;

/** The solids along a path, as a figure. */
public final class SweepFigure {
    /** From this ratio of the largest amount to the smallest on, the axis is logarithmic. */
    private static final double WIDE = 30;

    private static final double MAX_FACTOR = 1e4;

    private static final int COLOURS = 7;
    /** Of many solids, those are drawn whose saturation index comes above this. */
    private static final double NEAR = -0.5;

    private SweepFigure() {}

    /** Evaporation to the end is drawn against the factor by which the water has shrunk, or all would happen at the edge. */
    public static Figure of(Sweep.Path path, boolean toTheEnd) {
        boolean drying = toTheEnd && path.variable() == Sweep.Variable.WATER_REMOVED;
        String column = drying ? "evaporation_factor" : path.variable().column();
        List<String> solids = path.solids();
        var peaks = solids.stream()
                .mapToDouble(solid -> path.steps().stream()
                        .mapToDouble(step -> amount(step, solid))
                        .max()
                        .orElseThrow())
                .summaryStatistics();
        boolean logarithmic = peaks.getMax() > WIDE * peaks.getMin();
        Figure figure = blank(path, column, (path.solidsTakenOut() ? "Solids taken out" : "Solids") + " (mol)")
                .logarithmic(drying || isWide(path), logarithmic);

        double floor = Charts.belowADecade(Math.max(peaks.getMin(), 1e-4 * peaks.getMax()) / 3);
        if (logarithmic) {
            figure.y = new Figure.Scale(
                    figure.y.title(), floor, Math.pow(10, Math.ceil(Math.log10(1.2 * peaks.getMax()))), true);
        }
        for (String solid : solids) {
            ToDoubleFunction<Step> shown =
                    step -> logarithmic ? Math.max(floor / 2, amount(step, solid)) : amount(step, solid);
            add(figure, path, "n", solid, curve(path, drying, shown));
        }
        return figure;
    }

    private static DoubleUnaryOperator across(Sweep.Path path, boolean drying) {
        double water = path.steps().get(0).state().total("H") / 2 * Constants.WATER_MOLAR_MASS;
        return drying
                ? removed -> Math.min(MAX_FACTOR, water / Math.max(water - removed, 0))
                : path.variable()::inColumn;
    }

    /** Adds to a figure of a path the intervals that its table has. */
    public static Figure banded(Figure figure, Sweep.Path path, Results table) {
        DoubleUnaryOperator across = across(path, figure.across.equals("evaporation_factor"));
        double floor = figure.y.logarithmic() ? figure.y.low() / 2 : Double.NEGATIVE_INFINITY;
        for (Figure.Level level : figure.levels) {
            Function<String, List<Point>> edge =
                    end -> IntStream.range(0, path.steps().size())
                            .filter(i -> table.rows().get(i).has(level.column() + end))
                            .mapToObj(i -> new Point(
                                    across.applyAsDouble(path.steps().get(i).value()),
                                    Math.max(floor, table.rows().get(i).number(level.column() + end))))
                            .toList();
            figure.band(level.colour(), edge.apply("_low"), edge.apply("_high"));
        }
        return figure.meaningOfBands(Intervals.MEANING);
    }

    /** The saturation index of these solids along a path, with the line of saturation. */
    public static Figure saturation(Sweep.Path path, List<String> solids) {
        Figure figure =
                blank(path, path.variable().column(), "Saturation index").logarithmic(isWide(path), false);
        figure.add("", Figure.Stroke.DOTTED, Figure.BLACK, curve(path, false, step -> 0));
        for (String solid : solids) {
            List<Point> points = curve(
                    path, false, step -> step.state().saturationIndex(solid).orElse(Double.NaN));
            if (solids.size() <= COLOURS || points.stream().anyMatch(point -> point.y() > NEAR)) {
                add(figure, path, "SI", solid, points);
            }
        }
        return figure;
    }

    /** The line of one solid's column, in the next colour. */
    private static void add(Figure figure, Sweep.Path path, String quantity, String solid, List<Point> points) {
        int colour = figure.levels.size();
        figure.levels.add(new Figure.Level(quantity + "[" + solid + "]", Map.of(), "", colour));
        Figure.Stroke stroke = colour < COLOURS ? Figure.Stroke.SOLID : Figure.Stroke.DASHED;
        IntPredicate assessed = i -> Results.isAssessed(path.steps().get(i).warnings());
        figure.add(Typography.formulas(solid), stroke, colour, points, assessed);
    }

    private static List<Point> curve(Sweep.Path path, boolean drying, ToDoubleFunction<Step> value) {
        DoubleUnaryOperator across = across(path, drying);
        return path.steps().stream()
                .map(step -> new Point(across.applyAsDouble(step.value()), value.applyAsDouble(step)))
                .toList();
    }

    private static boolean isWide(Sweep.Path path) {
        return path.variable() == Sweep.Variable.CONCENTRATION_FACTOR
                && path.steps().get(path.steps().size() - 1).value() > WIDE;
    }

    private static double amount(Step step, String solid) {
        return step.solids().getOrDefault(solid, 0.0);
    }

    /** With the temperature as its caption, if the path keeps to one. */
    private static Figure blank(Sweep.Path path, String across, String titleOfY) {
        Figure figure = new Figure(Typography.axis(across), titleOfY);
        figure.across = across;
        double[] kelvins = path.steps().stream()
                .mapToDouble(step -> step.state().conditions().temperature())
                .distinct()
                .toArray();
        return figure.caption(kelvins.length == 1 ? Typography.value("T_K", kelvins[0]) : "");
    }
}
