package org.vitriol.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Solid;
import org.vitriol.Uncertainty;
import org.vitriol.calc.Solubility;
import org.vitriol.chem.Constants;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results;
import org.vitriol.report.Results.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The solubility of a salt or a named solid, in water or in a background.")
final class SolubilityCommand extends FeedQuestion {
    @Parameters(index = "0", paramLabel = "SALT-or-SOLID", description = Arguments.SALT_OR_SOLID_HELP)
    String name = "";

    @Parameters(index = "1..*", paramLabel = "BACKGROUND", description = Background.HELP)
    List<String> background = new ArrayList<>();

    @Mixin
    TemperaturesOption temperatures = new TemperaturesOption();

    @Option(names = "--metastable", description = "Give every solid of the salt that saturates, not only the first.")
    boolean metastable;

    @Mixin
    PressureOption pressure = new PressureOption();

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    @Override
    Results answer(ChemicalSystem system) {
        Results results = new Results("solid", "T_K").asking("solid").drawing("molality");
        titles.put("molality", "Solubility (mol/kg)");
        List<Background> backgrounds = Background.parse(background, system.database(), feeds, temperatures.kelvins());

        List<Double> kelvins = temperatures.kelvins(backgrounds);
        Optional<Solid> solid = Arguments.solid(name, system.database());
        overlay.about(name, solid.map(Solid::salt).orElse(name), system.database());
        for (Background other : backgrounds) {
            for (double kelvin : kelvins) {
                results.attempt(asked -> other.into(asked.put("T_K", kelvin)), () -> {
                    Conditions conditions = feeds.adjust(other.at(kelvin).atBar(pressure.bar()));
                    for (Solubility found : find(system, solid, conditions)) {
                        Row row = results.row().put("solid", found.solid()).put("T_K", kelvin);
                        describe(found, solid.isPresent() || metastable ? system.withOnly() : system, other.into(row));
                    }
                });
            }
        }
        return results;
    }

    private List<Solubility> find(ChemicalSystem system, Optional<Solid> solid, Conditions conditions) {
        if (solid.isPresent()) {
            return List.of(Solubility.ofSolid(system, solid.orElseThrow().name(), conditions));
        }
        return metastable
                ? Solubility.ofEachSolid(system, name, conditions)
                : List.of(Solubility.ofSalt(system, name, conditions));
    }

    /** The rivals are the solids that would change the answer if they came first. */
    private void describe(Solubility found, ChemicalSystem rivals, Row row) {
        row.put("molality", found.molality())
                .put("mass_percent", found.massPercent())
                .put("water_activity", found.liquid().waterActivity())
                .put("stable", found.isStable())
                .put("supersaturated_with", String.join(" ", found.supersaturated()))
                .about(found.liquid());
        if (found.liquid().conditions().pressure() != Constants.ATMOSPHERE / Constants.BAR) {
            row.put("P_bar", found.liquid().conditions().pressure());
        }
        uncertainty.bars(() -> found.errorBars().among(rivals)).ifPresent(bars -> {
            Uncertainty molality = bars.fed(found.salt());
            double percent = found.massPercent();
            Intervals.main(row, "molality", 1, molality);
            row.interval("mass_percent", percent * (1 - percent / 100) / found.molality(), molality, false)
                    .interval("water_activity", 1, bars.waterActivity(), false);
        });
    }
}
