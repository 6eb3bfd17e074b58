package org.vitriol.chem;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * What a substance is made of: a count for each element, and a charge. A key with brackets, such as {@code Fe(3)}, is a
 * valence state that is conserved beside its element and weighs nothing.
 */
public final class Formula {
    public static final Formula NOTHING = new Formula(Map.of(), 0);
    public static final Formula WATER = new Formula(Map.of("H", 2.0, "O", 1.0), 0);
    public static final Formula PROTON = new Formula(Map.of("H", 1.0), 1);

    private static final double TOLERANCE = 1e-9;

    private final SortedMap<String, Double> counts;
    private final double charge;

    public Formula(Map<String, Double> counts, double charge) {
        SortedMap<String, Double> kept = new TreeMap<>();
        for (Map.Entry<String, Double> entry : counts.entrySet()) {
            if (Math.abs(entry.getValue()) > TOLERANCE) {
                kept.put(entry.getKey(), entry.getValue());
            }
        }
        this.counts = Collections.unmodifiableSortedMap(kept);
        this.charge = Math.abs(charge) > TOLERANCE ? charge : 0;
    }

    /** One atom of an element, or one of a valence state. */
    public static Formula of(String key) {
        return new Formula(Map.of(key, 1.0), 0);
    }

    public static boolean isValenceState(String key) {
        return key.indexOf('(') >= 0;
    }

    /** Whether this is hydrogen or oxygen, which water supplies. */
    public static boolean isOfWater(String key) {
        return key.equals("H") || key.equals("O");
    }

    public SortedMap<String, Double> counts() {
        return counts;
    }

    /** Its elements and valence states. */
    public Set<String> keys() {
        return counts.keySet();
    }

    public boolean isWater() {
        return matches(WATER);
    }

    public double count(String element) {
        return counts.getOrDefault(element, 0.0);
    }

    public double charge() {
        return charge;
    }

    /** This with so many of another. */
    public Formula plus(double times, Formula other) {
        Map<String, Double> sum = new TreeMap<>(counts);
        for (Map.Entry<String, Double> entry : other.counts.entrySet()) {
            sum.put(entry.getKey(), count(entry.getKey()) + times * entry.getValue());
        }
        return new Formula(sum, charge + times * other.charge);
    }

    /** This without its valence states. */
    public Formula elements() {
        Map<String, Double> kept = new TreeMap<>(counts);
        kept.keySet().removeIf(Formula::isValenceState);
        return new Formula(kept, charge);
    }

    public double atomCount() {
        return elements().counts().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    public boolean isNothing() {
        return counts.isEmpty() && charge == 0;
    }

    public boolean matches(Formula other) {
        return counts.size() == other.counts.size() && plus(-1, other).isNothing();
    }

    /** kg/mol, from atomic weights in g/mol. Water has the mass that defines molality. */
    public double molarMass(Map<String, Double> atomicWeights) {
        if (isWater()) {
            return Constants.WATER_MOLAR_MASS;
        }
        double grams = 0;
        for (Map.Entry<String, Double> entry : counts.entrySet()) {
            grams += entry.getValue() * atomicWeights.getOrDefault(entry.getKey(), 0.0);
        }
        return grams / 1000;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        counts.forEach((key, count) -> text.add(Text.number(count) + " " + key));
        return (charge == 0 ? text : text.add("charge " + Text.number(charge))).toString();
    }
}
