package org.vitriol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.vitriol.Fixtures.at;
import static org.vitriol.ModelEndTest.system;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitriol.error.BeyondModelException;

/** A gas that is far drier than a liquid must not keep the hydrates from forming on the way. */
class DriedByVapourTest {
    @ParameterizedTest
    @CsvSource({
        "348.8665605196429, 0.14972763016016372, H2O=1kg FeSO4=0.3111992683394416mol H2SO4=1.848712581192154E-10mol N2=335.93166048174913mol",
        "416.1686340587275, 1.010817447034525, H2O=1kg NiSO4=2.4784842438610086mol ZnSO4=0.19672063525237915mol"
                + " CaSO4=1.066650391697437mol CuSO4=0.06779131181649317mol FeSO4=0.022161217661802603mol"
                + " MnSO4=0.7688403209944008mol H2SO4=1.6094682478587899E-6mol",
        "440.9414821466744, 1.1668576964764579, H2O=1kg NiSO4=0.03588257651173024mol ZnSO4=1.217598939132265mol"
                + " FeSO4=0.207938621845743mol CuSO4=2.951290526941475mol H2SO4=1.0433728413757729E-5mol"
    })
    void whatIsLeftIsTheAcid(double kelvin, double bar, String feed) {
        Equilibrium state = system("sulfates").equilibrate(at(kelvin, feed).atBar(bar));
        assertEquals(state.total("Fe"), state.amount("FeSO4.H2O"), 1e-7);
        assertEquals(-3, state.aqueous().orElseThrow().pH().orElseThrow(), 1);
    }

    @Test
    void aTraceOfAcidOutlastsTheHigherHydrates() {
        Equilibrium state = Database.read(Path.of("benchmarks/databases/mixed-vitriols.tdb"))
                .system()
                .withoutGas()
                .equilibrate(
                        at(
                                311.6486874298106,
                                "H2O=0.4056919723414195kg ZnSO4=3.730203078773372mol NiSO4=3.7271459652621046mol"
                                        + " MnSO4=3.6960188888242027mol FeSO4=11.365927852712705mol H2SO4=1.0769396058749988E-5mol"));
        assertEquals(0.0383, state.waterActivity().orElseThrow(), 1e-4);
    }

    @Test
    void aPhOnMacInnessScaleIsFoundInAShallowDip() {
        Equilibrium state = system("THEREDA_2020_PHRQ.dat")
                .equilibrate(at(
                                367.82158669585624,
                                "H2O=1kg MgSO4=1.5906413650283046E-4mol Na2SO4=2.1561668742190905E-9mol CaCl2=0.001850023766588746mol")
                        .atBar(0.30460401111069746)
                        .atPh(14.360745560678367, "NaOH", PhScale.MACINNES));
        assertEquals(0.03076, state.added().get("NaOH"), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "THEREDA_2020_PHRQ.dat, 298.15, 0.020155965428677192, H2O=1kg SrCl2=6.4564668776817165mol NaHCO3=3.2122253196727297mol",
        "pitzer.dat, 352.1058655403908, 0.14049120844564983, H2O=1kg Na2SO4=2.449013649152553mol CO2=0.8648042372632979mol"
                + " Na2CO3=4.900665724740283mol",
        "pitzer.dat, 340.6918734259257, 0.15732904879615733, H2O=0.3032009854664622kg NaBr=10.079246431784004mol",
        "kobylin2013, 358.41533888502755, 0.3549772356679516, H2O=8kg FeSO4=3.640013597980594E-14mol NiSO4=2.435867811754981mol"
                + " MnSO4=0.06934515087779182mol H2SO4=4.560820764564403E-4mol"
    })
    void aPathThatIsHeldUpAtTheEdgeIsRefused(String database, double kelvin, double bar, String feed) {
        assertThrows(
                BeyondModelException.class,
                () -> system(database).equilibrate(at(kelvin, feed).atBar(bar)));
    }
}
