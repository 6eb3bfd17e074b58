package org.vitriol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vitriol.Fixtures.assertClose;
import static org.vitriol.Fixtures.assertFails;
import static org.vitriol.Fixtures.assertSameState;
import static org.vitriol.Fixtures.at;
import static org.vitriol.ModelEndTest.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitriol.calc.Sweep;
import org.vitriol.error.BeyondModelException;

/** Where the liquid's G has gaps and several valleys, the answer does not depend on the way to it. */
class ValleysTest {
    @Test
    void whereAGapOpensARefusalStandsBetweenTheLiquidAndTheSolid() {
        ChemicalSystem system = system("kobylin2013").suppress("NiSO4.H2O");
        List<String> states = new ArrayList<>();
        for (double kelvin = 464; kelvin < 480; kelvin += 0.05) {
            String state;
            try {
                Conditions conditions =
                        at(kelvin, "H2O=1kg NiSO4=0.244mol").atBar(8.66 * Math.exp(0.022 * (kelvin - 466.7)));
                state = system.equilibrate(conditions).aqueous().isPresent() ? "wet" : "dry";
            } catch (BeyondModelException e) {
                state = "refused";
            }
            if (states.isEmpty() || !states.get(states.size() - 1).equals(state)) {
                states.add(state);
            }
        }
        assertEquals(List.of("wet", "refused", "dry"), states);
    }

    @Test
    void aPathEndsWhereAGapOpensBehindItsLiquid() {
        ChemicalSystem system = system("steiger2008").suppress("Na2SO4.10H2O");
        Sweep.Path path =
                Sweep.temperature(at(255, "H2O=1kg Na2SO4=6.717mol"), 225).run(system);
        assertTrue(path.stoppedBecause().orElseThrow().contains("does not reach"));
        for (Sweep.Step step : path.steps().subList(0, path.steps().size() - 1)) {
            assertClose(
                    system.equilibrate(step.state().conditions()).gibbsEnergy(),
                    step.state().gibbsEnergy(),
                    1e-9,
                    step.value());
        }
    }

    /** Just below its eutectic the liquid is a ghost that lives on the CO2 which the gas's ghost takes from it. */
    @Test
    void aPathPassesAEutecticAtWhichAGhostComesAndGoes() {
        Sweep.Path path = Sweep.freezing(
                        at(304.88490624321463, "H2O=1kg LiCl=0.30868805102741553mol Na2CO3=1.267606279391492mol"))
                .takingSolidsOut()
                .inSteps(10)
                .run(system("general"));
        assertFalse(path.isFault());
        assertEquals(230, path.steps().get(path.steps().size() - 1).value(), 0.01);
    }

    /** The gas vanishes with the last drop, and takes what the balances leave: far more than its own step. */
    @Test
    void aBrineDriesToItsLastDropBesideAVanishingGas() {
        Sweep.Path path = Sweep.drying(at(
                        295.0996353411642,
                        "H2O=1kg NaCl=3.3682067282517445mol CaCl2=0.4389848155013837mol MgCl2=0.01985627824614785mol"
                                + " KCl=0.047885079916555905mol Na2SO4=0.0060764040671645045mol NaHCO3=0.005603976749220029mol"
                                + " SrCl2=0.003659884929489356mol BaCl2=1.8705873130875133E-6mol"))
                .inSteps(10)
                .run(system("general"));
        assertFalse(path.isFault());
        assertEquals(0.951017, path.steps().get(path.steps().size() - 1).value(), 1e-5);
    }

    /** The barrier pushes the last liquid far back, where the vapour is dragged again. */
    @Test
    void aDragThatComesAndGoesDoesNotKeepTheBarrierUp() {
        Sweep.Path path = Sweep.drying(at(
                        298.15,
                        "H2O=1kg NaCl=3.1094142948455774mol CaCl2=1.009374314336603mol MgCl2=0.07622842189067258mol"
                                + " KCl=0.011193028520200593mol Na2SO4=0.001703183316405626mol NaHCO3=0.00885976496652725mol"
                                + " SrCl2=4.0249913781680686E-4mol"))
                .takingSolidsOut()
                .inSteps(10)
                .run(system("THEREDA_2020_PHRQ.dat"));
        assertFalse(path.isFault());
        assertEquals(0.8868, path.steps().get(path.steps().size() - 1).value(), 1e-3);
    }

