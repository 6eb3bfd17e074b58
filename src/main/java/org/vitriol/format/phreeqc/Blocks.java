package org.vitriol.format.phreeqc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Formula;
import org.vitriol.chem.FormulaParser;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;
import org.vitriol.format.Source;
import org.vitriol.format.phreeqc.ReactionLine.Participant;

/** The keyword blocks of a database, each file up to its first END. A later definition replaces an earlier one of the same name. */
final class Blocks {
    /** The keywords of PHREEQC 3 that have no bearing on these equilibria. */
    private static final Pattern OTHER_KEYWORDS = Pattern.compile("(exchange|surface)(_master)?_species|rates"
            + "|rate_parameters_(pk|svd|hermanska)|mean_gammas|sit|llnl_aqueous_model(_parameters)?"
            + "|isotopes|isotope_(ratios|alphas)|calculate_values|user_(print|punch|graph)|select(ed)?_out(put)?"
            + "|title|comment|database|knobs|debug|print|use|save|copy|dump|delete|run_cells|transport|advection"
            + "|inverse_modeling|incremental(_reactions)?|solution_s(pread)?|spread_solution|pure(_phases)?|equilibri(a|um)"
            + "|(mix_)?(solution|exchange|surface|gas_phase|kinetics|equilibrium_phases?|solid_solutions?|mix"
            + "|reaction(_temperature|_pressures?)?)(_raw|_modify|_mix)?");

    private static final List<String> NAMED_OPTIONS = List.of(
            "log_k logk delta_h deltah analytical_expression a_e ae ln_alpha1000 add_logk add_log_k vm".split(" "));

    private static final List<String> KEYWORDS =
            List.of(("solution_master_species solution_species phases pitzer end eof"
                            + " gas_binary_parameters named_expressions named_log_k named_analytical_expression"
                            + " named_analytical_expressions")
                    .split(" "));

    /** PHREEQC's own kij of steam with other gases, from Søreide and Whitson (1992), unless a file says otherwise. */
    private static final Map<String, Double> WITH_STEAM = Map.of(
            "co2", 0.19, "h2s", 0.19, "h2sg", 0.19, "ch4", 0.49, "mtg", 0.49, "methane", 0.49, "n2", 0.49, "ntg", 0.49,
            "ethane", 0.49, "propane", 0.55);

    static final String ELECTRON = "e-";

    /** By element or valence state. */
    final Map<String, Line> masters = new LinkedHashMap<>();

    final Map<String, Definition> species = new LinkedHashMap<>();

    /** By name in small letters. */
    final Map<String, Definition> phases = new LinkedHashMap<>();

    final Map<String, LogK> namedExpressions = new HashMap<>();
    final List<List<Line>> pitzerBlocks = new ArrayList<>();
    /** kij, by the sorted names of two gases in small letters. */
    final Map<List<String>, Double> gasPairs = new LinkedHashMap<>();

    final Set<String> skipped = new LinkedHashSet<>();

    /** In each file, the first block of data that stands after its END. */
    final List<Line> unread;

    Blocks(Source source) {
        new TreeMap<>(WITH_STEAM).forEach((gas, value) -> gasPairs.put(pair("H2O(g)", gas + "(g)"), value));
        String block = "";
        List<Line> body = new ArrayList<>();
        LineSplitter splitter = new LineSplitter(source);
        unread = splitter.unread;
        for (Line line : splitter.lines) {
            String word = Text.key(line.first());
            if (word.length() > 2 && OTHER_KEYWORDS.matcher(word).matches()) {
                skipped.add(word.toUpperCase(Locale.ROOT));
            } else if (!KEYWORDS.contains(word)) {
                body.add(line);
                continue;
            }
            read(block, body);
            block = word;
            body = new ArrayList<>();
        }
        read(block, body);
    }

    static boolean isEnd(Line line) {
        return List.of("end", "eof").contains(Text.key(line.first()));
    }

    boolean knows(Participant term) {
        return term.name().equals(ELECTRON) || lookUp(term) != null;
    }

