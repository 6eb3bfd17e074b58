package org.vitriol.fit.regression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitriol.Fixtures;
import org.vitriol.benchmarks.ZincData;
import org.vitriol.fit.property.Dual;
import org.vitriol.fit.property.Model;
import org.vitriol.fit.property.Models;
import org.vitriol.fit.property.Property;
import org.vitriol.format.Source;
import org.vitriol.format.tdb.Draft;
import org.vitriol.format.tdb.Unknown;

/** Fits whose answer is known. */
class RecoveryTest {
    private static final Source VIELMA = Source.bundled("vielma2018").orElseThrow();
    private static final List<String> ZINC = List.of(
            "beta0(Zn+2,SO4-2):1,1/T",
            "beta1(Zn+2,SO4-2):1,1/T,T,T2",
            "beta2(Zn+2,SO4-2):1,1/T",
            "cphi(Zn+2,SO4-2):1,1/T",
            "G(ZnSO4.7H2O):1,T",
            "G(ZnSO4.6H2O):1,T",
            "G(ZnSO4.H2O):1,T");
    private static final List<String> ACID =
            List.of("beta0(H+,SO4-2):1,1/T", "cphi(H+,SO4-2):1,1/T", "beta0(H+,HSO4-):1,1/T", "beta1(H+,HSO4-):1,1/T");
    private static final ZincData DATA = new ZincData(100);
    private static final double[] TRUTH = new Models(new Draft(VIELMA, ZINC)).startingValues();

    @TempDir
    Path folder;

    private Measurements read(Models models, String csv) throws IOException {
        return Measurements.read(List.of(Files.writeString(folder.resolve("data.csv"), csv)), models.start());
    }

    private Regression fit(String database, List<String> terms, String csv) throws IOException {
        Models models = new Models(new Draft(new Source("start.tdb", database, null), terms));
        Regression fit = Fitter.fit(models, read(models, csv), OptionalDouble.empty(), remark -> {});
        assertTrue(fit.isWhole(), fit.warnings() + " " + fit.failures());
        return fit;
    }

    @Test
    void exactDataOfEveryKindGiveTheDatabaseBack() throws IOException {
        Regression fit = fit(ZincData.zeros(), ZINC, DATA.csv(0, 0));
        Set<Property> kinds = EnumSet.noneOf(Property.class);
        fit.outcomes().forEach(outcome -> kinds.add(outcome.point().property()));
        // This database has neither volumes nor solid solutions; DensityTest recovers the former.
        assertEquals(
                EnumSet.of(Property.SOLID_COMPOSITION, Property.DENSITY, Property.APPARENT_MOLAR_VOLUME),
                EnumSet.complementOf(EnumSet.copyOf(kinds)));
        for (int k = 0; k < TRUTH.length; k++) {
            Fixtures.assertClose(
                    TRUTH[k], fit.values()[k], 1e-5, fit.estimates().get(k));
        }
    }

    @Test
    void theIntervalsCoverTheTruth() throws IOException {
        int repeats = 100;
        int covered = 0;
        for (int seed = 0; seed < repeats; seed++) {
            Regression fit = fit(ZincData.zeros(), ZINC, DATA.csv(seed, 1));
            List<Regression.FittedValue> estimates = fit.estimates();
            for (int k = 0; k < TRUTH.length; k++) {
                double errors = Math.abs(estimates.get(k).value() - TRUTH[k])
                        / estimates.get(k).standardError().orElseThrow();
                assertTrue(errors < 5, seed + ": " + estimates.get(k));
                covered += errors < fit.coverageFactor() ? 1 : 0;
            }
        }
        double share = (double) covered / (repeats * TRUTH.length);
        // About six of the terms are independent, so the share has a standard deviation near 0.01.
        assertEquals(0.95, share, 0.025);
    }

