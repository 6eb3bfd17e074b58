package org.vitriol.format.phreeqc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.format.phreeqc.ReactionLine.Participant;

/** An entry of SOLUTION_SPECIES or PHASES. */
final class Definition {
    /** In PHREEQC's order, which decides what an abbreviation means. */
    static final List<String> SPECIES_OPTIONS =
            List.of(("no_check check gamma mb mass_balance log_k logk delta_h deltah"
                            + " analytical_expression a_e ae mole_balance llnl_gamma co2_llnl_gamma activity_water add_logk"
                            + " add_log_k add_constant dw erm_ddl millero vm viscosity")
                    .split(" "));

    static final List<String> PHASE_OPTIONS = List.of(("no_check check log_k logk delta_h deltah analytical_expression"
                    + " a_e ae add_logk add_log_k add_constant t_c p_c omega vm")
            .split(" "));

    final String name;
    final boolean isPhase;

    /** That of its reaction. */
    final Line line;

    /** The term that is defined. Its coefficient, like those of the others, is positive on the right. */
    final Participant subject;

    final List<Participant> others = new ArrayList<>();
    final LogK logK = new LogK();
    boolean checked = true;

    /** cm³/mol; K; bar. Zero where not given. */
    double molarVolume;

    /** The numbers of a solute's -Vm and -Millero. */
    List<Double> volume = List.of();

    List<Double> millero = List.of();

    double criticalTemperature;
    double criticalPressure;
    double acentricFactor;

    private Definition(String name, boolean isPhase, ReactionLine equation) {
        this.name = name;
        this.isPhase = isPhase;
        line = equation.line();
        for (Participant term : equation.left()) {
            others.add(new Participant(-term.coefficient(), term.name()));
        }
        others.addAll(equation.right());
        subject = others.remove(isPhase ? 0 : equation.left().size());
        List<Participant> electrons = others.stream()
                .filter(term -> term.name().equals(Blocks.ELECTRON))
                .toList();
        if (Math.abs(electrons.stream().mapToDouble(Participant::coefficient).sum()) < 1e-9) {
            others.removeAll(electrons);
        }
    }

    /** A reaction defines the first species on its right. */
    static Definition ofSpecies(ReactionLine equation) {
        return new Definition(equation.right().get(0).name(), false, equation);
    }

    /** A phase's formula is the first term on the left. */
    static Definition ofPhase(String name, ReactionLine equation) {
        return new Definition(name, true, equation);
    }

    boolean isGas() {
        return isPhase && (Text.key(name).endsWith("(g)") || criticalTemperature > 0);
    }

    String formulaText() {
        return subject.name().replaceAll("(?i)\\((s|g|aq|l)\\)", "");
    }

    /** Adds so many times another's reaction to this one. */
    void add(double times, Definition other) {
        if (times == 0) {
            return;
        }
        Map<String, Double> sum = new LinkedHashMap<>();
        others.forEach(term -> sum.merge(term.name(), term.coefficient(), Double::sum));
        sum.merge(other.name, times * other.subject.coefficient(), Double::sum);
        other.others.forEach(term -> sum.merge(term.name(), times * term.coefficient(), Double::sum));
        sum.values().removeIf(coefficient -> Math.abs(coefficient) < 1e-9);
        others.clear();
        sum.forEach((species, coefficient) -> others.add(new Participant(coefficient, species)));
        logK.add(times, other.logK);
    }

    /** Takes an option, and adds to the list the name of one that has no bearing on an equilibrium. */
    void accept(String option, Line line, Set<String> skipped) {
        if (logK.accept(option, line)) {
            return;
        }
        switch (option) {
            case "no_check", "check" -> checked = option.equals("check");
            case "t_c" -> criticalTemperature = line.number(1);
            case "p_c" -> criticalPressure = line.number(1) * Constants.ATMOSPHERE / Constants.BAR;
            case "omega" -> acentricFactor = line.number(1);
            case "millero" -> millero = line.numbers(1);
            case "vm" -> {
                String unit = line.unit();
                volume = line.numbers(1);
                molarVolume = line.number(1)
                        * (unit.contains("cm3") ? 1 : unit.contains("dm3") ? 1e3 : unit.contains("m3") ? 1e6 : 1);
            }
            case "mb", "mass_balance", "mole_balance", "activity_water" ->
                logK.surplus.add(
                        "-" + option + " of " + name + " is not supported: the species counts as its reaction says");
            default -> skipped.add("-" + option);
        }
    }
}
