package org.vitriol.calc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.vitriol.ChemicalSystem;
import org.vitriol.Equilibrium;
import org.vitriol.calc.Sweep.Step;
import org.vitriol.calc.Sweep.Variable;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Roots;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.ConvergenceException;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.NoAnswerException;

/** Walks a sweep in short strides, and bisects each stride in which the phases change. */
final class SweepRun {
    static final String FAULT = "the minimiser failed: ";

    /** The least number of strides, so that a phase with a narrow field is not stepped over. */
    private static final int STRIDES = 400;

    /** The fraction of a stride to which a change is located. */
    private static final double TOLERANCE = 1e-7;

    /** The fraction of a stride that shows which solids are forming just now. */
    private static final double NUDGE = 1e-3;

    private static final int SETTLING = 10;

    /** The fraction of a stride of evaporation below which a liquid counts as gone. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The mass of the last drop, over that of the solids. */
    private static final double DROP = 1e-8;

    /**
     * The change in ln a(H2O) that a stride of evaporation may make. Beyond a hydrate's own composition there may be a
     * second, stronger liquid with the same solid, and only its water activity shows that the first has dried up.
     */
    private static final double LEAP = 0.05;

    /** When drying, the steps shorten as if the path were this much longer than it is. */
    private static final double OVERSHOOT = 0.003;

    /** The relative change of a mole fraction within one layer of a mixed crystal that is taken out. */
    private static final double ZONING = 0.003;

    private static final int MAX_HALVINGS = 6;
    private static final int MAX_PARTS = 50;
    private static final int MAX_CHANGES = 2000;
    private static final double COLDEST = 150;

    private final Sweep sweep;
    private final ChemicalSystem system;
    private final Ledger first;
    private final double overshoot;

    /** The kg of water that all the hydrogen at the start would make. */
    private final double water;

    private final List<Step> steps = new ArrayList<>();
    private Ledger current;
    private Equilibrium latest;
    private boolean driedUp;
    private String refusal = "";
    private int changes;

    SweepRun(Sweep sweep, ChemicalSystem system) {
        this(sweep, system, sweep.to.isEmpty() && sweep.variable == Variable.WATER_REMOVED ? OVERSHOOT : Double.NaN);
    }

    /** The steps shorten as if the path were longer by the overshoot; with NaN they are even. */
    SweepRun(Sweep sweep, ChemicalSystem system, double overshoot) {
        this.overshoot = overshoot;
        this.sweep = sweep;
        this.system = system;
        if (sweep.variable == Variable.REAGENT_ADDED) {
            system.database().molarMass(sweep.reagent); // an unknown name is bad input, not the end of the path
        }
        first = new Ledger(sweep.from, system.equilibrate(sweep.start));
        water = first.total("H") / 2 * Constants.WATER_MOLAR_MASS;
        current = first;
        latest = first.state();
    }

    Sweep.Path run(DoubleFunction<String> place) {
        report(List.of(), List.of());
        boolean whole;
        try {
            whole = walk();
        } catch (ConvergenceException e) {
            refusal = FAULT + e.getMessage();
            whole = false;
        }
        reportOnce();
        return new Sweep.Path(
                sweep.variable,
                sweep.takesSolidsOut,
                List.copyOf(steps),
                whole ? Optional.empty() : Optional.of("at " + place.apply(current.value()) + ", " + refusal));
    }

    /** Returns whether the path reaches its end. */
    private boolean walk() {
        int strides = Math.max(1, STRIDES / sweep.steps);
        double[] nodes = isFinished() ? new double[1] : nodes(strides * sweep.steps);
        for (int i = 1; i < nodes.length && !isFinished(); i++) {
            if (!walkTo(nodes[i])) {
                return false;
            }
            // The last drop is about to get a row of its own.
            boolean nearlyDry = sweep.variable == Variable.WATER_REMOVED
                    && sweep.to.isEmpty()
                    && current.state().mass("aqueous") < NEGLIGIBLE * (nodes[i] - nodes[i - 1]);
            if (i % strides == 0 && !nearlyDry) {
                reportOnce();
            }
        }
        refusal = "there is still a liquid";
        return sweep.to.isPresent() || isFinished();
    }

