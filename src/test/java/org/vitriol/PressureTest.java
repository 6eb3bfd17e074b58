package org.vitriol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vitriol.Fixtures.assertClose;
import static org.vitriol.Fixtures.assertFails;
import static org.vitriol.Fixtures.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitriol.Fixtures.Row;
import org.vitriol.calc.Onset;
import org.vitriol.calc.Solubility;
import org.vitriol.calc.Sweep;
import org.vitriol.error.BeyondModelException;

/** Equilibria away from 1 atm. */
class PressureTest {
    private static final Database GENERAL = Database.bundled("general");
    private static final Database SULFATES = Database.bundled("sulfates");

    private static Database named(String name) {
        return name.equals("general") ? GENERAL : Fixtures.phreeqc(name);
    }

    private static boolean warns(Equilibrium state, String part) {
        return state.warnings().toString().contains(part);
    }

    /** IAPWS's melting curve of ice Ih (2011). */
    @ParameterizedTest
    @CsvSource({"272.4", "270", "267", "264.2"})
    void iceMeltsOnTheCurveOfIapws(double kelvin) {
        double theta = kelvin / 273.16;
        double bar = 611.657e-5
                * (1
                        + 0.119539337e7 * (1 - Math.pow(theta, 3))
                        + 0.808183159e5 * (1 - Math.pow(theta, 25.75))
                        + 0.33382686e4 * (1 - Math.pow(theta, 103.75)));
        double found =
                Onset.freezing(SULFATES.system(), at(280, "H2O=1kg").atBar(bar)).temperature();
        assertEquals(kelvin, found, 0.5);
    }

    @Test
    void scaleAtDepthAgreesWithPhreeqc() {
        Database database = Fixtures.phreeqc("pitzer.dat");
        Map<String, String> cations = Map.of("Halite", "Na", "Barite", "Ba", "Celestite", "Sr");
        List<Double> errors = new ArrayList<>();
        for (Row row : Fixtures.rows(Fixtures.shared("phreeqc/pitzer-pressure.csv"))) {
            String solid = row.text("solid");
            AqueousSolution liquid = Fixtures.only(database, solid)
                    .equilibrate(row.conditions())
                    .aqueous()
                    .orElseThrow();
            double expected = row.number("expected_molality");
            double molality = liquid.totalMolalities().get(cations.getOrDefault(solid, "Ca"));
            assertClose(expected, molality, row.number("P_bar") <= 300 ? 0.05 : 0.15, row);
            errors.add(Math.abs(molality / expected - 1));
            assertClose(row.number("expected_density"), liquid.density().orElseThrow(), 0.003, row);
        }
        errors.sort(null);
        assertTrue(errors.get(errors.size() / 2) < 0.03);
    }

    /** Blount and Dickson, Am. Mineral. 58 (1973) 323, figure 2, as PHREEQC's test files read it. */
    @ParameterizedTest
    @CsvSource({
        "gypsum, 49.8, 500, 0.02338", "gypsum, 79.5, 500, 0.02082", "gypsum, 67.1, 1000, 0.03382",
        "anhydrite, 100.5, 500, 0.00897", "anhydrite, 124, 500, 0.005543", "anhydrite, 105.5, 1000, 0.01374",
        "anhydrite, 155.5, 1000, 0.004811"
    })
    void calciumSulfateAtDepthMeetsMeasurements(String solid, double celsius, double bar, double molality) {
        for (String name : List.of("general", "pitzer.dat")) {
            double found = Solubility.ofSolid(
                            named(name).system(),
                            solid,
                            Conditions.celsius(celsius).atBar(bar))
                    .molality();
            assertClose(molality, found, 0.15, name);
        }
    }

    @ParameterizedTest
    @CsvSource({"pitzer.dat, 424, 0.05", "general, 374, 0.1"})
    void carbonDioxideDissolvesAsInPhreeqc(String name, double hottest, double tolerance) {
        ChemicalSystem system = named(name).system();
        for (Row row : Fixtures.reference("pitzer-carbon-dioxide")) {
            if (row.number("T_K") > hottest) {
                continue;
            }
            Equilibrium state = system.equilibrate(row.conditions());
            double molality = state.aqueous().orElseThrow().totalMolalities().get("C");
            assertClose(row.number("expected_molality"), molality, tolerance, row);
            assertClose(
                    row.number("expected_water_in_gas"),
                    state.composition("gas").get("H2O"),
                    0.05,
                    row);
        }
    }

    @Test
    void theCubicsLiquidWaterIsNoPhase() {
        ChemicalSystem system = Fixtures.phreeqc("pitzer.dat").system();
        for (double bar : new double[] {0.05, 1, 30, 1000}) {
            for (String feed : List.of("H2O=1kg", "H2O=1kg CO2=1e-6mol")) {
                assertEquals(
                        Set.of("aqueous"),
                        system.equilibrate(at(280, feed).atBar(bar)).phases().keySet());
            }
        }
    }

