package org.vitriol.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.function.Supplier;
import org.vitriol.Database;
import org.vitriol.error.BeyondModelException;
import org.vitriol.error.ConvergenceException;
import org.vitriol.error.NoAnswerException;
import org.vitriol.error.VitriolException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code vitriol} command. */
@Command(
        name = "vitriol",
        description = "Chemical equilibrium of brines, salt hydrates, ice and vapour.",
        footer = {"", "Example: vitriol equilibrate -T 25C H2O=1kg ZnSO4=5mol H2SO4=0.5mol"})
public final class Main {
    static final int NO_ANSWER = 1;
    static final int BAD_INPUT = 2;
    static final int OWN_FAULT = 3;

    /** As a shell reports a program that SIGPIPE ended. */
    static final int PIPE_CLOSED = 141;

    private record NamedCommand(String name, Supplier<Object> command) {}

    private static final List<NamedCommand> COMMANDS = List.of(
            new NamedCommand("equilibrate", EquilibrateCommand::new),
            new NamedCommand("batch", BatchCommand::new),
            new NamedCommand("adiabatic", AdiabaticCommand::new),
            new NamedCommand("solubility", SolubilityCommand::new),
            new NamedCommand("freezing-point", FreezingPointCommand::new),
            new NamedCommand("boiling-point", BoilingPointCommand::new),
            new NamedCommand("vapour-pressure", VapourPressureCommand::new),
            new NamedCommand("onset", OnsetCommand::new),
            new NamedCommand("deliquescence", DeliquescenceCommand::new),
            new NamedCommand("hydration", HydrationCommand::new),
            new NamedCommand("crystallisation-pressure", CrystallisationPressureCommand::new),
            new NamedCommand("invariants", InvariantsCommand::new),
            new NamedCommand("properties", PropertiesCommand::new),
            new NamedCommand("reaction", ReactionCommand::new),
            new NamedCommand("cell", CellCommand::new),
            new NamedCommand("sweep", SweepCommand::new),
            new NamedCommand("diagram", DiagramCommand::new),
            new NamedCommand("check", CheckCommand::new),
            new NamedCommand("show", ShowCommand::new),
            new NamedCommand("compare", CompareCommand::new),
            new NamedCommand("fit", FitCommand::new),
            new NamedCommand("databases", DatabasesCommand::new),
            new NamedCommand("convert", ConvertCommand::new));

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        readAhead(List.of(args));
        // No option is a date or the like, and picocli would load all their classes.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), args));
    }

    /** Starts on the default database while the command is parsed. */
    private static void readAhead(List<String> args) {
        if (args.size() > 1 && !String.join(" ", args).contains("--db")) {
            Thread reader =
                    new Thread(() -> Database.bundled(Database.bundledNames().get(0)));
            reader.setDaemon(true);
            reader.start();
        }
    }

    /** Reading a command's annotations takes time, so only the one that is called for is read; all, if none is. */
    static CommandLine commands(String... args) {
        CommandLine root = new CommandLine(new Main());
        List<NamedCommand> called = COMMANDS.stream()
                .filter(entry -> args.length > 0 && entry.name().equals(args[0]))
                .toList();
        for (NamedCommand entry : called.isEmpty() ? COMMANDS : called) {
            root.addSubcommand(entry.name(), entry.command().get());
        }
        return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    static int run(OutputStream out, OutputStream err, String... args) {
        CommandLine root = commands(args);
        root.getCommandSpec().version("Vitriol " + Main.class.getPackage().getImplementationVersion());
        StandardOutput output = new StandardOutput(out);
        root.setOut(new PrintWriter(output.writer()))
                .setErr(new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true))
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, arguments) -> misuse(e))
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> output.isPipeClosed() ? PIPE_CLOSED : failure(e, command.getErr()));
        if (args.length == 0) {
            root.usage(root.getErr());
            return BAD_INPUT;
        }
        int status = root.execute(args);
        boolean unwritten = root.getOut().checkError();
        if (output.isPipeClosed()) {
            return PIPE_CLOSED;
        }
        if (unwritten && status == 0) {
            root.getErr().println("vitriol: cannot write the output");
            return BAD_INPUT;
        }
        return status;
    }

    private static int misuse(ParameterException e) {
        CommandLine command = e.getCommandLine();
        command.getErr()
                .println("vitriol: " + (e.getCause() instanceof VitriolException cause ? cause : e).getMessage());
        UnmatchedArgumentException.printSuggestions(e, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception e, PrintWriter err) {
        if (e instanceof VitriolException || e instanceof IOException || e instanceof InvalidPathException) {
            err.println("vitriol: " + e.getMessage());
            return e instanceof BeyondModelException || e instanceof NoAnswerException
                    ? NO_ANSWER
                    : e instanceof ConvergenceException ? OWN_FAULT : BAD_INPUT;
        }
        err.println("vitriol: a fault in Vitriol; please report it with your command: " + e);
        return OWN_FAULT;
    }
}
