package org.vitriol.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Equilibrium;
import org.vitriol.Equilibrium.Range;
import org.vitriol.Warning;
import org.vitriol.calc.Sweep;
import org.vitriol.chem.Text;
import org.vitriol.diagram.Band;
import org.vitriol.diagram.Diagram;
import org.vitriol.diagram.Diagram.Curve;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.diagram.Janecke;
import org.vitriol.error.InvalidInputException;
import org.vitriol.plot.DiagramFigure;
import org.vitriol.plot.Figure;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results;
import org.vitriol.report.Results.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Draw a phase diagram: of a salt in water, against humidity, of a ternary, or a Jänecke projection.")
final class DiagramCommand extends Question {
    @Parameters(
            index = "0..2",
            arity = "1..3",
            paramLabel = "SALT [SECOND [THIRD]]",
            hideParamSyntax = true,
            description =
                    "A salt; with a second salt or an acid, an isothermal section; with three, a Jänecke projection.")
    List<String> salts = new ArrayList<>();

    @Option(names = "--humidity", description = "Relative humidity against temperature.")
    boolean humidity;

    @Option(
            names = {"-T", "--temperature"},
            paramLabel = "FROM:TO",
            description =
                    "Such as 260:400K; one temperature or a series for a ternary. Default: around the assessed range, or 25C.")
    @Nullable
    String temperatures;

    @Option(
            names = {"-P", "--pressure"},
            paramLabel = "P",
            description = "For the boiling curve. Default: 1atm.")
    String pressure = "1.01325bar";

    @Option(names = "--max-molality", paramLabel = "M", description = "Where the horizontal axis ends.")
    double maxMolality;

    @Option(names = "--metastable", description = "Dash the metastable extensions.")
    boolean metastable;

    @Mixin
    JaneckeOptions janecke = new JaneckeOptions();

    /** What has been drawn, by its temperature if it is an isotherm, and how to draw it. */
    private final Map<Double, Diagram> sections = new LinkedHashMap<>();

    private Supplier<Figure> drawing = () -> new Figure("", "");

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    @Override
    Results answer(ChemicalSystem system) {
        if (!(maxMolality >= 0 && maxMolality < 1e4)) {
            throw new InvalidInputException("--max-molality must be from 0 to 10000");
        }
        String isotherms = temperatures == null ? "25C" : temperatures;
        if (janecke.isAsked(salts)) {
            return project(system, Arguments.kelvin(isotherms));
        }
        List<Double> kelvins = salts.size() == 1 ? List.of(Double.NaN) : Arguments.kelvins(isotherms);
        if (uncertainty.analysis != null || (uncertainty.asked && plot.files.isEmpty())) {
            throw new InvalidInputException(
                    "a diagram takes --uncertainty alone, and draws it as bands: name a picture with --out");
        }
        Results all = new Results();
        Set<Warning> warnings = new LinkedHashSet<>();
        for (double kelvin : kelvins) {
            Diagram diagram = diagram(system, kelvin);
            sections.put(kelvin, diagram);
            warnings.addAll(diagram.warnings());
            all.append(kelvins.size() == 1 ? Map.of() : Map.of("T_K", kelvin), rows(diagram));
        }
        overlay.about(salts.get(0), salts.get(0), system.database());
        drawing = () -> uncertainty.isOn() ? banded(plain(system), system) : plain(system);
        return warned(all, warnings);
    }

    private Results warned(Results results, Collection<Warning> warnings) {
        warnings.forEach(warning -> err().println("warning: " + warning));
        if (output.json) {
            warnings.forEach(warning -> results.remark("Warning: " + warning));
        }
        return results;
    }

    private Results project(ChemicalSystem system, double kelvin) {
        if (humidity || metastable || maxMolality > 0 || uncertainty.isOn()) {
            throw new InvalidInputException(
                    "a Jänecke projection takes none of --humidity, --metastable, --max-molality and --uncertainty");
        }
        Janecke projection = janecke.projection(system, salts, kelvin);
        Optional<Sweep.Path> path = janecke.path(system, kelvin);
        Diagram diagram = projection.diagram();
        Results results = rows(diagram);
        for (Row row : results.rows()) {
            if (row.text("kind").equals("invariant")) {
                Equilibrium liquid = projection.liquidAt(new Point(
                        row.number(diagram.x().column()), row.number(diagram.y().column())));
                row.put("water_activity", liquid.waterActivity());
                liquid.aqueous()
                        .orElseThrow()
                        .totalMolalities()
                        .forEach((element, molality) -> row.put("m[" + element + "]", molality));
            }
        }
        path.ifPresent(taken -> JaneckeOptions.describe(projection, diagram, taken, !output.isForTheEye(), results));
        drawing = () -> janecke.figure(projection, diagram, path);
        return warned(results, diagram.warnings());
    }

