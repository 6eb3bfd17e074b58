package org.vitriol.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.vitriol.check.Finding.Category;
import org.vitriol.chem.Jet;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.chem.Text;
import org.vitriol.data.Origin;
import org.vitriol.data.SolidSolution;
import org.vitriol.data.Species;
import org.vitriol.format.tdb.Inspected;
import org.vitriol.format.tdb.Records;
import org.vitriol.phase.pitzer.PitzerParameter;

/** Finds the steps where one range of a function meets the next. */
record JumpCheck(Inspected database, Inspection found) {
    /** The steps that rounding in print explains: J/mol, J/mol, J/(mol K), and a share of a parameter or of 1. */
    private static final double GIBBS = 1;

    private static final double ENTHALPY = 20;
    private static final double HEAT_CAPACITY = 5;
    private static final double PARAMETER = 1e-4;

    /** A step of so many times that size is an error. */
    private static final double WRONG = 10;

    void run() {
        for (Species species : database.contents().species()) {
            TemperatureFunction gibbs = database.records().ownGibbs(species);
            for (double kelvin : gibbs.limits()) {
                standardState(species, kelvin, step(gibbs, kelvin));
            }
        }
        Records records = database.records();
        for (PitzerParameter parameter : database.parameters()) {
            parameter(parameter.value(), PARAMETER, database.title(parameter), () -> records.of(parameter));
        }
        for (SolidSolution solution : database.contents().solidSolutions()) {
            for (SolidSolution.MixingTerm term : solution.terms()) {
                parameter(term.value(), GIBBS, solution.heading(term), () -> records.of(solution, term));
            }
        }
        TemperatureFunction aphi = database.contents().pitzer().aphi();
        parameter(aphi, PARAMETER, "APHI", () -> records.ofAphi().orElseThrow());
    }

    private void parameter(TemperatureFunction value, double allowed, String title, Supplier<Origin> origin) {
        for (double kelvin : value.limits()) {
            double step = step(value, kelvin).value();
            double size = Math.abs(step) / Math.max(allowed, PARAMETER * Math.abs(value.value(kelvin)));
            if (size > 1) {
                found.add(
                        size > WRONG,
                        Category.JUMP,
                        origin.get(),
                        title + " jumps by " + Text.number(step, 3) + " at " + Text.number(kelvin) + " K");
            }
        }
    }

    private static Jet step(TemperatureFunction function, double kelvin) {
        return function.at(Math.nextUp(kelvin)).minus(function.at(kelvin));
    }

    private void standardState(Species species, double kelvin, Jet step) {
        List<String> steps = new ArrayList<>();
        double gibbs = note("G", step.value(), " J/mol", GIBBS, steps);
        double enthalpy = note("H", step.value() - kelvin * step.slope(), " J/mol", ENTHALPY, steps);
        double heatCapacity = note("Cp", -kelvin * step.curvature(), " J/(mol K)", HEAT_CAPACITY, steps);
        // A solid may change its structure, and with it H and Cp, but never G.
        boolean wrong =
                gibbs > WRONG || (species.phase() != Species.Phase.SOLID && Math.max(enthalpy, heatCapacity) > WRONG);
        if (!steps.isEmpty()) {
            found.add(
                    wrong,
                    Category.JUMP,
                    database.records().of(species),
                    "where two ranges of " + species.title() + " meet at " + Text.number(kelvin) + " K, "
                            + String.join(" and ", steps));
        }
    }

    /** Returns the step in units of what is allowed. */
    private static double note(String quantity, double step, String unit, double allowed, List<String> steps) {
        if (Math.abs(step) > allowed) {
            steps.add(quantity + " jumps by " + Text.number(step, 4) + unit);
        }
        return Math.abs(step) / allowed;
    }
}
