package org.vitriol.check;

import static org.vitriol.Amount.moles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Solid;
import org.vitriol.check.Finding.Category;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Text;
import org.vitriol.data.Assessment;
import org.vitriol.data.Assessment.Member;
import org.vitriol.data.Origin;
import org.vitriol.data.Span;
import org.vitriol.data.Species;
import org.vitriol.data.Species.Phase;
import org.vitriol.error.VitriolException;
import org.vitriol.format.tdb.Inspected;

/** Solves each salt and acid over its assessed range, for a liquid that fails and for solids that never appear. */
final class SolutionCheck {
    /** In K. */
    private static final double STEP = 10;

    /** In mol/kg: how far a substance with neither a solid nor a limit is followed. */
    private static final double USUAL_LIMIT = 3;

    /** In mol/kg: two ions meet if there is this much of each. */
    private static final double MEETING = 0.05;

    /** One substance to dissolve, beside a background that may be empty. A doubt is all that comes of the unclaimed. */
    private record Dissolution(
            String substance, double limit, Map<String, Double> background, Span span, Origin origin, boolean claimed) {
        @Override
        public String toString() {
            StringBuilder text = new StringBuilder(substance);
            background.forEach((name, molality) -> text.append(" in " + Text.number(molality) + " mol/kg of " + name));
            return text.toString();
        }
    }

    private final Inspected inspected;
    private final Database database;
    private final ChemicalSystem liquidOnly;
    private final Map<Map<String, Double>, List<Species>> hydrates = new LinkedHashMap<>();
    private final Map<Map<String, Double>, List<Walk>> walksInWater = new LinkedHashMap<>();
    private final Set<String> saturating = new HashSet<>();
    private final Set<List<Species>> met = new HashSet<>();
    private final Inspection found;

    private SolutionCheck(Inspected inspected, Database database, Inspection found) {
        this.found = found;
        this.inspected = inspected;
        this.database = database;
        liquidOnly = database.system().withOnly();
        for (Species species : inspected.in(Phase.SOLID)) {
            Solid solid = database.solid(species.name());
            if (!solid.isIce() && !InteractionCheck.ions(database, solid.salt()).isEmpty()) {
                hydrates.computeIfAbsent(database.composition(solid.salt()), salt -> new ArrayList<>())
                        .add(species);
            }
        }
    }

    /** What concerns the whole file is put at its head. */
    static void run(Inspected inspected, Database database, Origin head, Inspection found) {
        if (inspected.with(Phase.AQUEOUS, Formula.WATER).isEmpty()) {
            return;
        }
        SolutionCheck check = new SolutionCheck(inspected, database, found);
        List<Assessment> assessments = inspected.contents().assessments().stream()
                .filter(assessment -> !assessment.isWaterAlone())
                .sorted(Comparator.comparingInt(
                        assessment -> assessment.substances().size()))
                .toList();
        assessments.forEach(check::assessed);
        check.hydrates.forEach(check::unnamed);
        check.walksInWater.forEach(check::solids);
        if (assessments.isEmpty() && !check.hydrates.isEmpty()) {
            found.warn(
                    Category.NOT_CHECKED, head, "no salt has an assessed range, so each is checked at 298.15 K alone");
        }
    }

    private void assessed(Assessment assessment) {
        Origin origin = inspected.records().of(assessment);
        Span span = Span.of(assessment);
        for (Member substance : assessment.substances()) {
            if (substance.formula().isWater()) {
                continue;
            }
            dissolve(new Dissolution(substance.name(), substance.maxMolality(), Map.of(), span, origin, true));
            for (Member other : assessment.substances()) {
                if (!other.equals(substance) && Double.isFinite(other.maxMolality()) && !substance.isAcid()) {
                    for (double share : List.of(0.1, 0.5, 1.0)) {
                        Map<String, Double> background = Map.of(other.name(), share * other.maxMolality());
                        dissolve(new Dissolution(
                                substance.name(), substance.maxMolality(), background, span, origin, false));
                    }
                }
            }
        }
    }

    /** A salt that has solids, but that no assessed range names. */
    private void unnamed(Map<String, Double> salt, List<Species> solids) {
        if (!walksInWater.containsKey(salt)) {
            Species first = solids.get(0);
            String name = database.solid(first.name()).salt();
            Span span = inspected.span(List.of(first));
            Origin origin = inspected.records().of(first);
            dissolve(new Dissolution(name, Double.POSITIVE_INFINITY, Map.of(), span, origin, false));
        }
    }

