package org.vitriol.fit.property;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vitriol.ChemicalSystem;
import org.vitriol.Database;
import org.vitriol.Solid;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;

/**
 * What a row says about its property, other than where it was measured.
 *
 * @param subject what the property refers to; may be empty
 * @param substances those in the solution
 */
public record Request(
        Database database,
        String subject,
        List<String> substances,
        OptionalDouble finalMolality,
        OptionalDouble standardPotential,
        OptionalDouble electrons) {

    /** The subject, which must be there; the words say what it should name. */
    String subject(String what) {
        if (subject.isEmpty()) {
            throw new InvalidInputException("the column 'of' must name " + what);
        }
        return subject;
    }

    Solid solid() {
        return database.solid(subject("the solid"));
    }

    /** The one solid that is named, or else all that the substances and water may form; a pure one with (s). */
    List<String> candidates() {
        if (!subject.isEmpty()) {
            String name = database.phaseName(subject);
            return List.of(database.solidSolutions().containsKey(name) ? name : solid() + "(s)");
        }
        ChemicalSystem system = database.system(
                Stream.concat(Stream.of("H2O"), substances.stream()).toArray(String[]::new));
        return Stream.concat(
                        system.solids().stream().map(solid -> solid + "(s)"),
                        database.solidSolutions().keySet().stream()
                                .filter(system.mixedCrystals()::containsKey)
                                .filter(system::allows))
                .toList();
    }

    /** A solid solution and one of its members, written with a colon between them. */
    Map.Entry<String, String> endMember() {
        String what = "a solid solution and an end member, as BaSr:Barite";
        String[] names = subject(what).split("\\s*:\\s*", 2);
        String solution = database.phaseName(names[0]);
        if (names.length < 2
                || !database.solidSolutions()
                        .getOrDefault(solution, List.of())
                        .contains(database.phaseName(names[1]))) {
            throw new InvalidInputException("the column 'of' must name " + what);
        }
        return Map.entry(solution, names[1]);
    }

    /** Written with + or / between them. */
    List<Solid> solids(int fewest, int most) {
        String what = (fewest == most ? "two" : "two or three") + " solids, as A + B";
        List<Solid> solids = Arrays.stream(subject(what).split("\\s*[+/]\\s*", -1))
                .map(database::solid)
                .toList();
        List<Solid> salts = solids.stream().filter(solid -> !solid.isIce()).toList();
        if (solids.size() < fewest
                || solids.size() > most
                || solids.stream().map(Solid::name).distinct().count() < solids.size()) {
            throw new InvalidInputException("the column 'of' must name " + what);
        }
        if (salts.isEmpty()
                || !salts.stream()
                        .allMatch(solid -> same(solid.salt(), salts.get(0).salt()))) {
            throw new InvalidInputException(Text.quote(subject) + " are not solids of one salt");
        }
        return solids;
    }

    boolean same(String substance, String other) {
        return database.composition(substance).equals(database.composition(other));
    }

    /** The name under which the row feeds this salt, if it does. */
    String asFed(String salt) {
        return substances.stream().filter(fed -> same(fed, salt)).findFirst().orElse(salt);
    }

    String onlySalt() {
        if (substances.size() != 1) {
            throw new InvalidInputException("this property needs a solution of one salt, and the row has "
                    + (substances.isEmpty() ? "none" : String.join(" and ", substances)));
        }
        return substances.get(0);
    }

    /** What a substance gives if it dissociates fully. */
    Map<String, Double> ions(String substance) {
        Map<String, Double> ions = database.ions(substance);
        if (database.solutes().contains(substance) && (ions.isEmpty() || substance.matches(".*[-+]\\d*"))) {
            return Map.of(substance, 1.0);
        }
        if (ions.isEmpty()) {
            throw new InvalidInputException(
                    substance + " is not made of one cation and one anion of " + database.name());
        }
        return ions;
    }

    static double count(Map<String, Double> ions) {
        return ions.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
