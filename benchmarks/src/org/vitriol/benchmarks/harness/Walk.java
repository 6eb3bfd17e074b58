package org.vitriol.benchmarks.harness;

import static org.vitriol.benchmarks.harness.Draws.logUniform;
import static org.vitriol.benchmarks.harness.Fault.Kind.FAILURE;
import static org.vitriol.benchmarks.harness.Fault.Kind.PATH_TURNS_BACK;
import static org.vitriol.benchmarks.harness.Fault.Kind.WARM_DIFFERS;
import static org.vitriol.benchmarks.harness.Fault.Kind.WRONG_END;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.vitriol.AqueousSolution;
import org.vitriol.Equilibrium;
import org.vitriol.calc.Sweep;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.NoAnswerException;

/** The trial of one path: drying, freezing or falling humidity; the solids kept or removed; closed or open to CO2. */
final class Walk {
    private static final int STEPS = 10;
    /** Below this amount in mol, a salt's last drop is smaller than a path can resolve. */
    private static final double TRACE = 1e-4;

    private final Case start;
    private final boolean removing;
    private final Judge judge;
    private String command = "";
    private List<Sweep.Step> steps = List.of();

    private Walk(Case closed, SplittableRandom random, Judge judge) {
        start = closed.domain().hasCarbonDioxide() && random.nextInt(3) == 0
                ? closed.openToCarbonDioxide(logUniform(random, 1e-4, 0.1))
                : closed;
        removing = random.nextBoolean();
        this.judge = judge;
    }

    static boolean drying(Case closed, SplittableRandom random, Judge judge) {
        Walk walk = new Walk(closed, random, judge);
        Case start = walk.start;
        DoubleFunction<Case> line = removed -> start.with(Case.WATER, start.water() - removed);
        boolean ended = walk.run(start, "water", Sweep.drying(start.conditions()));
        walk.checkFalling("water activity", step -> step.state().waterActivity().orElse(0), 1e-6);
        // Beyond the water that was fed as such, a case has no command line.
        walk.checkAlong(line, 1e-7, ended, removed -> removed > 0 && removed < start.water());
        if (ended) {
            walk.checkLastDrop(line);
        }
        return ended;
    }

    static boolean freezing(Case closed, SplittableRandom random, Judge judge) {
        Walk walk = new Walk(closed, random, judge);
        Domain domain = closed.domain();
        boolean through = domain.coldest < 273;
        boolean ended = through
                ? walk.run(walk.start, "temperature", Sweep.freezing(walk.start.conditions()))
                : walk.run(
                        walk.start,
                        "temperature --to " + domain.coldest + "K",
                        Sweep.temperature(walk.start.conditions(), domain.coldest));
        walk.checkAlong(walk.start::at, -1e-5, ended, kelvin -> kelvin > 150);
        return ended;
    }

    static boolean humidity(Case closed, SplittableRandom random, Judge judge) {
        Walk walk = new Walk(closed.withoutInertGas(), random, judge);
        double from = random.nextDouble(0.8, 0.99);
        double to = random.nextDouble(0.02, 0.4);
        boolean ended = walk.run(
                walk.start.atHumidity(from), "humidity --to " + to, Sweep.humidity(walk.start.conditions(), from, to));
        if (walk.start.fixed().isEmpty()) {
            walk.checkFalling("hydrogen", step -> step.state().total("H"), 1e-6);
        }
        return ended;
    }

