package org.vitriol.format.phreeqc;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;
import org.vitriol.format.Source;

/** Cuts a file into logical lines: {@code #} starts a comment, {@code ;} ends a line, a last {@code \} joins the next. */
final class LineSplitter {
    private static final int MAX_FILES = 200;
    private static final int MAX_WORDS = 600_000;
    private static final Pattern DATA =
            Pattern.compile("(?im)^\\h*+(solution_(master_)?species|phases|pitzer|include\\$.*)\\h*+(#.*)?$");
    private static final Pattern BLANK = Pattern.compile("[\\p{javaWhitespace}&&[^\n]]*+(\n|\\z)");
    private static final int MAX_LINE = 20_000;

    final List<Line> lines = new ArrayList<>();

    /** In each file, the first block of data that stands after its END. */
    final List<Line> unread = new ArrayList<>();

    private final List<String> open = new ArrayList<>();
    private int files;
    private long characters;

    private int wordCount;

    /** Each file is read to its END. */
    LineSplitter(Source source) {
        add(source);
    }

    private void add(Source source) {
        String text = source.text();
        open.add(text);
        files++;
        characters += text.length();
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        int start = -1;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : '\n';
            if (c == '#') {
                at = source.endOfLine(at) - 1;
            } else if (c == '\\'
                    && BLANK.matcher(text).region(at + 1, text.length()).lookingAt()) {
                at = Math.min(source.endOfLine(at), text.length() - 1);
            } else if (c != ';' && !Character.isWhitespace(c)) {
                start = start < 0 ? at : start;
                word.append(c);
                if (at - start > MAX_LINE) {
                    throw source.fault(start, "this line is longer than the limit of " + MAX_LINE + " characters");
                }
            } else {
                if (!word.isEmpty()) {
                    words.add(word.toString());
                    word.setLength(0);
                    if (++wordCount > MAX_WORDS) {
                        throw new InvalidInputException(
                                source.name() + " has more words than the limit of " + MAX_WORDS);
                    }
                }
                if ((c == ';' || c == '\n') && !words.isEmpty()) {
                    Line line = new Line(source, start, List.copyOf(words));
                    take(line);
                    if (Blocks.isEnd(line)) {
                        Matcher data = DATA.matcher(text);
                        if (data.find(at)) {
                            unread.add(new Line(source, data.start(1), List.of(data.group(1))));
                        }
                        break;
                    }
                    words.clear();
                    start = -1;
                }
            }
        }
        open.remove(open.size() - 1);
    }

    private void take(Line line) {
        String first = Text.key(line.first());
        if (!first.equals("include$") && !first.equals("include_file")) {
            lines.add(line);
            return;
        }
        String name = String.join(" ", line.words().subList(1, line.words().size()));
        Source included;
        try {
            Path from = line.source().path().orElseThrow(() -> line.fault("only a file can include another"));
            included = Source.file(from.resolveSibling(name.replace('\\', '/')));
        } catch (InvalidInputException | InvalidPathException e) {
            throw line.fault(String.valueOf(e.getMessage()));
        }
        if (open.contains(included.text())) {
            throw line.fault("circular inclusion of " + name);
        }
        if (files == MAX_FILES || characters + included.text().length() > Source.MAX_SIZE) {
            throw line.fault("the included files pass the limit of " + MAX_FILES + " files or "
                    + (Source.MAX_SIZE >> 20) + " MB");
        }
        add(included);
    }
}
