package org.vitriol.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitriol.Amount;
import org.vitriol.Analysis;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.PhScale;
import org.vitriol.SampledWater;
import org.vitriol.chem.Analyte;
import org.vitriol.chem.ConcentrationUnit;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Units;
import org.vitriol.error.InvalidInputException;
import org.vitriol.table.LiquidColumns.Quantity;
import org.vitriol.table.Undetected;
import picocli.CommandLine.Option;

/** The options of every command that takes a feed, and the one parser of feeds. */
final class FeedOptions extends SystemOptions {
    static final String LABEL = "SUBSTANCE=AMOUNT";
    static final String HELP =
            "A salt, hydrate, mineral or ion, in mol, g, kg and the like: ZnSO4=5mol. Or an analysis: pH=7.2 Na=98g/L Cl=150g/L.";

    @Option(
            names = "--balance",
            paramLabel = "ION",
            description = "Change the amount of this ion to make a charged feed or an analysis neutral.")
    @Nullable
    String ion;

    @Option(
            names = "--remove",
            paramLabel = LABEL,
            description = "Take this out of the feed, as water from a hydrate: H2O=2mol.")
    List<String> removed = new ArrayList<>();

    @Option(
            names = "--ph-scale",
            paramLabel = "SCALE",
            description =
                    "unscaled or MacInnes. Default: unscaled, or what a PHREEQC database says; MacInnes for an analysis.")
    @Nullable
    PhScale scale;

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            description = "The unit of the concentrations of an analysis that have none of their own, such as mg/L.")
    String unit = "";

    @Option(
            names = "--ignore",
            paramLabel = "A,B",
            split = ",",
            description = "Constituents to leave out of an analysis; missing for all that the database lacks.")
    List<String> ignored = new ArrayList<>();

    /** The feeds that were read, whose analyses a command tells about. */
    private final Map<List<String>, Conditions> feeds = new LinkedHashMap<>();

    private final Map<String, Quantity> written = new LinkedHashMap<>();
    private final Set<String> undetected = new LinkedHashSet<>();

    /** The feed that these words name, at the temperature and pressure of the empty conditions. */
    Conditions read(Conditions empty, List<String> words) {
        return adjust(readWhole(empty, words));
    }

    /** The same, with nothing taken out. */
    Conditions readWhole(Conditions empty, List<String> words) {
        Conditions fed = balance(parse(empty, words));
        feeds.putIfAbsent(words, fed);
        return fed;
    }

    /** Beside an analysis, an amount of water is the size of the sample. */
    private Conditions parse(Conditions empty, List<String> words) {
        List<String> entries = entries(words);
        boolean analysed = entries.stream().anyMatch(this::isConcentration);
        Conditions fed = empty;
        Analysis analysis = analysis();
        for (String entry : entries) {
            String name = Arguments.substanceOf(entry);
            if (isOfAnalysis(entry) && !analysed) {
                throw new InvalidInputException(name + "= belongs to an analysis, which is given in concentrations;"
                        + " amounts take -T for the temperature, and --ph with --titrant");
            } else if (isOfAnalysis(entry)) {
                analysis = withEntry(analysis, name, valueOf(entry));
            } else if (analysed && name.matches("(?i)H2O|water")) {
                double moles = amountOf(entry).inMoles(Constants.WATER_MOLAR_MASS);
                analysis = analysis.with("size", moles * Constants.WATER_MOLAR_MASS, "kgw");
            } else {
                fed = fed.add(name, amountOf(entry));
            }
        }
        return analysed ? fed.add(analysis) : fed;
    }

    /** An empty analysis, with the options. */
    Analysis analysis() {
        Analysis analysis = Analysis.of().ignoring(ignored.toArray(new String[0]));
        return scale == null ? analysis : analysis.onPhScale(scale);
    }

    private Analysis withEntry(Analysis analysis, String name, String value) {
        if (Undetected.matches(value)) {
            undetected.add(Undetected.remark(List.of(name + " " + value)));
            return isSetting(name) ? analysis : analysis.with(name, 0, "mol/kg");
        }
        return Units.parse(value, "a number and its unit, for " + name, (number, own) -> {
            if (isSetting(name)) {
                return analysis.with(name, number, own);
            }
            Quantity quantity = new Quantity(name, own.isEmpty() ? unit : own);
            written.put(quantity.heading(), quantity);
            return analysis.with(name, number, quantity.unit());
        });
    }

    /** The entries of a feed that stands in one pair of quotes. */
    static List<String> entries(String text) {
        return entries(List.of(text.strip().split("[\\s,]+")));
    }

    /** Puts "as CaCO3" back with its entry, where the shell has cut them apart. */
    static List<String> entries(List<String> words) {
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            boolean tail = i > 0
                    && !words.get(i).contains("=")
                    && (words.get(i).equals("as") || words.get(i - 1).equals("as"));
            entries.add(tail ? entries.remove(entries.size() - 1) + " " + words.get(i) : words.get(i));
        }
        return entries;
    }

    boolean isOfAnalysis(String entry) {
        return isConcentration(entry)
                || (!Units.isAmount(unitOf(entry)) && isSetting(Arguments.substanceOf(entry)))
                || Arguments.substanceOf(entry).equalsIgnoreCase("size");
    }

    private boolean isConcentration(String entry) {
        String own = unitOf(entry);
        return !Units.isAmount(own)
                && !isSetting(Arguments.substanceOf(entry))
                && (Undetected.matches(valueOf(entry))
                        || ConcentrationUnit.find(own.isEmpty() ? unit : own).isPresent());
    }

    private static boolean isSetting(String name) {
        return Analyte.find(name).filter(one -> !one.role().isConcentration()).isPresent();
    }

    private static String unitOf(String entry) {
        return valueOf(entry).replaceFirst("^[-+−.\\d]*([eE][-+]?\\d+)?\\s*", "");
    }

    /** Outside a UTF-8 locale, µ arrives as a middle dot does. */
    private static String valueOf(String entry) {
        return Arguments.name(Arguments.valueOf(entry)).replaceFirst("(?<=[\\d. ])·(?=g|mol|eq|M)", "µ");
    }

    /** A feed for these temperatures. */
    Conditions read(List<Double> kelvins, List<String> entries) {
        return read(Conditions.kelvin(sampledAt(kelvins)), entries);
    }

    /** An analysis is read at the temperature of the question, or at 25 °C if that has several. */
    static double sampledAt(List<Double> kelvins) {
        return kelvins.size() == 1 ? kelvins.get(0) : Constants.ZERO_CELSIUS + 25;
    }

    /** Applies the options to a feed that came some other way, such as a row of a table. */
    Conditions adjust(Conditions feed) {
        Conditions rest = feed;
        for (String entry : removed) {
            rest = rest.remove(Arguments.substanceOf(entry), amountOf(entry));
        }
        return balance(rest);
    }

    Conditions balance(Conditions conditions) {
        return ion == null ? conditions : conditions.balanceChargeWith(ion);
    }

    private static Amount amountOf(String entry) {
        try {
            return Amount.parse(valueOf(entry));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(Arguments.substanceOf(entry) + ": " + e.getMessage()
                    + (Arguments.valueOf(entry).startsWith("-") ? "; --remove takes a substance out" : ""));
        }
    }

    PhScale scale(Database database) {
        return scale != null
                ? scale
                : feeds.values().stream()
                        .map(feed -> feed.phScale(database))
                        .max(Comparator.naturalOrder())
                        .orElse(database.phScale());
    }

    /** The concentrations that were read. */
    List<Quantity> written() {
        return List.copyOf(written.values());
    }

    /** What was not detected. */
    Set<String> remarks() {
        return undetected;
    }

    /** The analyses that were read. */
    List<SampledWater> samples(Database database) {
        return feeds.values().stream()
                .flatMap(feed -> feed.samples(database).stream())
                .toList();
    }

    /** Before the next question of a series. */
    void forget() {
        feeds.clear();
    }
}
