package org.vitriol.calc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vitriol.ChemicalSystem;
import org.vitriol.Database;
import org.vitriol.Equilibrium.Range;
import org.vitriol.Solid;
import org.vitriol.chem.Components;
import org.vitriol.chem.Formula;
import org.vitriol.error.InvalidInputException;

/** Which solids belong to a salt, and over what temperatures to look for them. */
public final class Salts {
    /** How far past an assessed range a search goes, in K. */
    private static final double MARGIN = 20;

    /** For a database that names no assessed range. */
    private static final Range USUAL = new Range(230, 400);

    /** For one that has ice as well: a few kelvin below the eutectics of LiBr and HCl, the coldest of common brines. */
    private static final Range WITH_ICE = new Range(180, 400);

    /** A solid as so many mol of a salt, each with so many of water. Ice has no salt, and infinite water. */
    record Makeup(double salt, double water) {}

    private Salts() {}

    /** The anhydrous solid and the hydrates that may form, however their formulas are written; the wettest first. */
    public static List<Solid> hydrates(ChemicalSystem system, String salt) {
        Database database = system.database();
        if (database.composition(salt).keySet().stream().allMatch(Formula::isOfWater)) {
            throw new InvalidInputException(salt + " is not a salt");
        }
        List<Solid> hydrates = formable(system, List.of(salt)).stream()
                .filter(solid -> !solid.isIce() && makeup(database, solid, salt).isPresent())
                .sorted(Comparator.comparingDouble(solid -> -waterOf(database, solid, salt)))
                .toList();
        for (Solid solid : hydrates) {
            if (solid.water() > 0
                    && (salt.matches("(?i).+[.:·*][\\d.]*H2O.*")
                            || solid.name().equalsIgnoreCase(salt)
                            || solid.aliases().stream().anyMatch(salt::equalsIgnoreCase))) {
                throw new InvalidInputException(
                        salt + " is a hydrate; name the salt without its water, " + solid.salt());
            }
        }
        return hydrates;
    }

    /** The mol of water to each mol of the salt in one of its solids: 10 for Na2B4O7 in borax, and infinite in ice. */
    public static double waterOf(Database database, Solid solid, String salt) {
        return makeup(database, solid, salt)
                .orElseThrow(() -> new InvalidInputException(solid + " is not " + salt + " with water"))
                .water();
    }

    static Optional<Makeup> makeup(Database database, Solid solid, String salt) {
        return express(database, solid, List.of(salt, "H2O"))
                .map(moles -> solid.isIce()
                        ? new Makeup(0, Double.POSITIVE_INFINITY)
                        : new Makeup(moles[0], Math.rint(1e9 * moles[1] / moles[0]) / 1e9));
    }

    /** The mol of each of these in a solid, by their elements; empty if it is not made of them, or they of each other. */
    static Optional<double[]> express(Database database, Solid solid, List<String> parts) {
        Components made = new Components(
                parts.stream().map(part -> elements(database, part)).toList());
        return Optional.ofNullable(made.express(elements(database, solid + "(s)")))
                .filter(moles -> moles.length == parts.size());
    }

    static Formula elements(Database database, String substance) {
        return new Formula(database.composition(substance), 0);
    }

    /**
     * The system without the solids that these solutes could give only by hydrolysis: hydroxides and basic salts, or trona
     * from soda. The acid or base that is freed soon stops that, so they have no place in a solubility or a diagram.
     */
    public static ChemicalSystem withoutHydrolysis(ChemicalSystem system, List<String> solutes) {
        return system.suppress(formable(system, solutes).stream()
                .filter(new Hydrolysis(system.database(), solutes)::isNeededFor)
                .map(Solid::name)
                .toArray(String[]::new));
    }

    /** The solids, ice too, that may form from the elements of these substances. */
    public static List<Solid> formable(ChemicalSystem system, List<String> substances) {
        List<String> all = new ArrayList<>(substances);
        all.add("H2O");
        Database database = system.database();
        return database.system(all.toArray(new String[0])).solids().stream()
                .filter(solid -> formsPure(system, solid))
                .map(database::solid)
                .toList();
    }

    /** An end member that is dormant, or left out with all the others, still forms at its end of its solid solution. */
    static boolean formsPure(ChemicalSystem system, String solid) {
        return system.allows(solid)
                || system.database().solidSolutions().entrySet().stream()
                        .anyMatch(solution -> solution.getValue().contains(solid)
                                && system.allows(solution.getKey())
                                && (system.database().solid(solid).isDormant()
                                        || solution.getValue().stream().noneMatch(system::allows)));
    }

    /** The system with the end members of its solid solutions in their place. */
    public static ChemicalSystem withoutMixing(ChemicalSystem system) {
        Map<String, List<String>> solutions = system.database().solidSolutions();
        return solutions.isEmpty()
                ? system
                : system.allow(solutions.values().stream()
                                .flatMap(List::stream)
                                .filter(solid -> formsPure(system, solid))
                                .toArray(String[]::new))
                        .suppress(solutions.keySet().toArray(String[]::new));
    }

    /** The solid solutions that may form from these substances, and the pure solids that are not in one; no ice. */
    public static List<String> crystals(ChemicalSystem system, List<String> substances) {
        List<String> crystals = new ArrayList<>();
        formable(system, substances).stream()
                .filter(solid -> !solid.isIce())
                .forEach(solid -> crystals.add(solid.name()));
        Map<String, List<String>> mixed =
                system.database().system(substances.toArray(String[]::new)).mixedCrystals();
        for (String solution : system.database().solidSolutions().keySet()) {
            if (mixed.containsKey(solution) && system.allows(solution)) {
                crystals.removeAll(mixed.get(solution));
                crystals.add(solution);
            }
        }
        return crystals;
    }

    /** Those of them that have every element of the salt: its hydrates, and double salts with the background. */
    static List<Solid> holding(ChemicalSystem system, String salt, List<String> background) {
        List<String> all = new ArrayList<>(background);
        all.add(salt);
        Database database = system.database();
        Set<String> wanted = database.composition(salt).keySet();
        List<Solid> hydrates = hydrates(system, salt);
        Hydrolysis hydrolysis = new Hydrolysis(database, all);
        return formable(system, all).stream()
                .filter(solid -> !hydrolysis.isNeededFor(solid))
                .filter(solid -> hydrates.stream()
                                .anyMatch(hydrate -> hydrate.name().equals(solid.name()))
                        || (!background.isEmpty()
                                && database.composition(solid + "(s)").keySet().containsAll(wanted)))
                .toList();
    }

    /** The assessed temperatures of each substance, all together, and 20 K more on each side. */
    public static Range searchRange(Database database, List<String> substances) {
        List<Range> ranges = substances.stream()
                .filter(substance ->
                        !database.composition(substance).keySet().stream().allMatch(Formula::isOfWater))
                .flatMap(substance -> database.assessedTemperatures(substance).stream())
                .toList();
        if (ranges.isEmpty()) {
            return database.system("H2O").solids().isEmpty() ? USUAL : WITH_ICE;
        }
        return new Range(
                Math.max(150, ranges.stream().mapToDouble(Range::low).min().orElseThrow() - MARGIN),
                Math.min(1000, ranges.stream().mapToDouble(Range::high).max().orElseThrow() + MARGIN));
    }
}
