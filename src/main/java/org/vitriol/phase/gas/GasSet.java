package org.vitriol.phase.gas;

import static org.vitriol.chem.TemperatureFunction.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vitriol.chem.FunctionTable;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.phase.MixingModel;
import org.vitriol.phase.SolutionPhase;

/**
 * The gases of a database. They mix by their second virial coefficients, unless one of them follows Peng and Robinson. Then
 * every mixture does, with or without that gas, or a trace of it would change the equation.
 *
 * @param constants by name; a gas without them is ideal
 * @param interactions kij, by the names of two gases
 * @param water the name of steam
 */
public record GasSet(Map<String, CriticalConstants> constants, Map<Set<String>, Double> interactions, String water)
        implements MixingModel {
    /** The highest critical temperature, in K, of a gas whose own liquid is looked for. That of H2S is 373 K. */
    private static final double HEAVIEST = 400;

    @Override
    public SolutionPhase compile(List<String> species, double[] charges) {
        List<Optional<CriticalConstants>> gases = species.stream()
                .map(name -> Optional.ofNullable(constants.get(name)))
                .toList();
        boolean cubic = species.size() > 1
                ? hasCubic()
                : gases.stream().flatMap(Optional::stream).anyMatch(CriticalConstants::cubic);
        return cubic
                ? cubic(species, gases)
                : new VirialGas(gases, (i, j) -> interaction(species.get(i), species.get(j)));
    }

    private boolean hasCubic() {
        return constants.values().stream().anyMatch(CriticalConstants::cubic);
    }

    private double interaction(String first, String second) {
        return first.equals(second) ? 0 : interactions.getOrDefault(Set.of(first, second), 0.0);
    }

    private SolutionPhase cubic(List<String> species, List<Optional<CriticalConstants>> gases) {
        int count = gases.size();
        double[] covolumes = new double[count];
        List<TemperatureFunction> roots = new ArrayList<>();
        int lightest = 0;
        double coldest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            covolumes[i] = gases.get(i).map(CriticalConstants::covolume).orElse(0.0);
            roots.add(gases.get(i).map(CriticalConstants::rootOfAttraction).orElse(TemperatureFunction.ZERO));
            double critical = gases.get(i).map(CriticalConstants::temperature).orElse(0.0);
            lightest = critical < coldest ? i : lightest;
            coldest = Math.min(coldest, critical);
        }
        List<TemperatureFunction> attractions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                attractions.add(
                        roots.get(i).times(roots.get(j)).times(1 - interaction(species.get(i), species.get(j))));
            }
        }
        int place = species.indexOf(water);
        CriticalConstants steam = place < 0 ? null : gases.get(place).orElse(null);
        // The cubic's second virial coefficient is b - a/RT.
        TemperatureFunction mending = steam == null || steam.cubic()
                ? TemperatureFunction.ZERO
                : steam.virial().minus(T.pow(-1).times(covolumes[place])).plus(attractions.get(place * count + place));
        List<CriticalConstants> condensable = gases.stream()
                .flatMap(Optional::stream)
                .filter(gas -> gas.temperature() < HEAVIEST)
                .toList();
        return new CubicGas(new FunctionTable(attractions), covolumes, place, mending, lightest, condensable, false);
    }

    @Override
    public String outOfReach(String database, String composition) {
        return hasCubic()
                ? "the gas would be too dense for its equation, or would split into a gas and a liquid"
                : "the vapour would be too dense for its virial equation";
    }
}
