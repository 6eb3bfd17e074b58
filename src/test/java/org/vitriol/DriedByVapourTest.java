package org.vitriol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.vitriol.Fixtures.at;
import static org.vitriol.ModelEndTest.system;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitriol.error.BeyondModelException;

/** A gas that is far drier than a liquid must not keep the hydrates from forming on the way. */
class DriedByVapourTest {
    @ParameterizedTest
    @CsvSource({
        "348.8665605196429, 0.14972763016016372, H2O=1kg FeSO4=0.3111992683394416mol H2SO4=1.848712581192154E-10mol N2=335.93166048174913mol",
        "440.9414821466744, 1.1668576964764579, H2O=1kg NiSO4=0.03588257651173024mol ZnSO4=1.217598939132265mol"
                + " FeSO4=0.207938621845743mol CuSO4=2.951290526941475mol H2SO4=1.0433728413757729E-5mol"
    })
    void whatIsLeftIsTheAcid(double kelvin, double bar, String feed) {
        Equilibrium state = system("sulfates").equilibrate(at(kelvin, feed).atBar(bar));
        assertEquals(state.total("Fe"), state.amount("FeSO4.H2O"), 1e-7);
        assertEquals(-3, state.aqueous().orElseThrow().pH().orElseThrow(), 1);
    }

    @ParameterizedTest
    @CsvSource({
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
