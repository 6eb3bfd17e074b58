package org.vitriol.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.vitriol.Equilibrium;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.VitriolException;
import org.vitriol.table.CaseFrame;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** One command as the Python package calls it: with keywords for its options and its feed, and errors that are thrown. */
public final class Embedded {
    private final CommandLine command;
    private final List<String> options = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    public Embedded(String name) {
        CommandLine root = Main.commands(name).setOut(new PrintWriter(out)).setErr(new PrintWriter(err));
        command = Objects.requireNonNull(root.getSubcommands().get(name), name);
        options.add(name);
    }

    public void word(String word) {
        words.add(word);
    }

    /** An option, by its name without dashes and with _ for -; or else an entry of the feed. */
    public void keyword(String name, String[] values) {
        String flag = (name.length() == 1 ? "-" : "--") + name.replace('_', '-');
        OptionSpec option = command.getCommandSpec().optionsMap().get(flag);
        if (option == null) {
            words.add(name + "=" + String.join(",", values));
        } else if (option.isMultiValue()) {
            List.of(values).forEach(value -> options.add(flag + "=" + value));
        } else if (values.length == 1 && values[0].matches("True|False")) {
            options.addAll(values[0].equals("True") ? List.of(flag) : List.of());
        } else {
            options.add(flag + "=" + String.join(",", values));
        }
    }

    private <T> T parsed(Class<T> type) {
        List<String> all = new ArrayList<>(options);
        all.add("--");
        all.addAll(words);
        try {
            command.getParent().parseArgs(all.toArray(new String[0]));
        } catch (ParameterException e) {
            throw e.getCause() instanceof VitriolException cause
                    ? cause
                    : new InvalidInputException(String.valueOf(e.getMessage()));
        }
        return type.cast(command.getCommand());
    }

    /** Returns whether the answer is whole. */
    public boolean run() throws Exception {
        try {
            return Integer.valueOf(0).equals(parsed(Callable.class).call());
        } catch (IOException | InvalidPathException e) {
            throw new InvalidInputException(String.valueOf(e.getMessage()));
        }
    }

    /** For batch: a table of so many rows, which has these headings and first rows. */
    public CaseFrame frame(String[][] head, int rows) throws IOException {
        if (!words.isEmpty()) {
            throw new InvalidInputException("batch has no option " + words.get(0) + "; a feed goes in a column");
        }
        words.add("-");
        BatchCommand batch = parsed(BatchCommand.class);
        return new CaseFrame(batch.table(batch.system(), CaseFrame.head(head)), rows);
    }

    /** What equilibrate found. */
    public Equilibrium state() {
        return command.<EquilibrateCommand>getCommand().answer().state();
    }

    /** The same as a report. */
    public String report() {
        return command.<EquilibrateCommand>getCommand().answer().report();
    }

    public String output() {
        return out.toString();
    }

    /** What the command would have said on standard error. */
    public String notes() {
        return err.toString();
    }
}
