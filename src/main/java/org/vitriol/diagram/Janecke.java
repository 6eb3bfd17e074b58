package org.vitriol.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitriol.ChemicalSystem;
import org.vitriol.Database;
import org.vitriol.Equilibrium;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Text;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.error.InvalidInputException;

/**
 * A Jänecke projection: which solid saturates a liquid first as it loses water, against the shares of its ions. Shares are
 * per cent of the charge, which is mol per cent of Na2, K2, Mg, Cl2 and SO4.
 *
 * <p>Two salts with no common ion make a square: x is the share of the second's cation, and y that of its anion. Three salts
 * make a triangle, in which each is known by an ion of its own: x is the share of the second's, and y that of the third's.
 */
public final class Janecke {
    /** With the size of its charge, and the element that tells its amount in any liquid. */
    private record AxisIon(String name, double charge, String element, double atoms) {
        String symbol() {
            return name.replaceFirst("[-+]\\d*$", "");
        }
    }

    final ChemicalSystem system;
    final List<String> salts;
    private final List<String> saturated;
    private final double kelvin;

    /** Of a triangle, one for each salt. Of a square, the cations and then the anions. */
    private final List<AxisIon> ions = new ArrayList<>();

    private @Nullable ProjectionFinder finder;

    private Janecke(ChemicalSystem system, List<String> salts, List<String> saturated, double kelvin) {
        Database database = system.database();
        this.system = system;
        this.salts = List.copyOf(salts);
        this.saturated =
                saturated.stream().map(solid -> database.solid(solid).name()).toList();
        this.kelvin = kelvin;
        for (String solid : this.saturated) {
            if (!system.allows(solid)) {
                throw new InvalidInputException(solid + " may not form here, so it cannot saturate the liquid");
            }
        }
        if (salts.size() != 2 && salts.size() != 3) {
            throw new InvalidInputException("a Jänecke projection takes two salts with no common ion, or three salts");
        }
        for (int sign : isTriangle() ? new int[] {0} : new int[] {1, -1}) {
            for (int i = 0; i < salts.size(); i++) {
                List<String> others = new ArrayList<>(salts);
                String salt = others.remove(i);
                this.saturated.forEach(solid -> others.add(solid + "(s)"));
                ions.add(own(salt, sign, others));
            }
        }
    }

    /**
     * The projection at one temperature, in K.
     *
     * @param saturated solids that are there throughout, such as halite; none of them may hold an ion of the axes
     */
    public static Janecke of(ChemicalSystem system, List<String> salts, List<String> saturated, double kelvin) {
        return new Janecke(system, salts, saturated, kelvin);
    }

    /** An ion of the salt, of this sign unless that is zero, with an element that none of the others has. */
    private AxisIon own(String salt, int sign, List<String> others) {
        Database database = system.database();
        for (String ion : database.ions(salt).keySet()) {
            String size = ion.replaceFirst(".*[-+]", "");
            double charge = (ion.matches(".*-\\d*") ? -1 : 1) * (size.matches("\\d+") ? Double.parseDouble(size) : 1);
            for (Map.Entry<String, Double> element : database.composition(ion).entrySet()) {
                if (sign * charge >= 0
                        && !Formula.isOfWater(element.getKey())
                        && others.stream()
                                .noneMatch(other -> database.composition(other).containsKey(element.getKey()))) {
                    return new AxisIon(ion, Math.abs(charge), element.getKey(), element.getValue());
                }
            }
        }
        throw new InvalidInputException(
                salt + " has no " + (sign == 0 ? "ion" : sign > 0 ? "cation" : "anion")
                        + " with an element of its own beside " + String.join(" and ", others)
                        + "; a Jänecke projection takes two salts with no common ion, or three that each have one ion to themselves");
    }

    /** K. */
    public double temperature() {
        return kelvin;
    }

    /** The solids that are there throughout. */
    public List<String> saturated() {
        return saturated;
    }

    public boolean isTriangle() {
        return salts.size() == 3;
    }

    /** Of a triangle its ions, and of a square its salts; from the origin, and against the clock. */
    public List<String> corners() {
        if (isTriangle()) {
            return ions();
        }
        return Stream.of(0, 1, 3, 2)
                .map(corner -> formula(ions.get(corner % 2), ions.get(2 + corner / 2)))
                .toList();
    }

    /** The ions whose shares are counted, as K2 or SO4; of a square, the two cations and then the two anions. */
    public List<String> ions() {
        return ions.stream().map(this::label).toList();
    }

    private String label(AxisIon ion) {
        double most = ions.stream().mapToDouble(AxisIon::charge).max().orElseThrow();
        return times(ion, most / ion.charge());
    }

    private static String formula(AxisIon cation, AxisIon anion) {
        double common = cation.charge() == anion.charge() ? cation.charge() : 1;
        return times(cation, anion.charge() / common) + times(anion, cation.charge() / common);
    }

    private static String times(AxisIon ion, double count) {
        String symbol = ion.symbol();
        return count == 1 ? symbol : (symbol.matches("[A-Z][a-z]?") ? symbol : "(" + symbol + ")") + Text.number(count);
    }

    String column(boolean ofX) {
        return ions.get(ofX ? 1 : ions.size() - 1).symbol() + "_percent";
    }

    /** The mol of each salt in a mol of charge with the shares of a point. */
    Map<String, Double> mixture(Point point) {
        double x = point.x() / 100;
        double y = point.y() / 100;
        double[] shares = isTriangle()
                ? new double[] {1 - x - y, x, y}
                : new double[] {(1 - x) * (1 - y), x * (1 - y), x * y, (1 - x) * y};
        List<String> names = isTriangle() ? salts : corners();
        Map<String, Double> mixture = new LinkedHashMap<>();
        for (int i = 0; i < shares.length; i++) {
            AxisIon ion = ions.get(isTriangle() ? i : i == 1 || i == 2 ? 1 : 0);
            double atoms = system.database().composition(names.get(i)).getOrDefault(ion.element(), 0.0);
            mixture.put(names.get(i), Math.max(0, shares[i]) * ion.atoms() / (atoms * ion.charge()));
        }
        return Collections.unmodifiableMap(mixture);
    }

    /** Where the liquid of any state falls, its other ions aside; NaN without a liquid that has these. */
    public Point place(Equilibrium state) {
        Map<String, Double> totals =
                state.aqueous().map(liquid -> liquid.totalMolalities()).orElse(Map.of());
        double[] charges = ions.stream()
                .mapToDouble(ion -> totals.getOrDefault(ion.element(), 0.0) / ion.atoms() * ion.charge())
                .toArray();
        double sum = charges[0] + charges[1] + charges[2];
        return isTriangle()
                ? new Point(100 * charges[1] / sum, 100 * charges[2] / sum)
                : new Point(100 * charges[1] / (charges[0] + charges[1]), 100 * charges[3] / (charges[2] + charges[3]));
    }

    /**
     * The liquid at a point, just saturated.
     *
     * @throws org.vitriol.error.NoAnswerException if the model ends before it is
     */
    public synchronized Equilibrium liquidAt(Point point) {
        if (finder == null) {
            finder = new ProjectionFinder(this);
        }
        return finder.saturate(point).liquid();
    }

    /** Finds the fields. Each has the liquid, the solids that are there throughout, and one more. */
    public Diagram diagram() {
        return new ProjectionFinder(this).draw();
    }
}
