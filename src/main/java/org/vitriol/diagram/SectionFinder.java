package org.vitriol.diagram;

import static org.vitriol.Amount.moles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Equilibrium;
import org.vitriol.Solid;
import org.vitriol.calc.Salts;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Text;
import org.vitriol.diagram.Section.Stretch;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.NoAnswerException;

/**
 * Finds the fields of a salt and water at one temperature, in the mole fraction of salt. Each equilibrium of two phases
 * gives a whole tie line, so a few solves find every boundary exactly.
 */
final class SectionFinder {
    static final List<String> LIQUID = List.of("aqueous");

    private static final double INSET = 1e-11;

    /** The share of the gas that may be something other than water. */
    private static final double FOREIGN_GAS = 0.01;

    /** Where a section starts if steam would strip a trace of the salt of its volatile part. */
    private static final double INSET_IN_STEAM = 0.02;

    /** How closely, as a share of the composition, the end of the model is found. */
    private static final double ROUGHLY = 4e-3;

    final ChemicalSystem system;
    final List<Solid> solids = new ArrayList<>();
    private final String salt;
    private final double bar;
    private final Map<String, Double> compositions = new LinkedHashMap<>(Map.of("gas", 0.0));
    private final String element;
    private final boolean volatiles;
    private final List<String> others;
    final DistinctWarnings warnings = new DistinctWarnings();
    int solves;

    /** Only ice and the solids that are the salt with water take part. */
    SectionFinder(ChemicalSystem given, String salt, double bar) {
        ChemicalSystem whole = Salts.withoutMixing(given);
        this.salt = salt;
        this.bar = bar;
        solids.addAll(Salts.formable(whole, List.of()));
        solids.addAll(Salts.hydrates(whole, salt));
        solids.removeIf(solid -> Salts.waterOf(whole.database(), solid, salt) < 0);
        solids.forEach(solid -> compositions.put(solid.name(), 1 / (1 + Salts.waterOf(whole.database(), solid, salt))));
        others = Salts.formable(Salts.withoutHydrolysis(whole, List.of(salt)), List.of(salt)).stream()
                .map(Solid::name)
                .filter(solid -> !compositions.containsKey(solid))
                .toList();
        system = whole.suppress(whole.database().solids().stream()
                .filter(solid -> !compositions.containsKey(solid))
                .toArray(String[]::new));
        volatiles = system.allows("gas") && whole.database().gases().size() > 1;
        element = whole.database().composition(salt).keySet().stream()
                .filter(key -> !Formula.isOfWater(key))
                .findFirst()
                .orElseThrow();
    }

    static double fraction(double molality) {
        return molality * Constants.WATER_MOLAR_MASS / (1 + molality * Constants.WATER_MOLAR_MASS);
    }

    static double molality(double fraction) {
        return fraction / (1 - fraction) / Constants.WATER_MOLAR_MASS;
    }

    /** The composition of the driest solid. */
    double driest() {
        return Collections.max(compositions.values());
    }

    Section at(double kelvin, double limit) {
        List<Stretch> spans = new ArrayList<>(List.of(probe(kelvin, INSET * limit)));
        if (volatiles && !spans.get(0).phases().equals(LIQUID)) {
            Stretch steam = probe(kelvin, INSET_IN_STEAM * limit);
            spans.set(0, steam.phases().contains("gas") ? steam : spans.get(0));
        }
        if (spans.get(0).high() < limit * (1 - INSET)) {
            Stretch last = probe(kelvin, limit * (1 - INSET));
            fill(kelvin, spans, last);
            append(spans, last);
        }
        Stretch first = spans.get(0);
        spans.set(0, new Stretch(first.phases(), 0, first.high(), first.waterActivity()));
        return new Section(kelvin, spans);
    }