    @Test
    void carbonDioxideCondensesAtOnePressure() {
        Sweep.Path path = Sweep.pressure(at(288.15, "H2O=1kg CO2=100mol").atBar(45), 55)
                .inSteps(100)
                .run(GENERAL.system());
        assertTrue(path.stoppedBecause().isEmpty());
        List<Double> litres = path.steps().stream()
                .map(step -> step.state().volume("gas").orElseThrow())
                .toList();
        List<Double> jumps = new ArrayList<>();
        for (int i = 1; i < litres.size(); i++) {
            assertTrue(litres.get(i) < litres.get(i - 1));
            if (litres.get(i) < litres.get(i - 1) / 2) {
                jumps.add(path.steps().get(i).value());
            }
        }
        assertEquals(1, jumps.size());
        assertEquals(50.9, jumps.get(0), 0.5);
    }

    @Test
    void aMixedGasSplitsWhereItsHeavyPartCondenses() {
        Equilibrium state = Fixtures.phreeqc("pitzer.dat")
                .system()
                .equilibrate(at(275, "H2O=1kg CO2=90mol Mtg=10mol").atBar(47));
        assertEquals(Set.of("aqueous", "gas", "gas#2"), state.phases().keySet());
        assertTrue(Math.abs(state.composition("gas").get("Mtg")
                        - state.composition("gas#2").get("Mtg"))
                > 0.1);
        assertTrue(warns(state, "two fluids"));
    }

    @Test
    void aPartialPressureIsNotAFugacity() {
        ChemicalSystem system = Fixtures.phreeqc("pitzer.dat").system();
        Equilibrium fugacity = system.equilibrate(at(298.15, "H2O=1kg").atFugacity("CO2", 50.6625));
        assertTrue(warns(fugacity, "needs at least that pressure"));
        Equilibrium partial = system.equilibrate(at(298.15, "H2O=1kg").atPartialPressure("CO2", 50.6625));
        assertFalse(warns(partial, "pressure"));
        assertEquals(50.6625, partial.conditions().pressure(), 1e-9);
        // PHREEQC, with the solution at 50 atm and CO2(g) at a saturation index of log 50.
        assertClose(1.211, partial.added().get("CO2"), 0.02, partial);
    }

    @Test
    void aHotSolubilityIsUnderItsOwnSteam() {
        Equilibrium liquid = Solubility.ofSolid(SULFATES.system(), "anhydrite", Conditions.celsius(200))
                .liquid();
        assertClose(liquid.partialPressures().get("H2O"), liquid.conditions().pressure(), 1e-5, liquid);
        assertEquals(15.5, liquid.conditions().pressure(), 0.1);
    }

    @Test
    void volumesMoveNothingAtOneAtmosphere() {
        Conditions conditions = at(310, "H2O=1kg ZnSO4=5mol H2SO4=1mol");
        Equilibrium without = Database.bundled("vielma2018").system().equilibrate(conditions);
        assertEquals(
                without.gibbsEnergy(), SULFATES.system().equilibrate(conditions).gibbsEnergy(), 1e-6);
    }

    @Test
    void aMolarVolumeAloneDoesNotEnterG() {
        ChemicalSystem system = Database.bundled("vielma2018").system();
        Conditions conditions = at(298.15, "H2O=1kg ZnSO4=5mol");
        Equilibrium deep = system.equilibrate(conditions.atBar(500));
        assertEquals(system.equilibrate(conditions).gibbsEnergy(), deep.gibbsEnergy(), 1e-6);
        assertTrue(warns(deep, "has no volumes"));
        assertClose(0.14582 * deep.amount("goslarite"), deep.volume("goslarite").orElseThrow(), 1e-12, deep);
    }

    @Test
    void aSolidWithoutAVolumeIsNotMadeStableByPressure() {
        ChemicalSystem system = Fixtures.phreeqc("pitzer.dat").system();
        Conditions soda = at(298.15, "H2O=1kg Na2CO3=1mol").atBar(500);
        assertEquals(Map.of(), system.equilibrate(soda).solids());
        assertTrue(warns(system.equilibrate(soda.add("Na2CO3", Amount.moles(3))), "no volume for Natron"));
    }

    @Test
    void aTraceOfCarbonateLeavesCompressedNitrogenOnItsEquation() {
        ChemicalSystem general = Database.bundled("general").system();
        String feed = "H2O=1kg K2SO4=1.0851mol MgSO4=15.4514mol KCl=0.67029mol N2=909.164mol";
        Equilibrium pure = general.equilibrate(at(422.118, feed).atBar(543.69));
        Equilibrium tainted =
                general.equilibrate(at(422.118, feed + " CaCO3=1e-8mol").atBar(543.69));
        assertEquals(pure.waterActivity().orElseThrow(), tainted.waterActivity().orElseThrow(), 1e-6);
        assertEquals(pure.amount("gas"), tainted.amount("gas"), 1e-4);
    }

    @Test
    void pressuresBeyondTheEquationsAreWarnedOfOrRefused() {
        assertTrue(warns(SULFATES.system().equilibrate(at(300, "H2O=1kg").atBar(1500)), "up to 1000 bar"));
        assertTrue(
                warns(SULFATES.system().equilibrate(at(300, "H2O=1kg N2=1mol").atBar(300)), "PENG_ROBINSON"));
        for (Conditions beyond : List.of(
                at(300, "H2O=1kg").atBar(3000), at(256, "H2O=1kg N2=1mol").atBar(900))) {
            assertFails(
                    BeyondModelException.class,
                    "does not reach",
                    () -> SULFATES.system().equilibrate(beyond));
        }
    }
}
