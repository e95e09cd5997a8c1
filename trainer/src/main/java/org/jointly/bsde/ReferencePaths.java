package org.jointly.bsde;

/** One step's paths of the reference process, in the networks' {@link NetworkUnits}. The arrays are reused from step to step. */
final class ReferencePaths {
    final int count;
    final int intervals;
    final int items;

    /** Scaled positions: every path's start, then every path's end. */
    final float[] ends;
    /** Scaled positions by path, interval and item. */
    final float[] states;
    /** e^(−rt) σΔB in the same order, scaled so that its product with the gradient network's output is a cost. */
    final float[] shocks;
    /** For each path, the part of its slack that no learned number changes. */
    final double[] fixedSlack;
    /** The mean of H(x₀) with every learned number at zero. */
    double fixedValue;

    ReferencePaths(int count, int intervals, int items) {
        this.count = count;
        this.intervals = intervals;
        this.items = items;
        ends = new float[2 * count * items];
        states = new float[count * intervals * items];
        shocks = new float[states.length];
        fixedSlack = new double[count];
    }
}
