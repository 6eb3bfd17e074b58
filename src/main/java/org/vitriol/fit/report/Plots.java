package org.vitriol.fit.report;

import static org.vitriol.fit.regression.Regression.Outcome.grouped;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.vitriol.chem.Text;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.error.VitriolException;
import org.vitriol.fit.property.Property;
import org.vitriol.fit.property.Sample;
import org.vitriol.fit.regression.Measurement;
import org.vitriol.fit.regression.Regression;
import org.vitriol.fit.regression.Regression.Outcome;
import org.vitriol.fit.regression.Regression.Use;
import org.vitriol.plot.Figure;
import org.vitriol.plot.Figure.Stroke;
import org.vitriol.plot.Typography;

/** The two pictures of one property of one subject: the curves over the points, and the deviations. */
final class Plots {
    private static final int MAX_CURVES = 6;
    private static final int MAX_SOURCES = 10;
    private static final int STEPS = 30;

    /** The name of the one coordinate that is no substance. */
    private static final String TEMPERATURE = "";

    private final Regression fit;
    private final List<Outcome> outcomes;
    private final Property property;

    /** What the points differ in; the first, in which they differ most, is the axis. */
    private final List<String> coordinates = new ArrayList<>();

    private Plots(Regression fit, List<Outcome> outcomes) {
        this.fit = fit;
        this.outcomes = outcomes;
        property = outcomes.get(0).point().property();
        // The molality of a salt whose solubility is measured is no coordinate, even if the row repeats it.
        outcomes.stream()
                .flatMap(outcome -> outcome.point().sample().molalities().keySet().stream())
                .distinct()
                .filter(substance -> property != Property.SOLUBILITY
                        || !outcomes.stream()
                                .allMatch(outcome -> read(outcome, substance)
                                        == outcome.point().value()))
                .forEach(coordinates::add);
        if (!property.isTemperature() || coordinates.isEmpty()) {
            coordinates.add(TEMPERATURE);
        }
        coordinates.sort(Comparator.comparingLong(coordinate -> -outcomes.stream()
                .map(outcome -> read(outcome, coordinate))
                .distinct()
                .count()));
    }

    static List<Plots> of(Regression fit) {
        return grouped(fit.outcomes(), outcome -> outcome.point().title()).values().stream()
                .map(group -> new Plots(fit, group))
                .toList();
    }

    String title() {
        Measurement first = outcomes.get(0).point();
        return name() + (first.subject().isEmpty() ? "" : ": " + Typography.formulas(first.subject()));
    }

