package org.vitriol.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Jet;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.chem.Text;
import org.vitriol.data.Origin;
import org.vitriol.data.SolidSolution;
import org.vitriol.data.Species;
import org.vitriol.data.Species.Phase;
import org.vitriol.data.StandardState;
import org.vitriol.engine.Catalogue;
import org.vitriol.error.InvalidInputException;
import org.vitriol.format.Source;
import org.vitriol.format.tdb.Inspected;
import org.vitriol.format.tdb.LenientReading;
import org.vitriol.format.tdb.Records;
import org.vitriol.phase.pitzer.PitzerParameter;
import org.vitriol.phase.water.Compression;
import org.vitriol.report.Results.Row;

/** What a database gives for a species, a phase or an interaction, over temperature, and where it gives it. */
public final class DatabaseValues {
    private static final String DORMANT = " is dormant: it forms only with --allow or --only.";

    private final String file;
    private final Inspected database;
    private final Records records;
    private final Catalogue catalogue;
    private final List<Double> kelvins;
    private final Results results = new Results();
    private final Set<String> notes = new LinkedHashSet<>();

    private DatabaseValues(Source source, List<Double> kelvins) {
        LenientReading opened = LenientReading.of(source);
        if (!opened.faults().isEmpty()) {
            throw opened.faults().get(0);
        }
        file = source.name();
        database = opened.database().orElseThrow();
        records = database.records();
        this.kelvins = kelvins;
        catalogue = new Catalogue(file, file, database.contents());
    }

    /**
     * The table for one name, or for two or three solutes with commas between them.
     *
     * @param kelvins none for the assessed range
     */
    public static Results of(Source source, String name, List<Double> kelvins) {
        DatabaseValues values = new DatabaseValues(source, kelvins);
        Optional<SolidSolution> solution = values.database.contents().solidSolutions().stream()
                .filter(one -> one.name().equalsIgnoreCase(name))
                .findFirst();
        if (solution.isPresent()) {
            values.solidSolution(solution.get());
        } else if (name.equalsIgnoreCase("aqueous") || name.equalsIgnoreCase("gas")) {
            values.phase(name.equalsIgnoreCase("gas") ? Phase.GAS : Phase.AQUEOUS);
        } else if (name.contains(",") && values.catalogue.findSpecies(name) == null) {
            values.interaction(name);
        } else {
            Species species = values.catalogue.species(name.strip());
            values.species(species, values.temperatures(List.of(species)));
        }
        Results results = values.results.asking("species", "T_K");
        results.columns().stream()
                .filter(column -> !results.asked().contains(column))
                .findFirst()
                .ifPresent(results::drawing);
        results.remark(String.join("\n", values.notes));
        return results;
    }

    private List<Double> temperatures(List<Species> species) {
        return kelvins.isEmpty() ? database.span(species).roundValues() : kelvins;
    }

    private void phase(Phase phase) {
        if (database.in(phase).isEmpty()) {
            throw new InvalidInputException(file + " has no " + Text.key(phase.name()) + " phase");
        }
        for (Species species : database.in(phase)) {
            species(species, kelvins.isEmpty() ? List.of(Constants.REFERENCE_TEMPERATURE) : kelvins);
        }
    }

