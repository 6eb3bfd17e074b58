package org.vitriol.calc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Equilibrium;
import org.vitriol.ErrorBars;
import org.vitriol.Solid;
import org.vitriol.error.NoAnswerException;

/**
 * A saturated solution. The background gives the temperature and the pressure, and the mol of anything else in each kg of the solution's
 * water. No gas forms: above the boiling point, the solution is under its own vapour pressure.
 *
 * @param molality of the anhydrous salt, mol/kg
 * @param massPercent of the anhydrous salt, in the whole solution
 * @param supersaturated the other solids that would form from this solution
 */
public record Solubility(
        String solid,
        String salt,
        double molality,
        double massPercent,
        List<String> supersaturated,
        Equilibrium liquid) {
    /** Whether no other solid would form, but for what hydrolysis gives, such as a trace of a basic salt. */
    public boolean isStable() {
        Database database = liquid.system().database();
        Hydrolysis hydrolysis = new Hydrolysis(database, liquid.conditions().substances(database));
        return supersaturated.stream()
                .allMatch(other ->
                        !database.solidSolutions().containsKey(other) && hydrolysis.isNeededFor(database.solid(other)));
    }

    /** For a liquid that stays saturated. {@link ErrorBars#fed} of the salt is the uncertainty of the molality. */
    public ErrorBars errorBars() {
        return ErrorBars.of(liquid).among(liquid.system().database().system()).saturatedByAmount(solid, salt);
    }

    /** With whichever solid of the salt saturates first. */
    public static Solubility ofSalt(ChemicalSystem system, String salt, Conditions background) {
        return find(new SaturationSearch(system), solidsOf(system, salt, background), salt, background);
    }

    /** Stable or not. */
    public static Solubility ofSolid(ChemicalSystem system, String solid, Conditions background) {
        Solid named = system.database().solid(solid);
        if (named.isIce()) {
            throw new NoAnswerException("ice has no solubility; ask for a freezing point");
        }
        return find(new SaturationSearch(system), List.of(named.name()), named.salt(), background);
    }

    /** With each solid of the salt that saturates at all, the least soluble first. */
    public static List<Solubility> ofEachSolid(ChemicalSystem system, String salt, Conditions background) {
        List<Solubility> found = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (String solid : solidsOf(system, salt, background)) {
            try {
                found.add(find(new SaturationSearch(system), List.of(solid), salt, background));
            } catch (NoAnswerException e) {
                reasons.add(e.getMessage());
            }
        }
        if (found.isEmpty()) {
            throw new NoAnswerException(String.join("; ", reasons));
        }
        found.sort(Comparator.comparingDouble(Solubility::molality));
        return List.copyOf(found);
    }

    private static List<String> solidsOf(ChemicalSystem system, String salt, Conditions background) {
        List<String> solids = Salts.holding(system, salt, background.substances(system.database())).stream()
                .map(Solid::name)
                .toList();
        if (solids.isEmpty()) {
            throw new NoAnswerException(salt + " never saturates: no solid of it may form in "
                    + system.database().name());
        }
        return solids;
    }

    private static Solubility find(SaturationSearch search, List<String> solids, String salt, Conditions background) {
        SaturationSearch.Found found = search.findUnboiled(solids, background, Map.of(salt, 1.0));
        Equilibrium liquid = found.liquid();
        double share = found.molality() * liquid.system().database().molarMass(salt) / liquid.mass("aqueous");
        return new Solubility(
                found.solid(), salt, found.molality(), 100 * share, search.supersaturated(liquid), liquid);
    }
}
