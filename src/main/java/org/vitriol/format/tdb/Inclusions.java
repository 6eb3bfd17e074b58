package org.vitriol.format.tdb;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vitriol.chem.Text;
import org.vitriol.format.Source;
import org.vitriol.format.phreeqc.PhreeqcTranslator;
import org.vitriol.format.tdb.Cursor.Word;

/** Gathers the records of a file and of all that it includes, each file once. Files with the same text are one file. */
final class Inclusions {
    static final int MAX_FILES = 200;

    final List<Statement> statements = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Source> open = new ArrayList<>();
    private final Faults faults;
    private long characters;

    Inclusions(Source source, Faults faults) {
        this.faults = faults;
        add(source);
    }

    private void add(Source source) {
        seen.add(source.text());
        open.add(source);
        characters += source.text().length();
        List<Statement> overriding = new ArrayList<>();
        for (Statement statement : faults.split(PhreeqcTranslator.asTdb(source))) {
            if (statement.keyword() == Keyword.INCLUDE) {
                include(statement.cursor(), source);
            } else {
                (statement.keyword() == Keyword.LIQUID_LIMIT ? overriding : statements).add(statement);
            }
        }
        statements.addAll(overriding);
        if (statements.size() > RecordSplitter.MAX_RECORDS) {
            throw RecordSplitter.tooMany(source);
        }
        open.remove(open.size() - 1);
    }

    private void include(Cursor cursor, Source from) {
        Word place = cursor.here();
        Source source = named(cursor, from);
        int circle = open.stream().map(Source::text).toList().indexOf(source.text());
        if (circle >= 0) {
            throw place.fault("circular inclusion: "
                    + Text.join(" -> ", open.subList(circle, open.size()), Source::name) + " -> " + source.name());
        }
        if (!seen.contains(source.text())) {
            if (seen.size() == MAX_FILES || characters + source.text().length() > Source.MAX_SIZE) {
                throw place.fault("the included files pass the limit of " + MAX_FILES + " files or "
                        + (Source.MAX_SIZE >> 20) + " MB");
            }
            add(source);
        }
    }

    /** The file that the rest of a record names. */
    static Source named(Cursor cursor, Source from) {
        Word place = cursor.here();
        String name = fileName(cursor);
        cursor.finish();
        return place.blame(() -> locate(name, from, place));
    }

    static String fileName(Cursor cursor) {
        return (cursor.peek() == '"'
                        ? cursor.quotation()
                        : cursor.word("a file").text())
                .replace('\\', '/');
    }

    /** Beside the including file, or else among the bundled ones. */
    private static Source locate(String name, Source from, Word place) {
        try {
            if (from.path().isPresent()) {
                Path beside = from.path().orElseThrow().resolveSibling(name);
                if (Files.isRegularFile(beside)) {
                    return Source.file(beside);
                }
            }
        } catch (InvalidPathException e) {
            throw place.fault(Text.quote(name) + " cannot be the name of a file");
        }
        String folder = from.path().isPresent()
                ? ""
                : from.name().substring(0, from.name().lastIndexOf('/') + 1);
        return Source.bundled(folder + Text.key(name))
                .or(() -> Source.bundled(Text.key(name)))
                .orElseThrow(() -> place.fault(
                        "there is no file " + Text.quote(name) + " beside this one, nor among the bundled ones"));
    }
}
