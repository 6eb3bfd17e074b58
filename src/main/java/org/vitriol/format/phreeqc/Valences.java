package org.vitriol.format.phreeqc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vitriol.chem.Components;
import org.vitriol.chem.Formula;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.chem.Text;
import org.vitriol.format.phreeqc.ReactionLine.Participant;

/**
 * Keeps redox couples apart. The species that heads a valence state is cut loose from its reaction, and the state is
 * conserved. Any other reaction that moves electrons is rewritten, with those of the couples, so that it moves none.
 */
final class Valences {
    private static final String ELECTRONS = "e(-)";
    private static final String OXYGEN = "O(0)";
    private static final String HYDROGEN = "H(0)";
    private static final Formula ELECTRON = new Formula(Map.of(ELECTRONS, 1.0), -1);
    private static final int MAX_CHOICES = 1000;
    private static final int MAX_STATES = 300;

    /** A reaction that is left out, and the states and electrons that it would make less those that it would use. */
    private record Couple(Definition entry, Formula change) {}

    /** Species that could give or take electrons by the reaction of this entry. */
    private record Agent(Definition entry, List<String> species) {}

    private final Blocks blocks;
    private final Set<String> masters = new HashSet<>();

    /** Each state, with the species that heads it. */
    private final Map<String, Definition> heads = new LinkedHashMap<>();

    private final Set<Definition> references = new HashSet<>();
    private final List<Couple> couples = new ArrayList<>();
    private final List<Couple> leftOut = new ArrayList<>();
    private final Map<Definition, Optional<Formula>> formulas = new HashMap<>();
    private final List<Definition> open = new ArrayList<>();

    Valences(Blocks blocks) {
        this.blocks = blocks;
        for (Line line : blocks.masters.values()) {
            masters.add(ReactionLine.speciesName(line.words().get(1)));
        }
        List<Definition> first =
                blocks.species.values().stream().filter(this::headsState).toList();
        first.forEach(this::cutLoose);
        first.forEach(this::addCouple);
        blocks.species.values().forEach(this::states);
    }

    private boolean headsState(Definition species) {
        Set<String> redox = masters.contains(species.name) ? Set.of(Blocks.ELECTRON, "O2", "H2") : Set.of();
        return species.others.stream()
                .anyMatch(term -> term.name().equals(species.name) || redox.contains(term.name()));
    }

    /** Whether its standard state is a basis, rather than the result of its reaction. */
    boolean isReference(Definition entry) {
        return references.contains(entry);
    }

    private void cutLoose(Definition species) {
        Formula formula = blocks.written(species);
        String element = formula.keys().stream()
                .filter(key -> !Formula.isOfWater(key))
                .findFirst()
                .orElse(formula.count("O") > 0 ? "O" : "H");
        if (!formula.isWater() && !formula.matches(Formula.PROTON)) {
            double valence = Formula.isOfWater(element)
                    ? 0
                    : (formula.charge() + 2 * formula.count("O") - formula.count("H")) / formula.count(element);
            String label = Text.number(valence, 3);
            while (heads.putIfAbsent(element + "(" + label + ")", species) != null) {
                label += label.contains(".") ? "0" : ".0";
            }
            if (heads.size() > MAX_STATES + blocks.masters.size()) {
                throw species.line.fault("there are more valence states than the limit of " + MAX_STATES);
            }
            formula = formula.plus(formula.count(element), Formula.of(element + "(" + label + ")"));
        }
        references.add(species);
        formulas.put(species, Optional.of(formula));
    }

    private void addCouple(Definition head) {
        if (head.subject.coefficient() != 0 && head.others.stream().allMatch(blocks::knows)) {
            derived(head)
                    .map(derived -> states(head).orElseThrow().plus(-1, derived))
                    .filter(change -> !change.isNothing() && change.elements().isNothing())
                    .ifPresent(change -> couples.add(new Couple(head, change)));
        }
    }

