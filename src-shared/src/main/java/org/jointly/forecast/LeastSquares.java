package org.jointly.forecast;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** The normal equations of a weighted regression, which is pulled towards a prior where rows are few. */
final class LeastSquares {
    private static final int SWEEPS = 300;

    private final int size;

    /** Only the lower triangle is filled. */
    private final double[][] products;

    private final double[] moments;

    LeastSquares(int size) {
        this.size = size;
        products = new double[size][size];
        moments = new double[size];
    }

    void add(double[] x, double y, double weight) {
        for (int i = 0; i < size; i++) {
            double weighted = weight * x[i];
            if (weighted != 0) {
                moments[i] += weighted * y;
                double[] row = products[i];
                for (int j = 0; j <= i; j++) {
                    row[j] += weighted * x[j];
                }
            }
        }
    }

    /** Adds the penalty {@code strength · (coefficient − prior)²} for each coefficient. */
    void pullTowards(double[] prior, double strength) {
        double[] strengths = new double[size];
        Arrays.fill(strengths, strength);
        pullTowards(prior, strengths);
    }

    void pullTowards(double[] prior, double[] strengths) {
        for (int i = 0; i < size; i++) {
            products[i][i] += strengths[i];
            moments[i] += strengths[i] * prior[i];
        }
    }

    double[] solve() {
        return solver().solve(new ArrayRealVector(moments)).toArray();
    }

    /** Solves the same equations for any right-hand side. */
    DecompositionSolver solver() {
        double[][] full = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                full[i][j] = product(i, j);
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(full, false)).getSolver();
    }

    /** The best coefficients that are all 0 or more, by coordinate descent from {@code start}. */
    double[] solveNotNegative(double[] start) {
        double[] solution = start.clone();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < size; i++) {
                double residual = moments[i];
                for (int j = 0; j < size; j++) {
                    residual -= product(i, j) * solution[j];
                }
                solution[i] = Math.max(0, solution[i] + residual / products[i][i]);
            }
        }
        return solution;
    }

    private double product(int i, int j) {
        return i >= j ? products[i][j] : products[j][i];
    }
}