    private boolean isFinished() {
        return (driedUp || current.state().aqueous().isEmpty()) && (sweep.to.isEmpty() || sweep.takesSolidsOut);
    }

    private double[] nodes(int count) {
        double limit = sweep.to.orElse(sweep.variable == Variable.TEMPERATURE ? COLDEST : water);
        double end = sweep.to.orElseGet(() -> lastLiquid(limit));
        boolean shortening = !Double.isNaN(overshoot);
        List<Double> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double share = (double) i / count;
            nodes.add(sweep.from
                    + (end - sweep.from)
                            * (shortening
                                    ? (1 + overshoot) * (1 - Math.pow(overshoot / (1 + overshoot), share))
                                    : share));
        }
        // With the solids taken out, the liquid may outlast that end.
        double stride = end - nodes.get(count - 1);
        for (double value = end; (limit - value) * stride > 0; value += stride) {
            nodes.add(value);
            stride *= 1.01;
        }
        nodes.add(limit);
        return nodes.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Where the liquid ends with the solids kept, or else the model does. The steps are spaced to fit. */
    private double lastLiquid(double limit) {
        double furthest = sweep.variable == Variable.WATER_REMOVED
                ? Math.min(limit, first.looseWater() + first.state().mass("gas"))
                : limit;
        return Roots.threshold(
                        value -> solve(first, false, value)
                                .flatMap(Equilibrium::aqueous)
                                .isPresent(),
                        sweep.from,
                        furthest,
                        1e-6 * Math.abs(limit - sweep.from))
                .after();
    }

    /** Returns whether the path reaches that far. */
    private boolean walkTo(double node) {
        double stride = node - current.value();
        for (int part = 0; current.value() != node && !isFinished(); part++) {
            // No stride takes more water than there is, unless a reaction or a vapour keeps giving the liquid more.
            double target = sweep.variable == Variable.WATER_REMOVED && part < MAX_PARTS && isWet(current)
                    ? Math.min(node, current.value() + (1 - NUDGE) * current.looseWater())
                    : node;
            Optional<Ledger> reached = reach(target, stride);
            // A steep stretch needs only shorter strides, and has no change to locate.
            for (int i = 0; i < MAX_HALVINGS && reached.filter(this::isSteep).isPresent(); i++) {
                target = (current.value() + target) / 2;
                reached = reach(target, stride);
            }
            if (reached.filter(this::isUnchanged).isPresent()) {
                current = reached.orElseThrow();
                continue;
            }
            Map<Double, Optional<Ledger>> tried =
                    new HashMap<>(Map.of(current.value(), Optional.of(current), target, reached));
            Roots.Bracket edge = Roots.threshold(
                    value -> tried.computeIfAbsent(value, key -> reach(key, stride))
                            .filter(this::isUnchanged)
                            .isPresent(),
                    current.value(),
                    target,
                    TOLERANCE * Math.abs(stride));
            Ledger before = tried.getOrDefault(edge.before(), Optional.empty()).orElseThrow();
            Optional<Ledger> after = tried.getOrDefault(edge.after(), Optional.empty());
            current = before;
            if (++changes > MAX_CHANGES) {
                refusal = "the phases have changed " + MAX_CHANGES + " times";
                return false;
            }
            if (after.isEmpty() && passes(edge.after(), stride)) {
                continue;
            }
            if (isLastDrop(before, after, stride)) {
                driedUp = true;
                report(List.of(), List.of("aqueous"));
                if (isFinished()) {
                    return true;
                }
                Optional<Ledger> drier = reach(Math.min(node, edge.after() + NEGLIGIBLE * stride), stride);
                if (drier.isEmpty()) {
                    return false;
                }
                resume(drier.orElseThrow());
                continue;
            }
            if (after.isEmpty()) {
                return false;
            }
            boolean jumps = jumps(before, after.orElseThrow());
            Optional<Ledger> settled = sweep.takesSolidsOut && !jumps ? settled(target, stride) : after;
            change(settled.or(() -> after).orElseThrow(), jumps);
        }
        return true;
    }

