package org.vitriol.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitriol.error.DatabaseException;
import org.vitriol.error.InvalidInputException;

/** The text of one database file, with plain line ends, spaces and minus signs, and the means to point into it. */
public final class Source {
    /** The most characters in one file. */
    public static final int MAX_SIZE = 16 << 20;

    private static final String BUNDLE = "/org/vitriol/databases/";
    private static final int EXCERPT = 100;

    private final String name;
    private final String written;
    private final String text;
    private final @Nullable Path path;

    private final boolean bundled;
    private final @Nullable Source original;

    public Source(String name, String text, @Nullable Path path) {
        this(name, text, path, false, null);
    }

    private Source(String name, String text, @Nullable Path path, boolean bundled, @Nullable Source original) {
        this.bundled = bundled;
        this.original = original;
        if (text.length() > MAX_SIZE) {
            throw new InvalidInputException(name + " is larger than the limit of " + (MAX_SIZE >> 20) + " MB");
        }
        this.name = name;
        this.path = path;
        this.written = text;
        this.text = text.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace('\uFEFF', ' ')
                .replace('\u001A', ' ')
                .replace('−', '-')
                .replace('–', '-')
                .replace('“', '"')
                .replace('”', '"');
        if (this.text.indexOf('\0') >= 0) {
            throw new InvalidInputException(name + " is not a text file");
        }
    }

    public static Source file(Path path) {
        try (InputStream in = UserFiles.open(path)) {
            return new Source(path.toString(), read(in), path);
        } catch (IOException e) {
            throw UserFiles.cannotRead(path, e);
        }
    }

    /** A file of the databases folder, as packed into the jar. */
    public static Optional<Source> bundled(String name) {
        String file = name.endsWith(".tdb") ? name : name + ".tdb";
        try (InputStream in = file.contains("..") ? null : Source.class.getResourceAsStream(BUNDLE + file)) {
            return in == null ? Optional.empty() : Optional.of(new Source(file, read(in), null, true, null));
        } catch (IOException e) {
            throw UserFiles.cannotRead(Path.of(file), e);
        }
    }

    private static String read(InputStream in) throws IOException {
        Reader reader = TextDecoder.open(in);
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 14];
        for (int count = 0; count >= 0 && text.length() <= MAX_SIZE; count = reader.read(buffer)) {
            text.append(buffer, 0, count);
        }
        return text.toString();
    }

    /** The same database, translated from another format. */
    public Source converted(String translation) {
        return new Source(name + " (as converted)", translation, null, false, this);
    }

    /** Another text, as though it stood in this file. */
    public Source edited(String other) {
        return new Source(name, other, path);
    }

    /** What this was translated from. */
    public Optional<Source> original() {
        return Optional.ofNullable(original);
    }

    public boolean isBundled() {
        return bundled;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The text with its own line ends, spaces and dashes. */
    public String written() {
        return written;
    }

    /** Empty for a bundled file. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public int line(int offset) {
        int line = 1;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }

    /** The place of the next line break, or the end of the text. */
    public int endOfLine(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** An error that shows the line, with a caret under the place. */
    public DatabaseException fault(int offset, String cause) {
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        int from = Math.max(lineStart, offset - EXCERPT);
        String excerpt = text.substring(from, Math.min(endOfLine(offset), offset + EXCERPT))
                .replaceAll("\\p{Cntrl}", " ");
        return new DatabaseException(
                name,
                line(offset),
                offset - lineStart + 1,
                cause + "\n    " + excerpt.stripTrailing() + "\n    " + " ".repeat(offset - from) + "^");
    }
}
