package org.vitriol.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Equilibrium;
import org.vitriol.Equilibrium.Range;
import org.vitriol.Warning;
import org.vitriol.calc.InvariantPoint;
import org.vitriol.calc.SaltSolution;
import org.vitriol.calc.Solubility;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.data.Span;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.NoAnswerException;
import org.vitriol.report.Results.Row;

/** Asks databases the same questions. A column of each answer ends in _a, _b and so on; a difference is from A. */
public final class DatabaseComparison {
    private final List<ChemicalSystem> systems;
    private final List<String> names;
    private final Results results = new Results("salt");
    private final Results answers = new Results().asking("database");

    /** The names tell the databases apart. */
    public DatabaseComparison(List<Database> databases, List<String> names) {
        if (databases.size() > 26) {
            throw new InvalidInputException("at most 26 databases can be compared, one for each letter");
        }
        this.names = names;
        systems = databases.stream().map(Database::system).toList();
        List<String> parts = IntStream.range(0, names.size())
                .mapToObj(side -> (char) ('A' + side) + " is " + names.get(side))
                .toList();
        results.remark(
                String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.get(parts.size() - 1) + ".");
    }

    private static String suffix(int side) {
        return "_" + (char) ('a' + side);
    }

    private static String label(int side) {
        return " (" + (char) ('A' + side) + ")";
    }

    /** A row for each question. */
    public Results results() {
        return results;
    }

    /** A row for each question and database. */
    public Results answers() {
        return answers;
    }

    /** The round temperatures at which all that assessed the salt did so; else 298.15 K. */
    public List<Double> temperatures(String salt) {
        return systems.stream()
                .flatMap(system -> system.database().assessedTemperatures(salt).stream())
                .map(range -> new Span(range.low(), range.high()))
                .reduce((a, b) -> a.within(b.low(), b.high()))
                .map(Span::roundValues)
                .orElse(List.of(Constants.REFERENCE_TEMPERATURE));
    }

    /** The question writes into a row whatever else sets it apart. */
    public void solubility(String salt, Conditions background, Consumer<Row> question) {
        Row row = ask(
                asked -> question.accept(asked.put("salt", salt).put("T_K", background.temperature())),
                List.of("solid", "molality"),
                (side, into) -> {
                    Solubility found = Solubility.ofSalt(systems.get(side), salt, background);
                    into.put("solid", found.solid()).put("molality", found.molality());
                    return found.liquid().warnings();
                });
        differences(row, "molality", "difference_percent", true);
    }

    public void coefficients(String salt, double molality, double kelvin) {
        Row row = askOfSolution(salt, molality, kelvin, List.of("gamma_mean", "osmotic"), (solution, into) -> {
            into.put("gamma_mean", solution.meanActivityCoefficient()).put("osmotic", solution.osmoticCoefficient());
            return solution.state().warnings();
        });
        differences(row, "gamma_mean", "gamma_difference_percent", true);
        differences(row, "osmotic", "osmotic_difference", false);
    }

    public void volumes(String salt, double molality, double kelvin) {
        List<String> columns = List.of("density_g_cm3", "V_apparent_cm3_mol");
        Row row = askOfSolution(salt, molality, kelvin, columns, (solution, into) -> {
            Equilibrium state = solution.state();
            List<Warning> warnings = new ArrayList<>(state.volumeWarnings());
            double density = state.aqueous()
                    .orElseThrow()
                    .density()
                    .orElseThrow(() -> new NoAnswerException(warnings.get(0).message()));
            into.put("density_g_cm3", density).put("V_apparent_cm3_mol", solution.apparentVolume());
            warnings.addAll(state.warnings());
            return warnings;
        });
        differences(row, "density_g_cm3", "density_difference_percent", true);
        differences(row, "V_apparent_cm3_mol", "V_difference_cm3_mol", false);
    }

    private Row askOfSolution(
            String salt,
            double molality,
            double kelvin,
            List<String> columns,
            BiFunction<SaltSolution, Row, List<Warning>> answer) {
        return ask(
                asked -> asked.put("salt", salt).put("T_K", kelvin).put("molality", molality),
                columns,
                (side, into) ->
                        answer.apply(SaltSolution.of(systems.get(side).database(), salt, molality, kelvin), into));
    }

