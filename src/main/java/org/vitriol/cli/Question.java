package org.vitriol.cli;

import org.vitriol.ChemicalSystem;
import org.vitriol.report.Results;
import picocli.CommandLine.Mixin;

/** A question to one chemical system. */
abstract class Question extends TableCommand {
    @Mixin
    SystemOptions systemOptions = new SystemOptions();

    abstract Results answer(ChemicalSystem system);

    @Override
    Results table() {
        return answer(systemOptions.system(err()));
    }
}
