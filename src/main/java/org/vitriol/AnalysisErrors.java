package org.vitriol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitriol.chem.Analyte;
import org.vitriol.chem.Text;
import org.vitriol.chem.Units;
import org.vitriol.engine.Assay;
import org.vitriol.engine.Propagation;
import org.vitriol.error.InvalidInputException;

/** The standard deviations of the entries of a feed's analyses, and what each does to the feed. */
final class AnalysisErrors {
    /** The part of an entry by which it is moved, to see how the reconciled feed follows. */
    private static final double STEP = 1e-4;

    /** An empty name stands for every concentration. An empty unit is that of the entry. */
    private record Stated(String name, double size, String unit) {}

    private final List<Stated> stated = new ArrayList<>();

    AnalysisErrors(String... errors) {
        for (String error : errors) {
            int sign = error.lastIndexOf('=');
            Stated one = Units.parse(
                    error.substring(sign + 1),
                    "a standard deviation such as 3%, Ca=5% or pH=0.05",
                    (size, unit) ->
                            new Stated(error.substring(0, Math.max(0, sign)).strip(), size, unit.strip()));
            if (!(one.size >= 0) || (one.name.isEmpty() && !one.unit.equals("%"))) {
                throw new InvalidInputException(
                        Text.quote(error) + " is not a standard deviation such as 3%, Ca=5% or pH=0.05");
            }
            stated.add(one);
        }
    }

    private static boolean names(Stated error, Assay.Entry entry) {
        return error.name.equalsIgnoreCase(entry.name())
                || (Analyte.find(error.name).isPresent()
                        && Analyte.find(error.name).equals(Analyte.find(entry.name())));
    }

    private double deviation(Assay.Entry entry) {
        Optional<Stated> error = stated.stream()
                .filter(one -> names(one, entry))
                .findFirst()
                .or(() -> stated.stream()
                        .filter(one -> one.name.isEmpty() && entry.role().isConcentration())
                        .findFirst());
        String unit = error.map(Stated::unit).orElse("");
        if (!unit.isEmpty()
                && !unit.equals("%")
                && !unit.equalsIgnoreCase(entry.unit().split(" ", 2)[0])) {
            throw new InvalidInputException("give the error of " + entry.name() + " in per cent"
                    + (entry.unit().isEmpty() ? ", or as a plain number" : " or in its own unit, " + entry.unit()));
        }
        return error.map(Stated::size).orElse(0.0) * (unit.equals("%") ? Math.abs(entry.value()) / 100 : 1);
    }

    /** For each entry that has an error, the change of the feed's components for one standard deviation. */
    Map<String, double[]> feedChanges(Equilibrium state, Propagation propagation) {
        List<SampledWater> samples = stated.isEmpty() ? List.of() : state.samples();
        List<Assay.Entry> all = samples.stream()
                .flatMap(sample -> sample.analysis().assay().entries().stream())
                .toList();
        for (Stated error : stated) {
            if (all.stream().noneMatch(entry -> error.name.isEmpty() || names(error, entry))) {
                String names = String.join(
                        ", ", all.stream().map(Assay.Entry::name).distinct().toList());
                throw new InvalidInputException(
                        all.isEmpty()
                                ? "the feed has no analysis for these errors to belong to"
                                : "the analysis has no " + Text.quote(error.name) + "; it has " + names);
            }
        }
        Map<String, double[]> changes = new LinkedHashMap<>();
        for (int s = 0; s < samples.size(); s++) {
            for (Assay.Entry entry : samples.get(s).analysis().assay().entries()) {
                if (deviation(entry) > 0 && entry.value() != 0) {
                    changes.put(
                            entry.name() + " of " + (samples.size() == 1 ? "the analysis" : "analysis " + (s + 1)),
                            feedChange(state, propagation, s, entry, deviation(entry)));
                }
            }
        }
        return changes;
    }

    /** The change of the feed's components if one entry of one analysis were so much higher. */
    static double[] feedChange(Equilibrium state, Propagation propagation, int sample, Assay.Entry entry, double by) {
        Database database = state.system().database();
        Conditions conditions = state.conditions();
        double step = STEP * Math.max(Math.abs(entry.value()), entry.role().isConcentration() ? 0 : 1);
        Conditions raised = conditions.reanalysed(sample, analysis -> analysis.changing(entry, entry.value() + step));
        double[] change = propagation.difference(conditions.feed(database), raised.feed(database));
        for (int k = 0; k < change.length; k++) {
            change[k] *= by / step;
        }
        return change;
    }
}
