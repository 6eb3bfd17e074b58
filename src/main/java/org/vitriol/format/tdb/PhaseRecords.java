package org.vitriol.format.tdb;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vitriol.chem.Elements;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Names;
import org.vitriol.chem.Text;
import org.vitriol.data.Species.Phase;
import org.vitriol.format.tdb.Cursor.Word;

/** Thermo-Calc's way to declare species: SPECIES, PHASE and CONSTITUENT records. */
final class PhaseRecords {
    private record Occupant(Word word, Formula formula) {}

    private record Header(Word word, String name, Phase phase, List<Double> sites) {}

    private final FormulaTable formulas;
    private final SpeciesTable table;
    private final Names<Occupant> species = new Names<>();
    private final Map<String, Header> phases = new LinkedHashMap<>();
    private final List<Header> unfilled = new ArrayList<>();

    PhaseRecords(FormulaTable formulas, SpeciesTable table) {
        this.formulas = formulas;
        this.table = table;
    }

    void species(Cursor cursor) {
        Word name = cursor.word("a name");
        Occupant first = species.exactly(name.text());
        if (first != null) {
            throw first.word().statement().repeatedAt(cursor.statement(), "the species " + name.text());
        }
        species.add(name.text(), new Occupant(name, formulas.ofRecord(name, cursor)));
    }

    static void typeDefinition(Statement statement) {
        if (statement.body().toUpperCase(Locale.ROOT).matches("(?s).*\\bGES\\b.*")) {
            throw statement.fault("this amends a phase with a model that Vitriol lacks, such as magnetism or ordering");
        }
    }

    static String withoutKind(String name) {
        return name.contains(":") && name.matches(".+:[A-Za-z]") ? name.substring(0, name.length() - 2) : name;
    }

    void phase(Cursor cursor) {
        Word word = cursor.word("a name");
        String name = withoutKind(word.text());
        String kind = Text.key(word.text().substring(name.length()));
        Phase phase = kind.equals(":a") || name.equalsIgnoreCase("aqueous")
                ? Phase.AQUEOUS
                : kind.equals(":g") || name.equalsIgnoreCase("gas") ? Phase.GAS : Phase.SOLID;
        if (phase == Phase.SOLID && !kind.isEmpty()) {
            throw word.fault("a phase of the kind '" + word.text().substring(name.length())
                    + "' needs a model that Vitriol lacks; it has :A, :G and solids");
        }
        List<Double> sites = new ArrayList<>();
        if (cursor.atEnd()) {
            sites.add(1.0);
        } else {
            cursor.word("the type codes");
            for (double left = cursor.number("the number of sublattices"); left > 0; left--) {
                sites.add(cursor.number("the sites of a sublattice"));
            }
        }
        cursor.finish();
        if (sites.isEmpty() || (phase != Phase.SOLID && !sites.equals(List.of(1.0)))) {
            throw word.fault("a solution phase with sublattices is a model that Vitriol lacks");
        }
        Header header = new Header(word, name, phase, sites);
        Header first = phases.putIfAbsent(Text.key(name), header);
        if (phase == Phase.SOLID) {
            if (first != null) {
                throw first.word().statement().repeatedAt(cursor.statement(), "the phase " + name);
            }
            unfilled.add(header);
        }
    }

    /** Which phase a name stands for, if it is a solution phase; else SOLID. */
    Phase kindOf(Word name) {
        Header header = phases.get(Text.key(withoutKind(name.text())));
        if (header != null) {
            return header.phase();
        }
        return name.is("aqueous") ? Phase.AQUEOUS : name.is("gas") ? Phase.GAS : Phase.SOLID;
    }

    void constituents(Cursor cursor) {
        Word word = cursor.word("a phase");
        String name = withoutKind(
                word.text().endsWith(":") ? word.text().substring(0, word.text().length() - 1) : word.text());
        Header header = phases.get(Text.key(name));
        if (header == null) {
            throw word.fault("unknown phase " + Text.quote(name) + Text.suggest(name, phases.keySet()));
        }
        if (!word.text().endsWith(":")) {
            cursor.expect(":");
        }
        List<List<Occupant>> sublattices = new ArrayList<>();
        while (sublattices.size() < header.sites().size()) {
            List<Occupant> sublattice = new ArrayList<>();
            do {
                Word constituent = cursor.word("a species", ",:%");
                cursor.accept("%");
                cursor.accept(",");
                Occupant found = constituent(constituent);
                if (header.phase() != Phase.SOLID) {
                    table.declare(constituent, found.word().text(), header.phase(), found.formula());
                } else if (!sublattice.isEmpty() && sublattices.stream().anyMatch(other -> other.size() > 1)) {
                    throw constituent.fault("mixing on two sublattices is a model that Vitriol lacks");
                }
                sublattice.add(found);
            } while (!cursor.accept(":"));
            sublattices.add(sublattice);
        }
        cursor.finish();
        if (header.phase() == Phase.SOLID) {
            unfilled.remove(header);
            declareSolid(word, header, sublattices);
        }
    }

    /** An end member is named after its phase and its constituent, as in BARITE_SR. */
    private void declareSolid(Word word, Header header, List<List<Occupant>> sublattices) {
        Formula fixed = Formula.NOTHING;
        int mixing = -1;
        for (int i = 0; i < sublattices.size(); i++) {
            if (sublattices.get(i).size() > 1) {
                mixing = i;
            } else {
                fixed = fixed.plus(
                        header.sites().get(i), sublattices.get(i).get(0).formula());
            }
        }
        if (mixing < 0) {
            table.declare(word, header.name(), Phase.SOLID, fixed);
            return;
        }
        double sites = header.sites().get(mixing);
        List<List<String>> names = sublattices.stream()
                .map(sublattice ->
                        sublattice.stream().map(one -> one.word.text()).toList())
                .toList();
        DeclaredSolution mixture = new DeclaredSolution(word, header.name(), sites, names);
        for (Occupant constituent : sublattices.get(mixing)) {
            String name = header.name() + "_" + constituent.word().text();
            Formula formula = fixed.plus(sites, constituent.formula());
            if (formula.charge() != 0 || formula.isNothing()) {
                throw word.fault("the end member " + name + " is charged or empty, a model that Vitriol lacks");
            }
            mixture.add(word, table.declare(word, name, Phase.SOLID, formula));
        }
        table.add(mixture);
    }

    private Occupant constituent(Word word) {
        Occupant found = species.find(word.text());
        if (found != null) {
            return found;
        }
        if (word.is("VA")) {
            return new Occupant(word, Formula.NOTHING);
        }
        if (formulas.atomicWeights().containsKey(Elements.symbol(word.text()))) {
            return new Occupant(word, Formula.of(Elements.symbol(word.text())));
        }
        throw word.fault("unknown species " + word.quoted() + Text.suggest(word.text(), species.names()));
    }

    void finish() {
        if (!unfilled.isEmpty()) {
            throw unfilled.get(0).word().fault("the phase " + unfilled.get(0).name() + " has no CONSTITUENT record");
        }
    }
}
