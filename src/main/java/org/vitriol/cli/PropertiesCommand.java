package org.vitriol.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vitriol.ChemicalSystem;
import org.vitriol.Database;
import org.vitriol.Equilibrium;
import org.vitriol.ErrorBars;
import org.vitriol.Solid;
import org.vitriol.Uncertainty;
import org.vitriol.calc.SaltSolution;
import org.vitriol.chem.Constants;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results;
import org.vitriol.report.Results.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Activities, heats and density of one salt or acid in water, over molality and temperature.")
final class PropertiesCommand extends Question {
    @Parameters(
            paramLabel = "SALT-or-SOLID",
            description = "A salt or an acid; a solid also gives its heat of solution.")
    String name = "";

    @Option(
            names = {"-m", "--molality"},
            paramLabel = "M",
            description = "In mol/kg: one, a list, or a series such as 0.5:3:0.5.")
    String molalities = "0.001,0.01,0.1,0.5,1";

    @Mixin
    TemperaturesOption temperatures = new TemperaturesOption();

    @Option(
            names = "--dilute-to",
            paramLabel = "M",
            description = "Where the heat of dilution ends. Default: 0, infinite dilution.")
    double diluteTo;

    @Mixin
    PressureOption pressure = new PressureOption();

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    @Override
    Results answer(ChemicalSystem system) {
        Database database = system.database();
        Optional<Solid> solid = Arguments.solid(name, database);
        String salt = solid.map(Solid::salt).orElse(name);
        List<Double> strengths = Arguments.series(molalities.replaceAll("mol(/kg)?", ""), Arguments::number);
        Results results = new Results("T_K", "molality").drawing("osmotic");
        overlay.about(name, salt, database);
        List<Double> kelvins = temperatures.kelvins(strengths);
        for (double kelvin : kelvins) {
            for (double molality : strengths) {
                results.attempt(row -> row.put("T_K", kelvin).put("molality", molality), () -> {
                    SaltSolution solution =
                            SaltSolution.of(database, salt, molality, kelvin).atBar(pressure.bar());
                    describe(solution, solid, results.row().put("T_K", kelvin).put("molality", molality));
                });
            }
        }
        return results;
    }

    private void describe(SaltSolution solution, Optional<Solid> solid, Row row) {
        Equilibrium state = solution.state();
        OptionalDouble ofSolution =
                solid.isPresent() ? solution.heatOfSolution(solid.get().name()) : OptionalDouble.empty();
        row.put("gamma_mean", solution.meanActivityCoefficient())
                .put("osmotic", solution.osmoticCoefficient())
                .put("water_activity", state.waterActivity())
                .detail(
                        "vapour_pressure_Pa",
                        Constants.BAR * state.partialPressures().getOrDefault("H2O", Double.NaN))
                .put("L_apparent_J_mol", solution.relativeEnthalpy())
                .put("Cp_apparent_excess_J_molK", solution.relativeHeatCapacity())
                .put("Cp_apparent_J_molK", solution.heatCapacity())
                .put("heat_of_dilution_J_mol", solution.heatOfDilution(diluteTo))
                .put("heat_of_solution_J_mol", ofSolution)
                .put("density_g_cm3", state.aqueous().orElseThrow().density())
                .put("V_apparent_cm3_mol", solution.apparentVolume())
                .warn(state.warnings())
                .warn(solution.apparentVolume().isPresent() ? state.volumeWarnings() : List.of());
        uncertainty.bars(() -> ErrorBars.of(state)).ifPresent(bars -> {
            Uncertainty found = bars.waterActivity();
            Intervals.main(row, "water_activity", 1, found);
            if (found.value() < 1) {
                double slope = row.number("osmotic") / Math.log(found.value()) / found.value();
                row.interval("osmotic", slope, found, false);
            }
        });
    }
}
