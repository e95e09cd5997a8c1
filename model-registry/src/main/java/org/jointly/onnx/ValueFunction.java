package org.jointly.onnx;

import java.util.List;

/**
 * A trained value function, in money and stock units, with the facts of the problem that its no-action term needs.
 *
 * <p>With u = x − centre, H(x) = rate / r − c·x + value(u) and G(x) = −c + gradient(u). Both networks have an ELU after
 * every layer but the last.
 *
 * @param rate the constant part of r H, in money a year
 * @param interestRate r, a year
 * @param unitCost c
 * @param mean μ, the demand a year
 * @param volatility σ, items by items, where σσᵀ is the covariance of a year's demand
 * @param stockCost f, by item
 */
@SuppressWarnings("ArrayRecordComponent")
public record ValueFunction(
        List<Layer> value,
        List<Layer> gradient,
        double[] centre,
        double rate,
        double interestRate,
        double[] unitCost,
        double[] mean,
        double[][] volatility,
        List<HingeCost> stockCost) {

    public int items() {
        return centre.length;
    }

    /** The ONNX graph of H, G and the no-action term, as a bundle holds it in {@code policy.onnx}. */
    public byte[] toOnnx() {
        return new GraphWriter(this).write();
    }
}
