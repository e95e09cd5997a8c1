package org.jointly.problem;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** The correlations in a covariance matrix. */
public final class Correlation {
    /** Correlations shrink by this much, so that two items that always sell together can still be factored. */
    private static final double SHRINK = 1 - 1e-6;

    private Correlation() {}

    /** The lower-triangular L for which L Lᵀ is the correlation matrix. An item with no variance is independent. */
    public static double[][] factor(List<List<Double>> covariance) {
        int size = covariance.size();
        double[][] correlation = new double[size][size];
        for (int i = 0; i < size; i++) {
            correlation[i][i] = 1;
            for (int j = 0; j < i; j++) {
                double scale =
                        Math.sqrt(covariance.get(i).get(i) * covariance.get(j).get(j));
                correlation[i][j] = scale > 0 ? SHRINK * covariance.get(i).get(j) / scale : 0;
                correlation[j][i] = correlation[i][j];
            }
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(correlation, false))
                    .getL()
                    .getData();
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new InputException(
                    "covariance is not positive semi-definite, so no demand can have it. Estimate all its entries from the same weeks, or leave it out.",
                    e);
        }
    }
}