    /** A place that was refused from afar ends the path only if its own liquid, from right beside it, cannot get there. */
    private boolean passes(double value, double stride) {
        if (sweep.takesSolidsOut) {
            return false;
        }
        latest = current.state();
        Optional<Ledger> beside = reach(value, stride).filter(this::isUnchanged);
        current = beside.orElse(current);
        return beside.isPresent();
    }

    private boolean isLastDrop(Ledger before, Optional<Ledger> after, double stride) {
        return sweep.variable == Variable.WATER_REMOVED
                && before.state().aqueous().isPresent()
                && before.state().mass("aqueous") < Math.max(NEGLIGIBLE * stride, 2 * drop(before))
                && after.filter(later -> isWet(later) && !leaps(before, later)).isEmpty();
    }

    /** kg. */
    private double drop(Ledger ledger) {
        return DROP * ledger.massOfSolids() + 1e-3 * DROP * water;
    }

    private boolean isWet(Ledger ledger) {
        double mass = ledger.state().mass("aqueous");
        return mass > NEGLIGIBLE * water || mass > drop(ledger);
    }

    private static boolean leaps(Ledger before, Ledger after) {
        return Math.abs(Math.log(after.state().waterActivity().orElseThrow()
                        / before.state().waterActivity().orElseThrow()))
                > LEAP;
    }

    /** Goes on from the last drop. What forms as the solids lose their water gets a row of its own. */
    private void resume(Ledger after) {
        Set<String> old = current.state().solids().keySet();
        Set<String> now = after.state().phases().keySet();
        current = after;
        if (!old.equals(now)) {
            report(without(now, old), without(old, now));
        }
    }

    private static List<String> without(Set<String> phases, Set<String> others) {
        return phases.stream().filter(phase -> !others.contains(phase)).toList();
    }

    /**
     * The state a few nudges after a change. By then one solid has taken over from another, and one that is petering out
     * has stopped for good.
     */
    private Optional<Ledger> settled(double target, double stride) {
        double value = current.value() + SETTLING * nudge(stride);
        return reach((target - value) / nudge(stride) > 2 ? value : target, stride)
                .filter(later -> later.state().aqueous().isPresent() && !driesUp(later));
    }

    private void change(Ledger after, boolean jumps) {
        Set<String> old = current.state().phases().keySet();
        Set<String> now = after.state().phases().keySet();
        List<String> appeared = without(now, old);
        List<String> disappeared = without(old, now);
        Ledger before = current;
        if (jumps && !old.equals(now)) {
            reportOnce();
        }
        current = after;
        if (old.equals(now)) {
            return;
        }
        if (jumps) {
            report(appeared, disappeared);
        } else {
            // A phase that has only just appeared has no amount yet.
            Ledger shown = disappeared.isEmpty() || sweep.takesSolidsOut ? before : after;
            Crop solids = reported(shown).only(reported(before).keySet());
            steps.add(shown.toStep(appeared, disappeared, solids, first, sweep));
        }
    }

    /** At an invariant point the amounts change at once, and both sides of it are reported. */
    private static boolean jumps(Ledger before, Ledger after) {
        double size = before.state().phases().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        double moved = Math.abs(after.state().amount("aqueous") - before.state().amount("aqueous"));
        Crop earlier = before.solids();
        for (Map.Entry<String, Double> solid : after.solids().entrySet()) {
            moved += Math.abs(solid.getValue() - earlier.getOrDefault(solid.getKey(), 0.0));
        }
        return moved > 1e-5 * size;
    }

    private boolean isUnchanged(Ledger later) {
        Set<String> phases = current.state().phases().keySet();
        return later.state().phases().keySet().equals(phases)
                && !driesUp(later)
                && later.takenOut().entrySet().stream()
                        .allMatch(solid -> phases.contains(solid.getKey())
                                || solid.getValue().equals(current.takenOut().get(solid.getKey())));
    }