    /** Adds what lies between the last span of the list and another. */
    private void fill(double kelvin, List<Stretch> spans, Stretch right) {
        Stretch left = spans.get(spans.size() - 1);
        double gap = right.low() - left.high();
        boolean bothLiquid = endsInLiquid(left, false) && endsInLiquid(right, true);
        double solidBetween = compositions.values().stream()
                .filter(x -> x > left.high() * (1 + 1e-6) && x < right.low())
                .findFirst()
                .orElse(0.0);
        boolean edge = left.phases().isEmpty() || right.phases().isEmpty();
        if (gap <= (edge ? ROUGHLY : 1e-9) * right.low()
                || (left.phases().isEmpty() && right.phases().isEmpty())) {
            return;
        }
        if (bothLiquid && solidBetween == 0) {
            append(spans, new Stretch(LIQUID, /* low= */ left.high(), /* high= */ right.low(), Double.NaN));
            return;
        }
        Stretch middle = probe(kelvin, bothLiquid ? solidBetween * (1 - 1e-7) : left.high() + gap / 2);
        if (middle.low() < left.high() - 1e-9 * right.low() || middle.high() > right.low() * (1 + 1e-9)) {
            return; // on an invariant point, either set of phases may be found
        }
        fill(kelvin, spans, middle);
        append(spans, middle);
        fill(kelvin, spans, right);
    }

    private static boolean endsInLiquid(Stretch span, boolean lowEnd) {
        return !span.phases().isEmpty()
                && span.phases().get(lowEnd ? 0 : span.phases().size() - 1).equals("aqueous");
    }

    private static void append(List<Stretch> spans, Stretch span) {
        Stretch last = spans.get(spans.size() - 1);
        if (last.phases().equals(span.phases())) {
            spans.set(spans.size() - 1, new Stretch(last.phases(), last.low(), span.high(), last.waterActivity()));
        } else {
            spans.add(new Stretch(span.phases(), last.high(), span.high(), span.waterActivity()));
        }
    }

    Equilibrium solve(double kelvin, double fraction) {
        solves++;
        return system.equilibrate(Conditions.kelvin(kelvin)
                .atBar(bar)
                .add("H2O", moles(1 - fraction))
                .add(salt, moles(fraction)));
    }

    private Stretch probe(double kelvin, double fraction) {
        Equilibrium state;
        try {
            state = solve(kelvin, fraction);
        } catch (BeyondModelException e) {
            return new Stretch(List.of(), fraction, fraction, Double.NaN);
        }
        requireBinary(state);
        if (state.phases().size() == 1) {
            return new Stretch(List.copyOf(state.phases().keySet()), fraction, fraction, Double.NaN);
        }
        warnings.addAll(state.warnings());
        List<String> phases = state.phases().keySet().stream()
                .sorted(Comparator.comparingDouble(phase -> composition(state, phase)))
                .toList();
        List<String> ends = List.of(phases.get(0), phases.get(phases.size() - 1));
        return new Stretch(
                ends,
                composition(state, ends.get(0)),
                composition(state, ends.get(1)),
                state.waterActivity().orElse(Double.NaN));
    }

    /** Tie lines lie in the plane of the diagram only while every phase is the salt with water. */
    private void requireBinary(Equilibrium state) {
        String cause = "";
        if (state.amount("gas") > 0 && state.phases().size() > 1) {
            for (Map.Entry<String, Double> gas : state.partialPressures().entrySet()) {
                if (!gas.getKey().equals("H2O") && gas.getValue() > FOREIGN_GAS * bar) {
                    cause = "it gives off " + gas.getKey() + "; allow no gas, or stay colder";
                }
            }
        }
        for (String solid : others) {
            if (state.saturationIndex(solid).orElse(0) > 1e-6) {
                cause = solid + " forms, which is not the salt with water; suppress it, or draw a ternary";
            }
        }
        if (!cause.isEmpty()) {
            throw new NoAnswerException(salt + " and water are no binary system at "
                    + Text.number(state.conditions().temperature(), 4) + " K: " + cause);
        }
    }

    private double composition(Equilibrium state, String phase) {
        Double fixed = compositions.get(phase);
        if (fixed != null) {
            return fixed;
        }
        double total = state.aqueous().orElseThrow().totalMolalities().getOrDefault(element, 0.0);
        return fraction(total / system.database().composition(salt).getOrDefault(element, 1.0));
    }
}
