package org.vitriol.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitriol.data.Species;
import org.vitriol.data.Uncertainties.UncertainTerm;
import org.vitriol.engine.UnstatedTerms.UnstatedTerm;

/** Carries the errors of a database into the numbers of one assemblage, to first order. Serves one thread. */
public final class Propagation {
    /** A parameter, and its part of the variance; or else the effect of a usual error in it. */
    public record Effect(String name, double size, boolean isMissing) {}

    /** The terms of one pair or one species, and what each independent error does to a number through them. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Family(String name, int turn, double[] effects, double variance) {}

    private static final double NEGLIGIBLE = 1e-4;

    /** A shift that works out its potentials once for each state. */
    private static final class Remembered extends ParameterShift {
        private final ParameterShift shift;
        private final Map<Assemblage, double[]> potentials = new HashMap<>(2);

        Remembered(ParameterShift shift) {
            this.shift = shift;
        }

        @Override
        public double ofStandardState(Species species, double temperature) {
            return shift.ofStandardState(species, temperature);
        }

        @Override
        double ofStandardState(Species species, Assemblage state) {
            return shift.ofStandardState(species, state);
        }

        @Override
        synchronized void addOfMixing(CompiledPhase phase, Specification given, double[] amounts, double[] changes) {
            shift.addOfMixing(phase, given, amounts, changes);
        }

        @Override
        double[] ofPotentials(Assemblage state) {
            return potentials.computeIfAbsent(state, shift::ofPotentials);
        }
    }

    private final Assemblage state;
    private final ErrorModel errors;
    private final Map<Integer, ParameterShift> shifts = new LinkedHashMap<>();
    private @Nullable List<UnstatedTerm> unstated;

    public Propagation(Assemblage state, ErrorModel errors) {
        this.state = state;
        this.errors = errors;
        for (int term = 0; term < errors.shifts().size(); term++) {
            if (errors.shifts().get(term).reaches(state.system())) {
                shifts.put(term, new Remembered(errors.shifts().get(term)));
            }
        }
    }

    private double[] byTerms(Slopes number) {
        double[] slopes = new double[errors.shifts().size()];
        shifts.forEach((term, shift) -> slopes[term] = number.by(shift));
        return slopes;
    }

    public double variance(Slopes number) {
        return errors.variance(byTerms(number));
    }

    /**
     * Shares out the variance. Each pair, mixing term and standard state in turn gets what would go if it were known as well
     * as those before it. The solids come last, so one that was fitted on a pair has the error of its own solubilities.
     */
    public List<Effect> contributions(Slopes number) {
        double[] slopes = byTerms(number);
        double[] whole = errors.parts(slopes);
        Map<String, List<Integer>> families = new LinkedHashMap<>();
        shifts.keySet().stream()
                .filter(term -> slopes[term] != 0)
                .forEach(term -> families.computeIfAbsent(
                                ErrorModel.family(errors.stated.terms().get(term)), key -> new ArrayList<>())
                        .add(term));
        List<Family> ordered = families.values().stream()
                .map(terms -> family(terms, slopes))
                .filter(family -> family.variance() > NEGLIGIBLE * ErrorModel.dot(whole, whole))
                .sorted(Comparator.comparingInt(Family::turn).thenComparingDouble(family -> -family.variance()))
                .toList();
        List<double[]> known = new ArrayList<>();
        List<Effect> parts = new ArrayList<>();
        for (Family family : ordered) {
            double[] rest = family.effects().clone();
            for (double[] direction : known) {
                double along = ErrorModel.dot(rest, direction);
                Arrays.setAll(rest, k -> rest[k] - along * direction[k]);
            }
            double length = Math.sqrt(ErrorModel.dot(rest, rest));
            if (length > 1e-7 * Math.sqrt(family.variance())) {
                Arrays.setAll(rest, k -> rest[k] / length);
                known.add(rest);
                parts.add(new Effect(family.name(), Math.pow(ErrorModel.dot(rest, whole), 2), false));
            }
        }
        return parts;
    }

    private Family family(List<Integer> terms, double[] slopes) {
        double[] effects = new double[errors.stated.errors()];
        Set<String> types = new HashSet<>();
        for (int term : terms) {
            errors.add(term, slopes[term], effects);
            types.add(errors.stated.terms().get(term).type());
        }
        UncertainTerm first = errors.stated.terms().get(terms.get(0));
        String type = types.size() > 1 ? "pair" : first.type();
        String name = first.shifted() == null ? ErrorModel.heading(type, first.species()) : first.type();
        int turn = first.type().equals("G")
                ? 4
                : first.type().equals("THETA") ? 3 : Math.min(3, first.species().size());
        return new Family(name, turn, effects, ErrorModel.dot(effects, effects));
    }

    /** For each parameter without a stated uncertainty, the effect of a usual error; the largest first. */
    public List<Effect> unstated(Slopes number) {
        if (unstated == null) {
            unstated = new UnstatedTerms(state, errors).found;
            unstated.replaceAll(term -> new UnstatedTerm(term.name(), term.isMissing(), new Remembered(term.shift())));
        }
        return unstated.stream()
                .map(term -> new Effect(term.name(), Math.abs(number.by(term.shift())), term.isMissing()))
                .sorted(Comparator.comparingDouble(part -> -part.size()))
                .toList();
    }

    /** How much more of each component one feed has than another. */
    public double[] difference(Feed from, Feed to) {
        double[] change = new double[state.system().components.length];
        for (int side = 0; side < 2; side++) {
            Feed feed = side == 0 ? from : to;
            for (int f = 0; f < feed.moles().length; f++) {
                double[] contents = Slopes.contents(state, feed.substances().get(f));
                for (int k = 0; k < change.length; k++) {
                    change[k] += (2 * side - 1) * feed.moles()[f] * contents[k];
                }
            }
        }
        return change;
    }
}
