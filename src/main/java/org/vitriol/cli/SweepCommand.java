package org.vitriol.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vitriol.Amount;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Equilibrium;
import org.vitriol.ErrorBars;
import org.vitriol.calc.Sweep;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;
import org.vitriol.plot.Figure;
import org.vitriol.plot.SweepFigure;
import org.vitriol.plot.Typography;
import org.vitriol.report.Intervals;
import org.vitriol.report.Results;
import org.vitriol.report.SweepResults;
import org.vitriol.table.LiquidColumns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Follow a feed as it is cooled, heated, compressed, dried, concentrated, humidified, mixed or dosed.")
final class SweepCommand extends FeedQuestion {
    private static final String SAY_WHERE = "say where the sweep ends, as with --to ";

    @Parameters(arity = "1..*", paramLabel = FeedOptions.LABEL, description = FeedOptions.HELP)
    List<String> feed = new ArrayList<>();

    @Option(
            names = "--over",
            required = true,
            paramLabel = "WHAT",
            description =
                    "temperature, pressure, humidity, water (removed), recovery, concentration (factor), mixing, or the name of a reagent to add.")
    String over = "";

    @Option(
            names = "--to",
            paramLabel = "END",
            description = "Such as 10C, 300bar, 20%%, 0.5kg or 2mol. Without it: cool or dry until no liquid is left.")
    @Nullable
    String to;

    @Option(
            names = {"-T", "--temperature"},
            paramLabel = "T",
            description = "Where the sweep starts. Default: 25C.")
    String temperature = "25C";

    @Mixin
    PressureOption pressure = new PressureOption();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Regular steps, beside those where a phase comes or goes. Default: 20, or 200 for a plot.")
    @Nullable
    Integer steps;

    @Option(names = "--remove-solids", description = "Take the solids out as they form.")
    boolean removeSolids;

    @Option(
            names = "--with",
            paramLabel = "FEED",
            description = "The second water of a mixing, in quotes: \"pH=8.1 Na=10.8g/L Cl=19.4g/L ...\".")
    @Nullable
    String second;

    @Mixin
    LiquidOptions liquid = new LiquidOptions();

    @Mixin
    HoldOptions holds = new HoldOptions();

    /** The picture of the last path, for when the user chooses no column. */
    private @Nullable Supplier<Figure> usual;

    @Mixin
    UncertaintyOption uncertainty = new UncertaintyOption();

    @Override
    Results answer(ChemicalSystem system) {
        if (removeSolids && uncertainty.isOn()) {
            throw new InvalidInputException(
                    "there are no intervals with --remove-solids, where each step rests on the last");
        }
        Sweep sweep = removeSolids ? sweep(system.database()).takingSolidsOut() : sweep(system.database());
        Sweep.Path path = (steps == null ? sweep : sweep.inSteps(steps)).run(system);
        // Halfway, the system has the elements of a reagent or a second water too.
        LiquidColumns more =
                liquid.columns(path.steps().get(path.steps().size() / 2).state(), feeds.written());
        Results results = SweepResults.of(path, feeds.scale(system.database()), more);
        for (int i = 0; i < path.steps().size(); i++) {
            Equilibrium state = path.steps().get(i).state();
            Results.Row row = results.rows().get(i);
            uncertainty.bars(() -> ErrorBars.of(state)).ifPresent(bars -> Intervals.ofState(row, bars));
        }
        usual = () -> SweepFigure.banded(
                more.solids().isEmpty()
                        ? SweepFigure.of(path, to == null)
                        : SweepFigure.saturation(path, more.solids()),
                path,
                results);
        return results;
    }

    @Override
    boolean runsOverTemperature() {
        return false;
    }

    /** From finer steps than the table's, unless the user set them. */
    @Override
    Figure figure(Results printed) {
        boolean finer = steps == null;
        steps = finer ? Integer.valueOf(200) : steps;
        Results results = finer ? tables() : printed;
        if (usual != null && variants().isEmpty() && !plot.choosesColumns()) {
            return usual.get();
        }
        Figure figure = super.figure(results);
        return over.matches("(?i)t|temperature") || !variants().isEmpty()
                ? figure
                : figure.caption(Typography.value("T_K", Arguments.kelvin(temperature)));
    }

    private Sweep sweep(Database database) {
        Conditions empty = Conditions.kelvin(Arguments.kelvin(temperature)).atBar(pressure.bar());
        Conditions start = holds.apply(feeds.read(empty, feed), feeds.scale(database));
        if (over.equalsIgnoreCase("mixing") != (second != null)) {
            throw new InvalidInputException("--over mixing and --with go together");
        } else if (second != null) {
            return Sweep.mixing(
                    start,
                    feeds.readWhole(empty, FeedOptions.entries(second)),
                    to == null ? 1 : Arguments.share(to, "a share"));
        }
        return switch (Text.key(over)) {
            case "recovery" -> Sweep.recovery(start, Arguments.share(end(SAY_WHERE + "75%"), "a recovery"));
            case "concentration", "concentration-factor", "factor" ->
                Sweep.concentration(
                        start, Arguments.number(end(SAY_WHERE + "10").replaceFirst("[x×]$", "")));
            case "temperature", "t" ->
                to == null ? Sweep.freezing(start) : Sweep.temperature(start, Arguments.kelvin(to));
            case "pressure" ->
                Sweep.pressure(start, Arguments.bar(end("a sweep over pressure starts at -P and ends at --to")));
            case "water" ->
                to == null
                        ? Sweep.drying(start)
                        : Sweep.evaporation(start, moles("H2O", database) * Constants.WATER_MOLAR_MASS);
            case "humidity", "rh" -> {
                if (holds.humidity == null || to == null) {
                    throw new InvalidInputException("a sweep over humidity starts at --rh and ends at --to");
                }
                yield Sweep.humidity(start, Arguments.humidity(holds.humidity), Arguments.humidity(to));
            }
            default -> Sweep.addition(start, over, moles(over, database));
        };
    }

    private String end(String ifMissing) {
        if (to == null) {
            throw new InvalidInputException(ifMissing);
        }
        return to;
    }

    private double moles(String substance, Database database) {
        double molarMass = database.molarMass(substance);
        return Amount.parse(end("say with --to how much " + substance + " to add"))
                .inMoles(molarMass);
    }
}
