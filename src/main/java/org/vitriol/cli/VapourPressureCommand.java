package org.vitriol.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Equilibrium;
import org.vitriol.ErrorBars;
import org.vitriol.Uncertainty;
import org.vitriol.chem.Constants;
import org.vitriol.error.NoAnswerException;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results;
import org.vitriol.report.Results.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "The vapour pressure over a feed, with the solids that form in it.")
final class VapourPressureCommand extends FeedQuestion {
    @Parameters(arity = "1..*", paramLabel = FeedOptions.LABEL, description = FeedOptions.HELP)
    List<String> feed = new ArrayList<>();

    @Mixin
    TemperaturesOption temperatures = new TemperaturesOption();

    @Mixin
    PressureOption pressure = new PressureOption();

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    @Override
    Results answer(ChemicalSystem system) {
        Results results = new Results().drawing("vapour_pressure_Pa");
        aboutFeed(feed, system);
        Conditions fed = feeds.read(temperatures.kelvins(), feed).atBar(pressure.bar());
        temperatures.attemptEach(results, kelvin -> {
            Equilibrium state = unboiled(system.withoutGas(), fed.atKelvin(kelvin));
            Map<String, Double> pressures = state.partialPressures();
            if (pressures.isEmpty()) {
                throw new NoAnswerException(
                        "the database has no vapour here, or the phases present do not fix its pressure");
            }
            Row row = results.row().put("T_K", kelvin);
            row.put("vapour_pressure_Pa", Constants.BAR * total(state));
            if (pressures.size() > 1) {
                pressures.forEach((gas, bar) -> row.put("p[" + gas + "]_Pa", Constants.BAR * bar));
            }
            row.put("water_activity", state.waterActivity())
                    .put("solids", String.join(" ", state.solids().keySet()))
                    .about(state);
            uncertainty.bars(() -> ErrorBars.of(state)).ifPresent(bars -> {
                Uncertainty found = bars.waterActivity();
                Intervals.main(row, "water_activity", 1, found);
                if (pressures.keySet().equals(Set.of("H2O"))) {
                    double slope = row.number("vapour_pressure_Pa") / found.value();
                    row.interval("vapour_pressure_Pa", slope, found, true);
                }
            });
        });
        return results;
    }

    /** Under its own vapour where that presses harder, if the database has volumes. */
    private static Equilibrium unboiled(ChemicalSystem condensed, Conditions conditions) {
        Equilibrium state = condensed.equilibrate(conditions);
        for (int pass = 0;
                pass < 4
                        && total(state) > conditions.pressure()
                        && state.volume().isPresent();
                pass++) {
            state = condensed.equilibrate(conditions.atBar(total(state)), state);
        }
        return state;
    }

    private static double total(Equilibrium state) {
        return state.partialPressures().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
