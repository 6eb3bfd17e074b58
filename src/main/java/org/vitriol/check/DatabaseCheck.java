package org.vitriol.check;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.vitriol.Database;
import org.vitriol.check.Finding.Category;
import org.vitriol.check.Finding.Severity;
import org.vitriol.chem.Text;
import org.vitriol.data.Origin;
import org.vitriol.error.DatabaseException;
import org.vitriol.format.Source;
import org.vitriol.format.tdb.LenientReading;

/** All that is wrong or doubtful in a database, in the TDB format or in PHREEQC's. Immutable. */
public final class DatabaseCheck {
    private final String file;
    private final List<Finding> findings;

    private DatabaseCheck(String file, List<Finding> findings) {
        this.file = file;
        this.findings = findings;
    }

    /** Checks a file and those that it includes. A fault in their text is a finding, not an exception. */
    public static DatabaseCheck of(Path file) {
        return of(Source.file(file), () -> Database.read(file));
    }

    /** Checks one of {@link Database#bundledNames}. */
    public static DatabaseCheck ofBundled(String name) {
        Database database = Database.bundled(name);
        return of(Source.bundled(database.name()).orElseThrow(), () -> database);
    }

    /** Checks a text, as {@link Database#parse(String, String)} would read it. */
    public static DatabaseCheck ofText(String name, String text) {
        return of(new Source(name, text, null), () -> Database.parse(name, text));
    }

    /** The database is asked for only if its text has no fault. */
    private static DatabaseCheck of(Source source, Supplier<Database> database) {
        LenientReading opened = LenientReading.of(source);
        Inspection found = new Inspection();
        opened.faults().forEach(fault -> syntax(fault, found));
        opened.database().ifPresent(read -> {
            new WaterCheck(read, found).run();
            new JumpCheck(read, found).run();
            read.contents().species().forEach(species -> new StandardStateCheck(read, species, found).run());
            new ParameterCheck(read, found).run();
            new MixingCheck(read, found).run();
            read.records()
                    .lostExponents()
                    .forEach(doubt -> found.warn(Category.LOST_EXPONENT, doubt.getKey(), doubt.getValue()));
            // An included file may keep functions for other databases, so only the file's own count.
            read.records().unusedFunctions().forEach((function, origin) -> {
                if (origin.file().equals(source.name())) {
                    found.warn(Category.UNUSED, origin, function + " is never used");
                }
            });
            if (opened.faults().isEmpty()) {
                Database whole = database.get();
                new InteractionCheck(read, whole, found).run();
                SolutionCheck.run(read, whole, new Origin(source.name(), 1, ""), found);
            }
        });
        Comparator<Finding> order = Comparator.comparing(
                        (Finding one) -> !one.file().equals(source.name()))
                .thenComparing(Finding::file)
                .thenComparingInt(Finding::line);
        return new DatabaseCheck(
                source.name(), found.findings.stream().sorted(order).distinct().toList());
    }

    private static void syntax(DatabaseException fault, Inspection found) {
        String place = fault.file() + ":" + fault.line() + ":" + fault.column() + ": ";
        String cause = String.valueOf(fault.getMessage()).substring(place.length());
        found.add(true, Category.SYNTAX, new Origin(fault.file(), fault.line(), ""), cause);
    }

    /** The file's own first, by line; then those of what it includes. */
    public List<Finding> findings() {
        return findings;
    }

    /** How many findings have this severity. */
    public long count(Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    private String counted(Severity severity) {
        long count = count(severity);
        return (count == 0 ? "no" : Long.toString(count)) + " " + Text.word(severity) + (count == 1 ? "" : "s");
    }

    /** One line, with the numbers of errors and warnings. */
    public String summary() {
        boolean unread = findings.stream().anyMatch(finding -> finding.kind() == Category.SYNTAX);
        return file + ": " + counted(Severity.ERROR) + ", " + counted(Severity.WARNING)
                + (unread ? "; solutions are checked once every record can be read" : "");
    }

    @Override
    public String toString() {
        return Text.join("", findings, finding -> finding + "\n") + summary() + "\n";
    }
}
