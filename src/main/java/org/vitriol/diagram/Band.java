package org.vitriol.diagram;

import static org.vitriol.Amount.kilograms;
import static org.vitriol.Amount.moles;

import java.util.ArrayList;
import java.util.List;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Equilibrium;
import org.vitriol.ErrorBars;
import org.vitriol.Uncertainty;
import org.vitriol.calc.Hydration;
import org.vitriol.diagram.Diagram.Curve;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.NoAnswerException;

/**
 * The 95 % interval of a curve of a diagram: its two edges, in the units of the axes.
 *
 * @param unstated the parameters that matter somewhere along it, and have no stated uncertainty
 */
public record Band(Curve curve, List<Point> oneSide, List<Point> otherSide, List<String> unstated) {
    /** In mol/kg; at less, a curve is that of pure water. */
    private static final double LEAST = 1e-6;

    /**
     * Of each curve that is neither a tie line nor metastable.
     *
     * @param held the pressure at which the diagram boils, and the temperature of a ternary
     */
    public static List<Band> of(ChemicalSystem system, String salt, Diagram diagram, Conditions held) {
        return diagram.curves().stream()
                .filter(curve -> curve.kind() != Diagram.Kind.TIE
                        && curve.kind() != Diagram.Kind.METASTABLE
                        && curve.phases().size() == 2)
                .map(curve -> new Tracer(system, salt, diagram, held, curve).trace())
                .filter(band -> band.oneSide.size() > 1)
                .toList();
    }

    private record Tracer(ChemicalSystem system, String salt, Diagram diagram, Conditions held, Curve curve) {
        Band trace() {
            List<Point> one = new ArrayList<>();
            List<Point> other = new ArrayList<>();
            List<Uncertainty> found = new ArrayList<>();
            for (int i = 0; i < curve.points().size(); i++) {
                Point point = curve.points().get(i);
                try {
                    Point half = diagram.x().column().equals("T_K") ? ofHumidity(point, found) : aside(i, found);
                    one.add(within(point.x() + half.x(), point.y() + half.y()));
                    other.add(within(point.x() - half.x(), point.y() - half.y()));
                } catch (BeyondModelException | NoAnswerException e) {
                    // The band goes straight past a point at the very edge of the model.
                }
            }
            return new Band(
                    curve,
                    one,
                    other,
                    found.stream()
                            .flatMap(any -> any.unstated().stream())
                            .map(Uncertainty.Unstated::name)
                            .distinct()
                            .toList());
        }

        private Point within(double x, double y) {
            return new Point(
                    Math.max(diagram.x().low(), Math.min(diagram.x().high(), x)),
                    Math.max(diagram.y().low(), Math.min(diagram.y().high(), y)));
        }

        private String partner() {
            return curve.phases().get(curve.phases().get(0).equals("aqueous") ? 1 : 0);
        }

        private Conditions liquid(double kelvin, double molality) {
            return held.atKelvin(kelvin).add("H2O", kilograms(1)).add(salt, moles(Math.max(LEAST, molality)));
        }

        private Equilibrium solve(Conditions liquid) {
            return system.withOnly().equilibrate(liquid);
        }

        private String across() {
            return diagram.x().column().replaceFirst("_molality$", "");
        }

        private Point ofHumidity(Point point, List<Uncertainty> found) {
            ErrorBars bars;
            if (curve.phases().contains("aqueous")) {
                Conditions humid = liquid(point.x(), 1).atHumidity(Math.min(point.y() / 100, 1 - LEAST));
                double water = solve(humid).aqueous().orElseThrow().waterMass();
                bars = ErrorBars.of(solve(liquid(point.x(), 1 / water))).saturatedByAmount(partner(), salt);
            } else {
                bars = Hydration.errorBars(
                        system, curve.phases().get(0), curve.phases().get(1), held.atKelvin(point.x()));
            }
            Uncertainty activity = bars.waterActivity();
            found.add(activity);
            return new Point(0, 100 * Uncertainty.COVERAGE_FACTOR * activity.standardDeviation());
        }

        /** To the left of the curve: in the solubility, or along the other axis where the curve turns and that has no bound. */
        private Point aside(int place, List<Uncertainty> found) {
            Point point = curve.points().get(place);
            boolean hot = diagram.y().column().equals("T_K");
            Conditions liquid = hot
                    ? liquid(point.y(), point.x())
                    : liquid(held.temperature(), point.y()).add(across(), moles(Math.max(LEAST, point.x())));
            ErrorBars bars = ErrorBars.of(solve(liquid));
            Uncertainty inX = bars.saturatedByAmount(partner(), across()).fed(across());
            Uncertainty inY = hot
                    ? bars.saturatedByTemperature(partner()).temperature()
                    : bars.saturatedByAmount(partner(), salt).fed(salt);
            found.add(inY);
            double width = diagram.x().high() - diagram.x().low();
            double height = diagram.y().high() - diagram.y().low();
            Point before = curve.points().get(Math.max(0, place - 1));
            Point after = curve.points().get(Math.min(curve.points().size() - 1, place + 1));
            double factor = Uncertainty.COVERAGE_FACTOR;
            return inX.standardDeviation() / width < (hot ? 3 : 1) * inY.standardDeviation() / height
                    ? new Point(Math.copySign(factor * inX.standardDeviation(), before.y() - after.y()), 0)
                    : new Point(0, Math.copySign(factor * inY.standardDeviation(), after.x() - before.x()));
        }
    }
}