    private boolean isSteep(Ledger later) {
        return driesUp(later) && isWet(later);
    }

    /** Whether the present liquid may have dried up on the way there. */
    private boolean driesUp(Ledger later) {
        return sweep.variable == Variable.WATER_REMOVED && isWet(current) && (!isWet(later) || leaps(current, later));
    }

    /** With the solids taken out, the last nudge is made on its own, so that its solids are those still forming. */
    private Optional<Ledger> reach(double value, double stride) {
        if (!sweep.takesSolidsOut) {
            return solve(first, false, value).map(state -> new Ledger(value, state));
        }
        double nearly = value - nudge(stride);
        Optional<Ledger> approach = (nearly - current.value()) * stride > 0
                ? inLayers(current, nearly, MAX_HALVINGS)
                : Optional.of(current);
        return approach.flatMap(near -> near.state().aqueous().isEmpty() ? approach : advance(near, value));
    }

    /** It does not shrink with many steps, or the solids of one nudge would be lost in rounding. */
    private double nudge(double stride) {
        return NUDGE * stride * Math.max(1, sweep.steps / STRIDES);
    }

    /** A mixed crystal changes as it grows, so a stride is halved until each layer is nearly uniform. */
    private Optional<Ledger> inLayers(Ledger from, double value, int halvings) {
        Optional<Ledger> whole = advance(from, value);
        if (halvings == 0 || whole.filter(later -> isZoned(from, later)).isEmpty()) {
            return whole;
        }
        return inLayers(from, (from.value() + value) / 2, halvings - 1)
                .flatMap(half ->
                        half.state().aqueous().isEmpty() ? Optional.empty() : inLayers(half, value, halvings - 1))
                .or(() -> whole);
    }

    /** A member that is nearly used up is judged beside its share of the crop. */
    private static boolean isZoned(Ledger before, Ledger after) {
        for (Map.Entry<String, Map<String, Double>> crystal :
                before.state().mixedCrystals().entrySet()) {
            Map<String, Double> later = after.state().mixedCrystals().getOrDefault(crystal.getKey(), Map.of());
            Map<String, Double> crop = after.takenOut().composition(crystal.getKey());
            for (Map.Entry<String, Double> member : crystal.getValue().entrySet()) {
                double share = member.getValue();
                if (Math.abs(later.getOrDefault(member.getKey(), share) - share)
                        > ZONING * Math.max(share, crop.getOrDefault(member.getKey(), 0.0))) {
                    return true;
                }
            }
        }
        return false;
    }

    private Optional<Ledger> advance(Ledger from, double value) {
        return solve(from, true, value).map(state -> from.then(value, state));
    }

    private Optional<Equilibrium> solve(Ledger from, boolean withoutSolids, double value) {
        try {
            latest = system.equilibrate(
                    sweep.move(withoutSolids ? from.rest().heldAs(sweep.start) : sweep.start, from.value(), value),
                    latest);
            return Optional.of(latest);
        } catch (BeyondModelException | NoAnswerException e) {
            refusal = String.valueOf(e.getMessage());
        } catch (InvalidInputException e) {
            if (sweep.variable != Variable.WATER_REMOVED) {
                throw e;
            }
            refusal = "there is no more water to remove";
        }
        return Optional.empty();
    }

    /** A plain row for the present state, unless it has a row. */
    private void reportOnce() {
        if (steps.get(steps.size() - 1).value() != current.value()) {
            report(List.of(), List.of());
        }
    }

    private void report(List<String> appeared, List<String> disappeared) {
        steps.add(current.toStep(appeared, disappeared, reported(current), first, sweep));
    }

    /** Where the solids are kept, the parts of one that has unmixed stand apart. */
    private Crop reported(Ledger ledger) {
        return sweep.takesSolidsOut ? ledger.solids() : Crop.of(ledger.state());
    }
}
