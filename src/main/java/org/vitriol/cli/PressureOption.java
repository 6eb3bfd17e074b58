package org.vitriol.cli;

import picocli.CommandLine.Option;

/** The pressure at which a question is asked. */
final class PressureOption {
    @Option(
            names = {"-P", "--pressure"},
            paramLabel = "P",
            description = "Such as 300bar. Default: 1atm.")
    String text = "1atm";

    double bar() {
        return Arguments.bar(text);
    }
}
