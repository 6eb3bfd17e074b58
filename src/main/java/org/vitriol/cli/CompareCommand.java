package org.vitriol.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitriol.Database;
import org.vitriol.Equilibrium.Range;
import org.vitriol.calc.Salts;
import org.vitriol.error.InvalidInputException;
import org.vitriol.plot.Figure;
import org.vitriol.report.DatabaseComparison;
import org.vitriol.report.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "What two or more databases predict for one system, side by side.")
final class CompareCommand extends TableCommand {
    enum What {
        SOLUBILITY("molality"),
        INVARIANTS("T_K"),
        ACTIVITY("gamma_mean"),
        OSMOTIC("osmotic"),
        DENSITY("density_g_cm3"),
        VOLUME("V_apparent_cm3_mol");

        final String drawn;

        What(String drawn) {
            this.drawn = drawn;
        }
    }

    @Parameters(index = "0", paramLabel = "A", description = DatabaseName.HELP)
    String first = "";

    @Parameters(index = "1", paramLabel = "B", description = "Another.")
    String second = "";

    @Parameters(
            index = "2..*",
            arity = "1..*",
            paramLabel = "[C...] SALT",
            description = "More databases; then salts, each taken alone, and any background: ZnSO4 H2SO4=0:5:0.5mol.")
    List<String> words = new ArrayList<>();

    @Option(
            names = "--what",
            paramLabel = "WHAT",
            description = "solubility; invariants; activity or osmotic; density or volume. Each of a pair prints both,"
                    + " and draws the one named. Default: solubility.")
    What what = What.SOLUBILITY;

    @Option(
            names = {"-T", "--temperature"},
            paramLabel = "T",
            description = "One, a list, or a series; for invariants FROM:TO. Default: the assessed range; 25C for"
                    + " what takes -m, and for a series of backgrounds.")
    @Nullable
    String temperatures;

    @Option(
            names = {"-m", "--molality"},
            paramLabel = "M",
            description = "For coefficients and volumes, in mol/kg: one, a list, or a series such as 0.5:3:0.5.")
    @Nullable
    String molalities;

    /** A row for each database's answer, which is how they are drawn. */
    private Results answers = new Results();

    @Override
    Results table() {
        List<String> names = new ArrayList<>(List.of(first, second));
        words.stream()
                .limit(words.size() - 1L)
                .takeWhile(CompareCommand::isDatabase)
                .forEach(names::add);
        List<String> rest = words.subList(names.size() - 2, words.size());
        List<Database> databases = names.stream().map(DatabaseName::open).toList();
        List<String> salts = rest.stream()
                .filter(word -> !word.contains("="))
                .flatMap(word -> Stream.of(Arguments.name(word).split(",")))
                .toList();
        List<String> solutes = rest.stream().filter(word -> word.contains("=")).toList();
        List<Background> backgrounds = Background.parse(solutes, databases.get(0));
        boolean ofSolution = what != What.SOLUBILITY && what != What.INVARIANTS;
        if (salts.isEmpty()) {
            throw new InvalidInputException("name a salt to compare, such as ZnSO4");
        }
        if (ofSolution ? !solutes.isEmpty() : molalities != null) {
            throw new InvalidInputException(
                    ofSolution
                            ? "coefficients and volumes are for a salt alone in water, so leave out the background"
                            : "--molality needs --what activity, osmotic, density or volume");
        }
        List<String> own = databases.stream().map(Database::name).distinct().toList();
        DatabaseComparison comparison = new DatabaseComparison(databases, own.size() == names.size() ? own : names);
        salts.forEach(salt -> overlay.about(salt, salt, databases.get(0)));
        titles.put("molality", "Solubility (mol/kg)");
        if (ofSolution) {
            solutions(comparison, salts);
        } else if (what == What.SOLUBILITY) {
            solubility(comparison, salts, backgrounds);
        } else {
            invariants(comparison, salts, backgrounds, databases);
        }
        answers = comparison.answers().drawing(what.drawn);
        return comparison.results();
    }

    private static boolean isDatabase(String word) {
        return DatabaseName.isBundled(word) || word.matches("(?i).*\\.(tdb|dat)") || Files.isRegularFile(Path.of(word));
    }

    /** A column that only the wide table has, such as a difference, is drawn from that. */
    @Override
    Figure figure(Results results) {
        return super.figure(answers.columns().containsAll(plot.columns) ? answers : results);
    }

    private void solubility(DatabaseComparison comparison, List<String> salts, List<Background> backgrounds) {
        boolean series = backgrounds.size() > 1;
        for (String salt : salts) {
            List<Double> kelvins = temperatures == null && !series ? comparison.temperatures(salt) : kelvins();
            Arguments.requireFewCombinations(kelvins, backgrounds);
            for (Background other : backgrounds) {
                kelvins.forEach(kelvin -> comparison.solubility(salt, other.at(kelvin), other::into));
            }
        }
    }

    private void invariants(
            DatabaseComparison comparison, List<String> salts, List<Background> backgrounds, List<Database> databases) {
        for (String salt : salts) {
            Range range = temperatures != null
                    ? Arguments.range(temperatures)
                    : databases.stream()
                            .map(database -> Salts.searchRange(database, List.of(salt)))
                            .reduce((a, b) -> new Range(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
                            .orElseThrow();
            backgrounds.forEach(other -> comparison.invariants(salt, other.at(range.low()), range, other::into));
        }
    }

    private void solutions(DatabaseComparison comparison, List<String> salts) {
        List<Double> strengths = Arguments.series(
                molalities == null ? "0.001,0.01,0.1,0.2,0.5,1" : molalities.replaceAll("mol(/kg)?", ""),
                Arguments::number);
        Arguments.requireFewCombinations(kelvins(), strengths);
        for (String salt : salts) {
            for (double kelvin : kelvins()) {
                for (double molality : strengths) {
                    if (what == What.DENSITY || what == What.VOLUME) {
                        comparison.volumes(salt, molality, kelvin);
                    } else {
                        comparison.coefficients(salt, molality, kelvin);
                    }
                }
            }
        }
    }

    private List<Double> kelvins() {
        return Arguments.kelvins(temperatures == null ? "25C" : temperatures);
    }
}
