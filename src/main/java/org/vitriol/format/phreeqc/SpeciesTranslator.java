package org.vitriol.format.phreeqc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Names;
import org.vitriol.chem.Text;
import org.vitriol.format.phreeqc.ReactionLine.Participant;

/** Writes the elements, species and phases. */
final class SpeciesTranslator {
    private final Blocks blocks;
    private final Output out;
    private final Valences valences;

    SpeciesTranslator(Blocks blocks, Output out) {
        this.blocks = blocks;
        this.out = out;
        blocks.species.remove(Blocks.ELECTRON);
        writeElements();
        valences = new Valences(blocks);
    }

    void translate() {
        if (valences.hasSeveralStates()) {
            out.note("redox couples stay apart as they are fed: no reaction changes a valence");
        }
        for (Definition phase : List.copyOf(blocks.phases.values())) {
            if (phase.subject.name().matches(".*[-+][\\d.]*")) {
                blocks.phases.values().remove(phase);
                out.note(phase.name + " is left out: it is a charged dummy, not a phase; --ph fixes a pH");
            }
        }
        Names<Definition> solidNames = new Names<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Definition phase : blocks.phases.values()) {
            solidNames.add(phase.name, phase);
            aliases(phase).forEach(alias -> uses.merge(Text.key(alias), 1, Integer::sum));
        }
        blocks.species.values().forEach(this::write);
        for (Definition phase : blocks.phases.values()) {
            if (valences.formula(phase).isEmpty()) {
                out.note(phase.name + " is left out: it forms only by a change of valence");
                continue;
            }
            write(phase);
            for (String alias : aliases(phase)) {
                if (uses.getOrDefault(Text.key(alias), 0) == 1 && solidNames.find(alias) == null) {
                    out.record("ALIAS " + ownName(phase) + " " + alias);
                }
            }
        }
        valences.warn(out);
        if (blocks.species.values().stream().anyMatch(VolumeTranslator::hasVolume)) {
            out.record("VOLUME_MODEL APPELO");
        }
        writeGasPairs();
    }

    /** As in PHREEQC, a pair whose gases the file lacks is passed over. */
    private void writeGasPairs() {
        blocks.gasPairs.forEach((names, value) -> {
            List<String> gases = names.stream()
                    .map(blocks.phases::get)
                    .filter(gas ->
                            gas != null && gas.isGas() && valences.formula(gas).isPresent())
                    .map(SpeciesTranslator::ownName)
                    .toList();
            if (gases.size() == 2) {
                out.record("PARAMETER KIJ(" + String.join(",", gases) + ") = " + TdbText.number(value));
            }
        });
    }

    /** A solid is also known by its formula, and by its name without (s). */
    private static List<String> aliases(Definition phase) {
        List<String> aliases = new ArrayList<>(List.of(phase.subject.name().replace(':', '.')));
        if (phase.name.matches("[A-Za-z]{3,}\\((s|cr)\\)")) {
            aliases.add(phase.name.substring(0, phase.name.indexOf('(')));
        }
        aliases.removeIf(alias -> phase.isGas() || !alias.matches("[\\w.()]+"));
        return aliases;
    }

    private void writeElements() {
        blocks.masters.forEach((name, line) -> {
            if (name.startsWith("[")) {
                throw line.fault("an element in square brackets, such as an isotope, is a model that Vitriol lacks");
            }
            if (!name.contains("(") && !name.equals("E") && !name.equals("Alkalinity")) {
                if (!name.matches("[A-Z][a-z_]{0,11}") || line.number(4) <= 0) {
                    throw line.fault("expected an element's name, and its atomic weight in the fifth place");
                }
                out.record("ELEMENT " + name + " " + TdbText.number(line.number(4)));
            }
        });
    }

    private static String ownName(Definition entry) {
        return TdbText.name(entry.isGas() ? entry.name.replaceAll("(?i)\\(g\\)$", "") : entry.name);
    }

    /** The name by which a record means this entry and no other. */
    private String reference(Definition entry) {
        return ownName(entry)
                + (entry.isGas() ? "(g)" : entry.isPhase && blocks.species.containsKey(entry.name) ? "(s)" : "");
    }

    private void write(Definition entry) {
        Formula formula = valences.formula(entry)
                .orElseThrow(() -> entry.line.fault("this reaction rests on a phase that changes a valence"));
        String name = ownName(entry);
        boolean asWritten = formula.charge() == 0 && formula.elements().matches(blocks.written(entry));
        out.gap();
        out.record((entry.isGas() ? "GAS " : entry.isPhase ? "SOLID " : "SOLUTE ") + name + " "
                + TdbText.formula(formula, asWritten ? entry.formulaText() : ""));
        if (valences.isReference(entry)) {
            out.record("STANDARD_STATE " + name
                    + (formula.matches(Formula.PROTON) ? " H = 0  S = 0  CP = 0" : " UNKNOWN"));
        } else {
            out.record("REACTION " + equation(entry) + "  DEFINES " + reference(entry) + "\n  "
                    + entry.logK.toTdb(blocks.namedExpressions, gasFormed(entry)));
        }
        if (entry.isGas() && entry.criticalTemperature > 0 && entry.criticalPressure > 0) {
            out.record("PENG_ROBINSON " + name + "  TC = " + TdbText.number(entry.criticalTemperature) + "  PC = "
                    + Text.number(entry.criticalPressure, 10) + "  OMEGA = " + TdbText.number(entry.acentricFactor));
        } else if (!entry.isPhase && !formula.isWater()) {
            new VolumeTranslator(out, name).write(entry, formula.charge() != 0);
        } else if (entry.isPhase && !entry.isGas() && entry.molarVolume > 0) {
            out.record("MOLAR_VOLUME " + name + " " + TdbText.number(entry.molarVolume));
        }
        for (String remark : entry.logK.surplus) {
            out.unsupported(List.of(reference(entry)), remark);
        }
    }

    private double gasFormed(Definition entry) {
        return (entry.isGas() ? entry.subject.coefficient() : 0)
                + entry.others.stream()
                        .filter(term -> blocks.find(term, entry).isGas())
                        .mapToDouble(Participant::coefficient)
                        .sum();
    }

    private String equation(Definition entry) {
        List<String> left = new ArrayList<>();
        List<String> right = new ArrayList<>();
        place(entry.subject.coefficient(), reference(entry), left, right);
        for (Participant term : entry.others) {
            place(term.coefficient(), reference(blocks.find(term, entry)), left, right);
        }
        return String.join(" + ", left) + " = " + String.join(" + ", right);
    }

    private static void place(double coefficient, String name, List<String> left, List<String> right) {
        boolean bare = Math.abs(coefficient) == 1 && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '(');
        (coefficient < 0 ? left : right).add(bare ? name : TdbText.number(Math.abs(coefficient)) + " " + name);
    }

    /** The charge of an aqueous species that a Pitzer parameter names. */
    double charge(String name, Line line) {
        Definition species = blocks.species.get(name);
        if (species == null || name.equals("H2O")) {
            throw line.fault(Text.quote(name) + " is not a solute of SOLUTION_SPECIES"
                    + Text.suggest(name, blocks.species.keySet()));
        }
        return valences.formula(species).orElseThrow().charge();
    }
}
