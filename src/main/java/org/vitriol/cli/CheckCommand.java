package org.vitriol.cli;

import org.vitriol.check.DatabaseCheck;
import org.vitriol.check.Finding;
import org.vitriol.check.Finding.Severity;
import org.vitriol.chem.Text;
import org.vitriol.report.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Find the faults of a database: those of its text, and values that read well but are wrong.")
final class CheckCommand extends Subcommand {
    private static final int HAS_ERRORS = 1;

    @Parameters(paramLabel = "NAME-or-FILE", description = DatabaseName.HELP)
    String name = "";

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        DatabaseCheck report = DatabaseName.isBundled(name)
                ? DatabaseCheck.ofBundled(name)
                : DatabaseCheck.of(DatabaseName.file(name));
        if (output.isForTheEye()) {
            out().print(report);
        } else {
            output.print(results(report), out(), err());
        }
        return report.count(Severity.ERROR) > 0 ? HAS_ERRORS : 0;
    }

    private static Results results(DatabaseCheck report) {
        Results results = new Results("severity", "kind", "file", "line", "message");
        for (Finding finding : report.findings()) {
            results.row()
                    .put("severity", Text.word(finding.severity()))
                    .put("kind", Text.word(finding.kind()))
                    .put("file", finding.file())
                    .put("line", finding.line())
                    .put("message", finding.message().lines().findFirst().orElseThrow());
        }
        results.remark(report.summary());
        return results;
    }
}