    /** Their activity coefficients are so low that a dilute ghost gives no sign of it. */
    @Test
    void hotSulfatesThatAreEachDryMakeALiquidTogether() {
        Conditions conditions = at(408.8137, "H2O=1kg CaSO4=2.229mol FeSO4=4.418mol MnSO4=0.312mol ZnSO4=0.065mol")
                .atBar(3.0409);
        Equilibrium state = system("sulfates").equilibrate(conditions);
        assertFalse(state.solids().containsKey("ZnSO4.H2O"));
        assertSameState(
                system("sulfates").equilibrate(conditions, system("sulfates").equilibrate(conditions.atKelvin(408.7))),
                state,
                1,
                state);
    }

    @ParameterizedTest
    @CsvSource({
        "sulfates, 435.127, 6.375, 0.6078, H2O=1kg CaSO4=0.9797mol MnSO4=0.9432mol CuSO4=0.06787mol FeSO4=0.0358mol"
                + " ZnSO4=0.5957mol H2SO4=1.32e-4mol",
        "sulfates, 360.4155, 302.3, 0.03309, H2O=1kg FeSO4=4.4925mol ZnSO4=0.3365mol MnSO4=0.3573mol NiSO4=6.5006mol"
                + " H2SO4=1.1165e-5mol",
        "frezchem.dat, 264.475, 1.01325, 0.52, H2O=1kg NaHCO3=5.539mol MgCl2=3.152mol KCl=1.483mol NaCl=3.648mol"
                + " Na2SO4=3.031mol CaCl2=7.789mol K2SO4=1.6mol"
    })
    void aClosedSystemDriesRoundAGapToWhatTheOpenOneComesTo(
            String database, double kelvin, double bar, double humidity, String feed) {
        Equilibrium open =
                system(database).equilibrate(at(kelvin, feed).atBar(bar).atHumidity(humidity));
        double water = 1
                + system(database).database().molarMass("H2O")
                        * open.added().values().iterator().next();
        Equilibrium closed = system(database)
                .withoutGas()
                .equilibrate(at(kelvin, feed.replace("H2O=1kg", "H2O=" + water + "kg"))
                        .atBar(bar));
        assertEquals(open.phases().keySet(), closed.phases().keySet());
        assertEquals(humidity, closed.waterActivity().orElseThrow(), 1e-5);
    }

    /** From the warmer brine, the last of the liquid comes to the edge by another way. */
    @Test
    void aWarmStartEndsWhereAColdOneDoes() {
        ChemicalSystem system = system("frezchem.dat");
        String salts =
                " NaCl=0.44335mol Na2SO4=0.027759mol KCl=0.010169mol MgCl2=0.05274mol CaCl2=0.010453mol NaHCO3=0.0020678mol";
        Equilibrium earlier =
                system.equilibrate(at(238.24, "H2O=1.3354kg" + salts).atBar(839.57));
        Conditions conditions = at(230.0175, "H2O=1kg" + salts).atBar(839.57);
        assertEquals(
                outcome(() -> system.equilibrate(conditions)), outcome(() -> system.equilibrate(conditions, earlier)));
    }

    /** Zinc makes a second valley, in which the colder liquid lies. */
    @Test
    void aStrongLiquidIsNoStartForACaseSomeKelvinAway() {
        ChemicalSystem system = system("general");
        String salts = " NiCl2=4.3509mol MgCl2=2.9467mol ZnSO4=0.27637mol KCl=0.78966mol K2SO4=7.0246mol";
        Equilibrium earlier = system.equilibrate(at(245, "H2O=0.8453kg" + salts));
        Conditions conditions = at(248.771, "H2O=1kg" + salts);
        assertSameState(system.equilibrate(conditions), system.equilibrate(conditions, earlier), 1, conditions);
    }