    @Override
    Figure figure(Results results) {
        if (plot.choosesColumns() || !variants().isEmpty()) {
            throw new InvalidInputException(
                    "a diagram has its own axes, and of series it draws only the temperatures of a ternary");
        }
        return drawing.get();
    }

    private Figure plain(ChemicalSystem system) {
        Function<Double, BiPredicate<Curve, Point>> assessed = kelvin -> new AssessedPoints(
                system.withOnly(), salts.get(0), Objects.requireNonNull(sections.get(kelvin)), kelvin);
        if (sections.size() > 1) {
            return DiagramFigure.ofIsotherms(sections, assessed);
        }
        Map.Entry<Double, Diagram> only = sections.entrySet().iterator().next();
        Double kelvin = only.getKey();
        return DiagramFigure.of(
                only.getValue(), kelvin.isNaN() ? Map.of() : Map.of("T_K", kelvin), assessed.apply(kelvin));
    }

    private Figure banded(Figure figure, ChemicalSystem system) {
        Set<String> unstated = new LinkedHashSet<>();
        int colour = sections.size() > 1 ? 0 : Figure.BLACK;
        for (Map.Entry<Double, Diagram> section : sections.entrySet()) {
            Conditions held = section.getKey().isNaN()
                    ? Conditions.celsius(25).atBar(Arguments.bar(pressure))
                    : Conditions.kelvin(section.getKey());
            for (Band band : Band.of(system, salts.get(0), section.getValue(), held)) {
                figure.band(colour, band.oneSide(), band.otherSide());
                unstated.addAll(band.unstated());
            }
            colour++;
        }
        if (!unstated.isEmpty()) {
            err().println("warning: the bands leave out what has no stated uncertainty: "
                    + String.join(", ", unstated));
        }
        return figure.meaningOfBands(Intervals.MEANING);
    }

    private Diagram diagram(ChemicalSystem system, double kelvin) {
        String salt = salts.get(0);
        if (salts.size() == 2) {
            if (humidity) {
                throw new InvalidInputException("a humidity diagram takes one salt");
            }
            return Diagram.ofTernary(system, salt, salts.get(1), kelvin, maxMolality, metastable);
        }
        Range range = temperatures == null ? Diagram.usualTemperatures(system, salt) : Arguments.range(temperatures);
        return humidity
                ? Diagram.ofHumidity(system, salt, range, metastable)
                : Diagram.ofTemperature(system, salt, range, Arguments.bar(pressure), maxMolality, metastable);
    }

    /** For a program, every point of every curve and the invariant points; for the eye, the latter and a summary. */
    private Results rows(Diagram diagram) {
        Results results = new Results();
        List<Curve> curves = output.isForTheEye() ? List.of() : diagram.curves();
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            for (Point point : curve.points()) {
                Row row = results.row().put("curve", i + 1);
                place(diagram, Text.key(curve.kind().name()), curve.phases(), point, row);
            }
        }
        diagram.marks().forEach(mark -> place(diagram, "invariant", mark.phases(), mark.point(), results.row()));
        if (output.isForTheEye()) {
            summarise(diagram, results);
        }
        return results;
    }

    static Row place(Diagram diagram, String kind, Collection<String> phases, Point point, Row row) {
        row.put("kind", kind).put("phases", String.join(" + ", phases));
        return row.put(diagram.x().column(), point.x()).put(diagram.y().column(), point.y());
    }

    private void summarise(Diagram diagram, Results results) {
        results.remark("Fields:\n"
                + diagram.fields().stream()
                        .map(field -> "  "
                                + (field.phases().isEmpty() ? "beyond the model" : String.join(" + ", field.phases())))
                        .distinct()
                        .collect(Collectors.joining("\n")));
        results.remark("It took " + diagram.solves() + " equilibria."
                + (plot.files.isEmpty() ? " --out FILE.svg or FILE.png draws it, and --csv prints its curves." : ""));
    }
}
