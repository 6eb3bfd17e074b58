package org.vitriol.fit.property;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.vitriol.chem.Text;
import org.vitriol.chem.Units;
import org.vitriol.error.InvalidInputException;

/** What can be measured. */
public enum Property {
    WATER_ACTIVITY("", "aw", request -> Activities::water),
    OSMOTIC("", "osmotic_coefficient phi", Activities::osmotic),
    MEAN_ACTIVITY_COEFFICIENT("", "mean_activity activity_coefficient gamma", Activities::meanCoefficient),
    ISOPIESTIC("mol/kg", "isopiestic_pair", Saturations::isopiestic),
    SOLUBILITY("mol/kg", "", Saturations::solubility),
    SOLUBILITY_GIBBS("J/mol", "gibbs_residual", Activities::saturationEnergy),
    SATURATION_INDEX("", "si", Activities::saturationIndex),
    FREEZING_POINT("K", "", Saturations::freezing),
    BOILING_POINT("K", "", request -> Saturations::boiling),
    VAPOUR_PRESSURE("bar", "vapor_pressure", request -> Activities::vapourPressure),
    HYDRATE_HUMIDITY("", "", Activities::hydrateHumidity),
    INVARIANT_TEMPERATURE("K", "invariant", Saturations::invariant),
    HEAT_OF_DILUTION("J/mol", "", Heats::dilution),
    HEAT_OF_SOLUTION("J/mol", "", Heats::solution),
    HEAT_CAPACITY("J/(mol K)", "", Heats::capacity),
    CELL_POTENTIAL("V", "emf", Activities::cell),
    SOLID_COMPOSITION("", "mole_fraction", Activities::solidComposition),
    DENSITY("g/cm3", "rho", request -> Densities::density),
    APPARENT_MOLAR_VOLUME("cm3/mol", "apparent_volume", Densities::apparentMolarVolume);

    /** A property as a file names it, and how its values there convert to the property's own unit. */
    public record Named(Property property, DoubleUnaryOperator conversion) {}

    private final String unit;
    private final String aliases;

    @SuppressWarnings("ImmutableEnumChecker") // none of the functions has a state
    private final Function<Request, Calculation> calculation;

    Property(String unit, String aliases, Function<Request, Calculation> calculation) {
        this.unit = unit;
        this.aliases = aliases;
        this.calculation = calculation;
    }

    /** Such as osmotic, "Freezing point (C)" or vapour_pressure_kPa. */
    public static Named parse(String text) {
        String key = Text.key(text).replaceAll("[-_\\s()\\[\\]]+", "_").replaceFirst("_$", "");
        // The longest name first, so that solubility_gibbs_kJ is not taken for a solubility.
        for (int end = key.length(); end > 0; end = key.lastIndexOf('_', end - 1)) {
            for (Property property : values()) {
                if (List.of((property + " " + property.aliases).split(" ")).contains(key.substring(0, end))) {
                    return new Named(
                            property, property.conversion(key.substring(end).replaceFirst("^_", "")));
                }
            }
        }
        List<String> known = Arrays.stream(values()).map(Property::toString).toList();
        String hint = Text.suggest(key, known);
        throw new InvalidInputException("unknown property " + Text.quote(text)
                + (hint.isEmpty() ? "; there are " + String.join(", ", known) : hint));
    }

    private DoubleUnaryOperator conversion(String given) {
        if (given.isEmpty()) {
            return value -> value;
        }
        if (isTemperature() && Units.isTemperature(given)) {
            return value -> Units.toKelvin(value, given);
        }
        if (this == VAPOUR_PRESSURE && Units.isPressure(given)) {
            return value -> Units.toBar(value, given);
        }
        String bare = unit.startsWith("J")
                ? given.replaceFirst("[/_]+mol([/_]+k)?$", "")
                : given.replace('_', '/').replace('³', '3');
        double factor =
                switch (unit + " " + bare) {
                    case "mol/kg mol/kg", "mol/kg molality", "J/mol j", "J/(mol K) j", "V v" -> 1;
                    case "J/mol kj" -> 1000;
                    case "g/cm3 g/cm3", "g/cm3 g/ml", "g/cm3 kg/l", "cm3/mol cm3/mol", "cm3/mol ml/mol" -> 1;
                    case "V mv", "mol/kg mmol/kg", "g/cm3 kg/m3", "g/cm3 g/l" -> 1e-3;
                    case " %", " percent" -> 0.01;
                    default ->
                        throw new InvalidInputException(this + " cannot be in " + Text.quote(given)
                                + (unit.isEmpty() ? "" : "; give it in " + unit));
                };
        return value -> factor * value;
    }

    public Calculation calculation(Request request) {
        return calculation.apply(request);
    }

    /** Whether the value is the temperature, so that a row needs no other. */
    public boolean isTemperature() {
        return unit.equals("K");
    }

    public boolean isPositive() {
        return !unit.startsWith("J")
                && this != CELL_POTENTIAL
                && this != APPARENT_MOLAR_VOLUME
                && !isZeroAtSaturation();
    }

    /** Whether the value is meant to be zero, so that a deviation in per cent means nothing. */
    public boolean isZeroAtSaturation() {
        return this == SOLUBILITY_GIBBS || this == SATURATION_INDEX;
    }

    public String unit() {
        return unit;
    }

    @Override
    public String toString() {
        return Text.key(name());
    }
}
