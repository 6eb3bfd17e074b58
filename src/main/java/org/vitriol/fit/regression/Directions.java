package org.vitriol.fit.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.vitriol.format.tdb.Unknown;

/**
 * The independent combinations of the unknowns, from the singular values of the Jacobian. Terms such as 1, T and 1/T are
 * nearly parallel; these combinations are not, and a unit step along any changes the residuals by one.
 */
final class Directions {
    /** A singular value below this share of the largest is rounding. */
    private static final double RANK = 1e-8;

    /** An unknown has no effect if a change of its own scale moves the residuals by less than this. */
    private static final double NO_EFFECT = 1e-6;

    /** Each is a change of all the unknowns. */
    final List<RealVector> steps = new ArrayList<>();

    /** The free unknowns that the data do not fix. */
    final BitSet undetermined = new BitSet();

    /** The length of the Gauss-Newton step along the directions. */
    final double remaining;

    private final int count;

    Directions(Candidate.Misfit residuals, List<Unknown> unknowns, BitSet held) {
        double[][] jacobian = residuals.jacobian();
        count = unknowns.size();
        if (count == 0) {
            remaining = 0;
            return;
        }
        RealMatrix slopes = new Array2DRowRealMatrix(jacobian, false);
        double[] scales = new double[count];
        for (int k = 0; k < count; k++) {
            double norm = slopes.getColumnVector(k).getNorm();
            scales[k] = held.get(k) || norm * unknowns.get(k).scale() < NO_EFFECT ? 0 : 1 / norm;
        }
        double[][] scaled = new double[Math.max(jacobian.length, count)][count];
        for (int i = 0; i < jacobian.length; i++) {
            double[] row = jacobian[i];
            Arrays.setAll(scaled[i], k -> row[k] * scales[k]);
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
        double[] singular = svd.getSingularValues();
        RealMatrix right = svd.getV();
        double[] along = svd.getU().preMultiply(Arrays.copyOf(residuals.values(), scaled.length));
        double squares = 0;
        for (int j = 0; j < count; j++) {
            double[] column = right.getColumn(j);
            double size = singular[j];
            if (size > RANK * singular[0]) {
                Arrays.setAll(column, k -> column[k] * scales[k] / size);
                steps.add(new ArrayRealVector(column, false));
                squares += along[j] * along[j];
            } else {
                for (int k = 0; k < count; k++) {
                    undetermined.set(k, undetermined.get(k) || (Math.abs(column[k]) > 1e-4 && !held.get(k)));
                }
            }
        }
        remaining = Math.sqrt(squares);
    }

    /** The derivatives along each direction of a quantity that has these by the unknowns. */
    double[] along(double[] slopes) {
        return steps.stream()
                .mapToDouble(new ArrayRealVector(slopes, false)::dotProduct)
                .toArray();
    }

    /** The change of the unknowns for so much of each direction. */
    double[] change(double[] amounts) {
        RealVector change = new ArrayRealVector(count);
        for (int j = 0; j < steps.size(); j++) {
            change.combineToSelf(1, amounts[j], steps.get(j));
        }
        return change.toArray();
    }
}
