package org.vitriol.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitriol.error.InvalidInputException;
import org.vitriol.fit.property.Models;
import org.vitriol.fit.regression.Fitter;
import org.vitriol.fit.regression.Measurements;
import org.vitriol.fit.regression.Regression;
import org.vitriol.fit.regression.TermSet;
import org.vitriol.fit.report.Coverage;
import org.vitriol.fit.report.FitSummary;
import org.vitriol.format.Source;
import org.vitriol.format.UserFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Fit a database to measurements, or with nothing to vary, show how far it is from them.",
        footer = {
            "",
            "Example: vitriol fit --db start.tdb --data points.csv --vary \"beta0(Ni+2,SO4-2):1,1/T\" \\",
            "           --vary \"G(NiSO4.7H2O):1,T\" --out fitted.tdb"
        })
final class FitCommand extends Subcommand {
    @Option(names = "--db", required = true, paramLabel = "NAME-or-FILE", description = "The database to start from.")
    String database = "";

    @Option(
            names = "--data",
            required = true,
            arity = "1..*",
            paramLabel = "FILE.csv",
            description = "Measurements: batch's input columns, and property, value and uncertainty.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "NAME:TERMS",
            description = "Terms to fit, such as \"beta0(Zn+2,SO4-2):1,1/T\". The file's VARIABLEs are fitted too.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--try",
            paramLabel = "SET",
            description = "A set of further terms, with spaces between its parameters. Give several to compare them; "
                    + "the best is written.")
    List<String> sets = new ArrayList<>();

    @Option(
            names = "--reject",
            arity = "0..1",
            fallbackValue = "1",
            paramLabel = "N",
            description = "Reject points beyond N times their uncertainty (default 1), refit and readmit.")
    @Nullable
    Double rejection;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE.tdb",
            description = "Where to write the fitted database.")
    @Nullable
    Path target;

    @Option(
            names = "--systematic",
            description = "Write the covariance as though neighbouring points of a source shared their errors,"
                    + " as those of a smoothed table or of another model do.")
    boolean systematic;

    @Option(
            names = "--uncertainty",
            description = "With nothing to vary: how often the database's intervals cover the points.")
    boolean uncertainty;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Default: the name of --out, with .html.")
    @Nullable
    Path report;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        output.requireOneForm();
        if (rejection != null && !(rejection > 0)) {
            throw new InvalidInputException("--reject needs a positive number");
        }
        Source source = DatabaseName.source(database);
        List<Models> candidates = (sets.isEmpty() ? List.of("") : sets)
                .stream().map(set -> Models.of(source, terms(set))).toList();
        if (target != null
                && candidates.stream()
                        .allMatch(models -> models.draft().unknowns().isEmpty())) {
            throw new InvalidInputException("nothing is to be fitted: give --vary, or a VARIABLE in the database; "
                    + "or leave out --out to see the deviations");
        }
        if (uncertainty && !candidates.get(0).draft().unknowns().isEmpty()) {
            throw new InvalidInputException("--uncertainty tests a finished database, with nothing to vary; "
                    + "--out writes the covariance of a fit by itself");
        }
        Path page = report != null || target == null
                ? report
                : target.resolveSibling(String.valueOf(target.getFileName()).replaceFirst("\\.[^.]*$", "") + ".html");
        List<Path> inputs = new ArrayList<>(files);
        inputs.addAll(candidates.get(0).draft().files());
        requireWritable(page, inputs.toArray(new Path[0]));
        FitSummary summary = fit(candidates);
        if (uncertainty) {
            Coverage coverage = new Coverage(summary);
            out().print(output.json ? coverage.json() : output.csv ? coverage.csv() : coverage.text());
        } else {
            out().print(output.json ? summary.json(systematic) : output.csv ? summary.csv() : summary.text());
        }
        out().flush();
        summary.remarks().forEach(err()::println);
        if (target != null) {
            summary.writeDatabase(target, systematic);
            err().println("Wrote " + target);
        }
        if (page != null) {
            summary.writePage(page, String.valueOf((target == null ? Path.of(database) : target).getFileName()));
            err().println("Wrote " + page);
        }
        return summary.fit().isWhole() ? 0 : Main.NO_ANSWER;
    }

    /** Before the work, and not after it. */
    private void requireWritable(@Nullable Path page, Path[] inputs) {
        List<Path> outputs = Stream.concat(Stream.ofNullable(target), Stream.ofNullable(page))
                .toList();
        outputs.forEach(file -> UserFiles.requireWritable(file, inputs));
        Stream<Path> places = outputs.stream().map(file -> file.toAbsolutePath().normalize());
        if (places.distinct().count() < outputs.size()) {
            throw new InvalidInputException("the database and the report need different names");
        }
    }

    private List<String> terms(String set) {
        List<String> terms = new ArrayList<>(varied);
        // A space or a semicolon parts two parameters where a name and its bracket follow.
        Arrays.stream(set.split("(?i)(?<![,:*/+\\s-])[\\s;]+(?=[a-z]\\w*\\()", -1))
                .filter(term -> !term.isBlank())
                .forEach(terms::add);
        return terms.stream().map(Arguments::name).toList();
    }

    private FitSummary fit(List<Models> candidates) {
        Measurements data = Measurements.read(files, candidates.get(0).start());
        OptionalDouble limit = rejection == null ? OptionalDouble.empty() : OptionalDouble.of(rejection);
        List<Regression> fits = new ArrayList<>();
        try (Progress progress = new Progress("Fitting", candidates.size(), err())) {
            for (Models models : candidates) {
                fits.add(Fitter.fit(models, data, limit, remark -> progress.show(fits.size(), remark)));
            }
        }
        List<TermSet> compared = sets.isEmpty() ? List.of() : TermSet.of(sets, fits);
        return new FitSummary(compared.isEmpty() ? fits.get(0) : compared.get(0).fit(), compared);
    }
}
