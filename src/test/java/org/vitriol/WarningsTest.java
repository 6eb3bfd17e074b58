package org.vitriol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vitriol.Fixtures.assertFails;
import static org.vitriol.Fixtures.at;
import static org.vitriol.ModelEndTest.system;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitriol.error.InvalidInputException;

/** What an answer says of the things that its database lacks, and what a mistyped feed is told. */
class WarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pitzer.dat   | 233.15 | H2O=1kg NaCl=0.1mol                    | has no ice          | true
        pitzer.dat   | 263.15 | H2O=1kg NaCl=4mol                      | has no ice          | false
        frezchem.dat | 423.15 | H2O=1kg NaCl=1mol                      | has no steam        | true
        frezchem.dat | 423.15 | H2O=1kg NaCl=1mol                      | states no range     | true
        frezchem.dat | 260    | H2O=1kg NaCl=1mol                      | states no range     | false
        sulfates     | 298.15 | H2O=1kg CuSO4=0.1mol Ca(OH)2=0.05mol   | hydroxides          | true
        sulfates     | 298.15 | H2O=1kg ZnO=0.1mol H2SO4=0.09mol       | hydroxides          | true
        sulfates     | 298.15 | H2O=1kg Ca(OH)2=0.1mol                 | hydroxides          | true
        sulfates     | 298.15 | H2O=1kg ZnO=0.1mol H2SO4=1mol          | hydroxides          | false
        harvie1984   | 298.15 | H2O=1kg MgCl2=0.1mol NaOH=0.1mol       | hydroxides          | false
        kobylin2013  | 298.15 | H2O=1kg MnSO4=0.5mol H2SO4=0.5mol      | even the trend      | true
        kobylin2013  | 298.15 | H2O=1kg MnSO4=0.01mol H2SO4=0.01mol    | even the trend      | false
        sulfates     | 298.15 | H2O=1kg MnSO4=0.5mol H2SO4=0.5mol      | as Zn-HSO4          | true
        sulfates     | 298.15 | H2O=1kg MnSO4=0.5mol                   | as Zn-HSO4          | false
        pitzer.dat   | 298.15 | H2O=1kg LiCl=16mol                     | near the end        | true
        general      | 374    | H2O=1kg NaCl=1mol                      | to 373.15 K         | true
        general      | 374    | H2O=1kg KCl=1mol                       | KOH                 | false
        general      | 323.15 | H2O=1kg K2CO3=2mol                     | outside             | false
        general      | 323.15 | H2O=1kg K2CO3=2mol KOH=2mol            | 2 mol/kg of KOH is  | true
        general      | 333.15 | H2O=1kg Na2B4O7=3mol                   | outside             | false
        general      | 333.15 | H2O=1kg Na2B4O7=0.3mol H3BO3=1.5mol    | 0.3 mol/kg of H3BO3 | true
        sulfates     | 298.15 | H2O=1kg ZnSO4=1mol MnSO4=0.01mol       | assessed together   | false
        sulfates     | 298.15 | H2O=1kg ZnSO4=1mol CaSO4=0.1mol        | assessed together   | true
        """)
    void isWarnedOf(String database, double kelvin, String feed, String words, boolean expected) {
        String warnings =
                system(database).equilibrate(at(kelvin, feed)).warnings().toString();
        assertEquals(expected, warnings.contains(words), warnings);
    }

    @Test
    void aTitrationWithBaseIsWarnedOfMissingHydroxides() {
        Conditions limed = at(298.15, "H2O=1kg CuSO4=0.1mol").atPh(10, "Ca(OH)2", PhScale.UNSCALED);
        assertTrue(system("sulfates")
                .equilibrate(limed)
                .warnings()
                .toString()
                .contains("no hydroxides or basic salts of Cu+2"));
    }

    @Test
    void aPhWithoutHydrolysisIsRemarkedOn() {
        assertTrue(isRemarked("sulfates", "CuSO4=1mol"));
        assertFalse(isRemarked("sulfates", "CuSO4=1mol H2SO4=0.1mol"));
        assertFalse(isRemarked("general", "CuSO4=1mol"));
    }

    private static boolean isRemarked(String database, String solutes) {
        return system(database)
                .equilibrate(at(298.15, "H2O=1kg " + solutes))
                .remarks()
                .toString()
                .contains("hydrolysis");
    }

    @Test
    void aFugacityAboveThePressureIsWarnedOf() {
        Conditions open = at(298.15, "H2O=1kg").atFugacity("CO2", 50.66);
        assertTrue(system("pitzer.dat").equilibrate(open).warnings().toString().contains("pressure"));
    }

    @ParameterizedTest
    @CsvSource({"Na=1g, Na+", "SO4=1g, SO4-2", "Mg=1g, Mg+2", "H20=1kg, H2O", "Na2S04=1g, Na2SO4", "CaC12=1g, CaCl2"})
    void aMistypedFeedIsToldWhatWasMeant(String entry, String meant) {
        assertFails(
                InvalidInputException.class,
                meant,
                () -> system("harvie1984").equilibrate(at(298.15, "H2O=1kg " + entry)));
    }

    @Test
    void macInnesTakesKclAsPhreeqcDoesWhereTheFileSaysSo() {
        String odd = "INCLUDE harvie1984 ! PARAMETER BETA2(K+,Cl-) = 1 ! PARAMETER ALPHA2(K+,Cl-) = 1 ! ";
        Conditions acid = at(298.15, "H2O=1kg NaCl=2mol HCl=0.01mol");
        double plain = pH(Database.bundled("harvie1984"), acid);
        assertEquals(plain, pH(Database.parse("short", odd + "PH_SCALE TRUNCATED MACINNES !"), acid), 1e-12);
        assertTrue(Math.abs(plain - pH(Database.parse("whole", odd), acid)) > 0.1);
    }

    private static double pH(Database database, Conditions conditions) {
        return database.system()
                .equilibrate(conditions)
                .aqueous()
                .orElseThrow()
                .pH(PhScale.MACINNES)
                .orElseThrow();
    }

    @Test
    void anImpossibleHeatCapacityOfASolidIsNamedWhereThereIsMuchOfIt() {
        ChemicalSystem system = Database.parse("curved", """
                INCLUDE sulfates !
                SOLID ZnSO4.9H2O !
                REACTION ZnSO4.9H2O = ZnSO4.7H2O + 2 H2O  LNK = -3 + 200*(LN(T/298.15) + 298.15/T - 1) !
                """).system();
        Equilibrium crystals = system.equilibrate(Fixtures.at(298.15, "H2O=1kg ZnSO4=4mol"));
        assertTrue(crystals.heatWarning().orElseThrow().message().contains("heat capacity for ZnSO4.9H2O"));
        assertTrue(system.suppress("ZnSO4.9H2O")
                .equilibrate(crystals.conditions())
                .heatWarning()
                .isEmpty());
        assertTrue(system.equilibrate(Fixtures.at(298.15, "H2O=1kg ZnSO4=0.001mol"))
                .heatWarning()
                .isEmpty());
    }
}
