package org.vitriol.fit.regression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.vitriol.fit.property.Sample;
import org.vitriol.format.tdb.Unknown;

/**
 * The covariance of a fit, as a square root. The covariance itself would need twice the figures, since the errors of terms
 * such as 1, T and 1/T nearly cancel. The roots here are over the independent {@link Directions}.
 */
record Covariance(Descent descent) {
    /** Systematic errors lose a factor e of their correlation over so many K, or a unit in the root of a molality. */
    private static final double KELVINS = 50;

    private static final int LINE = 110;

    /** For independent errors, of so many times the stated uncertainties. */
    RealMatrix ofScatter(double scale) {
        int rank = Math.max(1, descent.atEnd().steps.size());
        return MatrixUtils.createRealIdentityMatrix(rank).scalarMultiply(scale);
    }

    /**
     * For errors that neighbouring points of a series share, so that more points of a smooth curve add nothing. A series
     * has one source, property and list of substances. Its errors are as large as stated, or as its misfit if that is larger.
     */
    RealMatrix ofSeries(List<Measurement> points) {
        Candidate.Misfit residuals = descent.misfit();
        int rank = Math.max(1, descent.atEnd().steps.size());
        int[] used = descent.used.stream().toArray();
        Map<List<?>, List<Integer>> series = new LinkedHashMap<>();
        RealVector[] along = new RealVector[residuals.values().length];
        for (int row = 0; row < along.length; row++) {
            along[row] = new ArrayRealVector(
                    Arrays.copyOf(descent.atEnd().along(residuals.jacobian()[row]), rank));
            List<?> key = row < used.length ? series(points.get(used[row])) : List.of(row);
            series.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
        }
        RealMatrix sum = new Array2DRowRealMatrix(rank, rank);
        for (List<Integer> rows : series.values()) {
            double misfit = rows.stream()
                    .mapToDouble(row -> Math.pow(residuals.values()[row], 2))
                    .average()
                    .orElseThrow();
            for (int row : rows) {
                RealVector shared = new ArrayRealVector(rank);
                for (int other : rows) {
                    double share = row == other ? 1 : correlation(points.get(used[row]), points.get(used[other]));
                    shared.combineToSelf(1, Math.max(1, misfit) * share, along[other]);
                }
                sum = sum.add(along[row].outerProduct(shared));
            }
        }
        RealMatrix symmetric = sum.add(sum.transpose()).scalarMultiply(0.5);
        return new CholeskyDecomposition(symmetric.add(ofScatter(1e-6))).getL();
    }

    private static List<?> series(Measurement point) {
        Set<String> substances = new TreeSet<>();
        point.sample().molalities().forEach((name, molality) -> {
            // H+ and OH- in a row of ions only balance its rounding.
            if (molality > 0 && !name.matches("H\\+|OH-")) {
                substances.add(name);
            }
        });
        return List.of(point.source(), point.title(), substances);
    }

    private static double correlation(Measurement first, Measurement second) {
        Sample one = first.sample();
        Sample other = second.sample();
        double distance = Math.abs(one.kelvin() - other.kelvin()) / KELVINS;
        Set<String> names = new TreeSet<>(one.molalities().keySet());
        names.addAll(other.molalities().keySet());
        for (String name : names) {
            distance += Math.abs(Math.sqrt(Math.abs(one.molality(name))) - Math.sqrt(Math.abs(other.molality(name))));
        }
        return Math.exp(-distance);
    }

    /** A triangle of weights, a row for each term. A parameter with a term that the data do not fix has no rows. */
    List<String> records(String set, RealMatrix root) {
        List<Unknown> unknowns = descent.best().unknowns();
        Set<String> open = descent.atEnd().undetermined.stream()
                .mapToObj(k -> parameter(unknowns.get(k)))
                .collect(Collectors.toSet());
        int[] terms = IntStream.range(0, unknowns.size())
                .filter(k -> !descent.held.get(k) && !open.contains(parameter(unknowns.get(k))))
                .toArray();
        if (terms.length == 0 || descent.atEnd().steps.isEmpty()) {
            return List.of();
        }
        RealMatrix directions = new Array2DRowRealMatrix(descent.atEnd().steps.stream()
                .map(step -> Arrays.stream(terms).mapToDouble(step::getEntry).toArray())
                .toArray(double[][]::new));
        RealMatrix triangle = new QRDecomposition(root.transpose().multiply(directions)).getR();
        double least = IntStream.range(0, root.getRowDimension())
                .mapToDouble(j -> root.getEntry(j, j))
                .min()
                .orElseThrow();
        RealMatrix jacobian = new Array2DRowRealMatrix(descent.misfit().jacobian(), false);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < terms.length; i++) {
            int term = terms[i];
            double reach = jacobian.getColumnVector(term).getNorm();
            // Rounding then moves the residuals by less than a hundredth of what any direction does.
            int places = (int) Math.ceil(-Math.log10(Math.max(1e-300, 0.02 * least / reach)));
            StringBuilder line = new StringBuilder(
                    "COVARIANCE " + set + " " + unknowns.get(term).term() + " =");
            for (int j = 0; j <= i && j < triangle.getRowDimension(); j++) {
                String weight = BigDecimal.valueOf(triangle.getEntry(j, i) * (triangle.getEntry(j, j) < 0 ? -1 : 1))
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toString();
                if (line.length() + weight.length() > LINE) {
                    lines.add(line.toString());
                    line = new StringBuilder(" ");
                }
                line.append(' ').append(weight.contains("E+") ? new BigDecimal(weight).toPlainString() : weight);
            }
            lines.add(line + " !");
        }
        return lines;
    }

    private static String parameter(Unknown unknown) {
        return unknown.name().replaceFirst(": .*", "");
    }
}
