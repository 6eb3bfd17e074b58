package org.vitriol.chem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.TemperatureTerm.Monomial;
import org.vitriol.chem.TemperatureTerm.Operation;
import org.vitriol.chem.TemperatureTerm.Operator;
import org.vitriol.chem.TemperatureTerm.Piecewise;
import org.vitriol.error.InvalidInputException;

/**
 * An immutable function of temperature with exact derivatives. It is kept as a weighted sum of terms, so that the many
 * functions of a database share a few powers and logarithms of T.
 */
public final class TemperatureFunction {
    /** The most terms, counting nested ones, that one function may have. */
    public static final int MAX_TERMS = 20_000;

    /** How deep brackets and references to other functions may nest. */
    public static final int MAX_DEPTH = 100;

    private static final int MAX_EXPANSION = 64;
    private static final Monomial UNIT = new Monomial(0, 0);

    public static final TemperatureFunction ZERO = constant(0);
    public static final TemperatureFunction T = of(new Monomial(1, 0), 1);

    private final Map<TemperatureTerm, Double> terms;
    private final TemperatureTerm[] shapes;
    private final double[] weights;

    /** The constant and the slope, and the other terms: {@link #value} need not call those two. */
    private final double[] line = new double[2];

    private final int[] curved;
    private final double lowest;
    private final double highest;
    private final int size;
    private final int depth;
    private volatile @Nullable Tabulated table;

    private TemperatureFunction(Map<TemperatureTerm, Double> terms, double lowest, double highest) {
        this.terms = terms;
        this.lowest = lowest;
        this.highest = highest;
        shapes = terms.keySet().toArray(new TemperatureTerm[0]);
        weights = new double[shapes.length];
        int next = 0;
        for (double weight : terms.values()) {
            weights[next++] = weight;
        }
        int[] others = new int[shapes.length];
        next = 0;
        for (int i = 0; i < shapes.length; i++) {
            if (shapes[i] instanceof Monomial term && term.logs == 0 && (term.power == 0 || term.power == 1)) {
                line[(int) term.power] = weights[i];
            } else {
                others[next++] = i;
            }
        }
        curved = Arrays.copyOf(others, next);
        int count = terms.size();
        int deepest = 0;
        for (TemperatureTerm term : terms.keySet()) {
            for (TemperatureFunction part : term.parts()) {
                count += part.size;
                deepest = Math.max(deepest, part.depth + 1);
            }
            if (count > MAX_TERMS || deepest > MAX_DEPTH) {
                throw new InvalidInputException("this function passes the limit of " + MAX_TERMS + " terms or "
                        + MAX_DEPTH + " levels of nesting");
            }
        }
        this.size = count;
        this.depth = deepest;
    }

    private static TemperatureFunction of(TemperatureTerm term, double weight) {
        double lowest = 0;
        double highest = Double.POSITIVE_INFINITY;
        for (TemperatureFunction part : term.parts()) {
            lowest = Math.max(lowest, part.lowest);
            highest = Math.min(highest, part.highest);
        }
        return new TemperatureFunction(weight == 0 ? Map.of() : Map.of(term, weight), lowest, highest);
    }

    public static TemperatureFunction constant(double value) {
        return of(UNIT, value);
    }

    /** Piece i holds up to and including limit i; there is one limit fewer than there are pieces. */
    public static TemperatureFunction piecewise(double[] limits, List<TemperatureFunction> pieces) {
        return pieces.size() == 1 ? pieces.get(0) : of(new Piecewise(limits, pieces), 1);
    }

