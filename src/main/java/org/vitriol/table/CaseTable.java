package org.vitriol.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vitriol.Analysis;
import org.vitriol.ChemicalSystem;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.PhScale;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Text;
import org.vitriol.table.LiquidColumns.Quantity;

/** Turns each row of a table of cases into the same row with its answer. Thread-safe. */
public final class CaseTable {
    /** What Cyrillic or East Asian text in a legacy encoding looks like once it is read as Latin-1. */
    private static final Pattern GARBLED = Pattern.compile("[\\u00A1-\\u00FF\\u0152-\\u0192\\u2013-\\u203A]{4}");

    final CaseBlock.Setup setup;

    private final List<String> header;
    private final List<String> doubts;

    private final Cases cases;
    private final LiquidColumns more;

    private final boolean[] isInput;
    private final List<Integer> kept = new ArrayList<>();

    private final List<String> added =
            new ArrayList<>(List.of("status", "liquid_water_kg", "water_activity", "ionic_strength", "pH", "warnings"));

    /** Room for the rows of one chunk, and its array for each added column of numbers. */
    private record Sheet(CaseBlock block, List<double @Nullable []> numbers) {}

    /** Those that no thread is using. */
    private final Queue<Sheet> sheets = new ConcurrentLinkedQueue<>();

    /**
     * What is asked beside the usual columns.
     *
     * @param scale of the pH; empty for the usual one
     * @param balancingIon the ion that the solver balances each feed with
     * @param more from the system of the elements that are fed, and the concentrations of the table
     */
    public record Options(
            Optional<PhScale> scale,
            Optional<String> balancingIon,
            BiFunction<ChemicalSystem, List<Quantity>, LiquidColumns> more) {
        public static final Options NONE = new Options(
                Optional.empty(), Optional.empty(), (fed, written) -> new LiquidColumns(fed, List.of(), "", written));
    }

    /** The operator is what the options do to each row's conditions. */
    public CaseTable(
            TableReader table,
            ChemicalSystem solved,
            Cases.Defaults defaults,
            UnaryOperator<Conditions> adjust,
            Options options) {
        Database database = solved.database();
        this.header = table.header();
        this.cases = new Cases(table, database, defaults);
        PhScale scale =
                options.scale.orElse(cases.isAnalysed() ? defaults.analysis().phScale(database) : database.phScale());
        boolean balanced = options.balancingIon.isPresent();
        doubts = new ArrayList<>(cases.columns.doubts());
        setup = new CaseBlock.Setup(cases, solved, adjust, scale, String.join(" | ", doubts));
        IntStream.range(0, header.size())
                .boxed()
                .flatMap(column -> table.sampled(column).stream())
                .filter(cell -> GARBLED.matcher(cell).find())
                .findFirst()
                .ifPresent(cell -> doubts.add(Text.quote(cell)
                        + " looks garbled: what is not Unicode is read as Latin-1, so save the file as UTF-8"));
        isInput = new boolean[header.size()];
        cases.inputs().forEach(index -> isInput[index] = true);
        for (int i = 0; i < header.size(); i++) {
            if (!header.get(i).isEmpty() || !table.sampled(i).isEmpty()) {
                kept.add(i);
            }
        }
        List<String> substances = cases.substances();
        substances.add("H2O");
        options.balancingIon.ifPresent(ion -> substances.addAll(
                cases.isAnalysed() ? Analysis.of().with(ion, 1, "mol/kg").substances(database) : List.of(ion)));
        ChemicalSystem system = database.system(substances.toArray(new String[0]));
        system.elements().stream()
                .filter(element -> !Formula.isOfWater(element))
                .forEach(element -> added.add("m[" + element + "]"));
        system.solids().forEach(solid -> added.add("n[" + solid + "]"));
        system.mixedCrystals().forEach((crystal, members) -> {
            added.add("n[" + crystal + "]");
            members.forEach(member -> added.add("x[" + crystal + ":" + member + "]"));
        });
        added.addAll(List.of("n[gas]", "pH_scale"));
        added.addAll(balanced ? List.of("charge_adjustment") : List.of());
        added.addAll(List.of("density_g_cm3", "osmotic_pressure_bar"));
        added.add(header.contains("remarks") ? "remarks_output" : "remarks");
        added.addAll(cases.isAnalysed() ? List.of("charge_imbalance_percent") : List.of());
        more = options.more.apply(system, cases.quantities());
        added.addAll(more.headings());
        sheets.add(newSheet());
    }

