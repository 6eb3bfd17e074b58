package org.vitriol.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.vitriol.ChemicalSystem;
import org.vitriol.chem.ConcentrationUnit;
import org.vitriol.error.InvalidInputException;
import org.vitriol.format.UserFiles;
import org.vitriol.table.Batch;
import org.vitriol.table.CaseTable;
import org.vitriol.table.Cases;
import org.vitriol.table.TableReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Solve one case for each row of a CSV or .xlsx table, and write CSV to standard output.")
final class BatchCommand extends Subcommand {
    private static final int MAX_THREADS = 1024;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Columns T_K or T_C, perhaps P_bar and RH_percent, and such as H2O_kg and ZnSO4_mol; or an analysis: pH, Na (mg/L) and so on. '-' is standard input.")
    Path file = Path.of("-");

    @Mixin
    FeedOptions feeds = new FeedOptions();

    @Mixin
    LiquidOptions liquid = new LiquidOptions();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook. Default: the first.")
    String sheet = "";

    @Option(
            names = {"-T", "--temperature"},
            paramLabel = "T",
            description = "For rows that have none. Default: 25C for an analysis.")
    @Nullable
    String temperature;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    private OptionalDouble kelvin = OptionalDouble.empty();

    @Override
    public Integer call() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InvalidInputException("--threads must be from 1 to " + MAX_THREADS);
        }
        ChemicalSystem system = system();
        boolean piped = file.toString().equals("-");
        try (InputStream in = piped ? System.in : UserFiles.open(TableReader.file(file))) {
            boolean sized =
                    !piped && Files.isRegularFile(file) && !file.toString().matches("(?i).*\\.xls[xm]");
            Batch.Summary summary = run(system, in, sized ? Files.size(file) : -1);
            if (summary.failures() > 0) {
                err().println("vitriol: " + summary.failures() + " of " + summary.rows()
                        + " rows have no answer; the first is on " + summary.firstFailure());
            }
            return summary.failures() > 0 ? Main.NO_ANSWER : 0;
        } catch (IOException e) {
            throw out().checkError()
                    ? new InvalidInputException("cannot write the output")
                    : UserFiles.cannotRead(file, e);
        }
    }

    ChemicalSystem system() {
        if (!feeds.unit.isEmpty()) {
            ConcentrationUnit.of(feeds.unit);
        }
        kelvin = temperature == null ? OptionalDouble.empty() : OptionalDouble.of(Arguments.kelvin(temperature));
        return feeds.system(err());
    }

    CaseTable table(ChemicalSystem system, TableReader reader) {
        return new CaseTable(
                reader,
                system,
                new Cases.Defaults(feeds.analysis(), feeds.unit, feeds.ignored, kelvin),
                feeds::adjust,
                new CaseTable.Options(
                        Optional.ofNullable(feeds.scale), Optional.ofNullable(feeds.ion), liquid::columns));
    }

    private Batch.Summary run(ChemicalSystem system, InputStream in, long size) throws IOException {
        BoundedInputStream counted =
                BoundedInputStream.builder().setInputStream(in).get();
        TableReader reader;
        CaseTable table;
        try {
            reader = TableReader.ofCases(counted, sheet.isEmpty() ? TableReader.sheet(file) : sheet);
            table = table(system, reader);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file + ": " + e.getMessage());
        }
        table.doubts().forEach(doubt -> err().println(file + ": " + doubt));
        try (Progress progress = new Progress("Solving", size, err())) {
            long[] done = {0};
            return Batch.run(reader, table, threads, (records, rows) -> {
                progress.makeWay(() -> {
                    out().print(records);
                    out().flush();
                });
                done[0] += rows;
                progress.show(counted.getCount(), done[0] + " rows");
                if (out().checkError()) {
                    throw new IOException("the output is closed");
                }
            });
        }
    }
}
