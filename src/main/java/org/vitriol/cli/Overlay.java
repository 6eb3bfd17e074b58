package org.vitriol.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.vitriol.Database;
import org.vitriol.chem.Text;
import org.vitriol.fit.property.Property;
import org.vitriol.plot.Figure;
import org.vitriol.table.MeasuredPoints;
import org.vitriol.table.MeasuredPoints.Dot;
import org.vitriol.table.MeasuredPoints.Heading;
import org.vitriol.table.MeasuredPoints.Salt;
import org.vitriol.table.MeasuredPoints.Target;

/** Lays measured points over a figure: a shape for each source, in the colour of their curve if the conditions tell which. */
final class Overlay {
    private final Map<String, Salt> salts = new LinkedHashMap<>();
    private String command = "";

    /** Notes a salt whose molality the figure may show, by the name that the user gave. */
    void about(String given, String salt, Database database) {
        if (salt.isEmpty()) {
            return; // ice
        }
        Set<String> names = new HashSet<>(Set.of(Text.key(salt)));
        salts.computeIfAbsent(given, key -> {
            database.system(salt).solids().stream()
                    .map(database::solid)
                    .filter(solid ->
                            !solid.isIce() && database.composition(solid.salt()).equals(database.composition(salt)))
                    .forEach(solid -> {
                        names.add(Text.key(solid.name()));
                        solid.aliases().forEach(alias -> names.add(Text.key(alias)));
                    });
            return new Salt(salt, database.molarMass(salt), names);
        });
    }

    /** Empty unless there is just one. */
    Optional<String> onlySalt() {
        List<String> names = salts.values().stream().map(Salt::name).distinct().toList();
        return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
    }

    /** The command tells a freezing point from a boiling point. */
    Overlay of(String name) {
        command = name;
        return this;
    }

    MeasuredPoints read(Path file, String across, List<Figure.Level> levels) {
        return new MeasuredPoints(
                file, levels.stream().map(level -> target(across, level)).toList(), this::column);
    }

    void lay(List<Path> files, Figure figure, PrintWriter err) {
        List<Dot> dots = new ArrayList<>();
        for (Path file : files) {
            MeasuredPoints measured = read(file, figure.across(), figure.levels());
            List<Dot> within =
                    measured.dots.stream().filter(dot -> figure.shows(dot.at())).toList();
            dots.addAll(within);
            int unseen = measured.passedOver + measured.dots.size() - within.size();
            if (unseen > 0) {
                err.println(file + ": " + unseen + " rows are outside the axes, or are no points of this diagram");
            }
        }
        List<String> sources = dots.stream().map(Dot::source).distinct().toList();
        Stream<Target> targets = figure.levels().stream().map(level -> target(figure.across(), level));
        boolean alike = targets.distinct().count() == 1;
        int unused = figure.unusedColour();
        for (Dot dot : dots) {
            int source = sources.indexOf(dot.source());
            int own = dot.targets().size() == 1
                    ? figure.levels().get(dot.targets().get(0)).colour()
                    : Figure.BLACK;
            figure.add(dot, alike ? unused + source : own, source);
        }
    }

    private Target target(String across, Figure.Level level) {
        Optional<Salt> salt = Optional.ofNullable(salts.get(level.salt()))
                .or(() -> salts.values().stream()
                        .filter(one -> onlySalt().isPresent() || across.equals(one.name() + "_molality"))
                        .findFirst());
        boolean alongMolality = command.equals("diagram") && level.column().equals("T_K");
        return new Target(across, level.column(), level.held(), salt, alongMolality ? across : level.column());
    }

    /** The column that a property of a fit is. */
    private Optional<Heading> column(String name) {
        Property.Named named = Property.parse(name);
        boolean diagram = command.equals("diagram");
        String column =
                switch (named.property()) {
                    case WATER_ACTIVITY -> diagram ? "" : "water_activity";
                    case OSMOTIC -> "osmotic";
                    case MEAN_ACTIVITY_COEFFICIENT -> "gamma_mean";
                    case SOLUBILITY -> command.matches("diagram|solubility|compare") ? "molality" : "";
                    case FREEZING_POINT -> diagram || command.equals("freezing-point") ? "T_K" : "";
                    case BOILING_POINT -> diagram || command.equals("boiling-point") ? "T_K" : "";
                    case INVARIANT_TEMPERATURE -> command.equals("invariants") ? "T_K" : "";
                    case VAPOUR_PRESSURE -> "vapour_pressure_bar";
                    case HYDRATE_HUMIDITY -> "RH_percent";
                    case HEAT_OF_DILUTION -> "heat_of_dilution_J_mol";
                    case HEAT_OF_SOLUTION -> "heat_of_solution_J_mol";
                    case HEAT_CAPACITY -> "Cp_apparent_J_molK";
                    case CELL_POTENTIAL -> "E_V";
                    case DENSITY -> "density_g_cm3";
                    case APPARENT_MOLAR_VOLUME -> "V_apparent_cm3_mol";
                    default -> "";
                };
        DoubleUnaryOperator conversion =
                named.conversion().andThen(value -> column.equals("RH_percent") ? 100 * value : value);
        return column.isEmpty() ? Optional.empty() : Optional.of(new Heading(column, conversion));
    }
}
