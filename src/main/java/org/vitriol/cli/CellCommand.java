package org.vitriol.cli;

import java.util.ArrayList;
import java.util.List;
import org.vitriol.Amount;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Equilibrium;
import org.vitriol.calc.Cell;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.format.tdb.TdbReader;
import org.vitriol.report.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The potential of a cell, from its reaction and its standard potential.")
final class CellCommand extends FeedQuestion {
    @Parameters(index = "0", paramLabel = "EQUATION", description = "Such as \"Cu + Hg2SO4 = Cu+2 + SO4-2 + 2 Hg\".")
    String equation = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "ELECTROLYTE",
            description = "What each kg of water holds: CuSO4=0.1mol, or a series such as CuSO4=0.1:1:0.1mol.")
    List<String> electrolyte = new ArrayList<>();

    @Option(
            names = "--e0",
            required = true,
            paramLabel = "E",
            description = "The standard potential: 269.74mV, 0.27V, or volts as an expression in T.")
    String standard = "";

    @Option(names = "--electrons", paramLabel = "N", description = "Default: the charge of the reaction's cations.")
    double electrons;

    @Mixin
    TemperaturesOption temperatures = new TemperaturesOption();

    @Mixin
    PressureOption pressure = new PressureOption();

    @Override
    Results answer(ChemicalSystem system) {
        Cell cell = Cell.of(system.database(), equation, electrons);
        TemperatureFunction volts = TdbReader.expression("--e0", standard.replaceFirst("m?V\\s*$", ""))
                .times(standard.strip().endsWith("mV") ? 1e-3 : 1);
        Results results = new Results("T_K");
        List<Background> electrolytes = Background.parse(electrolyte, system.database(), feeds, temperatures.kelvins());
        results.drawing("E_V");
        electrolytes.get(0).molalities().keySet().forEach(salt -> overlay.about(salt, salt, system.database()));
        for (double kelvin : temperatures.kelvins(electrolytes)) {
            for (Background solutes : electrolytes) {
                results.attempt(row -> solutes.into(row.put("T_K", kelvin)), () -> {
                    Conditions fed = feeds.adjust(solutes.at(kelvin).atBar(pressure.bar()));
                    Equilibrium state = system.withoutGas().equilibrate(fed.add("H2O", Amount.kilograms(1)));
                    solutes.into(results.row().put("T_K", kelvin))
                            .put("electrons", cell.electrons())
                            .put("E0_V", volts.value(kelvin))
                            .put("E_V", cell.potential(state, volts.value(kelvin)))
                            .put("solids", String.join(" ", state.solids().keySet()))
                            .about(state);
                });
            }
        }
        return results;
    }
}
