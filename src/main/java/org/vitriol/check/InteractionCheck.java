package org.vitriol.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitriol.Database;
import org.vitriol.check.Finding.Category;
import org.vitriol.chem.Formula;
import org.vitriol.data.Assessment;
import org.vitriol.data.Origin;
import org.vitriol.data.Species;
import org.vitriol.data.Species.Phase;
import org.vitriol.error.InvalidInputException;
import org.vitriol.format.tdb.Inspected;

/** Finds the ions that meet in an assessed mixture with no parameter between them, and those that have none at all. */
record InteractionCheck(Inspected inspected, Database database, Inspection found) {
    void run() {
        for (Assessment assessment : inspected.contents().assessments()) {
            Origin origin = inspected.records().of(assessment);
            Map<Species, Boolean> ofSalt = new LinkedHashMap<>();
            for (Assessment.Member substance : assessment.substances()) {
                for (String ion : ions(database, substance.name()).keySet()) {
                    ofSalt.merge(
                            inspected.named(Phase.AQUEOUS, ion).orElseThrow(),
                            !substance.isAcid() && !substance.isBase(),
                            Boolean::logicalOr);
                }
            }
            List<Species> ions = List.copyOf(ofSalt.keySet());
            for (int i = 0; i < ions.size(); i++) {
                for (Species second : ions.subList(i + 1, ions.size())) {
                    Species first = ions.get(i);
                    boolean opposite = first.charge() * second.charge() < 0;
                    boolean wanted = opposite
                            ? !first.formula().plus(1, second.formula()).isWater()
                            : ofSalt.getOrDefault(first, false) && ofSalt.getOrDefault(second, false);
                    if (wanted && !inspected.contents().pitzer().describes(first.name(), second.name())) {
                        missing(origin, first, second, found);
                    }
                }
            }
        }
        if (inspected.contents().assessments().stream().allMatch(Assessment::isWaterAlone)) {
            loners();
        }
    }

    /** None for what is not made of two ions of the database. */
    static Map<String, Double> ions(Database database, String substance) {
        try {
            return database.ions(substance);
        } catch (InvalidInputException e) {
            return Map.of();
        }
    }

    /** The same finding whichever check comes upon the pair, and in whichever order. */
    static void missing(Origin origin, Species first, Species second, Inspection found) {
        boolean inOrder = first.charge() >= second.charge();
        found.warn(
                Category.MISSING_INTERACTION,
                origin,
                (inOrder ? first + " and " + second : second + " and " + first)
                        + " meet in solution, but have no parameter; if it is meant to be zero, write so");
    }

    /** The first ion of each element none of whose species has a parameter. */
    private void loners() {
        Set<String> described = new HashSet<>(Formula.WATER.keys());
        inspected.parameters().stream()
                .flatMap(parameter -> inspected.solutes(parameter).stream())
                .forEach(solute -> described.addAll(solute.formula().keys()));
        for (Species ion : inspected.in(Phase.AQUEOUS)) {
            if (ion.charge() != 0 && described.addAll(ion.formula().elements().keys())) {
                found.warn(
                        Category.MISSING_INTERACTION,
                        inspected.records().of(ion),
                        ion + " has no parameter with any other ion");
            }
        }
    }
}