    /** With the states of the elements that have several. Empty for what cannot form without a change of valence. */
    Optional<Formula> formula(Definition entry) {
        return states(entry).map(formula -> {
            Map<String, Double> counts = new HashMap<>(formula.counts());
            counts.keySet().removeIf(key -> Formula.isValenceState(key) && !hasRival(key));
            return new Formula(counts, formula.charge());
        });
    }

    private boolean hasRival(String state) {
        String element = state.substring(0, state.indexOf('('));
        return Formula.isOfWater(element) || statesOf(element).size() > 1;
    }

    boolean hasSeveralStates() {
        return heads.keySet().stream().anyMatch(this::hasRival);
    }

    private List<String> statesOf(String element) {
        return heads.keySet().stream()
                .filter(key -> key.startsWith(element + "("))
                .toList();
    }

    private Optional<Formula> states(Definition entry) {
        if (formulas.containsKey(entry)) {
            return Objects.requireNonNull(formulas.get(entry));
        }
        if (open.contains(entry) || open.size() > TemperatureFunction.MAX_DEPTH || entry.subject.coefficient() == 0) {
            throw entry.line.fault("the reaction of " + entry.name + " is circular, or does not define it");
        }
        open.add(entry);
        Optional<Formula> derived = derived(entry);
        open.remove(entry);
        Optional<Formula> formula = derived.flatMap(sum -> movesElectrons(sum) ? rewrite(entry, sum) : derived);
        if (derived.isPresent() && formula.isEmpty() && !entry.isPhase) {
            cutLoose(entry);
            addCouple(entry);
            return states(entry);
        }
        if (derived.isPresent() && formula.isEmpty()) {
            leftOut.add(new Couple(entry, Formula.NOTHING.plus(-1, derived.get())));
        }
        formula.ifPresent(found -> checkBalance(entry, found));
        formulas.put(entry, formula);
        return formula;
    }

    /** The formula that the entry's reaction gives it. */
    private Optional<Formula> derived(Definition entry) {
        Optional<Formula> sum = Optional.of(Formula.NOTHING);
        for (Participant term : entry.others) {
            Optional<Formula> part =
                    term.name().equals(Blocks.ELECTRON) ? Optional.of(ELECTRON) : states(blocks.find(term, entry));
            sum = sum.flatMap(so -> part.map(more -> so.plus(-term.coefficient() / entry.subject.coefficient(), more)));
        }
        return sum;
    }

    /** Whether it is made with electrons, by using up a state, or with O2 or H2 beside another state. */
    private static boolean movesElectrons(Formula formula) {
        List<String> states =
                formula.keys().stream().filter(Formula::isValenceState).toList();
        return states.contains(ELECTRONS)
                || states.stream().anyMatch(state -> formula.count(state) < 0)
                || (states.size() > 1 && (states.contains(OXYGEN) || states.contains(HYDROGEN)));
    }

    /** Adds the fewest couples that leave each element in states that the file has. */
    private Optional<Formula> rewrite(Definition entry, Formula derived) {
        Components span = new Components(couples.stream().map(Couple::change).toList());
        Optional<Formula> best = choices(derived.elements()).stream()
                .filter(choice -> span.express(derived.plus(-1, choice)) != null)
                .min(Comparator.comparingLong(choice -> Arrays.stream(span.express(derived.plus(-1, choice)))
                        .filter(times -> times != 0)
                        .count()));
        best.ifPresent(choice -> {
            double[] times = Objects.requireNonNull(span.express(derived.plus(-1, choice)));
            for (int i = 0; i < times.length; i++) {
                Definition couple = couples.get(span.chosen().get(i)).entry();
                entry.add(times[i] * entry.subject.coefficient() / couple.subject.coefficient(), couple);
            }
        });
        return best;
    }