    /** Its ions alone lie above the plane of the dry salts; their pairs bring it below. */
    @Test
    void aMeltOfIonPairsIsFoundBelowTheDrySalts() {
        String feed = "H2O=1kg Ca(NO3)2=7.098645813132224mol NaCl=4.49132635418528mol NiCl2=8.967177792670999mol"
                + " KCl=0.6450912165168782mol NaNO3=1.2569005994410574mol";
        for (double kelvin : new double[] {304, 305, 306.4234482307395, 308}) {
            assertTrue(system("general").equilibrate(at(kelvin, feed)).aqueous().isPresent(), kelvin + " K");
        }
    }

    /** Without a term for the pair, SrCO3 dissolves without end, and SrCl2 beside trona lies above that liquid. */
    @Test
    void noDryAnswerLiesAboveTheLiquidThatMetTheEdge() {
        Conditions conditions = at(
                        298.15,
                        "H2O=1kg NaOH=0.03394848946279829mol CaCl2=0.030075918413613963mol NaHCO3=4.483973425559372mol"
                                + " UO2Cl2=0.024747674261989153mol SrCl2=0.7158332210165884mol")
                .atBar(0.017585298763713265);
        assertFails(
                BeyondModelException.class,
                "Sr+2 and CO3-2",
                () -> system("THEREDA_2020_PHRQ.dat").equilibrate(conditions));
    }

    /** The way from cold to this trace of acid crosses a gap, and misses it at some temperatures. */
    @Test
    void aPathGoesOnWhileItsOwnLiquidDoes() {
        Conditions hot = at(
                        356.1233624446438,
                        "H2O=1kg ZnSO4=4.345543290912947mol CuSO4=8.58721533165915mol NiSO4=7.710739441645014mol"
                                + " CaSO4=3.0137169013996843mol FeSO4=1.8042358576872763mol MnSO4=2.6846593008421826mol"
                                + " H2SO4=1.016782425854882E-12mol")
                .atBar(43.72683912904224);
        List<Sweep.Step> steps =
                Sweep.freezing(hot).inSteps(10).run(system("sulfates")).steps();
        double end = steps.get(steps.size() - 1).value();
        assertTrue(end < 247, end + " K");
        assertFails(
                BeyondModelException.class, "unmix", () -> system("sulfates").equilibrate(hot.atKelvin(end - 0.001)));
    }

    private static String outcome(Supplier<Equilibrium> solve) {
        try {
            return solve.get().phases().toString();
        } catch (BeyondModelException e) {
            return e.getMessage();
        }
    }

    /** The first stalls with all but the last of its water taken; the others converge, behind a gap and on a spinodal. */
    @ParameterizedTest
    @CsvSource({
        "THEREDA_2020_PHRQ.dat, 298.15, 1.01325, H2O=1kg NaOH=3.848440700721789E-13mol CsCl=0.22676576879492982mol"
                + " UO2Cl2=5.531821035490492mol MgCl2=0.0814288861598393mol KCl=0.10316911737580664mol",
        "THEREDA_2020_PHRQ.dat, 298.15, 0.0214973, H2O=1.2738kg MgCl2=4.02586mol K2SO4=4.91731mol UO2Cl2=5.33765mol"
                + " Na2CO3=5.80257mol SrCl2=0.25429mol",
        "pitzer.dat, 398.55868413904113, 545.9071502815916, H2O=1kg BaCl2=3.1268693280059017mol NaCl=0.6564688341129744mol"
                + " CaCl2=0.1865908067829227mol SrCl2=0.1822173558139264mol MgSO4=1.1384923446510362mol"
    })
    void aLiquidOnTheVergeOfUnmixingIsRefused(String database, double kelvin, double bar, String feed) {
        assertFails(
                BeyondModelException.class,
                "unmix",
                () -> system(database).equilibrate(at(kelvin, feed).atBar(bar)));
    }
}
