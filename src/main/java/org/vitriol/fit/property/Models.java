package org.vitriol.fit.property;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitriol.Database;
import org.vitriol.Variation;
import org.vitriol.data.Species;
import org.vitriol.format.Source;
import org.vitriol.format.phreeqc.PhreeqcTranslator;
import org.vitriol.format.tdb.Draft;
import org.vitriol.format.tdb.TdbReader;
import org.vitriol.format.tdb.Unknown;

/** Makes the model of a draft for any values of its unknowns. Serves one thread. */
public final class Models {
    /** The relative step of the central difference that gives a VARIABLE's effect on the parameters. */
    private static final double STEP = 1e-4;

    private final Draft draft;
    private final List<Unknown> unknowns;
    private final Database start;
    private final List<String> pairs = new ArrayList<>();
    private @Nullable List<Variation> linear;
    private @Nullable Variation stiffening;

    public Models(Draft draft) {
        this.draft = draft;
        unknowns = draft.unknowns();
        start = parse(draft.text(startingValues()));
    }

    /** A file in PHREEQC's format is converted. */
    public static Models of(Source source, List<String> varied) {
        Source tdb = source.path()
                .filter(file -> PhreeqcTranslator.recognises(source))
                .map(file -> source.edited(PhreeqcTranslator.translate(source, String.valueOf(file.getFileName()))))
                .orElse(source);
        return new Models(new Draft(tdb, varied));
    }

    public double[] startingValues() {
        return unknowns.stream().mapToDouble(unknown -> unknown.start().value()).toArray();
    }

    public Draft draft() {
        return draft;
    }

    public Database start() {
        return start;
    }

    /** A text as though it stood in the starting file. */
    public Database parse(String text) {
        return draft.source()
                .path()
                .map(file -> Database.parse(file, text))
                .orElseGet(() -> Database.parse(draft.source().name(), text));
    }

    /** With so much added to β0 of every cation with every anion. */
    Database database(double[] values, double stiffness) {
        StringBuilder text = new StringBuilder(draft.text(values));
        for (String pair : stiffness == 0 ? List.<String>of() : pairs()) {
            text.append("\nADJUST BETA0(" + pair + ") = " + stiffness + " !");
        }
        return parse(text.toString());
    }

    private List<String> pairs() {
        if (pairs.isEmpty()) {
            List<Species> species = TdbReader.read(draft.source().edited(draft.text(startingValues())))
                    .species();
            for (Species cation : species) {
                species.stream()
                        .filter(anion -> cation.charge() > 0 && anion.charge() < 0)
                        .forEach(anion -> pairs.add(cation.name() + "," + anion.name()));
            }
        }
        return pairs;
    }

    Variation stiffening() {
        if (stiffening == null) {
            stiffening = Variation.between(start, database(startingValues(), 1), 1);
        }
        return stiffening;
    }

    /** The direction of each unknown. If G is linear in all of them, these are the same at any values. */
    List<Variation> variations(double[] values) {
        if (unknowns.stream().allMatch(Unknown::isLinear)) {
            if (linear == null) {
                linear = variationsAt(startingValues(), start);
            }
            return linear;
        }
        return variationsAt(values, database(values, 0));
    }

    private List<Variation> variationsAt(double[] values, Database here) {
        List<Variation> variations = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Unknown unknown = unknowns.get(i);
            double step = unknown.isLinear() ? unknown.scale() : STEP * Math.max(Math.abs(values[i]), 0.1);
            double[] above = values.clone();
            double[] below = values.clone();
            above[i] = Math.min(values[i] + step, unknown.start().highest());
            below[i] = Math.max(
                    values[i] - (unknown.isLinear() ? 0 : step), unknown.start().lowest());
            variations.add(Variation.between(
                    below[i] == values[i] ? here : database(below, 0), database(above, 0), above[i] - below[i]));
        }
        return variations;
    }
}
