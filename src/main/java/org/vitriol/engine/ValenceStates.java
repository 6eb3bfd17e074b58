package org.vitriol.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vitriol.chem.Components;
import org.vitriol.chem.Formula;
import org.vitriol.data.Species;

/** Works out which valence states a fed formula holds, in a database that keeps them apart. */
final class ValenceStates {
    private static final int MAX_CHOICES = 1000;

    private ValenceStates() {}

    /** Those of a species with this formula; else the first choice of one state an element that needs no electrons. */
    static Formula assign(Formula formula, List<Species> species) {
        Set<String> states = new LinkedHashSet<>();
        List<Formula> related = new ArrayList<>();
        for (Species candidate : species) {
            boolean relates = true;
            for (String key : candidate.formula().keys()) {
                relates &= Formula.isValenceState(key) || Formula.isOfWater(key) || formula.count(key) > 0;
            }
            if (relates) {
                related.add(candidate.formula());
                states.addAll(candidate.formula().keys());
            }
        }
        states.removeIf(key -> !Formula.isValenceState(key));
        if (states.isEmpty()) {
            return formula;
        }
        for (Formula candidate : related) {
            if (candidate.elements().matches(formula)) {
                return candidate;
            }
        }
        List<Formula> choices = List.of(formula);
        for (String element : formula.keys()) {
            List<Formula> longer = new ArrayList<>();
            for (Formula choice : choices) {
                for (String state : states) {
                    if (state.startsWith(element + "(") && !Formula.isOfWater(element) && longer.size() < MAX_CHOICES) {
                        longer.add(choice.plus(formula.count(element), Formula.of(state)));
                    }
                }
            }
            choices = longer.isEmpty() ? choices : longer;
        }
        Components span = new Components(related);
        return choices.stream()
                .filter(choice -> span.express(choice) != null)
                .findFirst()
                .orElse(formula);
    }
}
