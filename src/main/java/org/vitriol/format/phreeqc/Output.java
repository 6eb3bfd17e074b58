package org.vitriol.format.phreeqc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vitriol.chem.Text;

/** The TDB text as it grows, with what must be said about the translation at its head. */
final class Output {
    private static final int MAX_NAMED = 5;

    private final StringBuilder body = new StringBuilder();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> caveats = new LinkedHashSet<>();
    private final List<String> unsupported = new ArrayList<>();

    void record(String text) {
        body.append(text).append(" !\n");
    }

    void gap() {
        body.append('\n');
    }

    void note(String text) {
        notes.add(text);
    }

    /** Something that could change an answer. It is named once, and again with each answer that has these species. */
    void unsupported(List<String> species, String text) {
        if (species.isEmpty()) {
            note(text);
        } else if (caveat(species, text)) {
            unsupported.add(text);
        }
    }

    /** A warning for each answer that has these species. Returns whether it is new. */
    boolean caveat(List<String> species, String text) {
        return caveats.add("CAVEAT " + String.join(" ", species) + " " + TdbText.quotation(text) + " !\n");
    }

    String finish(String description) {
        unsupported.stream().limit(MAX_NAMED).forEach(this::note);
        if (unsupported.size() > MAX_NAMED) {
            note((unsupported.size() - MAX_NAMED)
                    + " more such entries are named in the warnings of the answers that they bear on");
        }
        return "DATABASE_INFO " + TdbText.quotation(description) + " !\n\n"
                + Text.join("", notes, note -> "NOTE " + TdbText.quotation(note) + " !\n")
                + String.join("", caveats)
                + body;
    }
}
