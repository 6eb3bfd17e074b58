package org.vitriol.cli;

import java.io.PrintWriter;
import org.vitriol.error.ConvergenceException;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.NoAnswerException;
import org.vitriol.report.Results;
import picocli.CommandLine.Option;

/** The forms in which a table of results is printed. */
final class OutputOptions {
    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--csv", description = "Print CSV.")
    boolean csv;

    /** Returns the exit code. */
    int print(Results results, PrintWriter out, PrintWriter err) {
        requireOneForm();
        int failures = results.failures().size();
        if (failures > 0 && results.rows().size() == 1) {
            String cause = results.failures().get(0);
            throw results.hasFault() ? new ConvergenceException(cause) : new NoAnswerException(cause);
        }
        out.print(json ? results.json() : csv ? results.csv() : results.table());
        if (out.checkError()) {
            return 0; // Main says what there is to say
        }
        if (csv) {
            results.remarks().forEach(err::println);
        }
        if (failures > 0) {
            err.println("vitriol: " + failures + " of " + results.rows().size() + " rows have no answer");
        }
        return results.isWhole() ? 0 : results.hasFault() ? Main.OWN_FAULT : Main.NO_ANSWER;
    }

    /** One equilibrium: a report, JSON, or a row of CSV. */
    int print(Answer answer, PrintWriter out, PrintWriter err) {
        if (csv) {
            return print(answer.row(), out, err);
        }
        out.print(json ? answer.json() : answer.text());
        return 0;
    }

    boolean isForTheEye() {
        return !json && !csv;
    }

    void requireOneForm() {
        if (json && csv) {
            throw new InvalidInputException("choose one of --json and --csv");
        }
    }
}
