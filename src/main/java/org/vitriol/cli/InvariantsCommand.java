package org.vitriol.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Equilibrium.Range;
import org.vitriol.calc.InvariantPoint;
import org.vitriol.calc.Salts;
import org.vitriol.calc.Survey;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.report.Results;
import org.vitriol.report.Results.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Every eutectic, peritectic and three-solid point of a salt and water.")
final class InvariantsCommand extends FeedQuestion {
    @Parameters(index = "0", paramLabel = "SALT", description = "Such as ZnSO4.")
    String salt = "";

    @Parameters(index = "1..*", paramLabel = "BACKGROUND", description = Background.HELP)
    List<String> background = new ArrayList<>();

    @Option(names = "--metastable", description = "Give the metastable points too.")
    boolean metastable;

    @Option(
            names = {"-T", "--temperature"},
            paramLabel = "FROM:TO",
            description = "Where to search, such as 250:400K. Default: to 20 K past the assessed range.")
    @Nullable
    String temperatures;

    @Mixin
    PressureOption pressure = new PressureOption();

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    @Override
    Results answer(ChemicalSystem system) {
        Range range = temperatures == null
                ? Salts.searchRange(system.database(), List.of(salt))
                : Arguments.range(temperatures);
        List<Background> backgrounds = Background.parse(background, system.database(), feeds, List.of());
        Results results = new Results(
                "kind", "solid_a", "solid_b", "solid_c", "stable", "T_K", "T_C", "molality", "water_activity");
        results.asking("solid_a", "solid_b", "solid_c")
                .asking(backgrounds.get(0).columns())
                .drawing("T_K");
        overlay.about(salt, salt, system.database());
        for (Background other : backgrounds) {
            Conditions conditions = feeds.adjust(other.at(range.low()).atBar(pressure.bar()));
            Survey<InvariantPoint> survey = InvariantPoint.survey(system, salt, conditions, range);
            List<InvariantPoint> points = survey.found().stream()
                    .filter(point -> metastable || point.isStable())
                    .toList();
            for (InvariantPoint point : points) {
                Row row = other.into(results.row());
                describe(point, row);
                uncertainty
                        .bars(() -> point.errorBars(system, salt, conditions))
                        .ifPresent(bars -> {
                            OnsetQuestion.temperature(bars, row);
                            point.molality().ifPresent(molality -> row.interval("molality", 1, bars.fed(salt), true));
                        });
            }
            if (points.isEmpty() || !survey.gaps().isEmpty()) {
                results.remark("There is no " + (points.isEmpty() ? "" : "other ") + (metastable ? "" : "stable ")
                        + "invariant point" + other.describe() + " " + survey.coverage() + ".");
            }
        }
        return results;
    }

    private static void describe(InvariantPoint point, Row row) {
        row.put("kind", Text.word(point.kind()));
        for (int i = 0; i < point.solids().size(); i++) {
            row.put("solid_" + (char) ('a' + i), point.solids().get(i));
        }
        row.put("stable", point.isStable())
                .put("T_K", point.temperature())
                .put("T_C", point.temperature() - Constants.ZERO_CELSIUS)
                .put("molality", point.molality())
                .put("water_activity", point.waterActivity())
                .warn(point.warnings());
    }
}