    /** Each element in one state, or its whole atoms in two, as in magnetite. O2 and H2 stand alone. */
    private List<Formula> choices(Formula plain) {
        List<Formula> choices = List.of(plain);
        for (String element : plain.keys()) {
            if (Formula.isOfWater(element) && plain.counts().size() > 1) {
                continue;
            }
            double atoms = plain.count(element);
            List<Formula> ways = new ArrayList<>();
            for (String one : statesOf(element)) {
                ways.add(Formula.NOTHING.plus(atoms, Formula.of(one)));
                for (String other : statesOf(element)) {
                    boolean mixes = atoms > 1 && one.compareTo(other) < 0 && isMetal(one) && isMetal(other);
                    for (int k = 1; mixes && k < atoms && ways.size() < MAX_CHOICES; k++) {
                        ways.add(Formula.NOTHING.plus(k, Formula.of(one)).plus(atoms - k, Formula.of(other)));
                    }
                }
            }
            choices = choices.stream()
                    .flatMap(choice -> ways.stream().map(way -> choice.plus(1, way)))
                    .limit(MAX_CHOICES)
                    .toList();
        }
        return choices;
    }

    /** Else S8 would count as six sulfides and two sulfates. */
    private boolean isMetal(String state) {
        return blocks.written(Objects.requireNonNull(heads.get(state))).charge() >= 0 && !state.contains("(-");
    }

    private void checkBalance(Definition entry, Formula derived) {
        Formula excess = derived.elements().plus(-1, blocks.written(entry));
        if (excess.isNothing()) {
            return;
        }
        boolean usable = !derived.elements().counts().isEmpty()
                && derived.elements().counts().values().stream().allMatch(count -> count > 0)
                && excess.charge() == 0;
        if (entry.checked || !usable) {
            throw entry.line.fault("the reaction is unbalanced, by " + excess);
        }
        entry.logK.surplus.add(
                "the reaction of " + entry.name + " is unbalanced; it counts as the reaction says, not as its formula");
    }

    /** Warns of each feed that holds both an oxidant and a reductant of the reactions that are left out. */
    void warn(Output out) {
        List<Agent> oxidants = new ArrayList<>();
        List<Agent> reductants = new ArrayList<>();
        for (Couple couple : Stream.concat(couples.stream(), leftOut.stream())
                .limit(MAX_STATES)
                .toList()) {
            Formula change = couple.change();
            double freed = change.count(ELECTRONS) - 2 * change.count(OXYGEN) + change.count(HYDROGEN);
            if (Math.abs(freed) > 1e-9) {
                oxidants.add(new Agent(couple.entry(), side(change, freed)));
                reductants.add(new Agent(couple.entry(), side(change, -freed)));
            }
        }
        Optional.ofNullable(heads.get(OXYGEN)).ifPresent(gas -> oxidants.add(new Agent(gas, List.of(gas.name))));
        Optional.ofNullable(heads.get(HYDROGEN)).ifPresent(gas -> reductants.add(new Agent(gas, List.of(gas.name))));
        for (Agent oxidant : couples.isEmpty() ? List.<Agent>of() : oxidants) {
            for (Agent reductant : reductants) {
                if (oxidant.entry() != reductant.entry()
                        && !oxidant.species().isEmpty()
                        && !reductant.species().isEmpty()
                        && Collections.disjoint(oxidant.species(), reductant.species())) {
                    out.caveat(
                            Stream.concat(oxidant.species().stream(), reductant.species().stream())
                                    .toList(),
                            "the file has redox reactions by which " + String.join(" with ", oxidant.species())
                                    + " may oxidise " + String.join(" with ", reductant.species())
                                    + ", and Vitriol does no redox: feed each in the valence that it ends in");
                }
            }
        }
    }

    /** The heads of the states that change with this sign. */
    private List<String> side(Formula change, double sign) {
        return change.keys().stream()
                .filter(key -> change.count(key) * sign > 0 && !key.equals(OXYGEN) && !key.equals(HYDROGEN))
                .flatMap(key -> Stream.ofNullable(heads.get(key)))
                .map(head -> head.name)
                .toList();
    }
}