    /** The same function, marked as meant for this range. It is still extrapolated outside. */
    public TemperatureFunction meantFor(double from, double to) {
        return new TemperatureFunction(terms, from, to);
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    /** The temperatures at which one expression gives way to another. */
    public SortedSet<Double> limits() {
        SortedSet<Double> all = new TreeSet<>();
        collectLimits(all);
        return all;
    }

    void collectLimits(SortedSet<Double> all) {
        for (TemperatureTerm term : shapes) {
            if (term instanceof Piecewise piecewise) {
                for (double limit : piecewise.limits) {
                    all.add(limit);
                }
            }
            for (TemperatureFunction part : term.parts()) {
                part.collectLimits(all);
            }
        }
    }

    public boolean isConstant() {
        return terms.isEmpty() || (terms.size() == 1 && terms.containsKey(UNIT));
    }

    /** How many terms its sum has. */
    public int termCount() {
        return shapes.length;
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** Equal to one that is built in the same way of the same numbers, whatever range it is meant for. */
    @Override
    public boolean equals(Object other) {
        return other == this || (other instanceof TemperatureFunction that && terms.equals(that.terms));
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    public double value(double temperature) {
        double value = line[0] + line[1] * temperature;
        for (int i : curved) {
            value += weights[i] * shapes[i].value(temperature);
        }
        return value;
    }

    /** The same to rounding, and faster for a costly function that is asked often. */
    public double tabulated(double temperature) {
        Tabulated known = table;
        if (known == null) {
            known = new Tabulated(this);
            table = known;
        }
        return known.value(temperature);
    }

    public Jet at(double temperature) {
        double value = 0;
        double slope = 0;
        double curvature = 0;
        for (int i = 0; i < shapes.length; i++) {
            Jet jet = shapes[i].at(temperature);
            value += weights[i] * jet.value();
            slope += weights[i] * jet.slope();
            curvature += weights[i] * jet.curvature();
        }
        return new Jet(value, slope, curvature);
    }

    public TemperatureFunction plus(double constant) {
        return plus(constant(constant));
    }

    public TemperatureFunction plus(TemperatureFunction other) {
        Map<TemperatureTerm, Double> sum = new LinkedHashMap<>(terms);
        for (Map.Entry<TemperatureTerm, Double> entry : other.terms.entrySet()) {
            add(sum, entry.getKey(), entry.getValue());
        }
        return joined(sum, other);
    }

    public TemperatureFunction minus(TemperatureFunction other) {
        return plus(other.times(-1));
    }

    public TemperatureFunction times(double factor) {
        Map<TemperatureTerm, Double> scaled = new LinkedHashMap<>();
        for (Map.Entry<TemperatureTerm, Double> entry : terms.entrySet()) {
            add(scaled, entry.getKey(), factor * entry.getValue());
        }
        return joined(scaled, this);
    }

    public TemperatureFunction times(TemperatureFunction other) {
        if (other.isConstant()) {
            return joined(times(other.value(1)).terms, other);
        }
        if (isConstant()) {
            return other.times(this);
        }
        if (!isPolynomial() || !other.isPolynomial() || size * other.size > MAX_EXPANSION) {
            return of(new Operation(Operator.PRODUCT, this, other), 1);
        }
        Map<TemperatureTerm, Double> product = new LinkedHashMap<>();
        for (Map.Entry<TemperatureTerm, Double> left : terms.entrySet()) {
            for (Map.Entry<TemperatureTerm, Double> right : other.terms.entrySet()) {
                Monomial a = (Monomial) left.getKey();
                Monomial b = (Monomial) right.getKey();
                if (a.logs + b.logs > MAX_EXPANSION) {
                    return of(new Operation(Operator.PRODUCT, this, other), 1);
                }
                add(product, new Monomial(a.power + b.power, a.logs + b.logs), left.getValue() * right.getValue());
            }
        }
        return joined(product, other);
    }

    public TemperatureFunction pow(double exponent) {
        if (isConstant()) {
            return joined(constant(Math.pow(value(1), exponent)).terms, this);
        }
        Monomial power = solePower();
        return power == null
                ? of(new Operation(Operator.POWER, this, constant(exponent)), 1)
                : joined(of(new Monomial(power.power * exponent, 0), Math.pow(value(1), exponent)).terms, this);
    }

    public TemperatureFunction log() {
        Monomial power = solePower();
        return power == null
                ? of(new Operation(Operator.LOG, this), 1)
                : joined(of(new Monomial(0, 1), power.power).plus(Math.log(value(1))).terms, this);
    }

    public TemperatureFunction exp() {
        return isConstant()
                ? joined(constant(Math.exp(value(1))).terms, this)
                : of(new Operation(Operator.EXP, this), 1);
    }

    /** An antiderivative of a sum of powers of T. */
    TemperatureFunction integral() {
        Map<TemperatureTerm, Double> sum = new LinkedHashMap<>();
        for (Map.Entry<TemperatureTerm, Double> entry : terms.entrySet()) {
            if (!(entry.getKey() instanceof Monomial term) || term.logs > 0) {
                throw new InvalidInputException("a heat capacity must be a sum of powers of T");
            }
            if (term.power == -1) {
                add(sum, new Monomial(0, 1), entry.getValue());
            } else {
                add(sum, new Monomial(term.power + 1, 0), entry.getValue() / (term.power + 1));
            }
        }
        return joined(sum, this);
    }

    Map<TemperatureTerm, Double> terms() {
        return terms;
    }

    private boolean isPolynomial() {
        for (TemperatureTerm term : terms.keySet()) {
            if (!(term instanceof Monomial)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Monomial solePower() {
        return terms.size() == 1 && terms.keySet().iterator().next() instanceof Monomial term && term.logs == 0
                ? term
                : null;
    }

    private TemperatureFunction joined(Map<TemperatureTerm, Double> sum, TemperatureFunction other) {
        return new TemperatureFunction(sum, Math.max(lowest, other.lowest), Math.min(highest, other.highest));
    }

    private static void add(Map<TemperatureTerm, Double> sum, TemperatureTerm term, double weight) {
        double total = sum.getOrDefault(term, 0.0) + weight;
        if (total == 0) {
            sum.remove(term);
        } else {
            sum.put(term, total);
        }
    }
}
