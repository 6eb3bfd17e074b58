package org.vitriol.cli;

import java.util.List;
import org.vitriol.Conditions;
import org.vitriol.ErrorBars;
import org.vitriol.Uncertainty;
import org.vitriol.calc.Onset;
import org.vitriol.chem.Constants;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results.Row;
import picocli.CommandLine.Mixin;

/** A question for the temperature at which a phase forms: a freezing point, a boiling point or an onset. */
abstract class OnsetQuestion extends FeedQuestion {
    @Mixin
    PressureOption pressure = new PressureOption();

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    /** The feed, whose temperature is still to be set. */
    Conditions read(List<String> feed) {
        return feeds.read(Conditions.celsius(25), feed).atBar(pressure.bar());
    }

    void describe(Onset onset, Row row) {
        row.put("T_K", onset.temperature())
                .put("T_C", onset.temperature() - Constants.ZERO_CELSIUS)
                .put("water_activity", onset.state().waterActivity())
                .put("solids_before", String.join(" ", onset.state().solids().keySet()))
                .about(onset.state());
        uncertainty.bars(onset::errorBars).ifPresent(bars -> temperature(bars, row));
    }

    /** The intervals of a temperature that was found, and of the water activity there. */
    static void temperature(ErrorBars bars, Row row) {
        Uncertainty kelvin = bars.temperature();
        Intervals.main(row, "T_K", 1, kelvin);
        row.interval("T_C", 1, kelvin, false);
        Intervals.of("water_activity", bars).ifPresent(found -> row.interval("water_activity", 1, found, false));
    }
}
