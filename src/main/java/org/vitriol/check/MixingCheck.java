package org.vitriol.check;

import static org.vitriol.chem.Constants.GAS_CONSTANT;

import org.vitriol.check.Finding.Category;
import org.vitriol.chem.Text;
import org.vitriol.data.SolidSolution;
import org.vitriol.format.tdb.Inspected;

/** Finds the terms of solid solutions that are in the wrong unit. */
record MixingCheck(Inspected database, Inspection found) {
    /** Times RT for each site. Members mix to less than 1e-13 beyond the most; the least looks like kJ, or L/RT. */
    private static final double MOST = 30;

    private static final double LEAST = 0.01;
    private static final double STEP = 5;

    void run() {
        for (SolidSolution solution : database.contents().solidSolutions()) {
            for (SolidSolution.MixingTerm term : solution.terms()) {
                double size = database.span(solution.members()).grid(STEP).stream()
                        .mapToDouble(kelvin -> Math.abs(term.value().value(kelvin)) / (GAS_CONSTANT * kelvin))
                        .max()
                        .orElseThrow();
                boolean small = size > 0 && size < LEAST && term.order() == 0;
                if (small || !(size < MOST * solution.sites())) {
                    found.add(
                            !Double.isFinite(size),
                            Category.MAGNITUDE,
                            database.records().of(solution, term),
                            solution.heading(term) + " comes to " + Text.number(size, 2) + " RT in size; "
                                    + (small ? "is it in kJ, or in units of RT?" : "were J taken for kJ?"));
                }
            }
        }
    }
}
