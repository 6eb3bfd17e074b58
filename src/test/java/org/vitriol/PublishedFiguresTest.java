package org.vitriol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vitriol.Fixtures.assertClose;
import static org.vitriol.Fixtures.at;
import static org.vitriol.Fixtures.only;
import static org.vitriol.Fixtures.solve;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Jet;

/** Figures that the papers, or the checks made on them, quote. */
class PublishedFiguresTest {
    @ParameterizedTest
    @CsvSource({
        "sibarani2022, CuSO4, Cu, 284.65, 1.100, 0.003",
        "sibarani2022, CuSO4, Cu, 293.15, 1.292, 0.003",
        "sibarani2022, CuSO4, Cu, 298.15, 1.413, 0.003",
        "sibarani2022, CuSO4, Cu, 313.15, 1.817, 0.003",
        "sibarani2022, CuSO4, Cu, 323.15, 2.131, 0.003",
        "steiger2008, Na2SO4, S, 273.15, 0.320, 0.001",
        "steiger2008, Na2SO4, S, 298.15, 1.968, 0.001",
        "steiger2008, Na2SO4, S, 313.15, 3.403, 0.001",
        "harvie1984, CaSO4, Ca, 298.15, 0.0152546, 0.00002",
        "harvie1984, MgSO4, Mg, 298.15, 2.98604, 0.002"
    })
    void solubility(String database, String salt, String element, double kelvin, double molality, double tolerance) {
        AqueousSolution liquid =
                solve(database, kelvin, "H2O=1kg " + salt + "=4mol").aqueous().orElseThrow();
        assertEquals(molality, liquid.totalMolalities().get(element), tolerance);
    }

    @Test
    void waterActivityOverEpsomite() {
        assertEquals(
                0.90683,
                solve("harvie1984", 298.15, "H2O=1kg MgSO4=4mol")
                        .waterActivity()
                        .orElseThrow(),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "vielma2018, H2O=1kg ZnSO4=6mol, 311.03, 0.07, ZnSO4.7H2O, ZnSO4.6H2O",
        "vielma2018, H2O=1kg ZnSO4=6mol, 324.67, 0.06, ZnSO4.6H2O, ZnSO4.H2O",
        "kobylin2013, H2O=1kg FeSO4=5mol, 328.1, 0.05, FeSO4.7H2O, FeSO4.4H2O",
        "kobylin2013, H2O=1kg FeSO4=5mol, 332.1, 0.05, FeSO4.4H2O, FeSO4.H2O",
        "steiger2008, H2O=1kg Na2SO4=4mol, 305.52, 0.01, Na2SO4.10H2O, Na2SO4",
        "shen2020, H2O=1kg CaSO4=0.1mol H2SO4=1.8mol, 309.0, 0.1, CaSO4.2H2O, CaSO4",
        "shen2020, H2O=1kg CaSO4=0.1mol H2SO4=3.2mol, 297.9, 0.1, CaSO4.2H2O, CaSO4",
        "shen2020, H2O=1kg CaSO4=0.02mol H2SO4=4.6mol, 281.3, 0.1, CaSO4.2H2O, CaSO4"
    })
    void transition(String database, String feed, double kelvin, double within, String below, String above) {
        assertEquals(
                Set.of(below), solve(database, kelvin - within, feed).solids().keySet());
        assertEquals(
                Set.of(above), solve(database, kelvin + within, feed).solids().keySet());
    }

    @ParameterizedTest
    @CsvSource({"298.15, 0.3313", "333, 0.5465"})
    void humidityOverTwoCopperHydrates(double kelvin, double activity) {
        assertEquals(
                activity,
                solve("hoeffler2017", kelvin, "CuSO4=1mol H2O=4mol")
                        .waterActivity()
                        .orElseThrow(),
                1e-4);
    }

    @Test
    void threeZincHydratesMeet() {
        assertEquals(
                0.4242,
                solve("hoeffler2017", 275.5, "ZnSO4=1mol H2O=4mol")
                        .waterActivity()
                        .orElseThrow(),
                3e-4);
        assertEquals(0, solve("hoeffler2017", 275.3, "ZnSO4=1mol H2O=4mol").amount("bianchite"));
        assertTrue(solve("hoeffler2017", 275.7, "ZnSO4=1mol H2O=4mol").amount("bianchite") > 0);
    }

    @Test
    void waterFreezesAndBoils() {
        assertEquals(
                Set.of("ice"), solve("sulfates", 273.149, "H2O=1kg").phases().keySet());
        assertEquals(
                Set.of("aqueous"),
                solve("sulfates", 273.151, "H2O=1kg").phases().keySet());
        assertEquals(
                Set.of("aqueous"),
                solve("sulfates", 373.148, "H2O=1kg").phases().keySet());
        assertEquals(
                Set.of("gas"), solve("sulfates", 373.152, "H2O=1kg").phases().keySet());
    }

    /** The pressures are IAPWS-95's; the model is known to fall below them by these fractions. */
    @ParameterizedTest
    @CsvSource({"298.15, 0.031699, 0", "423.15, 4.7616, -0.005", "473.15, 15.549, -0.014"})
    void vapourPressureOfWater(double kelvin, double bar, double deviation) {
        Equilibrium state = only(Database.bundled("sulfates")).equilibrate(at(kelvin, "H2O=1kg"));
        assertEquals(deviation, state.partialPressures().get("H2O") / bar - 1, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"298.15, -1.987", "423.15, -3.807"})
    void dissociationOfBisulfate(double kelvin, double logK) {
        AqueousSolution liquid = only(Database.bundled("vielma2018"))
                .equilibrate(at(kelvin, "H2O=1kg H2SO4=0.1mol"))
                .aqueous()
                .orElseThrow();
        List<Double> activities = List.of("H+", "SO4-2", "HSO4-").stream()
                .map(ion -> liquid.molality(ion) * liquid.activityCoefficient(ion))
                .toList();
        assertEquals(logK, Math.log10(activities.get(0) * activities.get(1) / activities.get(2)), 0.001);
    }

    @Test
    void debyeHueckelSlopes() {
        double temperature = Constants.REFERENCE_TEMPERATURE;
        Jet aphi = Database.bundled("sulfates").contents().pitzer().aphi().at(temperature);
        assertEquals(0.391476, aphi.value(), 1e-6);
        assertEquals(1987, 4 * Constants.GAS_CONSTANT * temperature * temperature * aphi.slope(), 1);
        assertEquals(
                31.9,
                4 * Constants.GAS_CONSTANT * temperature * (2 * aphi.slope() + temperature * aphi.curvature()),
                0.05);
    }

    /** It has a kink at 373.15 K. */
    @Test
    void theTableOfThatSlopeLosesNoDigits() {
        var aphi = Database.parse("slope", "INCLUDE parts/water.tdb ! INCLUDE parts/aphi-bradley-pitzer.tdb !")
                .contents()
                .pitzer()
                .aphi();
        for (double kelvin = 200; kelvin < 623; kelvin += 0.037) {
            assertEquals(1, aphi.tabulated(kelvin) / aphi.value(kelvin), 1e-13, kelvin + " K");
        }
    }

    @Test
    void phreeqcsDebyeHueckelSlope() {
        Database database =
                Database.parse("slope", "INCLUDE parts/water.tdb ! INCLUDE parts/aphi-bradley-pitzer.tdb !");
        for (Fixtures.Row row : Fixtures.reference("a-phi")) {
            assertClose(row.number("A_phi"), database.contents().pitzer().aphi().value(row.number("T_K")), 5e-6, row);
        }
    }
}
