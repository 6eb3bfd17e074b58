package org.vitriol.format.tdb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;
import org.vitriol.format.Source;

/** Cuts a file into records, and notices where a closing mark was lost. */
final class RecordSplitter {
    /** The most characters in a record other than prose, not counting comments and spaces. */
    static final int MAX_RECORD = 20_000;

    static final int MAX_RECORDS = 100_000;

    private static final Pattern CITATION = Pattern.compile("(?i)REF\\s++[^\\s!]++\\s*+(!|ESTIMATE|FITTED)");

    private final Source source;
    private final String text;
    private int at;

    private RecordSplitter(Source source) {
        this.source = source;
        this.text = source.text();
    }

    static List<Statement> split(Source source) {
        RecordSplitter splitter = new RecordSplitter(source);
        List<Statement> statements = new ArrayList<>();
        while (splitter.skipToRecord()) {
            if (statements.size() == MAX_RECORDS) {
                throw tooMany(source);
            }
            statements.add(splitter.next());
        }
        return statements;
    }

    static InvalidInputException tooMany(Source source) {
        return new InvalidInputException(source.name() + " has more records than the limit of " + MAX_RECORDS);
    }

    private boolean skipToRecord() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '$') {
                at = source.endOfLine(at);
            } else if (Character.isWhitespace(c) || c == '!') {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    private String wordAt(int from) {
        int end = from;
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && "!$=".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return text.substring(from, end);
    }

    private Statement next() {
        int start = at;
        String word = wordAt(at);
        List<Keyword> keywords = Keyword.matching(word);
        if (keywords.isEmpty()) {
            List<String> known =
                    Arrays.stream(Keyword.values()).map(Keyword::name).toList();
            throw source.fault(start, "unknown keyword " + Text.quote(word) + Text.suggest(word, known));
        }
        if (keywords.size() > 1) {
            throw source.fault(start, Text.quote(word) + " could be any of " + keywords);
        }
        at += word.length();
        return new Statement(source, keywords.get(0), start, at, body(keywords.get(0), start));
    }

    private String body(Keyword keyword, int start) {
        StringBuilder body = new StringBuilder();
        int contentEnd = at;
        int length = 0;
        boolean lineStart = false;
        while (at < text.length() && text.charAt(at) != '!') {
            char c = text.charAt(at);
            if (c == '$') {
                body.append(" ".repeat(source.endOfLine(at) - at));
                at = source.endOfLine(at);
            } else if (Character.isWhitespace(c)) {
                lineStart |= c == '\n';
                body.append(c);
                at++;
            } else {
                if (lineStart && opensRecord(keyword)) {
                    throw lostMark(keyword, start, contentEnd);
                }
                boolean quotes = c == '"' || (c == '\'' && keyword.listsReferences());
                int end = quotes ? closingQuote(c, keyword) + 1 : at + 1;
                body.append(text, at, end);
                length += end - at;
                at = end;
                contentEnd = end;
                lineStart = false;
            }
            if (length > MAX_RECORD && !keyword.isProse()) {
                throw source.fault(start, "this record is longer than the limit of " + MAX_RECORD + " characters");
            }
        }
        if (at == text.length()) {
            throw lostMark(keyword, start, contentEnd);
        }
        at++;
        return body.toString();
    }

    /** A quotation does not run past a line that ends in the closing mark, or one lost quote would swallow records. */
    private int closingQuote(char quote, Keyword keyword) {
        char last = ' ';
        for (int i = at + 1; i < text.length() && !(text.charAt(i) == '\n' && last == '!'); i++) {
            if (text.charAt(i) == quote) {
                return i;
            }
            last = Character.isWhitespace(text.charAt(i)) ? last : text.charAt(i);
        }
        if (keyword.isProse()) {
            return at;
        }
        throw source.fault(at, "this quotation is never closed");
    }

    private boolean opensRecord(Keyword within) {
        String word = wordAt(at);
        if (within.givesValue()
                && CITATION.matcher(text).region(at, text.length()).lookingAt()) {
            return false;
        }
        List<Keyword> keywords = Keyword.matching(word);
        if (keywords.size() != 1 || (within.isProse() && keywords.get(0).isWrittenInFull())) {
            return false;
        }
        return !within.isProse() || (word.length() > 3 && word.equals(word.toUpperCase(Locale.ROOT)));
    }

    private RuntimeException lostMark(Keyword keyword, int start, int place) {
        return source.fault(
                place, "a '!' is missing: the " + keyword + " record of line " + source.line(start) + " is not closed");
    }
}
