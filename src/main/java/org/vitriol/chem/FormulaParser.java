package org.vitriol.chem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vitriol.error.InvalidInputException;

/** Reads formulas such as {@code K2Mg(SO4)2.6H2O}, {@code SO4-2} and Thermo-Calc's {@code S1O4/-2}. */
public final class FormulaParser {
    private static final int MAX_LENGTH = 200;
    private static final int MAX_LETTERS = 24;
    private static final Pattern CHARGE = Pattern.compile("/?([+-])(\\d+(?:\\.\\d+)?)$|/?(\\++|-+)$|/0$");
    static final String SEPARATORS = ":·•∙⋅*";
    private static final Pattern SEPARATOR = Pattern.compile("[" + SEPARATORS + "]");
    private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+");
    private static final Pattern EXPLICIT_ONE = Pattern.compile("[A-Za-z]1(?![\\d.])");

    /** How the letters of a formula divide into elements. */
    @FunctionalInterface
    public interface Symbols {
        List<String> split(String letters);
    }

    /** A capital letter starts each element. */
    public static final Symbols BY_CAPITALS = FormulaParser::splitAtCapitals;

    private final String whole;
    private final String text;
    private final Symbols symbols;
    private final boolean dotsAreDecimal;
    private int at;

    private FormulaParser(String whole, String text, Symbols symbols, boolean dotsAreDecimal) {
        this.whole = whole;
        this.text = text;
        this.symbols = symbols;
        this.dotsAreDecimal = dotsAreDecimal;
    }

    /**
     * A dot joins the parts of a hydrate, unless the formula shows that its dots are decimal points: by another
     * separator, by a slash before its charge, or by writing out counts of 1.
     */
    public static Formula parse(String formula, Symbols symbols) {
        String text = plain(formula);
        boolean decimal = SEPARATOR.matcher(text).find()
                || text.contains("/")
                || EXPLICIT_ONE.matcher(text).find();
        return parse(formula, symbols, decimal);
    }

    public static Formula parse(String formula, Symbols symbols, boolean dotsAreDecimal) {
        if (formula.length() > MAX_LENGTH) {
            throw new InvalidInputException("a formula may have at most " + MAX_LENGTH + " characters");
        }
        String text = plain(formula);
        double charge = 0;
        Matcher suffix = CHARGE.matcher(text);
        if (suffix.find()) {
            if (suffix.group(1) != null) {
                charge = Double.parseDouble(suffix.group(1) + suffix.group(2));
            } else if (suffix.group(3) != null) {
                charge = suffix.group(3).length() * (suffix.group(3).charAt(0) == '+' ? 1 : -1);
            }
            text = text.substring(0, suffix.start());
        }
        text = SEPARATOR.matcher(text).replaceAll(":");
        Formula atoms = new FormulaParser(formula, text, symbols, dotsAreDecimal).compound();
        return new Formula(atoms.counts(), charge);
    }

    /** Subscripts, superscripts and the typographic minus, as plain characters. */
    public static String plain(String formula) {
        return Text.plain(formula.strip().replace("½", "0.5")).replace('−', '-');
    }

    /** Symbols as a database spells them, or in any letter case where that leaves one reading. */
    public static Symbols declared(Map<String, String> elementBySpelling) {
        return letters -> {
            List<List<String>> readings = new ArrayList<>();
            if (letters.length() <= MAX_LETTERS) {
                read(letters, 0, false, elementBySpelling, new ArrayList<>(), readings);
                if (!readings.isEmpty()) {
                    return readings.get(0);
                }
                read(letters, 0, true, elementBySpelling, new ArrayList<>(), readings);
            }
            if (readings.isEmpty()) {
                throw new InvalidInputException("'" + letters + "' is not made of the declared elements");
            }
            if (!readings.get(0).equals(readings.get(readings.size() - 1))) {
                throw new InvalidInputException("'" + letters + "' could be " + String.join(" ", readings.get(0))
                        + " or " + String.join(" ", readings.get(readings.size() - 1)) + "; write each count");
            }
            return readings.get(0);
        };
    }

