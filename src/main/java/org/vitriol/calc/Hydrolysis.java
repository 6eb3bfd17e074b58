package org.vitriol.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitriol.Amount;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Solid;
import org.vitriol.chem.Components;
import org.vitriol.chem.Formula;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.InvalidInputException;

/** Tells which solids some solutes could give only by freeing an acid or a base from water. */
final class Hydrolysis {
    /** The pH of 0.01 mol/kg of a base. */
    private static final double BASIC = 9;

    private final Database database;
    private final List<String> solutes;
    private final Map<String, Boolean> basic = new HashMap<>();

    Hydrolysis(Database database, List<String> solutes) {
        this.database = database;
        this.solutes = solutes;
    }

    /** Whether a solid has more or less H than the solutes' ions and water, and no acid, base or buffer is there to even it. */
    boolean isNeededFor(Solid solid) {
        List<String> given = new ArrayList<>(solutes);
        given.add("H2O");
        if (Salts.express(database, solid, given)
                .filter(moles -> Arrays.stream(moles).allMatch(part -> part >= 0))
                .isPresent()) {
            return false; // as CO2 turns soda into NaHCO3
        }
        Formula hydrogen = Formula.of("H");
        List<Formula> parts = new ArrayList<>(List.of(hydrogen, Formula.WATER));
        boolean acid = false;
        for (String solute : solutes) {
            Set<String> ions = database.ions(solute).keySet();
            boolean whole = ions.isEmpty() || Salts.elements(database, solute).isWater();
            for (String ion : whole ? Set.of(solute) : ions) {
                Formula part = Salts.elements(database, ion);
                if (part.count("H") > 0 && part.count("O") > 0 && !part.isWater()) {
                    return false;
                }
                acid |= part.matches(hydrogen);
                parts.add(part);
            }
        }
        double[] moles = new Components(parts).express(Salts.elements(database, solid.name() + "(s)"));
        return moles != null
                && (moles[0] < 0
                        ? solutes.stream().noneMatch(solute -> isBaseFor(solute, solid))
                        : moles[0] > 0 && !acid);
    }

    /** Whether a solute, such as soda, takes up the acid that is freed by a solid of another's. */
    private boolean isBaseFor(String solute, Solid solid) {
        Set<String> own = new HashSet<>(database.composition(solute).keySet());
        own.addAll(List.of("H", "O"));
        return !own.containsAll(database.composition(solid.name() + "(s)").keySet())
                && basic.computeIfAbsent(solute, this::isBasic);
    }

    private boolean isBasic(String solute) {
        Conditions dilute =
                Conditions.celsius(25).add("H2O", Amount.kilograms(1)).add(solute, Amount.moles(0.01));
        try {
            return database.system(solute)
                            .withOnly()
                            .equilibrate(dilute)
                            .aqueous()
                            .orElseThrow()
                            .pH()
                            .orElse(0)
                    > BASIC;
        } catch (BeyondModelException | InvalidInputException unknown) {
            return false;
        }
    }
}
