package org.vitriol.diagram;

import static org.vitriol.Amount.kilograms;
import static org.vitriol.Amount.moles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Equilibrium;
import org.vitriol.Solid;
import org.vitriol.calc.Salts;
import org.vitriol.calc.SaturationSearch;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.NoAnswerException;

/**
 * The edge of the liquid in an isothermal section. It is followed along a family of lines from the dilute side: rays from
 * pure water where both solutes saturate, and lines of fixed acid where the second does not.
 */
final class LiquidEdge {
    static final int LINES = 60;
    private static final double FINE = 1e-4;
    private static final double SHARP = 1e-8;

    /** The saturation index that a solid may lack, and still be taken to meet another. */
    private static final double GRAZING = 0.002;

    /** How far along a ray, over the solubilities, the end of the model is looked for. */
    private static final double FARTHEST = 4;

    /** The longest straight piece of the edge, over the solubilities. */
    private static final double STEP = 0.02;

    /** The lines go this far past the axis, because the tie lines from there cross the diagram. */
    private static final double BEYOND_THE_AXIS = 1.5;

    /** In place of a solid, where the edge of the liquid is beyond the model. */
    static final String UNKNOWN = "";

    /** A change of a crystal's mole fraction that the edge resolves. One that no refinement shrinks is a miscibility gap. */
    static final double FRACTION_STEP = 0.02;

    /** The crystal is the mole fractions of the solid's end members. */
    record EdgePoint(double line, String solid, Map<String, Double> crystal, Point point, Equilibrium liquid) {
        EdgePoint on(double otherLine) {
            return new EdgePoint(otherLine, solid, crystal, point, liquid);
        }

        /** The same place, as the end of a stretch where the edge is beyond the model. */
        EdgePoint unknown() {
            return new EdgePoint(line, UNKNOWN, Map.of(), point, liquid);
        }

        double apartFrom(EdgePoint other) {
            return Stream.concat(crystal.keySet().stream(), other.crystal.keySet().stream())
                    .mapToDouble(member ->
                            Math.abs(crystal.getOrDefault(member, 0.0) - other.crystal.getOrDefault(member, 0.0)))
                    .max()
                    .orElse(0);
        }

        boolean continues(EdgePoint other) {
            return solid.equals(other.solid)
                    && (Math.abs(line - other.line) > SHARP
                            || apartFrom(other) <= FRACTION_STEP
                            || crystal.size() != other.crystal.size());
        }
    }

    final Conditions water;
    final List<String> solids;
    final Map<String, List<String>> mixed;
    final SaturationSearch search;

    /** Present if water alone would freeze. */
    final Optional<String> ice;

    final List<EdgePoint> points = new ArrayList<>();
    boolean rays;
    double saltScale = 1;
    double secondScale;

    private final ChemicalSystem system;
    private final String salt;
    private final String second;
    private int otherSolves;

    LiquidEdge(ChemicalSystem system, String salt, String second, double kelvin) {
        this.system = system;
        this.salt = salt;
        this.second = second;
        water = Conditions.kelvin(kelvin);
        solids = Salts.crystals(system, List.of(salt, second));
        mixed = system.database().system(salt, second).mixedCrystals();
        search = new SaturationSearch(system);
        if (system.database().composition(salt).equals(system.database().composition(second))) {
            throw new InvalidInputException("a ternary needs two different solutes");
        }
        Equilibrium pure = system.withOnly().equilibrate(water.add("H2O", moles(1)));
        ice = search.supersaturated(pure).stream().findFirst();
    }

    boolean freezes(EdgePoint sample) {
        return ice.filter(search.supersaturated(sample.liquid())::contains).isPresent();
    }

