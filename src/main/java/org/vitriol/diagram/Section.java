package org.vitriol.diagram;

import java.util.List;
import java.util.stream.Stream;

/** The fields that a line of constant temperature crosses, in order. */
record Section(double temperature, List<Stretch> spans) {
    /** A stretch of one field. Its water activity is NaN unless two phases fix it. */
    record Stretch(List<String> phases, double low, double high, double waterActivity) {}

    List<List<String>> signature() {
        return spans.stream().map(Stretch::phases).toList();
    }

    /** The fields that only one of two sections has. */
    List<Stretch> differences(Section other) {
        return Stream.concat(lackingIn(other), other.lackingIn(this)).toList();
    }

    private Stream<Stretch> lackingIn(Section other) {
        return spans.stream().filter(span -> !other.signature().contains(span.phases()));
    }
}