    /** Returns whether the path reaches its end. */
    private boolean run(Case first, String over, Sweep sweep) {
        if (judge.solve(first).flatMap(Equilibrium::aqueous).isEmpty()) {
            throw new Judge.Unsuited();
        }
        command = first.command("sweep --over " + over + " --steps " + STEPS + (removing ? " --remove-solids" : ""));
        try {
            Sweep.Path path =
                    (removing ? sweep.takingSolidsOut() : sweep).inSteps(STEPS).run(first.system());
            steps = path.steps();
            steps.forEach(step -> judge.checkLiquid(step.state(), step::warnings, command));
            if (path.isFault()) {
                judge.fault(FAILURE, command, path.stoppedBecause().get());
                steps = List.of();
            }
            return path.stoppedBecause().isEmpty();
        } catch (BeyondModelException | NoAnswerException e) {
            judge.fault(WRONG_END, command, "the rows are lost: " + e.getMessage());
        } catch (RuntimeException e) {
            judge.fault(FAILURE, command, e.toString());
        }
        return false;
    }

    /** G is convex in the amount of water, so with the solids kept its amount and its activity fall together. */
    private void checkFalling(String what, ToDoubleFunction<Sweep.Step> value, double tolerance) {
        for (int i = 1; i < steps.size() && !removing; i++) {
            double before = value.applyAsDouble(steps.get(i - 1));
            double after = value.applyAsDouble(steps.get(i));
            if (before > 0 && after > before * (1 + tolerance) + 1e-12) {
                judge.fault(
                        PATH_TURNS_BACK,
                        command,
                        "the " + what + " rises from " + before + " to " + after + " at "
                                + steps.get(i).value());
                return;
            }
        }
    }

    /** With the solids kept, a path is a row of single cases. */
    private void checkAlong(DoubleFunction<Case> line, double nudge, boolean ended, DoublePredicate exists) {
        if (removing || steps.isEmpty()) {
            return;
        }
        for (Sweep.Step step : start.fixed().isEmpty() ? steps : List.<Sweep.Step>of()) {
            if (!exists.test(step.value() - 3 * nudge) || !exists.test(step.value() + 3 * nudge)) {
                continue;
            }
            if (!step.appeared().isEmpty() || !step.disappeared().isEmpty()) {
                Boundaries.checkContinuous(line, step.value(), nudge, judge);
            } else {
                judge.solve(line.apply(step.value()))
                        .filter(cold -> !Judge.haveSameGibbsEnergy(cold, step.state()))
                        .ifPresent(cold -> judge.fault(
                                WARM_DIFFERS, command, Judge.difference(cold, step.state()) + ", at " + step.value()));
            }
        }
        // A last trace of liquid may pass a whole gap of the model in less than the nudge.
        double beyond = last().value()
                + 100 * nudge * (nudge > 0 ? Math.min(1, 100 * last().state().mass("aqueous")) : 1);
        if (!ended
                && exists.test(beyond)
                && judge.solve(line.apply(beyond)).flatMap(Equilibrium::aqueous).isPresent()) {
            judge.fault(
                    WRONG_END,
                    command,
                    "it stops at " + last().value() + ", before the answer of " + line.apply(beyond));
        }
    }

    private void checkLastDrop(DoubleFunction<Case> line) {
        double end = last().value();
        double activity = last().state().waterActivity().orElse(Double.NaN);
        double water =
                steps.get(0).state().total("H") / 2 * start.domain().database.molarMass(Case.WATER);
        if (!last().disappeared().contains("aqueous") || end > water * (1 + 1e-9)) {
            judge.fault(WRONG_END, command, "the last row, at " + end + " kg, is not where the liquid goes");
        } else if (!removing && start.smallestAmount() > TRACE && end < start.water() - 1e-8) {
            Optional<AqueousSolution> drop = judge.solve(line.apply(end - 1e-8)).flatMap(Equilibrium::aqueous);
            if (drop.filter(liquid -> Math.abs(liquid.waterActivity() - activity) < 0.01 && liquid.waterMass() < 1e-4)
                    .isEmpty()) {
                judge.fault(
                        WRONG_END,
                        command,
                        "the last row has water activity " + activity + ", and just before it there is "
                                + drop.map(liquid -> liquid.waterMass() + " kg at " + liquid.waterActivity())
                                        .orElse("no liquid"));
            }
        }
    }

    private Sweep.Step last() {
        return steps.get(steps.size() - 1);
    }
}
