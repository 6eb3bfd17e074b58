package org.vitriol.solver;

import java.util.Arrays;

/**
 * The factors L D Lᵀ of a small positive definite matrix. It takes no root, and one division a row.
 */
final class Cholesky {
    /** Row by row. Once factored, L D stands below the diagonal, 1/D on it, and Lᵀ above it. */
    private final double[] data;

    private int size;

    Cholesky(int largest) {
        data = new double[largest * largest];
    }

    /** Returns a matrix of zeros, whose lower triangle is then to be filled. */
    double[] clear(int rows) {
        Arrays.fill(data, 0, rows * rows, 0);
        return resize(rows);
    }

    /** The same, with anything in it. */
    double[] resize(int rows) {
        size = rows;
        return data;
    }

    /** Returns whether the matrix is positive definite. */
    boolean factor() {
        return factor(0);
    }

    /** For a matrix that is so but for rounding: no pivot is taken as less than this share of its diagonal entry. */
    boolean factor(double least) {
        for (int a = 0; a < size; a++) {
            int row = a * size;
            double pivot = data[row + a];
            for (int b = 0; b < a; b++) {
                double entry = data[row + b];
                for (int c = 0; c < b; c++) {
                    entry -= data[row + c] * data[c * size + b];
                }
                double factor = entry * data[b * size + b];
                data[row + b] = entry;
                data[b * size + a] = factor;
                pivot -= entry * factor;
            }
            pivot = pivot < least * data[row + a] ? least * data[row + a] : pivot;
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return false;
            }
            data[row + a] = 1 / pivot;
        }
        return true;
    }

    /** 1/D. */
    double inversePivot(int row) {
        return data[row * (size + 1)];
    }

    /** Multiplies by L⁻¹. */
    void forward(double[] vector) {
        for (int a = 1; a < size; a++) {
            double sum = vector[a];
            for (int b = 0; b < a; b++) {
                sum -= data[b * size + a] * vector[b];
            }
            vector[a] = sum;
        }
    }

    /** xᵀ A⁻¹ y, for two vectors that have been through {@link #forward}. */
    double product(double[] one, double[] other) {
        double sum = 0;
        for (int a = 0; a < size; a++) {
            sum += one[a] * inversePivot(a) * other[a];
        }
        return sum;
    }

    /** Completes the solution that {@link #forward} began. */
    void backward(double[] vector) {
        for (int a = size - 1; a >= 0; a--) {
            double sum = vector[a] * inversePivot(a);
            for (int b = a + 1; b < size; b++) {
                sum -= data[a * size + b] * vector[b];
            }
            vector[a] = sum;
        }
    }
}
