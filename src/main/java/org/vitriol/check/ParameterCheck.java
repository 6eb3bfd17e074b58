package org.vitriol.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitriol.check.Finding.Category;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.data.Span;
import org.vitriol.data.Species;
import org.vitriol.format.tdb.Inspected;
import org.vitriol.phase.pitzer.PitzerParameter;
import org.vitriol.phase.pitzer.PitzerParameter.PitzerKind;

/** Finds the Pitzer parameters that are out of all proportion, or in each other's place. */
final class ParameterCheck {
    /** Only the term that stands for ion pairs, with its large exponent, is ever more negative than this. */
    private static final double ASSOCIATION = -10;

    /** That term's exponent is 12 or more as a rule, and the other's 2 or less. */
    private static final double STEEP = 5;

    private static final double STEP = 5;

    private final Inspected database;
    private final Inspection found;
    private final Map<String, PitzerParameter> byKey = new HashMap<>();

    ParameterCheck(Inspected database, Inspection found) {
        this.database = database;
        this.found = found;
        database.parameters().forEach(one -> byKey.put(PitzerParameter.key(one.kind(), one.species()), one));
    }

    void run() {
        for (PitzerParameter parameter : database.parameters()) {
            List<Species> solutes = database.solutes(parameter);
            Span span = database.span(solutes);
            if (!swapped(parameter, span)) {
                magnitude(parameter, solutes, span);
            }
        }
    }

    private boolean isSteep(PitzerParameter beta) {
        boolean first = beta.kind() == PitzerKind.BETA1;
        PitzerParameter alpha =
                byKey.get(PitzerParameter.key(first ? PitzerKind.ALPHA1 : PitzerKind.ALPHA2, beta.species()));
        return alpha == null ? !first : alpha.value().value(1) > STEEP;
    }

    /** Returns whether it seems to be. */
    private boolean swapped(PitzerParameter parameter, Span span) {
        boolean first = parameter.kind() == PitzerKind.BETA1;
        if (!first && parameter.kind() != PitzerKind.BETA2) {
            return false;
        }
        double kelvin = Math.max(span.low(), Math.min(span.high(), Constants.REFERENCE_TEMPERATURE));
        double own = parameter.value().value(kelvin);
        PitzerParameter other =
                byKey.get(PitzerParameter.key(first ? PitzerKind.BETA2 : PitzerKind.BETA1, parameter.species()));
        if (other == null || !(own < ASSOCIATION) || isSteep(parameter) || !isSteep(other)) {
            return false;
        }
        double others = other.value().value(kelvin);
        if (others < 0) {
            return false;
        }
        found.add(
                others > 0 && others < -own,
                Category.SWAPPED,
                database.records().of(parameter),
                database.title(parameter) + " is " + Text.number(own, 4) + " and " + other.kind() + " is "
                        + Text.number(others, 4) + " at " + Text.number(kelvin) + " K: "
                        + (first ? "they" : "their exponents")
                        + " seem swapped, for the large negative one belongs with the large ALPHA");
        return true;
    }

    private void magnitude(PitzerParameter parameter, List<Species> solutes, Span span) {
        double worst = span.peak(STEP, kelvin -> Math.abs(parameter.value().value(kelvin)));
        double value = parameter.value().value(worst);
        double most = most(parameter, solutes);
        double least = parameter.kind().isExponent() ? 0 : -most;
        if (value >= least && value <= most) {
            return;
        }
        found.add(
                !Double.isFinite(value),
                Category.MAGNITUDE,
                database.records().of(parameter),
                database.title(parameter) + " is " + Text.number(value, 4) + " at " + Text.number(worst, 5) + " K"
                        + "; " + Text.number(least) + " to " + Text.number(most) + " is plausible");
    }

    /** Several times what common salts have. Interactions grow with the product of the charges. */
    private double most(PitzerParameter parameter, List<Species> solutes) {
        double charges = 1;
        for (Species solute : solutes) {
            charges *= Math.max(1, Math.abs(solute.charge()));
        }
        return switch (parameter.kind()) {
            case BETA1, BETA2 -> isSteep(parameter) ? 100 * Math.pow(charges, 3) : 8 * charges;
            case BETA0, BETA3, C1, THETA, LAMBDA -> 2 * charges;
            case CPHI, C0, PSI, ZETA, ETA, MU -> 0.5 * charges;
            case ALPHA1, ALPHA2, ALPHA3, OMEGA -> 100;
        };
    }
}
