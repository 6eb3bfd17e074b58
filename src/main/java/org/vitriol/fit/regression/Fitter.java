package org.vitriol.fit.regression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.NoAnswerException;
import org.vitriol.fit.property.Models;
import org.vitriol.format.tdb.Unknown;

/** Leads a fit from its start to its end, and decides which points take part. */
public final class Fitter {
    private static final int MAX_UNKNOWNS = 200;
    private static final int MAX_ROUNDS = 200;

    /** A problem that takes more evaluations than this is not linear. */
    private static final int LINEAR = 5;

    /** A gross error is further off than this many uncertainties, and far further than most points. */
    private static final double GROSS = 10;

    private static final int MAX_STAGES = 30;

    private final Models models;
    private final List<Measurement> points;
    private final Consumer<String> progress;
    private final BitSet weighted = new BitSet();
    private final List<String> warnings = new ArrayList<>();
    private int steps;

    private Fitter(Models models, List<Measurement> points, Consumer<String> progress) {
        this.models = models;
        this.points = points;
        this.progress = progress;
        for (int i = 0; i < points.size(); i++) {
            weighted.set(i, points.get(i).weight() > 0);
        }
    }

    /** The rejection, if present, is the number of uncertainties beyond which a point is left out. */
    public static Regression fit(
            Models models, Measurements data, OptionalDouble rejection, Consumer<String> progress) {
        int unknowns = models.draft().unknowns().size();
        if (unknowns > MAX_UNKNOWNS) {
            throw new InvalidInputException("there are more unknowns than the limit of " + MAX_UNKNOWNS);
        }
        if (unknowns == 0 && rejection.isPresent()) {
            throw new InvalidInputException("no point can be rejected where nothing is varied");
        }
        Fitter fitter = new Fitter(models, data.points(), progress);
        if (unknowns == 0 ? data.points().isEmpty() : fitter.weighted.isEmpty()) {
            throw new InvalidInputException(
                    data.faults().isEmpty()
                            ? "every point has the weight 0"
                            : "no point can be used; " + data.faults().get(0));
        }
        Descent descent = fitter.fitAll();
        if (rejection.isPresent()) {
            descent = fitter.reject(descent, rejection.getAsDouble());
        }
        return new Regression(models, data, descent, fitter.warnings);
    }

    private Descent descend(Candidate start, BitSet used, String stage) {
        return descend(start, used, start.unknowns(), stage);
    }

    private Descent descend(Candidate start, BitSet used, List<Unknown> unknowns, String stage) {
        DoubleConsumer report =
                objective -> progress.accept(stage + " " + ++steps + ", objective " + Text.number(objective, 4));
        return new Descent(start, used, unknowns, report);
    }

    private Descent fitAll() {
        Candidate given = new Candidate(models, points, models.startingValues(), false);
        if (given.unknowns().isEmpty()) {
            return descend(given, given.calculable(weighted), "");
        }
        Descent descent = admitAll(better(given, roughly(weighted)));
        if (descent.used.equals(weighted)) {
            return descent;
        }
        // The points that cannot be calculated may have misled the rough fit, and that the fit of the rest.
        Descent again = admitAll(better(descent.best(), roughly(descent.used)));
        return better(descent.best(), again.best()).equals(descent.best()) ? descent : again;
    }

    private Candidate roughly(BitSet among) {
        Candidate start = new Candidate(models, points, models.startingValues(), true);
        BitSet used = start.calculable(among);
        if (used.isEmpty()) {
            return exactly(start);
        }
        int before = steps;
        Candidate direct = descend(start, used, "start").best();
        boolean linear = steps - before <= LINEAR;
        Candidate trimmed = exactly(withoutGrossErrors(direct, used));
        return linear ? trimmed : better(trimmed, exactly(withoutGrossErrors(byStages(start, used), used)));
    }

    /** A point that the model cannot meet must not choose the start. It returns if it can be calculated from there. */
    private Candidate withoutGrossErrors(Candidate rough, BitSet among) {
        Candidate trial = rough;
        BitSet used = (BitSet) among.clone();
        for (int stage = 0; stage < MAX_STAGES && used.cardinality() > 0.8 * among.cardinality(); stage++) {
            Candidate here = trial;
            double[] sizes = used.stream().mapToDouble(here::miss).sorted().toArray();
            double limit = Math.max(Math.max(GROSS, 4 * sizes[sizes.length / 2]), sizes[sizes.length - 1] / 2);
            if (sizes[sizes.length - 1] <= limit) {
                break;
            }
            among.stream()
                    .filter(index -> used.get(index) && here.miss(index) > limit)
                    .forEach(used::clear);
            trial = descend(trial, used, "start").best();
        }
        return trial;
    }

    private Candidate exactly(Candidate rough) {
        return new Candidate(models, points, rough.values, false);
    }

    /**
     * Speciation makes false minima, where a long step has driven one species out of the liquid. So in each stage a change
     * of 1 in an interaction costs as much as the whole misfit that is left.
     */
    private Candidate byStages(Candidate start, BitSet used) {
        Candidate trial = start;
        double before = Double.POSITIVE_INFINITY;
        for (int stage = 0; stage < MAX_STAGES; stage++) {
            double misfit = trial.residuals(used).objective();
            if (!(misfit < 0.9 * before) || misfit == 0) {
                break;
            }
            before = misfit;
            trial = descend(trial, used, trial.tethered(1 / Math.sqrt(misfit)), "start")
                    .best();
        }
        return descend(trial, used, "start").best();
    }

    /** That at which more points can be calculated, or else that with the lower objective. */
    private Candidate better(Candidate first, Candidate second) {
        if (second.calculable(weighted).equals(weighted) && weighted.stream().anyMatch(i -> first.result(i) == null)) {
            return second; // without calculating the rest of the first
        }
        Comparator<Candidate> order = Comparator.<Candidate>comparingInt(
                        trial -> -trial.calculable(weighted).cardinality())
                .thenComparingDouble(
                        trial -> trial.residuals(trial.calculable(weighted)).objective());
        return order.compare(first, second) <= 0 ? first : second;
    }

    /** Fits the points that can be calculated, for as long as that brings more of them within reach. */
    private Descent admitAll(Candidate start) {
        if (start.calculable(weighted).isEmpty()) {
            throw new NoAnswerException("no point can be calculated; " + start.failure(weighted.nextSetBit(0)));
        }
        Descent descent = descend(start, start.calculable(weighted), "step");
        while (!descent.best().calculable(weighted).equals(descent.used)) {
            descent = descend(descent.best(), descent.best().calculable(weighted), "step");
        }
        return descent;
    }

    /** A gross error drags the fit from the good points too, so the limit closes in from the worst point by halves. */
    private Descent reject(Descent all, double limit) {
        Descent descent = all;
        Set<BitSet> seen = new HashSet<>();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Candidate trial = descent.best();
            double worst = descent.used.stream().mapToDouble(trial::miss).max().orElse(0);
            double threshold = Math.max(limit, worst / 2);
            BitSet kept = new BitSet();
            weighted.stream().filter(index -> trial.miss(index) <= threshold).forEach(kept::set);
            if (kept.equals(descent.used)) {
                return descent;
            }
            if (kept.cardinality() < all.atEnd().steps.size() || kept.isEmpty()) {
                throw new NoAnswerException("fewer points than unknowns are within " + Text.number(limit)
                        + " times their uncertainty; are the uncertainties too small?");
            }
            if (!seen.add(kept) && threshold == limit) {
                break;
            }
            descent = descend(trial, kept, "refit");
        }
        warnings.add("the rejection did not settle: some points at the limit go out and come in by turns");
        return descent;
    }
}
