package org.vitriol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vitriol.Amount.moles;
import static org.vitriol.Fixtures.at;
import static org.vitriol.ModelEndTest.system;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The liquids of the sea salts in {@code general} stay stable up to saturation, however hot. */
class HotBrinesTest {
    private static final ChemicalSystem GENERAL = system("general").withoutGas();

    /** Enough for a hydrate that is stable beside the liquid. */
    private static final Map<String, Double> WATER = Map.of("MgCl2", 6.0, "CaCl2", 2.5, "MgSO4", 2.0);

    @ParameterizedTest
    @ValueSource(strings = {"KCl MgCl2 MgSO4", "NaCl KCl MgCl2 MgSO4", "NaCl KCl Na2SO4 MgSO4", "MgCl2 CaCl2"})
    void noDampMixtureIsRefused(String salts) {
        SplittableRandom random = new SplittableRandom(12);
        int wet = 0;
        for (int i = 0; i < 300; i++) {
            Conditions conditions = Conditions.celsius(random.nextDouble(40, 100));
            double spare = random.nextDouble(0.05, 3);
            double water = 0;
            for (String salt : salts.split(" ")) {
                double amount = Math.pow(random.nextDouble(), 2);
                conditions = conditions.add(salt, moles(amount));
                water += amount * (WATER.getOrDefault(salt, 0.0) + spare);
            }
            wet += GENERAL.equilibrate(conditions.add("H2O", moles(water)))
                            .aqueous()
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertTrue(wet > 200, wet + " have a liquid");
    }

    /** The fit saw other liquids of THEREDA's, and not these. */
    @ParameterizedTest
    @CsvSource({
        "363.15, H2O=1kg KCl=9mol MgSO4=3mol MgCl2=1mol",
        "363.15, H2O=1kg KCl=6mol MgSO4=3mol NaCl=6mol",
        "368.15, H2O=1kg KCl=5mol NaCl=5mol MgCl2=2mol MgSO4=1.5mol"
    })
    void aHotPotashLiquorIsThatOfThereda(double kelvin, String feed) {
        Map<String, Double> theirs = totals(system("THEREDA_2020_PHRQ.dat"), kelvin, feed);
        Map<String, Double> ours = totals(GENERAL, kelvin, feed);
        for (String element : List.of("K", "Mg", "Cl", "S")) {
            assertEquals(theirs.get(element), ours.get(element), 0.1 * theirs.get(element), element);
        }
    }

    /** At a water activity of 0.24, no liquid may be made of their pair. */
    @Test
    void sylviteAndKieseriteStayDryInSuperheatedSteam() {
        Equilibrium state = system("general")
                .equilibrate(at(421.75, "H2O=1kg MgSO4=21.7mol KCl=21.3mol").atBar(1.1));
        assertTrue(state.aqueous().isEmpty(), state.phases().toString());
    }

    private static Map<String, Double> totals(ChemicalSystem system, double kelvin, String feed) {
        return system.equilibrate(at(kelvin, feed)).aqueous().orElseThrow().totalMolalities();
    }
}