    @Test
    void everyJacobianAgreesWithDifferences() throws IOException {
        List<String> terms = new ArrayList<>(ZINC);
        terms.addAll(List.of(
                "beta0(H+,HSO4-):1",
                "beta1(Zn+2,HSO4-):1/T",
                "theta(H+,Zn+2)",
                "G(HSO4-):1,T",
                "G(Zn+2):TlnT",
                "G(ice)",
                "G(H2O(g))"));
        String variable = "VARIABLE A = 1.4 !\nPARAMETER ALPHA1(Zn+2,SO4-2) = A !\n";
        Models models = new Models(new Draft(new Source("start.tdb", VIELMA.text() + variable, null), terms));
        String more = """
                invariant_temperature,ZnSO4.7H2O + ZnSO4.6H2O + ZnSO4.H2O,,,280,1,,,
                invariant_temperature,ZnSO4.7H2O + ZnSO4.6H2O,,,308,1,,1,
                solubility,goslarite,290,,2.5,0.02,,2,
                osmotic,,300,1,0.8,0.003,,2,
                mean_activity_coefficient,H2SO4,300,1,0.1,0.001,,2,
                freezing_point,,,0.5,269,0.02,,1,
                heat_of_dilution,,300,,-2000,30,,2,0.1
                """;
        String csv = new ZincData(42).csv(1, 1).replace("E0_V", "E0_V,H2SO4_molality,to_molality") + more;
        Measurements data = read(models, csv);
        assertEquals(List.of(), data.faults());
        double[] values = models.startingValues();
        Model here = new Model(models, values, false);
        List<Dual> results = data.points().stream()
                .map(point -> point.calculation().at(here, point.sample()))
                .toList();
        for (int k = 0; k < values.length; k++) {
            Unknown unknown = models.draft().unknowns().get(k);
            double step = 1e-4 * unknown.scale();
            Model above = new Model(models, shifted(values, k, step), false);
            Model below = new Model(models, shifted(values, k, -step), false);
            for (int i = 0; i < results.size(); i++) {
                Measurement point = data.points().get(i);
                double difference = (point.calculation()
                                        .at(above, point.sample())
                                        .value()
                                - point.calculation().at(below, point.sample()).value())
                        / (2 * step);
                double floor = 1e-3 * point.uncertainty() / unknown.scale();
                double slope = results.get(i).slopes()[k];
                assertEquals(
                        difference, slope, 1e-4 * Math.abs(slope) + floor, point.title() + " by " + unknown.name());
            }
        }
    }

    private static double[] shifted(double[] values, int index, double step) {
        double[] copy = Arrays.copyOf(values, values.length);
        copy[index] += step;
        return copy;
    }

    @Test
    void theAcidFromZerosBeatsThePublishedTerms() throws IOException {
        StringBuilder csv = new StringBuilder("property,T_K,H2SO4_molality,value,uncertainty,weight\n");
        for (Fixtures.Row row : Fixtures.rows(Fixtures.shared("measured/H2SO4_osmotic.csv"))) {
            if (row.number("fit_weight") > 0) {
                csv.append("osmotic," + row.number("T_K") + "," + row.number("molality") + "," + row.number("phi")
                        + ",1," + row.number("fit_weight") + "\n");
            }
        }
        Regression fit = fit("INCLUDE parts/bisulfate.tdb !", ACID, csv.toString());
        Models published = new Models(new Draft(VIELMA, ACID));
        Model model = new Model(published, published.startingValues(), false);
        double objective = 0;
        double squares = 0;
        for (Measurement point : fit.data().points()) {
            double deviation = point.calculation().at(model, point.sample()).value() - point.value();
            objective += point.weight() * deviation * deviation;
            squares += deviation * deviation;
        }
        double rms = Math.sqrt(squares / fit.outcomes().size());
        assertTrue(fit.objective() < objective, fit.objective() + " against " + objective);
        assertTrue(Statistics.of(fit, false).get(0).rmse() < rms);
    }
}