    private @Nullable Definition lookUp(Participant term) {
        return term.name().matches("(?i).*\\((s|g)\\)")
                ? phases.get(Text.key(term.name()))
                : species.get(term.name().replaceAll("(?i)\\((aq|l)\\)", ""));
    }

    Definition find(Participant term, Definition user) {
        Definition found = lookUp(term);
        if (found == null) {
            throw user.line.fault(
                    "unknown species " + Text.quote(term.name()) + Text.suggest(term.name(), species.keySet()));
        }
        return found;
    }

    /** The formula as the entry writes it. */
    Formula written(Definition entry) {
        try {
            Formula formula = FormulaParser.parse(entry.formulaText(), FormulaParser.BY_CAPITALS, true);
            for (String element : formula.keys()) {
                if (!masters.containsKey(element) || element.equals("E") || element.equals("Alkalinity")) {
                    throw entry.line.fault("the element " + element + " is not in SOLUTION_MASTER_SPECIES");
                }
            }
            return formula;
        } catch (InvalidInputException e) {
            throw entry.line.fault(String.valueOf(e.getMessage()));
        }
    }

    private void read(String block, List<Line> body) {
        switch (block) {
            case "solution_master_species" -> body.forEach(this::readMaster);
            case "solution_species", "phases" -> readDefinitions(body, block.equals("phases"));
            case "named_expressions", "named_log_k", "named_analytical_expression", "named_analytical_expressions" ->
                readNamedExpressions(body);
            case "gas_binary_parameters" -> body.forEach(this::readGasPair);
            case "pitzer" -> pitzerBlocks.add(body);
            case "", "end", "eof" -> {
                if (!body.isEmpty()) {
                    skipped.add(
                            block.isEmpty() ? "the text before the first keyword" : "the text after an included END");
                }
            }
            default -> {}
        }
    }

    private static List<String> pair(String first, String second) {
        return List.copyOf(new TreeSet<>(List.of(Text.key(first), Text.key(second))));
    }

    private void readGasPair(Line line) {
        if (line.words().size() < 3 || line.number(2) >= 1) {
            throw line.fault("expected two gases and their kij, which is below 1");
        }
        gasPairs.put(pair(line.first(), line.words().get(1)), line.number(2));
    }

    private void readMaster(Line line) {
        if (line.words().size() < 4 || !line.first().matches("[A-Z\\[].*")) {
            throw line.fault(
                    "expected an element, its master species, an alkalinity and a formula weight, or a keyword");
        }
        masters.put(line.first().replace("(+", "("), line);
    }

    private void readDefinitions(List<Line> body, boolean ofPhases) {
        Definition current = null;
        for (int i = 0; i < body.size(); i++) {
            Line line = body.get(i);
            String option = line.option(ofPhases ? Definition.PHASE_OPTIONS : Definition.SPECIES_OPTIONS);
            if (option.isEmpty() && !ofPhases) {
                current = Definition.ofSpecies(ReactionLine.parse(line));
                species.put(current.name, current);
            } else if (option.isEmpty()) {
                if (i + 1 == body.size() || !body.get(i + 1).text().contains("=")) {
                    throw line.fault(
                            Text.quote(line.first()) + " is no option, and no reaction follows to make it a phase");
                }
                current = Definition.ofPhase(line.first(), ReactionLine.parse(body.get(++i)));
                phases.put(Text.key(current.name), current);
            } else if (current == null) {
                throw line.fault("this option stands before any " + (ofPhases ? "phase" : "reaction"));
            } else {
                current.accept(option, line, skipped);
            }
        }
    }

    private void readNamedExpressions(List<Line> body) {
        LogK current = new LogK();
        for (Line line : body) {
            String option = line.option(NAMED_OPTIONS);
            if (option.isEmpty()) {
                current = new LogK();
                namedExpressions.put(Text.key(line.first()), current);
            } else if (option.equals("ln_alpha1000")) {
                throw line.fault("isotope fractionation is a model that Vitriol lacks");
            } else {
                current.accept(option, line);
            }
        }
    }
}
