package org.vitriol.check;

import static org.vitriol.chem.Constants.REFERENCE_TEMPERATURE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.vitriol.check.Finding.Category;
import org.vitriol.chem.Jet;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.chem.Text;
import org.vitriol.data.Span;
import org.vitriol.data.Species;
import org.vitriol.data.Species.Phase;
import org.vitriol.engine.HeatDoubts;
import org.vitriol.format.tdb.Inspected;

/** Asks of one species whether any substance could have its enthalpy, entropy and heat capacity. */
record StandardStateCheck(Inspected database, Species species, Inspection found) {
    /** J/mol for each atom. The strongest compounds have about 600 kJ; below the least, a figure looks like kJ. */
    private static final double MOST_ENTHALPY = 2e6;

    private static final double LEAST_ENTHALPY = 900;

    /** J/(mol K), of either sign. It holds between these temperatures; outside them a solute's runs away. */
    private static final double SOLUTE_HEAT_CAPACITY = 1500;

    private static final double COLD = 273.15;
    private static final double HOT = 473.15;
    private static final double STEP = 2;

    void run() {
        Span span = database.span(List.of(species));
        for (double kelvin : span.grid(STEP)) {
            if (!Double.isFinite(database.records().ownGibbs(species).value(kelvin))) {
                magnitude(true, "G of", "has no finite value at " + Text.number(kelvin, 5) + " K");
                return;
            }
        }
        if (!database.contents().isIsothermal()) {
            if (species.standardState().takenAsZero().isEmpty()) {
                enthalpyAndEntropy();
            }
            heatCapacity(span.within(species.gibbs().lowest(), species.gibbs().highest()));
        }
    }

    /** What comes from a reaction may owe its value to other records, and to a rough but usable constant. */
    private boolean isOwn() {
        return !database.records().isFromReaction(species);
    }

    private void enthalpyAndEntropy() {
        double atoms = species.formula().atomCount();
        Jet at = species.gibbs().at(REFERENCE_TEMPERATURE);
        double enthalpy = at.value() - REFERENCE_TEMPERATURE * at.slope();
        String value = "is " + Text.number(enthalpy) + " J/mol";
        boolean element = species.formula().counts().size() == 1 && species.charge() == 0;
        // A G that does not depend on temperature claims no enthalpy or entropy.
        if (Math.abs(at.slope()) < 1e-9) {
            return;
        }
        if (isOwn() && Math.abs(enthalpy) > MOST_ENTHALPY * atoms) {
            magnitude(true, "the enthalpy of", value + ", beyond that of any substance; were J taken for kJ?");
        } else if (isOwn() && !element && Math.abs(enthalpy) > 1 && Math.abs(enthalpy) < LEAST_ENTHALPY * atoms) {
            magnitude(false, "the enthalpy of", "is only " + Text.number(enthalpy) + " J/mol; is it in kJ?");
        }
        if (species.phase() != Phase.AQUEOUS && at.slope() > 0) {
            magnitude(isOwn(), "the entropy of", "is negative, " + Text.number(-at.slope(), 4) + " J/(mol K)");
        }
    }

    private void heatCapacity(Span span) {
        double atoms = species.formula().atomCount();
        boolean solute = species.phase() == Phase.AQUEOUS && !species.formula().isWater();
        if (!solute && species.standardState().withoutHeatCapacity().isEmpty()) {
            double most = HeatDoubts.MOST * atoms;
            String what = isOwn() ? "the heat capacity of" : "the heat capacity that its reaction implies for";
            outside(species.gibbs(), span, HeatDoubts.LEAST * atoms, most, isOwn(), what);
        } else {
            double most = Math.max(SOLUTE_HEAT_CAPACITY, HeatDoubts.MOST * atoms);
            String what = isOwn() ? "the heat capacity of" : "the change of heat capacity on forming";
            outside(database.records().ownGibbs(species), span.within(COLD, HOT), -most, most, false, what);
        }
    }

    private void outside(
            TemperatureFunction function, Span span, double least, double most, boolean mustBePositive, String what) {
        DoubleUnaryOperator heatCapacity =
                kelvin -> -kelvin * function.at(kelvin).curvature();
        double worst = span.peak(STEP, kelvin -> Math.abs(heatCapacity.applyAsDouble(kelvin) - (least + most) / 2));
        double value = heatCapacity.applyAsDouble(worst);
        if ((value < least || value > most) && Math.abs(value) > 1e-9) {
            add(
                    mustBePositive && value < 0,
                    Category.HEAT_CAPACITY,
                    what,
                    "is " + Text.number(value, 4) + " J/(mol K) at " + Text.number(worst, 5) + " K; "
                            + Text.number(least, 2) + " to " + Text.number(most, 2) + " is plausible");
        }
    }

    private void magnitude(boolean error, String what, String rest) {
        add(error, Category.MAGNITUDE, what, rest);
    }

    private void add(boolean error, Category kind, String what, String rest) {
        found.add(error, kind, database.records().of(species), what + " " + species.title() + " " + rest);
    }
}
