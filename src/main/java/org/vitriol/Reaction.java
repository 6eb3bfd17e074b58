package org.vitriol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Jet;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.chem.Text;
import org.vitriol.data.Species;
import org.vitriol.data.StandardVolume;
import org.vitriol.engine.AssessedRanges;
import org.vitriol.engine.VolumeDoubts;
import org.vitriol.error.InvalidInputException;
import org.vitriol.phase.water.Compression;

/**
 * A balanced reaction between the standard states of a database, in J and K, at 1 atm unless {@link #atBar} says otherwise. Its enthalpy, entropy and heat capacity
 * are empty if the database is for one temperature alone. Immutable.
 */
public final class Reaction {
    private final TemperatureFunction gibbs;
    private final StandardVolume volume;
    private final double pressure;
    private final boolean isothermal;
    private final Optional<Equilibrium.Range> assessed;

    Reaction(Database database, Map<String, Double> coefficients) {
        // In one order whatever the map's, so that the last digits of the sum are the same in every run.
        Map<Species, Double> terms = database.catalogue().species(new TreeMap<>(coefficients));
        Formula excess = Formula.NOTHING;
        TemperatureFunction sum = TemperatureFunction.ZERO;
        StandardVolume change = new StandardVolume(Map.of(), true);
        for (Map.Entry<Species, Double> term : terms.entrySet()) {
            excess = excess.plus(term.getValue(), term.getKey().formula());
            sum = sum.plus(term.getKey().gibbs().times(term.getValue()));
            change = term.getKey().phase() == Species.Phase.GAS
                    ? change
                    : change.plus(term.getValue(), term.getKey().standardVolume());
        }
        if (!excess.isNothing()) {
            throw new InvalidInputException(
                    excess.elements().isNothing()
                            ? "the reaction changes a valence, and " + database.name() + " keeps redox couples apart"
                            : "the reaction is unbalanced: right less left leaves " + excess.elements());
        }
        gibbs = sum;
        volume = change;
        pressure = Constants.ATMOSPHERE;
        assessed = database.assessedTemperatures(
                terms.keySet().stream().map(Species::label).toArray(String[]::new));
        isothermal = database.contents().isIsothermal();
    }

    private Reaction(Reaction other, double pressure) {
        gibbs = other.gibbs;
        volume = other.volume;
        isothermal = other.isothermal;
        assessed = other.assessed;
        this.pressure = pressure;
    }

    /** With water, the solutes and the solids at this pressure. A gas's standard state stays at 1 bar. */
    public Reaction atBar(double bar) {
        Reaction pressed = new Reaction(this, Conditions.celsius(25).atBar(bar).pascals());
        if (!volume.weights().isEmpty()) {
            Compression.requireWithinReach(pressed.pressure);
        }
        return pressed;
    }

    private Jet at(double kelvin) {
        return gibbs.at(Conditions.kelvin(kelvin).temperature()).plus(volume.gibbs(kelvin, pressure));
    }

    public double lnK(double kelvin) {
        return -gibbsEnergy(kelvin) / (Constants.GAS_CONSTANT * kelvin);
    }

    public double gibbsEnergy(double kelvin) {
        return at(kelvin).value();
    }

    public OptionalDouble enthalpy(double kelvin) {
        return known(gibbsEnergy(kelvin) - kelvin * at(kelvin).slope());
    }

    public OptionalDouble entropy(double kelvin) {
        return known(-at(kelvin).slope());
    }

    public OptionalDouble heatCapacity(double kelvin) {
        return known(-kelvin * at(kelvin).curvature());
    }

    /** A warning if the temperature is outside that at which its substances were assessed, or a volume is lacking. */
    public List<Warning> warnings(double kelvin) {
        List<Warning> warnings = new ArrayList<>();
        if (!volume.known() && pressure > VolumeDoubts.TELLING * Constants.BAR) {
            String text = "the effect of pressure is in doubt: the database lacks a volume of this reaction";
            warnings.add(new Warning(Warning.Kind.NOT_MODELLED, text));
        }
        assessed.filter(range ->
                        kelvin < range.low() - AssessedRanges.LEEWAY || kelvin > range.high() + AssessedRanges.LEEWAY)
                .ifPresent(range -> warnings.add(new Warning(
                        Warning.Kind.OUTSIDE_ASSESSED_RANGE,
                        Text.number(kelvin) + " K is outside the assessed range, " + Text.number(range.low()) + " to "
                                + Text.number(range.high()) + " K")));
        return List.copyOf(warnings);
    }

    private OptionalDouble known(double value) {
        return isothermal ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