    private void dissolve(Dissolution trial) {
        try {
            Map<String, Double> salt = database.composition(trial.substance());
            List<String> solids = Species.names(hydrates.getOrDefault(salt, List.of()));
            double limit = Math.min(
                    trial.limit(), solids.isEmpty() && Double.isInfinite(trial.limit()) ? USUAL_LIMIT : Walk.STRONGEST);
            List<Walk> walks = new ArrayList<>();
            for (double kelvin : trial.span().grid(STEP)) {
                Conditions background = Conditions.kelvin(kelvin);
                for (Map.Entry<String, Double> other : trial.background().entrySet()) {
                    background = background.add(other.getKey(), moles(other.getValue()));
                }
                Walk walk = new Walk(liquidOnly, background, trial.substance(), solids, limit);
                walks.add(walk);
                saturating.addAll(walk.saturating);
                walk.strongest()
                        .ifPresent(
                                liquid -> pairs(liquid.aqueous().orElseThrow().molalities(), trial));
            }
            if (trial.background().isEmpty()) {
                walksInWater.computeIfAbsent(salt, key -> new ArrayList<>()).addAll(walks);
            }
            liquid(trial, walks, !solids.isEmpty());
        } catch (VitriolException e) {
            found.add(
                    trial.claimed(),
                    Category.NOT_CHECKED,
                    trial.origin(),
                    trial + " cannot be solved: " + e.getMessage());
        }
    }

    private void pairs(Map<String, Double> molalities, Dissolution trial) {
        List<Species> major = molalities.entrySet().stream()
                .filter(solute -> solute.getValue() >= MEETING)
                .flatMap(solute -> inspected.named(Phase.AQUEOUS, solute.getKey()).stream())
                .toList();
        for (Species cation : major) {
            for (Species anion : major) {
                if (cation.charge() > 0
                        && anion.charge() < 0
                        && !inspected.contents().pitzer().describes(cation.name(), anion.name())
                        && met.add(List.of(cation, anion))) {
                    InteractionCheck.missing(trial.origin(), cation, anion, found);
                }
            }
        }
    }

    /** The liquid must hold up to saturation, or else up to the limit. */
    private void liquid(Dissolution trial, List<Walk> walks, boolean hasSolids) {
        List<Walk> failed =
                walks.stream().filter(walk -> walk.end().isPresent()).toList();
        if (failed.isEmpty()) {
            return;
        }
        Walk worst =
                failed.stream().min(Comparator.comparingDouble(Walk::reached)).orElseThrow();
        Walk.End end = worst.end().orElseThrow();
        String what =
                switch (end) {
                    case NOT_CONVEX -> "G of the liquid stops being convex";
                    case WATER_ACTIVITY_ABOVE_ONE -> "the water activity passes 1";
                    case NOT_SOLVED -> "the solver finds no answer";
                };
        boolean limited = Double.isFinite(trial.limit());
        // Without a limit, a strong solution that never saturates may only lack the solid of its temperature.
        boolean wrong = limited || (hasSolids && (failed.size() == walks.size() || worst.reached() < USUAL_LIMIT));
        Span span = new Span(failed.get(0).kelvin, failed.get(failed.size() - 1).kelvin);
        found.add(
                trial.claimed() && wrong && end != Walk.End.NOT_SOLVED,
                end == Walk.End.NOT_SOLVED ? Category.NOT_CHECKED : Category.CONVEXITY,
                trial.origin(),
                "at " + Text.number(worst.kelvin, 5) + " K " + what + " with " + Text.number(worst.reached(), 3)
                        + " mol/kg of " + trial
                        + (limited ? ", inside the assessed range" : hasSolids ? ", before any solid saturates" : "")
                        + (failed.size() > 1 ? "; it fails " + span : ""));
    }

    private void solids(Map<String, Double> salt, List<Walk> unsorted) {
        List<Species> rivals = hydrates.getOrDefault(salt, List.of());
        List<Walk> walks = unsorted.stream()
                .sorted(Comparator.comparingDouble(walk -> walk.kelvin))
                .toList();
        Span span = new Span(walks.get(0).kelvin, walks.get(walks.size() - 1).kelvin);
        Species water = inspected.with(Phase.AQUEOUS, Formula.WATER).orElseThrow();
        for (Species solid : rivals) {
            // Without a range, the solid may well belong to another temperature.
            if (database.assessedTemperatures(solid.label()).isEmpty()) {
                continue;
            }
            Origin origin = inspected.records().of(solid);
            if (!saturating.contains(solid.name())) {
                String hint = inspected.records().isFromReaction(solid) && isReversed(solid, span)
                        ? "; is its reaction written the wrong way round?"
                        : "";
                found.warn(
                        Category.NEVER_SATURATES,
                        origin,
                        solid + " never saturates a solution of its salt " + span + hint);
            } else if (!Stability.isEverStable(solid, rivals, water.gibbs(), walks)) {
                found.warn(
                        Category.NEVER_STABLE, origin, solid + " is never stable " + span + ", at any water activity");
            }
        }
    }

    /** Whether its reaction says that it dissolves more readily than nearly any salt does, with log K above 3. */
    private boolean isReversed(Species solid, Span span) {
        return inspected.records().ownGibbs(solid).value(span.low())
                > 3 * Constants.LN10 * Constants.GAS_CONSTANT * span.low();
    }
}
