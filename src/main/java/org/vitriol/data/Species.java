package org.vitriol.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Jet;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.phase.gas.CriticalConstants;

/** A solute, water, a gas or a pure solid. Two species are equal only if they are the same object. */
public final class Species {
    public enum Phase {
        AQUEOUS,
        GAS,
        SOLID
    }

    private final String name;
    private final String label;
    private final Phase phase;
    private final Formula formula;
    private final String writtenFormula;
    private final StandardState standardState;
    private final StandardVolume standardVolume;
    private final List<String> aliases;
    private final OptionalDouble molarVolume;
    private final Optional<CriticalConstants> criticalConstants;

    public Species(
            String name,
            Phase phase,
            Formula formula,
            String writtenFormula,
            StandardState standardState,
            StandardVolume standardVolume,
            List<String> aliases,
            OptionalDouble molarVolume,
            Optional<CriticalConstants> criticalConstants) {
        this.name = name;
        this.label = name + (phase == Phase.AQUEOUS ? "(aq)" : phase == Phase.GAS ? "(g)" : "(s)");
        this.phase = phase;
        this.formula = formula;
        this.writtenFormula = writtenFormula;
        this.standardState = standardState;
        this.standardVolume = standardVolume;
        this.aliases = List.copyOf(aliases);
        this.molarVolume = molarVolume;
        this.criticalConstants = criticalConstants;
    }

    public static List<String> names(List<Species> species) {
        return species.stream().map(Species::name).toList();
    }

    public static double[] charges(List<Species> species) {
        return species.stream().mapToDouble(Species::charge).toArray();
    }

    public String name() {
        return name;
    }

    /** A name that no species of another phase has. */
    public String label() {
        return label;
    }

    /** Its name, with (g) for a gas. */
    public String title() {
        return phase == Phase.GAS ? label : name;
    }

    public Phase phase() {
        return phase;
    }

    public Formula formula() {
        return formula;
    }

    public double charge() {
        return formula.charge();
    }

    /** The formula as the database has it, which shows the water of a hydrate; empty if it has none. */
    public String writtenFormula() {
        return writtenFormula;
    }

    public StandardState standardState() {
        return standardState;
    }

    /** It has no weights for a gas, nor in a database whose G does not depend on pressure. */
    public StandardVolume standardVolume() {
        return standardVolume;
    }

    /** G°(T) in J/mol, at 1 atm. */
    public TemperatureFunction gibbs() {
        return standardState.gibbs();
    }

    /** G° in J/mol, at K and Pa. */
    public Jet gibbs(double temperature, double pressure) {
        return standardState.gibbs().at(temperature).plus(standardVolume.gibbs(temperature, pressure));
    }

    public List<String> aliases() {
        return aliases;
    }

    /** m³/mol. */
    public OptionalDouble molarVolume() {
        return molarVolume;
    }

    public Optional<CriticalConstants> criticalConstants() {
        return criticalConstants;
    }

    @Override
    public String toString() {
        return name;
    }
}