    private String name() {
        String words = property == Property.OSMOTIC
                ? "osmotic coefficient"
                : property.toString().replace('_', ' ');
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static double read(Outcome outcome, String coordinate) {
        Sample sample = outcome.point().sample();
        return coordinate.equals(TEMPERATURE) ? sample.kelvin() : sample.molality(coordinate);
    }

    private double x(Outcome outcome) {
        return read(outcome, coordinates.get(0));
    }

    private String axis() {
        String coordinate = coordinates.get(0);
        return coordinate.equals(TEMPERATURE)
                ? "Temperature (K)"
                : "Molality of " + Typography.formulas(coordinate) + " (mol/kg)";
    }

    /** The other coordinates of a point. */
    private String level(Outcome outcome) {
        return coordinates.stream()
                .skip(1)
                .map(coordinate -> Text.number(read(outcome, coordinate), 5)
                        + (coordinate.equals(TEMPERATURE) ? " K" : " mol/kg " + Typography.formulas(coordinate)))
                .collect(Collectors.joining(", "));
    }

    /** A curve for each of the levels with most points. */
    Figure curves() {
        Figure figure = new Figure(axis(), name() + (property.unit().isEmpty() ? "" : " (" + property.unit() + ")"));
        if (property.isTemperature() && coordinates.get(0).equals(TEMPERATURE)) {
            return figure; // one value, and no curve
        }
        List<List<Outcome>> levels =
                new ArrayList<>(grouped(outcomes, this::level).values());
        levels.sort(Comparator.comparingInt(level -> -level.size()));
        List<List<Outcome>> drawn = new ArrayList<>(levels.subList(0, Math.min(MAX_CURVES, levels.size())));
        drawn.sort(Comparator.comparingDouble(level -> read(level.get(0), coordinates.get(coordinates.size() - 1))));
        List<Outcome> others =
                levels.stream().skip(MAX_CURVES).flatMap(List::stream).toList();
        figure.add("at other conditions", Stroke.POINTS, Figure.BLACK, measured(others));
        for (int colour = 0; colour < drawn.size(); colour++) {
            List<Outcome> level = drawn.get(colour);
            addCurve(figure, level, colour);
            figure.add(level(level.get(0)), Stroke.POINTS, colour, measured(level));
        }
        return figure;
    }

    private List<Point> measured(List<Outcome> some) {
        return points(some, outcome -> outcome.point().value());
    }

    private List<Point> points(List<Outcome> some, ToDoubleFunction<Outcome> y) {
        return some.stream().map(one -> new Point(x(one), y.applyAsDouble(one))).toList();
    }

    /** That of one value is a little to each side of it. */
    private DoubleSummaryStatistics range(List<Outcome> some) {
        DoubleSummaryStatistics range = some.stream().mapToDouble(this::x).summaryStatistics();
        double only = range.getMin();
        if (range.getMax() == only) {
            range.accept(0.98 * only);
            range.accept(1.02 * only);
        }
        return range;
    }

    private void addCurve(Figure figure, List<Outcome> level, int colour) {
        DoubleSummaryStatistics range = range(level.size() > 1 ? level : outcomes);
        List<Point> curve = new ArrayList<>();
        List<Point> upper = new ArrayList<>();
        List<Point> lower = new ArrayList<>();
        for (int i = 0; i <= STEPS && range.getMax() > range.getMin(); i++) {
            // Closer together at the low end, where a property of a dilute solution bends most.
            double x = range.getMin() + (range.getMax() - range.getMin()) * Math.pow((double) i / STEPS, 1.5);
            Comparator<Outcome> byDistance = Comparator.comparingDouble(outcome -> Math.abs(x(outcome) - x));
            Measurement nearest = Collections.min(level, byDistance).point();
            Sample sample = nearest.sample();
            String coordinate = coordinates.get(0);
            try {
                Regression.Prediction found = fit.predict(
                        nearest, coordinate.equals(TEMPERATURE) ? sample.at(x) : sample.with(coordinate, x));
                curve.add(new Point(x, found.value()));
                upper.add(new Point(x, found.value() + found.halfWidth()));
                lower.add(new Point(x, found.value() - found.halfWidth()));
            } catch (VitriolException e) {
                if (!curve.isEmpty()) {
                    break; // the curve ends where the model does
                }
            }
        }
        if (curve.size() > 1) {
            figure.band(colour, upper, lower).add("", Stroke.SOLID, colour, curve);
        }
    }

    Figure deviations() {
        Figure figure = new Figure(axis(), "(calculated − measured) / uncertainty");
        DoubleSummaryStatistics range = range(outcomes);
        for (int y = -1; y <= 1 && range.getMax() > range.getMin(); y++) {
            List<Point> line = List.of(new Point(range.getMin(), y), new Point(range.getMax(), y));
            figure.add("", y == 0 ? Stroke.THIN : Stroke.DOTTED, Figure.BLACK, line);
        }
        List<Outcome> calculated = outcomes.stream()
                .filter(outcome -> outcome.role() != Use.FAILED)
                .toList();
        boolean few = grouped(calculated, outcome -> outcome.point().source()).size() <= MAX_SOURCES;
        int colour = 0;
        for (List<Outcome> series : grouped(calculated, one -> name(one, few)).values()) {
            figure.add(name(series.get(0), few), Stroke.POINTS, colour++, points(series, Outcome::residual));
        }
        return figure;
    }

    /** Of the series that a deviation belongs to. */
    private static String name(Outcome outcome, boolean bySource) {
        String source = Text.shortened(outcome.point().source().replaceAll("\\p{Cntrl}", " "), 32);
        boolean usual = outcome.role() == Use.FITTED || outcome.role() == Use.COMPARED;
        return !bySource ? outcome.role().toString() : usual ? source : source + " (" + outcome.role() + ")";
    }
}