    /** ZnSO4 for ZNSO4 or znso4; empty unless the text has a count, and just one reading in these elements. */
    public static Optional<String> withProperCase(String text, Set<String> elements) {
        if (text.length() > MAX_LENGTH || text.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        Symbols symbols = declared(elements.stream().collect(Collectors.toMap(symbol -> symbol, symbol -> symbol)));
        try {
            String proper = LETTERS.matcher(text).replaceAll(run -> String.join("", symbols.split(run.group())));
            parse(proper, BY_CAPITALS);
            return Optional.of(proper);
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    private static void read(
            String letters,
            int from,
            boolean anyCase,
            Map<String, String> elementBySpelling,
            List<String> found,
            List<List<String>> readings) {
        if (from == letters.length()) {
            readings.add(List.copyOf(found));
        }
        for (int to = letters.length(); to > from && readings.size() < 2; to--) {
            String spelling = letters.substring(from, to);
            String element = anyCase ? Elements.symbol(spelling) : elementBySpelling.get(spelling);
            if (element != null && elementBySpelling.containsValue(element)) {
                found.add(element);
                read(letters, to, anyCase, elementBySpelling, found, readings);
                found.remove(found.size() - 1);
            }
        }
    }

    private static List<String> splitAtCapitals(String letters) {
        if (!Character.isUpperCase(letters.charAt(0))) {
            throw new InvalidInputException("an element starts with a capital letter");
        }
        List<String> found = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= letters.length(); i++) {
            if (i == letters.length() || Character.isUpperCase(letters.charAt(i))) {
                found.add(letters.substring(start, i));
                start = i;
            }
        }
        return found;
    }

    private Formula compound() {
        Formula sum = group();
        while (at < text.length()) {
            if (peek() != ':' && peek() != '.') {
                throw fault("'" + peek() + "' is out of place");
            }
            at++;
            double times = number(true);
            sum = sum.plus(times, group());
        }
        return sum;
    }

    private Formula group() {
        Formula sum = Formula.NOTHING;
        while (true) {
            if (peek() == '(' || peek() == '[') {
                char closing = peek() == '(' ? ')' : ']';
                at++;
                Formula inner = group();
                if (peek() != closing) {
                    throw fault("a '" + closing + "' is missing");
                }
                at++;
                sum = sum.plus(number(dotsAreDecimal), inner);
            } else if (isLetter(peek())) {
                sum = sum.plus(1, elements());
            } else if (sum.isNothing()) {
                throw fault("an element is missing");
            } else {
                return sum;
            }
        }
    }

    private Formula elements() {
        int start = at;
        while (isLetter(peek())) {
            at++;
        }
        List<String> found;
        try {
            found = symbols.split(text.substring(start, at));
        } catch (InvalidInputException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
        Formula sum = Formula.NOTHING;
        for (int i = 0; i < found.size(); i++) {
            sum = sum.plus(i == found.size() - 1 ? number(dotsAreDecimal) : 1, Formula.of(found.get(i)));
        }
        return sum;
    }

    private double number(boolean decimal) {
        int start = at;
        skipDigits();
        boolean point = peek() == '.' && at + 1 < text.length() && isDigit(text.charAt(at + 1));
        if (point && (decimal || text.substring(start, at).equals("0"))) {
            at++;
            skipDigits();
        }
        if (at == start) {
            return 1;
        }
        double number = Double.parseDouble(text.substring(start, at));
        if (number == 0 || number > 1e6 || (text.charAt(start) == '0' && text.charAt(start + 1) != '.')) {
            throw fault("'" + text.substring(start, at) + "' is not a count (a zero for the letter O?)");
        }
        return number;
    }

    private void skipDigits() {
        while (isDigit(peek())) {
            at++;
        }
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
    }

    private InvalidInputException fault(String cause) {
        return new InvalidInputException("cannot read the formula '" + whole + "': " + cause);
    }
}
