package org.vitriol.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Text;
import org.vitriol.data.Assessment;
import org.vitriol.data.Species;
import org.vitriol.engine.Doubt.Cause;

/** Holds an answer against what was assessed. A mixture is told by its marks: its elements, and being acid or basic. */
public final class AssessedRanges {
    /** So that 25 °C is 298.15 K, and 0 °C is within a range that a paper starts at 273.2 K. */
    public static final double LEEWAY = 0.051;

    private static final Formula HYDROXIDE = Formula.WATER.plus(-1, Formula.PROTON);

    /** Below this molality a missing mixing term moves other activities by a per cent or so. */
    private static final double MINOR = 0.05;

    /**
     * A substance of a stated strength, with so much of each mark; a negative one is an element that was not fed.
     *
     * @param molecule the place among the molalities of a solute with its formula, as a weak acid has; else negative
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Limit(Assessment.Member substance, int[] marks, double[] counts, int molecule) {
        /** As much of it as the liquid could be said to hold. */
        double molality(double[] molalities) {
            double molality = Double.POSITIVE_INFINITY;
            for (int i = 0; i < marks.length; i++) {
                molality = Math.min(molality, marks[i] < 0 ? 0 : molalities[marks[i]] / counts[i]);
            }
            return molecule < 0 ? molality : Math.max(molality, molalities[molecule]);
        }
    }

    private record MarkedRange(Assessment assessment, BitSet marks, List<Limit> limits) {
        @Nullable
        Limit exceeded(double[] molalities) {
            for (Limit limit : limits) {
                if (limit.molality(molalities) > limit.substance.maxMolality() * (1 + 1e-6)) {
                    return limit;
                }
            }
            return null;
        }

        boolean covers(BitSet mixture) {
            for (int mark = mixture.nextSetBit(0); mark >= 0; mark = mixture.nextSetBit(mark + 1)) {
                if (!marks.get(mark)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final List<String> names;
    private final int acid;
    private final int base;
    private final int hydroxide;
    private final List<MarkedRange> ranges = new ArrayList<>();
    private final List<BitSet> speciesMarks = new ArrayList<>();

    /** The solutes whose molalities follow those of the marks. */
    private final List<Integer> molecules = new ArrayList<>();

    AssessedRanges(CompiledSystem system) {
        List<Species> species = system.species;
        names = new ArrayList<>(system.elementContents.keySet());
        acid = names.size();
        base = acid + 1;
        names.addAll(List.of("acid", "base"));
        species.forEach(each -> speciesMarks.add(marks(each.formula())));
        hydroxide = solute(species, HYDROXIDE);
        for (Assessment assessment : system.catalogue.contents().assessments()) {
            BitSet marks = new BitSet();
            List<Limit> limits = new ArrayList<>();
            for (Assessment.Member substance : assessment.substances()) {
                marks.or(marks(substance.formula()));
                marks.set(acid, marks.get(acid) || substance.isAcid());
                marks.set(base, marks.get(base) || substance.isBase());
                if (Double.isFinite(substance.maxMolality())) {
                    limits.add(limit(substance, species));
                }
            }
            ranges.add(new MarkedRange(assessment, marks, limits));
        }
        ranges.sort((a, b) ->
                a.assessment().substances().size() - b.assessment().substances().size());
    }

    private static int solute(List<Species> species, Formula formula) {
        for (int i = 0; i < species.size(); i++) {
            if (species.get(i).phase() == Species.Phase.AQUEOUS
                    && species.get(i).formula().matches(formula)) {
                return i;
            }
        }
        return -1;
    }

    private Limit limit(Assessment.Member substance, List<Species> species) {
        Formula formula = substance.formula();
        int ofHydrogen = substance.isAcid() ? acid : substance.isBase() ? base : -1;
        List<String> counted = new ArrayList<>(formula.keys());
        counted.removeIf(element -> Formula.isOfWater(element) && !(element.equals("H") && ofHydrogen >= 0));
        int[] marks = new int[counted.size()];
        double[] counts = new double[counted.size()];
        for (int i = 0; i < marks.length; i++) {
            marks[i] = counted.get(i).equals("H") ? ofHydrogen : names.indexOf(counted.get(i));
            counts[i] = formula.count(counted.get(i));
        }
        int molecule = ofHydrogen < 0 ? -1 : solute(species, formula);
        if (molecule >= 0) {
            molecules.add(molecule);
        }
        return new Limit(substance, marks, counts, molecule < 0 ? -1 : base + molecules.size());
    }

    private BitSet marks(Formula formula) {
        BitSet marks = new BitSet();
        for (int mark = 0; mark < acid; mark++) {
            marks.set(mark, formula.count(names.get(mark)) > 0);
        }
        return marks;
    }

    void check(Assemblage state, @Nullable Liquid liquid, List<Doubt> doubts) {
        if (ranges.isEmpty()) {
            return;
        }
        BitSet mixture = new BitSet();
        double[] molalities = new double[base + 1 + molecules.size()];
        CompiledSystem system = state.system();
        if (liquid != null) {
            int mark = 0;
            for (double[] contents : system.elementContents.values()) {
                molalities[mark] = liquid.sum(contents);
                mixture.set(mark, molalities[mark++] >= Doubts.IN_EARNEST);
            }
            mixture.set(acid, system.proton >= 0 && liquid.molality(system.proton) >= Doubts.IN_EARNEST);
            molalities[base] = hydroxide < 0 ? 0 : liquid.molality(hydroxide);
            mixture.set(base, molalities[base] >= Doubts.IN_EARNEST);
            molalities[acid] = system.proton < 0 ? 0 : liquid.sum(i -> system.content(1, i));
            for (int k = 0; k < molecules.size(); k++) {
                molalities[base + 1 + k] = liquid.molality(molecules.get(k));
            }
        }
        BitSet minor = new BitSet();
        for (int mark = 0; mark < acid; mark++) {
            minor.set(mark, mixture.get(mark) && molalities[mark] < MINOR);
        }
        List<BitSet> parts = new ArrayList<>(List.of(mixture));
        for (int i = 0; i < speciesMarks.size(); i++) {
            boolean solid =
                    state.minimum().amount(i) > 0 && system.species.get(i).phase() == Species.Phase.SOLID;
            if (solid && liquid != null) {
                mixture.or(speciesMarks.get(i));
                minor.andNot(speciesMarks.get(i));
            } else if (solid && !speciesMarks.get(i).isEmpty()) {
                parts.add(speciesMarks.get(i)); // dry solids do not interact
            }
        }
        for (BitSet part : parts.size() > 1 ? parts.subList(1, parts.size()) : parts) {
            if (!checkTogether(part, molalities, state.given().temperature(), doubts)) {
                checkApart(part, minor, molalities, state.given().temperature(), doubts);
            }
        }
    }

    private void checkApart(BitSet mixture, BitSet minor, double[] molalities, double temperature, List<Doubt> doubts) {
        List<String> members = mixture.stream().mapToObj(names::get).toList();
        BitSet major = (BitSet) mixture.clone();
        major.andNot(minor);
        boolean known = minor.stream()
                .allMatch(
                        mark -> ranges.stream().anyMatch(range -> range.marks().get(mark)));
        if (minor.isEmpty() || !known || !checkTogether(major, molalities, temperature, doubts)) {
            doubts.add(new Doubt(
                    Cause.NOT_ASSESSED_TOGETHER,
                    "never assessed " + (members.size() == 1 ? "" : "together") + ": "
                            + (members.isEmpty() ? "water" : String.join(", ", members))
                            + "; check it against a measurement"));
        }
        for (int mark = mixture.nextSetBit(0); mark >= 0; mark = mixture.nextSetBit(mark + 1)) {
            BitSet alone = new BitSet();
            alone.set(mark);
            alone.set(acid, mixture.get(acid));
            if (!checkTogether(alone, molalities, temperature, doubts) && mark != acid) {
                alone.clear(acid);
                checkTogether(alone, molalities, temperature, doubts);
            }
        }
    }

    /** Returns whether any assessment covers the mixture; if none of those holds here, warns of the simplest that comes nearest. */
    private boolean checkTogether(BitSet mixture, double[] molalities, double temperature, List<Doubt> doubts) {
        MarkedRange nearest = null;
        for (MarkedRange range : ranges) {
            if (range.covers(mixture)) {
                if (holdsAt(range.assessment(), temperature) && range.exceeded(molalities) == null) {
                    return true;
                }
                boolean nearer = nearest == null
                        || (miss(range.assessment(), temperature) < miss(nearest.assessment(), temperature)
                                && range.exceeded(molalities) == null);
                nearest = nearer ? range : nearest;
            }
        }
        if (nearest != null) {
            Assessment assessment = nearest.assessment();
            Limit strong = nearest.exceeded(molalities);
            String what = strong == null || !holdsAt(assessment, temperature)
                    ? Text.number(temperature) + " K"
                    : Text.number(strong.molality(molalities), 4) + " mol/kg of " + strong.substance.name();
            Doubt doubt = Doubt.outsideRange(what + " is outside the assessed range of "
                    + fedPart(assessment, mixture, strong) + "; check it against a measurement");
            if (!doubts.contains(doubt)) {
                doubts.add(doubt);
            }
        }
        return nearest != null;
    }

    /** An assessment without the substances that this mixture does not have. */
    private Assessment fedPart(Assessment assessment, BitSet mixture, @Nullable Limit exceeded) {
        List<Assessment.Member> fed = assessment.substances().stream()
                .filter(substance ->
                        has(mixture, substance) || (exceeded != null && exceeded.substance.equals(substance)))
                .toList();
        return fed.isEmpty() ? assessment : new Assessment(fed, assessment.lowest(), assessment.highest());
    }

    private boolean has(BitSet mixture, Assessment.Member substance) {
        return (mixture.get(acid) || !substance.isAcid())
                && (mixture.get(base) || !substance.isBase())
                && substance.formula().keys().stream()
                        .allMatch(element -> Formula.isOfWater(element)
                                || (names.contains(element) && mixture.get(names.indexOf(element))));
    }

    private static boolean holdsAt(Assessment assessment, double temperature) {
        return miss(assessment, temperature) <= LEEWAY;
    }

    private static double miss(Assessment assessment, double temperature) {
        return Math.max(0, Math.max(assessment.lowest() - temperature, temperature - assessment.highest()));
    }
}
