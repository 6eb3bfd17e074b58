package org.vitriol.format.tdb;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.vitriol.chem.Elements;
import org.vitriol.chem.Formula;
import org.vitriol.chem.FormulaParser;
import org.vitriol.format.tdb.Cursor.Word;

/** The elements that a database declares, and the formulas that are written with them. */
final class FormulaTable {
    private final Map<String, Double> weights = new TreeMap<>();

    /** By the symbol, and whether a bundled file gave the mass. */
    private final Map<String, Double> given = new HashMap<>();

    private final Map<String, String> spellings = new HashMap<>();
    private final FormulaParser.Symbols symbols = FormulaParser.declared(spellings);

    /** {@code ELEMENT Zn}, perhaps with a mass, or with Thermo-Calc's reference phase, mass, H and S. */
    void declare(Cursor cursor) {
        Word word = cursor.word("an element");
        if (word.is("/-") || word.is("VA")) {
            return;
        }
        if (!word.text().matches("[A-Za-z][A-Za-z_]{0,11}")) {
            throw word.fault(word.quoted() + " is not the symbol of an element");
        }
        String symbol = Elements.symbol(word.text());
        spellings.put(word.text(), symbol);
        Cursor afterPhase = cursor.copy();
        if (!cursor.atEnd() && !cursor.atNumber()) {
            afterPhase.word("");
        }
        if (afterPhase.atNumber()
                && Character.isDigit(cursor.peek())
                && cursor.copy().word("").text().contains("_")) {
            afterPhase.word(""); // a reference phase such as 1/2_MOLE_O2(G)
        }
        Cursor rest = afterPhase.atNumber() ? afterPhase : cursor;
        if (rest.atNumber()) {
            Word place = rest.here();
            double mass = rest.number("a mass");
            Double earlier = given.put(symbol + cursor.statement().isBundled(), mass);
            if (mass == 0 || (earlier != null && earlier != mass)) {
                throw place.fault(
                        mass == 0 ? "a mass must be positive" : symbol + " has already been given the mass " + earlier);
            }
            for (int i = 0; i < 2 && (rest.accept("-") || rest.atNumber()); i++) {
                rest.number("a number");
            }
            weights.put(symbol, given.getOrDefault(symbol + false, mass));
        }
        rest.finish();
        if (!weights.containsKey(symbol)) {
            String advice = " is not a chemical element; if it is your own, give its mass";
            weights.put(symbol, Elements.atomicWeight(symbol).orElseThrow(() -> word.fault(word.quoted() + advice)));
        }
    }

    Map<String, Double> atomicWeights() {
        return weights;
    }

    Formula parse(Word word) {
        return word.blame(() -> FormulaParser.parse(word.text(), symbols));
    }

    /** After a name: a formula unless the name is one, then valence states such as {@code Fe(3)=1}. */
    Formula ofRecord(Word name, Cursor cursor) {
        Word written = written(name, cursor);
        if (written.offset() != name.offset()) {
            cursor.word("a formula");
        }
        Formula formula = parse(written);
        while (!cursor.atEnd() && cursor.copy().word("a valence state").text().matches("[A-Za-z_]+\\([-+.\\d]+\\)")) {
            Word state = cursor.word("a valence state");
            cursor.expect("=");
            double count = cursor.signed("a count");
            formula = formula.plus(count, Formula.of(Elements.symbol(state.text())));
        }
        cursor.finish();
        return formula;
    }

    /** The word that is the formula. The cursor stays where it is. */
    static Word written(Word name, Cursor cursor) {
        Cursor ahead = cursor.copy();
        Word next = ahead.atEnd() ? name : ahead.word("a formula");
        boolean ends = next.is("REF")
                || (next.text().length() > 3 && Keyword.matching(next.text()).size() == 1);
        return ends || ahead.peek() == '=' ? name : next;
    }
}