    private Optional<Double> alone(String solute) {
        try {
            List<String> own =
                    Salts.hydrates(system, solute).stream().map(Solid::name).toList();
            return own.isEmpty()
                    ? Optional.empty()
                    : Optional.of(search.find(own, water, Map.of(solute, 1.0)).molality());
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
    }

    /** Where one line of the family, from 0 to 1, first meets one of the solids. */
    Optional<EdgePoint> sample(double line, List<String> among) {
        return rays
                ? sample(line, among, new Point(0, 0), new Point(line * secondScale, (1 - line) * saltScale))
                : sample(line, among, new Point(line * secondScale, 0), new Point(0, 1));
    }

    private Optional<EdgePoint> sample(double line, List<String> among, Point from, Point direction) {
        // A search that starts from the last answer could pass over the first saturation.
        SaturationSearch own = new SaturationSearch(system);
        try {
            var found = own.find(
                    among,
                    water.add(second, moles(from.x())).add(salt, moles(from.y())),
                    Map.of(second, direction.x(), salt, direction.y()));
            double far = found.molality();
            Point point = new Point(from.x() + far * direction.x(), from.y() + far * direction.y());
            String solid = found.solid();
            Map<String, Double> crystal =
                    mixed.containsKey(solid) ? found.liquid().composition(solid) : Map.of(solid, 1.0);
            return Optional.of(new EdgePoint(line, solid, crystal, point, found.liquid()));
        } catch (NoAnswerException e) {
            return Optional.empty();
        } finally {
            otherSolves += own.solves();
        }
    }

    int solves() {
        return search.solves() + otherSolves;
    }

    /** Finds the points. Where the second solute never saturates, they go past so many mol/kg of it. */
    void follow(double acid) {
        saltScale = alone(salt)
                .orElseThrow(() -> new NoAnswerException(
                        salt + " never saturates here; name the salt first, and the acid second"));
        Optional<Double> secondAlone = alone(second);
        rays = secondAlone.isPresent();
        secondScale = secondAlone.orElse(BEYOND_THE_AXIS * acid);
        points.add(sample(0, solids).orElseThrow());
        boolean lost = false;
        for (int i = 1; i <= LINES; i++) {
            Optional<EdgePoint> next = sample((double) i / LINES, solids);
            if (next.isEmpty() && !rays) {
                return;
            }
            EdgePoint last = points.get(points.size() - 1);
            if (next.isEmpty()) {
                if (!lost) {
                    EdgePoint end = lastToMeet(last, (double) i / LINES);
                    reach(last, end);
                    points.addAll(List.of(end.unknown(), endOfTheModel(end.line(), end)));
                }
                points.add(endOfTheModel((double) i / LINES, last));
            } else if (lost) {
                EdgePoint start = lastToMeet(next.orElseThrow(), last.line());
                points.addAll(List.of(endOfTheModel(start.line(), start), start.unknown(), start));
                reach(start, next.orElseThrow());
            } else {
                reach(last, next.orElseThrow());
            }
            lost = next.isEmpty();
        }
    }

    /** On the way from this ray to one that meets no solid. */
    private EdgePoint lastToMeet(EdgePoint from, double missing) {
        EdgePoint met = from;
        double missed = missing;
        while (Math.abs(missed - met.line()) > FINE) {
            double middle = (met.line() + missed) / 2;
            Optional<EdgePoint> found = sample(middle, solids);
            met = found.orElse(met);
            missed = found.isPresent() ? missed : middle;
        }
        return met;
    }

    /** The last liquid along a ray that meets no solid. */
    private EdgePoint endOfTheModel(double line, EdgePoint neighbour) {
        ChemicalSystem liquidOnly = system.withOnly();
        EdgePoint found = new EdgePoint(line, UNKNOWN, Map.of(), new Point(0, 0), neighbour.liquid());
        double near = 0;
        double far = FARTHEST;
        while (far - near > STEP / 5) {
            double middle = (near + far) / 2;
            Point point = new Point(middle * line * secondScale, middle * (1 - line) * saltScale);
            otherSolves++;
            try {
                Equilibrium liquid = liquidOnly.equilibrate(water.add("H2O", kilograms(1))
                        .add(second, moles(point.x()))
                        .add(salt, moles(point.y())));
                found = new EdgePoint(line, UNKNOWN, Map.of(), point, liquid);
                near = middle;
            } catch (BeyondModelException e) {
                far = middle;
            }
        }
        return found;
    }

    private void reach(EdgePoint last, EdgePoint next) {
        reach(last, next, line -> sample(line, solids), true);
    }

    /** Adds the edge up to the next sample, with as many lines of the family between as it needs. */
    private void reach(EdgePoint last, EdgePoint next, DoubleFunction<Optional<EdgePoint>> family, boolean mayFold) {
        double gap = next.line() - last.line();
        double distance = Math.hypot(
                (next.point().x() - last.point().x())
                        / Math.max(secondScale, last.point().x()),
                (next.point().y() - last.point().y())
                        / Math.max(saltScale, last.point().y()));
        boolean alike = last.solid().equals(next.solid())
                && last.apartFrom(next) <= FRACTION_STEP
                && freezes(last) == freezes(next);
        boolean jumps = distance > (alike ? 2 * STEP : STEP / 4);
        boolean refine = alike ? distance > STEP && gap > FINE : gap > SHARP;
        Optional<EdgePoint> middle = refine ? family.apply(last.line() + gap / 2) : Optional.empty();
        boolean mayTurnBack = rays || next.point().y() < last.point().y();
        boolean behindAFold = rays ? !mayFold : !refine;
        if (middle.isPresent()) {
            reach(last, middle.orElseThrow(), family, mayFold);
            reach(middle.orElseThrow(), next, family, mayFold);
        } else if (mayFold && !refine && jumps && mayTurnBack) {
            unfold(last, next);
        } else {
            if (!alike && jumps && behindAFold) {
                bridge(last, next);
            }
            points.add(next);
        }
    }

    /** The first or the last line behind a fold grazes the edge of the solid that the rays met there. Any other jump is unknown. */
    private void bridge(EdgePoint last, EdgePoint next) {
        EdgePoint grazed = last.line() < 0.5 ? last : next;
        EdgePoint corner = last.line() < 0.5 ? next : last;
        if (corner.liquid().saturationIndex(grazed.solid()).orElse(-1) > -GRAZING) {
            points.add(new EdgePoint(corner.line(), grazed.solid(), grazed.crystal(), corner.point(), grazed.liquid()));
        } else {
            points.addAll(List.of(last.unknown(), next.unknown()));
        }
    }

    /**
     * Where one solute draws the other in more than in proportion, the edge folds back, and the rays jump past the fold.
     * Lines across the last ray reach behind it. Behind a line of fixed acid the fold rises, so there they fan out from upright to level.
     */
    private void unfold(EdgePoint last, EdgePoint next) {
        Point from = last.point();
        Point to = next.point();
        Point across = to.y() < from.y() ? new Point(secondScale, 0) : new Point(0, saltScale);
        DoubleFunction<Optional<EdgePoint>> family = line -> sample(
                line,
                solids,
                new Point(from.x() + line * (to.x() - from.x()), from.y() + line * (to.y() - from.y())),
                rays ? across : new Point(line, 1 - line));
        EdgePoint reached = last.on(0);
        for (int i = 1; i <= LINES; i++) {
            Optional<EdgePoint> found = i == LINES ? Optional.of(next.on(1)) : family.apply((double) i / LINES);
            if (found.isPresent()) {
                reach(reached, found.orElseThrow(), family, false);
                reached = found.orElseThrow();
            }
        }
        points.set(points.size() - 1, next);
    }
}
