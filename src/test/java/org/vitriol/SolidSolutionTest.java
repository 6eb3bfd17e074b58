package org.vitriol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vitriol.Amount.moles;
import static org.vitriol.Fixtures.assertClose;
import static org.vitriol.Fixtures.at;
import static org.vitriol.chem.Constants.GAS_CONSTANT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolidSolutionTest {
    private static final List<String> METALS = List.of("Ag", "Cu", "Au", "Pd");
    private static final String VITRIOLS =
            "INCLUDE kobylin2013.tdb ! SOLID_SOLUTION Hepta FeSO4.7H2O NiSO4.7H2O MnSO4.7H2O ! PARAMETER L(Hepta,FeSO4.7H2O,NiSO4.7H2O;1) = 900 - T ! PARAMETER L(Hepta,FeSO4.7H2O,MnSO4.7H2O;0) = 5*T + %s !";

    /** Metals whose own G is zero, so that all of it is that of mixing. */
    private static ChemicalSystem alloy(int members, double sites, String terms) {
        StringBuilder text = new StringBuilder();
        for (String metal : METALS.subList(0, members)) {
            text.append("ELEMENT %1$s ! SOLID %1$s ! STANDARD_STATE %1$s H = 0 S = 0 CP = 0 !\n".formatted(metal));
        }
        return Database.parse(
                        "alloy",
                        text + "SOLID_SOLUTION Mix " + String.join(" ", METALS.subList(0, members)) + " SITES = "
                                + sites + " !\n" + terms)
                .system();
    }

    @Test
    void bariteAndCelestiteMixAsInPhreeqc() {
        ChemicalSystem system = Database.parse(
                        Fixtures.shared("phreeqc/pitzer.dat").resolveSibling("scale.tdb"), """
                INCLUDE pitzer.dat ! SOLID_SOLUTION BaSr Barite Celestite !
                PARAMETER L(BaSr,Barite,Celestite;0) = 3000 ! PARAMETER L(BaSr,Barite,Celestite;1) = -800 !
                """)
                .system()
                .withOnly("BaSr");
        List<Fixtures.Row> rows = Fixtures.rows(Fixtures.shared("phreeqc/pitzer-mixed-crystals.csv"));
        assertTrue(rows.size() > 10);
        for (Fixtures.Row row : rows) {
            Equilibrium state = system.equilibrate(row.conditions());
            for (String member : List.of("Barite", "Celestite")) {
                assertClose(
                        row.number("expected_n_" + member),
                        state.amount("BaSr") * state.composition("BaSr").get(member),
                        0.005,
                        row);
            }
            for (String metal : List.of("Ba", "Sr")) {
                assertClose(
                        row.number("expected_m_" + metal),
                        state.aqueous().orElseThrow().totalMolalities().get(metal),
                        0.005,
                        row);
            }
        }
    }

    /** ln(x/(1 - x)) = (2x - 1) L/(aRT), with the critical point at L/(2aR). */
    @ParameterizedTest
    @CsvSource({"1, 0.3", "1, 0.7", "1, 0.99", "1, 0.9999", "2, 0.8", "0.5, 0.8"})
    void aRegularSolutionUnmixesOnItsBinodalBelowItsCriticalPoint(double sites, double reduced) {
        double critical = 600;
        ChemicalSystem system =
                alloy(2, sites, "PARAMETER L(Mix,Ag,Cu;0) = " + 2 * sites * GAS_CONSTANT * critical + " !");
        double width = 1;
        for (int i = 0; i < 1_000_000; i++) {
            width = Math.tanh(width / reduced);
        }
        String feed = "Ag=" + (1 + width / 2) / 2 + "mol Cu=" + (1 - width / 2) / 2 + "mol";
        Equilibrium state = system.equilibrate(at(reduced * critical, feed));
        assertEquals((1 + width) / 2, state.composition("Mix").get("Ag"), 1e-6);
        assertEquals((1 - width) / 2, state.composition("Mix#2").get("Ag"), 1e-6);
        assertEquals(0.75, state.amount("Mix"), 1e-4);
        assertEquals(
                Set.of("Mix"),
                system.equilibrate(at(1.0001 * critical, "Ag=1mol Cu=1mol"))
                        .phases()
                        .keySet());
    }

    @ParameterizedTest
    @CsvSource({"2, 1000, 60", "3, 60, 60", "4, 20, 60"})
    void noMixtureOfGridPointsHasALowerGibbsEnergy(int members, int divisions, int systems) {
        SplittableRandom random = new SplittableRandom(members);
        List<double[]> grid = new ArrayList<>();
        fill(new double[members], 0, divisions, divisions, grid);
        double thermal = GAS_CONSTANT * 300;
        int gaps = 0;
        for (int drawn = 0; drawn < systems; drawn++) {
            double sites = 1 + random.nextInt(2);
            double[] gibbs = new double[grid.size()];
            StringBuilder terms = new StringBuilder();
            Conditions feed = Conditions.kelvin(300);
            List<LinearConstraint> balances = new ArrayList<>();
            for (int i = 0; i < members; i++) {
                int member = i;
                double amount = random.nextDouble(0.05, 1);
                feed = feed.add(METALS.get(i), moles(amount));
                balances.add(new LinearConstraint(
                        grid.stream().mapToDouble(x -> x[member]).toArray(), Relationship.EQ, amount));
                for (int p = 0; p < gibbs.length; p++) {
                    gibbs[p] += grid.get(p)[i] == 0 ? 0 : sites * grid.get(p)[i] * Math.log(grid.get(p)[i]);
                }
                for (int term = 0; term < 3 * i; term++) {
                    int j = term / 3;
                    int order = term % 3;
                    double value = sites * (order == 0 ? random.nextDouble(-2, 5) : random.nextDouble(-2, 2));
                    terms.append("PARAMETER L(Mix,%s,%s;%d) = %s !\n"
                            .formatted(METALS.get(i), METALS.get(j), order, value * thermal));
                    for (int p = 0; p < gibbs.length; p++) {
                        double[] x = grid.get(p);
                        gibbs[p] += x[i] * x[j] * value * Math.pow(x[i] - x[j], order);
                    }
                }
            }
            double lowest = new SimplexSolver()
                    .optimize(
                            new MaxIter(10_000),
                            new LinearObjectiveFunction(gibbs, 0),
                            new LinearConstraintSet(balances),
                            new NonNegativeConstraint(true))
                    .getValue();
            Equilibrium state = alloy(members, sites, terms.toString()).equilibrate(feed);
            double found = state.gibbsEnergy() / thermal;
            assertTrue(
                    found <= lowest + 1e-9 && found > lowest - 2.0 / divisions,
                    found + " against " + lowest + " with " + terms);
            gaps += state.phases().size() > 1 ? 1 : 0;
        }
        assertTrue(gaps > systems / 4, gaps + " unmix");
    }

    private static void fill(double[] x, int member, int left, int divisions, List<double[]> grid) {
        for (int taken = member == x.length - 1 ? left : 0; taken <= left; taken++) {
            x[member] = (double) taken / divisions;
            if (member == x.length - 1) {
                grid.add(x.clone());
            } else {
                fill(x, member + 1, left - taken, divisions, grid);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-15})
    void aTraceMemberKeepsItsDigits(double trace) {
        ChemicalSystem system =
                Database.parse("vitriols", VITRIOLS.formatted(0)).system();
        BiFunction<Double, String, Double> share =
                (amount, phase) -> system.equilibrate(at(298.15, "H2O=1kg FeSO4=3mol NiSO4=" + amount + "mol"))
                                .composition(phase)
                                .get(phase.equals("Hepta") ? "NiSO4.7H2O" : "Ni+2")
                        / amount;
        for (String phase : List.of("Hepta", "aqueous")) {
            assertClose(share.apply(1e-9, phase), share.apply(trace, phase), 1e-7, "Henry's law in " + phase);
        }
    }

    @Test
    void thermoCalcsOddTermsGoByTheAlphabetAndOursAsWritten() {
        String phase = """
                ELEMENT AG FCC 107.87 0 0 ! ELEMENT CU FCC 63.546 0 0 ! PHASE FCC % 1 2 ! CONSTITUENT FCC :CU,AG: !
                PARAMETER G(FCC,AG;0) 200 0; 900 N ! PARAMETER G(FCC,CU;0) 200 0; 900 N ! PARAMETER L(FCC,CU,AG;1) 200 1000; 900 N !
                """;
        Conditions feed = at(300, "Ag=1.5mol Cu=0.5mol");
        double ideal = 2 * GAS_CONSTANT * 300 * (0.75 * Math.log(0.75) + 0.25 * Math.log(0.25));
        double excess = 0.75 * 0.25 * 1000 * 0.5;
        assertEquals(
                ideal + excess,
                Database.parse("fcc", phase).system().equilibrate(feed).gibbsEnergy(),
                1e-6);
        assertEquals(
                2 * (ideal - excess),
                alloy(2, 2, "PARAMETER L(Mix,Cu,Ag;1) = 1000 !")
                        .equilibrate(feed)
                        .gibbsEnergy(),
                1e-6);
    }

    @Test
    void theCrystalNearestToFormingHasExactDerivatives() {
        Database[] versions = List.of(0, -1, 1).stream()
                .map(change -> Database.parse(
                        "vitriols", VITRIOLS.formatted(change) + " ADJUST BETA0(Ni+2,SO4-2) = " + 1e-4 * change + " !"))
                .toArray(Database[]::new);
        Conditions feed = at(295, "H2O=1kg FeSO4=0.5mol NiSO4=0.7mol MnSO4=0.9mol");
        for (String member : List.of("", "FeSO4.7H2O", "MnSO4.7H2O")) {
            BiFunction<Integer, Conditions, LogActivity> log = (version, conditions) -> {
                Equilibrium liquid = versions[version].system().withOnly().equilibrate(conditions);
                return member.isEmpty() ? liquid.logActivity("Hepta") : liquid.logFraction("Hepta", member);
            };
            LogActivity here = log.apply(0, feed);
            assertClose(
                    (log.apply(2, feed).value() - log.apply(1, feed).value()) / 2,
                    here.by(Variation.between(versions[0], versions[2], 1)),
                    1e-3,
                    member);
            assertClose(
                    5
                            * (log.apply(0, feed.atKelvin(295.1)).value()
                                    - log.apply(0, feed.atKelvin(294.9)).value()),
                    here.byTemperature(),
                    1e-3,
                    member);
            assertClose(
                    500
                            * (log.apply(0, feed.add("NiSO4", moles(1e-3))).value()
                                    - log.apply(0, feed.remove("NiSO4", moles(1e-3)))
                                            .value()),
                    here.byAmountOf("NiSO4"),
                    1e-3,
                    member);
        }
    }

    /** The liquid goes while two copies of the heptahydrate are awake, which must then give up more than half their size. */
    @Test
    void twoCopiesShrinkAsFarAsTheBalancesAsk() {
        ChemicalSystem system = Database.read(Path.of("benchmarks/databases/mixed-vitriols.tdb"))
                .system();
        Conditions conditions = at(
                256.9409063896676,
                "H2O=1kg ZnSO4=1.950793474298191E-8mol MnSO4=2.2331957422521526E-13mol FeSO4=13.116861277545656mol"
                        + " NiSO4=5.909095585226592mol");
        Fixtures.assertSameState(
                system.suppress("NiSO4.H2O").equilibrate(conditions), system.equilibrate(conditions), 1, conditions);
    }
}
