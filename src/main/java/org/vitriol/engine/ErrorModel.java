package org.vitriol.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vitriol.chem.Text;
import org.vitriol.data.Contents;
import org.vitriol.data.Species;
import org.vitriol.data.Uncertainties;
import org.vitriol.data.Uncertainties.UncertainTerm;

/** The stated uncertainties of a database, each term with the shift that it makes. Thread-safe. */
public final class ErrorModel {
    final Uncertainties stated;
    private final List<ParameterShift> shifts = new ArrayList<>();
    private final Set<String> families = new HashSet<>();

    public ErrorModel(Catalogue catalogue, Uncertainties stated) {
        this.stated = stated;
        for (UncertainTerm term : stated.terms()) {
            Contents shifted = term.shifted();
            if (shifted != null) {
                Catalogue other = new Catalogue(catalogue.name(), catalogue.source(), shifted);
                shifts.add(new DatabaseShift(catalogue, other, UncertainTerm.step(term.weights())));
            } else if (term.type().equals("G")) {
                shifts.add(TermShift.ofGibbs(stated, term.species().get(0), term.basis()));
            } else {
                shifts.add(new TermShift(term.type(), term.species(), term.basis()));
            }
            families.add(family(term));
        }
    }

    /** In the order of the terms. */
    public List<ParameterShift> shifts() {
        return shifts;
    }

    /** What the terms of one pair, of one standard state or of one variable have in common. */
    static String family(UncertainTerm term) {
        return term.shifted() == null ? family(term.species()) : term.type();
    }

    private static String family(List<Species> species) {
        return species.stream().map(Species::label).sorted().collect(Collectors.joining(","));
    }

    /** Whether the standard state of one species, or the interaction of several, has an uncertainty. */
    boolean covers(List<Species> species) {
        return families.contains(family(species));
    }

    /** Such as BETA0(Na+,Cl-). */
    static String heading(String type, List<Species> species) {
        return type + "(" + Text.join(",", species, Species::title) + ")";
    }

    /** Adds what one term makes of each independent error, for a number that has this derivative by it. */
    void add(int term, double slope, double[] parts) {
        UncertainTerm given = stated.terms().get(term);
        for (int k = 0; slope != 0 && k < given.weights().length; k++) {
            parts[given.first() + k] += slope * given.weights()[k];
        }
    }

    /** What each independent error does to a number with these derivatives by the terms. */
    double[] parts(double[] slopes) {
        double[] parts = new double[stated.errors()];
        for (int term = 0; term < slopes.length; term++) {
            add(term, slopes[term], parts);
        }
        return parts;
    }

    /** Of a number with these derivatives by the terms. */
    public double variance(double[] slopes) {
        double[] parts = parts(slopes);
        return dot(parts, parts);
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