    /** Columns that look like inputs but are none, and text that seems to be in an unknown encoding. */
    public List<String> doubts() {
        return doubts;
    }

    int width() {
        return header.size();
    }

    /** The names of the results. */
    public List<String> added() {
        return added;
    }

    /** A column of the input that has the name of a result gets {@code _input} after it. So does the feed, beside the liquid as an analysis, which can then be fed back. */
    public String passedOn(int index, List<String> results) {
        String name = header.get(index);
        name += isInput[index] && !more.quantities().isEmpty() && !CaseColumns.isState(name) ? "_input" : "";
        while (results.contains(name) || (!name.equals(header.get(index)) && header.contains(name))) {
            name += "_input";
        }
        return name;
    }

    public String header() {
        StringBuilder text = new StringBuilder();
        CsvLine line = new CsvLine(text);
        kept.forEach(index -> line.text(passedOn(index, added)));
        added.forEach(line::text);
        line.end();
        return text.toString();
    }

    /** The array call's name for a result that is text. */
    public Optional<String> textColumn(String name) {
        return switch (name) {
            case "status", "warnings", "pH_scale", "remarks" -> Optional.of(name);
            case "remarks_output" -> Optional.of("remarks");
            default -> Optional.empty();
        };
    }

    /** Has a block work out a result. Returns its array, if it is of numbers. */
    double @Nullable [] ask(CaseBlock block, String name) {
        textColumn(name).ifPresent(block.equilibria::text);
        return textColumn(name).isPresent() ? null : block.equilibria.column(name);
    }

    private Sheet newSheet() {
        CaseBlock block = new CaseBlock(setup, Batch.CHUNK_ROWS);
        List<double @Nullable []> numbers = new ArrayList<>();
        added.forEach(name -> numbers.add(ask(block, name)));
        return new Sheet(block, numbers);
    }

    /** Appends a record for each row of a chunk, and tells of each that has no answer. */
    void answer(List<TableReader.RawRow> rows, StringBuilder out, BiConsumer<TableReader.RawRow, String> failures) {
        Sheet sheet = Objects.requireNonNullElseGet(sheets.poll(), this::newSheet);
        CaseBlock block = sheet.block;
        List<List<String>> cells = rows.stream().map(TableReader.RawRow::cells).toList();
        for (int i = 0; i < rows.size(); i++) {
            List<String> surplus = surplus(cells.get(i));
            if (surplus.isEmpty() || cases.skipped(cells.get(i)).isPresent()) {
                block.load(i, cells.get(i));
            } else {
                block.refuse(
                        i,
                        "the row has cells under no heading (a decimal comma without quotes?): "
                                + String.join(", ", surplus));
            }
        }
        block.equilibria.solve(0, rows.size());
        List<String> texts =
                added.stream().map(name -> textColumn(name).orElse("")).toList();
        for (int i = 0; i < rows.size(); i++) {
            String status = block.status(i, cells.get(i));
            CsvLine line = writeInput(cells.get(i), block.isOk(i), block.isNumeric(i), out)
                    .text(status);
            for (int column = 1; column < added.size(); column++) {
                double[] numbers = sheet.numbers.get(column);
                if (numbers == null) {
                    line.text(block.text(texts.get(column), i));
                } else if (Double.isNaN(numbers[i])) {
                    line.empty();
                } else {
                    line.number(numbers[i]);
                }
            }
            line.end();
            if (!block.isOk(i) && cases.skipped(cells.get(i)).isEmpty()) {
                failures.accept(rows.get(i), status);
            }
        }
        sheets.add(sheet);
    }

    private List<String> surplus(List<String> cells) {
        return cells.size() <= kept.size()
                ? List.of()
                : IntStream.range(0, cells.size())
                        .filter(i -> !cells.get(i).isEmpty() && !kept.contains(i))
                        .mapToObj(cells::get)
                        .toList();
    }

    private CsvLine writeInput(List<String> cells, boolean understood, boolean numeric, StringBuilder out) {
        CsvLine line = new CsvLine(out);
        for (int index : kept) {
            String cell = index < cells.size() ? cells.get(index) : "";
            if (numeric && isInput[index]) {
                line.bare(cell);
            } else {
                line.text(understood && isInput[index] ? cases.style.echo(cell) : cases.style.passThrough(cell));
            }
        }
        return line;
    }
}
