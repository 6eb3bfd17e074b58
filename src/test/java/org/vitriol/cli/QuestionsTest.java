package org.vitriol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitriol.Database;
import org.vitriol.Fixtures.Row;
import org.vitriol.calc.Cell;
import org.vitriol.calc.SaltSolution;
import org.vitriol.chem.Constants;

/** Each question on the command line. In the tables, a tilde stands for a space within one argument. */
class QuestionsTest {
    private static Run run(String command) {
        List<String> words = List.of(command.split(" +"));
        return Run.of(
                words.get(0),
                words.stream().skip(1).map(word -> word.replace('~', ' ')).toArray());
    }

    private static Row first(String command) {
        return run(command + " --csv").succeeded().rows().get(0);
    }

    /** The figures are published, or from an independent evaluation; the tolerance is their last digit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        solubility --db vielma2018 ZnSO4                                  | molality            | 3.5869 | 1e-4
        solubility --db vielma2018 goslarite H2SO4=2mol -T 5C             | molality            | 1.8813 | 1e-4
        solubility --db vielma2018 ZnSO4                                  | mass_percent        | 36.67  | 0.01
        invariants --db vielma2018 ZnSO4                                  | T_K                 | 266.77 | 0.01
        invariants --db shen2020 CaSO4 H2SO4=3.2mol -T 280:320K           | T_K                 | 297.9  | 0.1
        freezing-point --db vielma2018 H2O=1kg ZnSO4=2.343982mol          | T_K                 | 266.77 | 0.01
        boiling-point H2O=1kg                                             | T_K                 | 373.15 | 1e-3
        vapour-pressure --db vielma2018 H2O=1kg ZnSO4=1mol -T 5C          | vapour_pressure_Pa  | 858.40 | 0.01
        onset --db vielma2018 goslarite H2O=1kg ZnSO4=3.586912mol         | T_K                 | 298.15 | 1e-3
        deliquescence --db vielma2018 ZnSO4                               | RH_percent          | 87.073 | 1e-3
        deliquescence --db vielma2018 bianchite                           | RH_percent          | 84.132 | 1e-3
        hydration --db hoeffler2017 CuSO4.5H2O CuSO4.3H2O                 | RH_percent          | 33.13  | 0.01
        hydration --db hoeffler2017 CuSO4.5H2O CuSO4.3H2O -T 333K         | RH_percent          | 54.65  | 0.01
        hydration --db hoeffler2017 CuSO4.H2O CuSO4.5H2O                  | heat_J_mol          | 225500 | 100
        hydration --db hoeffler2017 CuSO4.H2O CuSO4.5H2O                  | storage_GJ_m3       | 2.07   | 0.01
        hydration --db hoeffler2017 ZnSO4.H2O ZnSO4.7H2O                  | heat_J_mol          | 326900 | 100
        hydration --db hoeffler2017 ZnSO4.H2O ZnSO4.7H2O                  | storage_GJ_m3       | 2.24   | 0.01
        hydration --db steiger2008 Na2SO4 -T 298.95K --rh 85%             | hydration_pressure_MPa | 6.35 | 0.01
        hydration --db steiger2008 Na2SO4 -T 298.95K --rh 84%             | hydration_pressure_MPa | 4.59 | 0.01
        hydration --db steiger2008 Na2SO4 -T 298.35K --rh 84%             | hydration_pressure_MPa | 5.55 | 0.01
        crystallisation-pressure --db steiger2008 mirabilite -T 298.95K --rh 85% | crystallisation_pressure_MPa | 8.62 | 0.01
        properties --db vielma2018 ZnSO4 -m 1 -T 5C                       | osmotic             | 0.48048 | 1e-5
        reaction --db vielma2018 HSO4-~=~H+~+~SO4-2 -T 150C               | log10_K             | -3.807 | 1e-3
        reaction --db sibarani2022 chalcanthite~=~Cu+2~+~SO4-2~+~5~H2O    | dH_J_mol            | 5749.39 | 0.01
        reaction --db sibarani2022 chalcanthite~=~Cu+2~+~SO4-2~+~5~H2O    | dS_J_molK           | -31.32 | 0.01
        reaction --db sibarani2022 chalcanthite~=~Cu+2~+~SO4-2~+~5~H2O    | dCp_J_molK          | -171.49 | 0.01
        adiabatic --db vielma2018 -30C~ice=3kg 7C~H2O=1kg~ZnSO4=2mol      | T_K                 | 266.77 | 0.01
        adiabatic 130C~5bar~H2O=1kg                                       | T_K                 | 373.15 | 1e-3
        adiabatic -10C~ice=1kg --heat 100kJ                               | T_K                 | 273.15 | 1e-3
        equilibrate --db vielma2018 ZnSO4=1mol --rh 80%                   | added[H2O]          | 7      | 1e-6
        """)
    void figure(String command, String column, double expected, double within) {
        assertEquals(expected, first(command).number(column), within);
    }

    @Test
    void theManualsCommandsRun() throws IOException {
        List<String> commands = Files.readAllLines(Path.of("docs/calculations.md")).stream()
                .filter(line -> line.startsWith("./vitriol "))
                .toList();
        assertFalse(commands.isEmpty());
        for (String command : commands) {
            String unquoted = Pattern.compile("\"(.*?)\"")
                    .matcher(command)
                    .replaceAll(quoted -> quoted.group(1).replace(' ', '~'));
            assertFalse(
                    run(unquoted.replace("./vitriol ", "")).succeeded().out().isBlank(), command);
        }
    }

    @Test
    void anInvariantPointHasNoFiniteHeatCapacity() {
        assertTrue(run("adiabatic -10C~ice=1kg --heat 100kJ").succeeded().out().contains("Cp is infinite"));
    }

    @Test
    void theCopperCellFollowsNernst() {
        Row row = first(
                "cell --db sibarani2022 Cu~+~Hg2SO4~=~Cu+2~+~SO4-2~+~2~Hg CuSO4=0.1mol --e0 (97947.52-153.936*T)/192970.66424");
        double gamma = SaltSolution.of(Database.bundled("sibarani2022"), "CuSO4", 0.1, 298.15)
                .meanActivityCoefficient();
        assertEquals(0.26974, row.number("E0_V"), 1e-5);
        assertEquals(2, row.number("electrons"));
        assertEquals(
                row.number("E0_V") - Constants.GAS_CONSTANT * 298.15 / Cell.FARADAY * Math.log(0.1 * gamma),
                row.number("E_V"),
                1e-7);
    }

    @Test
    void aMixtureDeliquescesAtTheHumidityOfItsDoublySaturatedSolution() {
        Row mixture = first("deliquescence --db harvie1984 NaCl KCl");
        Row brine = first("equilibrate --db harvie1984 H2O=1kg NaCl=9mol KCl=9mol");
        assertEquals(100 * brine.number("water_activity"), mixture.number("RH_percent"), 1e-4);
        assertEquals("Halite Sylvite", mixture.text("solids"));
    }

    @Test
    void aSolutionBoilsWhereItsVapourPressureIsTheOneGiven() {
        String kelvin = first("boiling-point H2O=1kg ZnSO4=3mol -P 0.5bar").text("T_K");
        assertEquals(
                5e4,
                first("vapour-pressure H2O=1kg ZnSO4=3mol -P 0.5bar -T " + kelvin)
                        .number("vapour_pressure_Pa"),
                0.1);
    }

    @Test
    void theTableJsonAndCsvAgree() throws JsonProcessingException {
        String command = "sweep --db vielma2018 --over H2SO4 --to 3mol --steps 3 H2O=1kg ZnSO4=3mol";
        List<Row> rows = run(command + " --csv").succeeded().rows();
        assertEquals(
                List.of("", "", "ZnSO4.7H2O appears", "", ""),
                rows.stream().map(row -> row.text("event")).toList());
        assertEquals(
                rows.get(2).number("added_mol"),
                run(command + " --json").json().at("/rows/2/added_mol").asDouble(),
                1e-6);
        assertTrue(run(command).out().contains("ZnSO4.7H2O appears"));
    }

    @Test
    void aSeriesKeepsItsRowsThatHaveNoAnswer() {
        Run run = run("solubility --db vielma2018 goslarite -T 25,90C --csv");
        assertEquals(Main.NO_ANSWER, run.status());
        assertEquals("ok", run.rows().get(0).text("status"));
        assertTrue(run.rows().get(1).text("status").contains("never saturates"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        solubility goslarite -T 90C                                 | 1 | never saturates
        solubility ice                                              | 1 | freezing point
        solubility H2SO4                                            | 1 | never saturates
        freezing-point ZnSO4=1mol H2O=1mol                          | 1 | no freezing point
        boiling-point H2O=1kg --no-gas                              | 1 | no gas
        onset gunningite H2O=1kg ZnSO4=0.1mol                       | 1 | never forms
        deliquescence H2SO4                                         | 1 | not dry
        hydration --db sibarani2022 CuSO4                           | 1 | no two hydrates
        diagram ZnSO4 H2SO4 NiSO4                                   | 2 | NiSO4
        diagram --db kobylin2013 FeSO4 NiSO4 -T 260K                | 1 | no liquid
        diagram --db vielma2018 ZnSO4 H2SO4 -T 262K --max-molality 0.1 | 1 | no liquid
        solubility Unobtainium                                      | 2 | Unobtainium
        solubility ZnSO4 -T 25                                      | 2 | unit
        solubility ZnSO4 H2O=1kg                                    | 2 | 1 kg of water
        solubility ZnSO4 -T 0:50:0C                                 | 2 | not a series
        solubility ZnSO4 --csv --json                               | 2 | choose one
        invariants H2O                                              | 2 | not a salt
        invariants ZnSO4 -T 400:300K                                | 2 | rising range
        vapour-pressure H2O                                         | 2 | not a feed
        hydration goslarite bianchite gunningite                    | 2 | gunningite
        hydration goslarite gypsum                                  | 2 | not one salt
        hydration ZnSO4 --rh 85                                     | 2 | fraction
        crystallisation-pressure gypsum                             | 2 | give the liquid
        properties ZnSO4 -m 0                                       | 2 | positive
        properties ZnSO4 --dilute-to -1                             | 2 | positive
        properties ZnSO4 --column nothing --plot unused.svg         | 2 | nothing
        reaction gypsum~=~Ca+2~+~SO4-2                              | 2 | unbalanced
        cell Cu~=~Cu+2 CuSO4=1mol --e0 1V                           | 2 | not a half
        adiabatic H2O=1kg                                           | 2 | a stream
        adiabatic 20C~H2O=1kg --jsno                                | 2 | --jsno
        adiabatic 20C~H2O=1kg --heat 5cal                           | 2 | kJ
        equilibrate H2O=1kg --ph 3                                  | 2 | --titrant
        sweep H2O=1kg --over humidity --to 20%                      | 2 | --rh
        sweep H2O=1kg --over H2SO4                                  | 2 | --to
        sweep H2O=1kg --over colour --to 1mol                       | 2 | colour
        sweep H2O=1kg --over temperature --to 25C                   | 2 | where it starts
        sweep H2O=1kg --over water --steps 0                        | 2 | steps
        diagram ZnSO4 --out picture.bmp                             | 2 | .svg or .png
        diagram ZnSO4 H2SO4 --humidity                              | 2 | one salt
        diagram ZnSO4 ZnSO4                                         | 2 | different
        diagram ZnSO4 --max-molality -1                             | 2 | --max-molality
        diagram ZnSO4 --points absent.csv --out unused.svg          | 2 | absent.csv
        diagram ZnSO4 --points absent.csv                           | 2 | --out
        """)
    void refusal(String command, int status, String reason) {
        Run run = run(command);
        assertEquals(status, run.status(), run.err());
        assertTrue(run.err().contains(reason), run.err());
        assertFalse(run.err().contains("Exception"), run.err());
    }

    @ParameterizedTest
    @CsvSource({"diagram, SALT [SECOND [THIRD]]", "hydration, SALT | HYDRATE HYDRATE"})
    void usageGivesTheArgumentsOnce(String command, String arguments) {
        assertEquals(
                "Usage: vitriol " + command + " [OPTIONS] " + arguments,
                Run.of(command + " --help")
                        .succeeded()
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow());
    }
}
