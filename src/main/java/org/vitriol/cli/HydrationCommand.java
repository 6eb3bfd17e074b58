package org.vitriol.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.calc.Hydration;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.error.NoAnswerException;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results;
import org.vitriol.report.Results.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The humidity, pressure and heat at which one hydrate turns into another.")
final class HydrationCommand extends Question {
    @Parameters(
            index = "0..1",
            arity = "1..2",
            paramLabel = "SALT | HYDRATE HYDRATE",
            hideParamSyntax = true,
            description = "A salt, for its stable steps, or two of its solids.")
    List<String> names = new ArrayList<>();

    @Mixin
    TemperaturesOption temperatures = new TemperaturesOption();

    @Option(names = "--metastable", description = "Give every pair of the salt's hydrates.")
    boolean metastable;

    @Option(
            names = {"--rh", "--humidity"},
            paramLabel = "RH",
            description = "Also give the hydration pressure at this humidity.")
    @Nullable
    String humidity;

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    @Override
    Results answer(ChemicalSystem system) {
        Results results = new Results("lower", "higher", "T_K")
                .asking("lower", "higher")
                .drawing(humidity == null ? "RH_percent" : "hydration_pressure_MPa");
        temperatures.attemptEach(results, kelvin -> {
            List<Hydration> steps = names.size() == 2
                    ? List.of(Hydration.between(system, names.get(0), names.get(1), kelvin))
                    : Hydration.ofSalt(system, names.get(0), kelvin).stream()
                            .filter(step -> metastable || step.isStable())
                            .toList();
            if (steps.isEmpty()) {
                throw new NoAnswerException(
                        "no two hydrates are stable together at " + Text.number(kelvin) + " K; try --metastable");
            }
            for (Hydration step : steps) {
                Row row = results.row()
                        .put("lower", step.lower())
                        .put("higher", step.higher())
                        .put("T_K", kelvin);
                describe(step, row);
                uncertainty
                        .bars(() -> Hydration.errorBars(system, step.lower(), step.higher(), Conditions.kelvin(kelvin)))
                        .ifPresent(bars -> Intervals.main(row, "RH_percent", 100, bars.waterActivity()));
            }
        });
        return results;
    }

    private void describe(Hydration step, Row row) {
        row.put("RH_percent", 100 * step.humidity())
                .put("vapour_pressure_Pa", step.vapourPressure().orElse(Double.NaN) * Constants.BAR)
                .put("stable", step.isStable())
                .put("heat_J_mol", step.heat())
                .put("storage_GJ_m3", step.storageDensity())
                .warn(step.warnings());
        if (humidity != null) {
            row.put("hydration_pressure_MPa", step.pressure(Arguments.humidity(humidity)));
        }
    }
}
