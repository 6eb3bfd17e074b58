package org.vitriol.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Solid;
import org.vitriol.calc.Deliquescence;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "The relative humidity at which a solid or a mixture first turns liquid.")
final class DeliquescenceCommand extends FeedQuestion {
    @Parameters(
            arity = "1..*",
            paramLabel = "SALT-or-SOLID",
            description = "One, or a mixture such as NaCl=2mol KCl=1mol; an amount left out is 1 mol.")
    List<String> names = new ArrayList<>();

    @Mixin
    TemperaturesOption temperatures = new TemperaturesOption();

    @Mixin
    PressureOption pressure = new PressureOption();

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    @Override
    Results answer(ChemicalSystem system) {
        Results results = new Results().drawing("RH_percent");
        Optional<Solid> solid = names.size() == 1 && !names.get(0).contains("=")
                ? Arguments.solid(names.get(0), system.database())
                : Optional.empty();
        List<String> feed = FeedOptions.entries(names).stream()
                .map(name -> name.contains("=") ? name : name + "=1mol")
                .toList();
        temperatures.attemptEach(results, kelvin -> {
            Conditions empty = Conditions.kelvin(kelvin).atBar(pressure.bar());
            Deliquescence found = solid.isPresent()
                    ? Deliquescence.ofSolid(system, solid.orElseThrow().name(), empty)
                    : Deliquescence.ofMixture(
                            system,
                            feeds.read(temperatures.kelvins(), feed)
                                    .atBar(pressure.bar())
                                    .atKelvin(kelvin));
            Results.Row row = results.row()
                    .put("T_K", kelvin)
                    .put("RH_percent", 100 * found.humidity())
                    .put("solids", String.join(" ", found.solids()))
                    .about(found.liquid());
            uncertainty
                    .bars(() -> found.errorBars().among(system))
                    .ifPresent(bars -> Intervals.main(row, "RH_percent", 100, bars.waterActivity()));
        });
        return results;
    }
}