    private void species(Species species, List<Double> temperatures) {
        StandardState state = species.standardState();
        String title = species.title();
        Origin origin = records.of(species);
        boolean heats = !database.contents().isIsothermal();
        for (double kelvin : temperatures) {
            Jet gibbs = state.gibbs().at(kelvin);
            Row row = results.row().put("species", title).put("T_K", kelvin).put("G_J_mol", gibbs.value());
            if (heats) {
                row.put("H_J_mol", gibbs.value() - kelvin * gibbs.slope()).put("S_J_molK", 0 - gibbs.slope());
            }
            if (heats && state.withoutHeatCapacity().isEmpty()) {
                row.put("Cp_J_molK", 0 - kelvin * gibbs.curvature());
            }
            if (records.isFromReaction(species)) {
                row.put("ln_K", records.ownGibbs(species).value(kelvin) / (Constants.GAS_CONSTANT * kelvin));
            }
            if (species.standardVolume().known()) {
                row.put("V_cm3_mol", species.standardVolume().at(Compression.at(kelvin, Compression.REFERENCE)));
            }
            row.detail("source", origin.toString()).detail("reference", origin.reference());
        }
        cite(title, origin, records.adjusting(species));
        records.ofVolume("VOLUME", List.of(species)).ifPresent(at -> cite("The volume of " + title, at, List.of()));
        if (database.contents().dormant().contains(species)) {
            notes.add(title + DORMANT);
        }
        records.equation(species).ifPresent(equation -> notes.add("ln K is for " + equation));
        database.contents().estimates().stream()
                .filter(one -> one.species().equals(List.of(species))
                        && !origin.reference().contains(one.rule()))
                .forEach(one -> notes.add(one.what() + " is estimated: " + one.rule()));
        unknown("G, H and S", state.takenAsZero());
        unknown("The heat capacity", heats && state.takenAsZero().isEmpty() ? state.withoutHeatCapacity() : Set.of());
    }

    private void solidSolution(SolidSolution solution) {
        cite(solution.name(), records.of(solution), List.of());
        notes.add("Its members are "
                + Text.join(", ", solution.members(), Species::name)
                + ", with " + Text.number(solution.sites()) + " mol of sites in a mol. "
                + (solution.terms().isEmpty() ? "They mix ideally." : "L is in J/mol."));
        for (double kelvin : temperatures(solution.members())) {
            Row row = results.row().put("T_K", kelvin);
            solution.terms()
                    .forEach(
                            term -> row.put(solution.heading(term), term.value().value(kelvin)));
        }
        solution.terms()
                .forEach(term ->
                        cite(solution.heading(term), records.of(solution, term), records.adjusting(solution, term)));
        if (solution.dormant()) {
            notes.add(solution.name() + DORMANT);
        }
    }

    private void unknown(String what, Set<String> species) {
        if (!species.isEmpty()) {
            notes.add(what + " of " + String.join(", ", species) + ": unknown, and taken as zero.");
        }
    }

    private void interaction(String list) {
        List<Species> solutes = new ArrayList<>();
        for (String name : list.split(",", -1)) {
            Species solute = catalogue.species(name.strip());
            if (solute.phase() != Phase.AQUEOUS) {
                throw new InvalidInputException(solute + " is not a solute, and has no Pitzer parameters");
            }
            solutes.add(solute);
        }
        List<String> sorted = solutes.stream().map(Species::name).sorted().toList();
        List<PitzerParameter> parameters = database.parameters().stream()
                .filter(parameter -> parameter.species().equals(sorted))
                .sorted(Comparator.comparing(PitzerParameter::kind))
                .toList();
        Map<String, TemperatureFunction> volumetric =
                database.contents().pitzer().volumetric(sorted);
        if (parameters.isEmpty() && volumetric.isEmpty()) {
            throw new InvalidInputException(file + " has no parameter for " + Text.quote(list) + "; it counts as zero");
        }
        for (double kelvin : temperatures(solutes)) {
            Row row = results.row().put("T_K", kelvin);
            parameters.forEach(parameter ->
                    row.put(parameter.kind().name(), parameter.value().value(kelvin)));
            volumetric.forEach((type, value) -> row.detail(type, value.value(kelvin)));
        }
        parameters.forEach(
                parameter -> cite(database.title(parameter), records.of(parameter), records.adjusting(parameter)));
        for (String type : volumetric.keySet()) {
            records.ofVolume(type, solutes).ifPresent(at -> cite(type + " (in --csv)", at, List.of()));
        }
    }

    private void cite(String title, Origin origin, List<Origin> adjustments) {
        notes.add(title + ": " + citation(origin));
        adjustments.stream()
                .filter(adjustment -> !adjustment.equals(origin))
                .forEach(adjustment -> notes.add(title + " is adjusted at " + citation(adjustment)));
    }

    private static String citation(Origin origin) {
        return origin + (origin.reference().isEmpty() ? "" : ", " + origin.reference());
    }
}