    /** The stable points of any, each beside the others' nearest points between solids of the same formulas. */
    public void invariants(String salt, Conditions background, Range range, Consumer<Row> question) {
        List<List<InvariantPoint>> left = new ArrayList<>();
        systems.forEach(system -> left.add(new ArrayList<>(InvariantPoint.find(system, salt, background, range))));
        left.forEach(points -> points.removeIf(point -> !point.isStable()));
        for (int first = 0; first < systems.size(); first++) {
            for (InvariantPoint point : List.copyOf(left.get(first))) {
                List<String> formulas = formulas(first, point);
                Consumer<Row> asked = row -> {
                    question.accept(row.put("salt", salt));
                    row.put("kind", Text.word(point.kind())).put("solids", String.join(" + ", point.solids()));
                };
                Row row = results.row();
                asked.accept(row);
                reserve(row, List.of("T_K", "molality"));
                for (int next = first; next < systems.size(); next++) {
                    int side = next;
                    left.get(side).stream()
                            .filter(other -> other.kind() == point.kind()
                                    && formulas(side, other).equals(formulas))
                            .min(Comparator.comparingDouble(
                                    other -> Math.abs(other.temperature() - point.temperature())))
                            .ifPresent(match -> {
                                left.get(side).remove(match);
                                point(side, match, row, asked);
                            });
                }
                differences(row, "T_K", "difference_K", false);
            }
        }
        if (results.rows().stream().noneMatch(row -> row.text("salt").equals(salt))) {
            results.remark((systems.size() == 2 ? "Neither" : "None") + " has a stable invariant point of " + salt + " "
                    + new Span(range.low(), range.high()) + ".");
        }
    }

    private List<String> formulas(int side, InvariantPoint point) {
        Database database = systems.get(side).database();
        return point.solids().stream()
                .map(solid -> database.composition(solid + "(s)").toString())
                .sorted()
                .toList();
    }

    private void point(int side, InvariantPoint point, Row row, Consumer<Row> question) {
        answer(side, row, question, List.of("T_K", "molality"), into -> {
            into.put("T_K", point.temperature()).put("molality", point.molality());
            return point.warnings();
        });
        row.detail("water_activity" + suffix(side), point.waterActivity());
    }

    /** Puts one database's answer into a row of its own, and into its columns of this one. Returns why there is none. */
    private Optional<String> answer(
            int side, Row row, Consumer<Row> question, List<String> columns, Function<Row, List<Warning>> answer) {
        Consumer<Row> asked = own -> question.accept(own.put("database", names.get(side)));

        Row own = answers.asking(asked).row();
        asked.accept(own);
        try {
            List<Warning> warnings = answer.apply(own);
            warn(side, row, warnings);
            own.warn(warnings);
            columns.stream().filter(own::has).forEach(column -> row.put(column + suffix(side), own.cell(column)));
        } catch (NoAnswerException | BeyondModelException e) {
            warn(side, row, List.of(new Warning(Warning.Kind.NOT_MODELLED, "no answer: " + e.getMessage())));
            return Optional.of(e.getMessage() + label(side));
        }
        return Optional.empty();
    }

    /** That one database has no answer is itself a result, so the others' stay. The row fails if none has one. */
    private Row ask(Consumer<Row> question, List<String> columns, BiFunction<Integer, Row, List<Warning>> answer) {
        results.attempt(question, () -> {
            Row row = results.row();
            question.accept(row);
            reserve(row, columns);
            List<String> reasons = IntStream.range(0, systems.size())
                    .mapToObj(side -> answer(side, row, question, columns, into -> answer.apply(side, into)))
                    .flatMap(Optional::stream)
                    .toList();
            if (reasons.size() == systems.size()) {
                throw new NoAnswerException(String.join("; ", reasons));
            }
        });
        return results.rows().get(results.rows().size() - 1);
    }

    /** So that the columns stand in one order, whichever database answers first. */
    private void reserve(Row row, List<String> columns) {
        IntStream.range(0, systems.size())
                .forEach(side -> columns.forEach(column -> row.put(column + suffix(side), Double.NaN)));
    }

    private static void warn(int side, Row row, List<Warning> warnings) {
        row.warn(warnings.stream()
                .map(warning -> new Warning(warning.kind(), warning.message() + label(side)))
                .toList());
    }

    /** That of B has no suffix. */
    private void differences(Row row, String column, String name, boolean percent) {
        double a = row.number(column + suffix(0));
        for (int side = 1; side < systems.size(); side++) {
            double change = row.number(column + suffix(side)) - a;
            row.put(name + (side == 1 ? "" : suffix(side)), percent ? 100 * change / a : change);
        }
    }
}
