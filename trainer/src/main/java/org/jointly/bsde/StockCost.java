package org.jointly.bsde;

import java.util.function.DoubleUnaryOperator;
import org.jointly.onnx.HingeCost;

/** One item's holding and backlog cost f(x), in money a year: linear between evenly spaced knots, and beyond them. */
public final class StockCost {
    private static final int KNOTS = 25;

    private final double first;
    private final double spacing;
    private final double[] values;
    private final double holding;
    private final double backlog;

    private StockCost(double first, double spacing, double[] values, double holding, double backlog) {
        this.first = first;
        this.spacing = spacing;
        this.values = values;
        this.holding = holding;
        this.backlog = backlog;
    }

    /** The paper's f, for instant delivery. */
    public static StockCost of(double holdingCost, double backlogCost) {
        return new StockCost(0, 1, new double[] {0}, holdingCost, backlogCost);
    }

    /** A cost that bends between {@code from} and {@code to}, and has the given slopes outside. */
    static StockCost tabulate(DoubleUnaryOperator cost, double from, double to, double holding, double backlog) {
        double spacing = (to - from) / (KNOTS - 1);
        double[] values = new double[KNOTS];
        for (int k = 0; k < KNOTS; k++) {
            values[k] = cost.applyAsDouble(from + k * spacing);
        }
        return new StockCost(from, spacing, values, holding, backlog);
    }

    double at(double position) {
        double above = position - first;
        int last = values.length - 1;
        if (last == 0) {
            return values[0] + 0.5 * ((holding - backlog) * above + (holding + backlog) * Math.abs(above));
        }
        if (above <= 0) {
            return values[0] - backlog * above;
        }
        double index = above / spacing;
        if (index >= last) {
            return values[last] + holding * (above - last * spacing);
        }
        int k = (int) index;
        return values[k] + (index - k) * (values[k + 1] - values[k]);
    }

    /** The same function, in the form that the graph computes. */
    HingeCost hinges() {
        int last = values.length - 1;
        double[] knots = new double[values.length];
        double[] weights = new double[values.length];
        double slopeBelow = -backlog;
        for (int k = 0; k <= last; k++) {
            double slopeAbove = k == last ? holding : (values[k + 1] - values[k]) / spacing;
            knots[k] = first + k * spacing;
            weights[k] = slopeAbove - slopeBelow;
            slopeBelow = slopeAbove;
        }
        return new HingeCost(values[last] - holding * knots[last], holding, knots, weights);
    }
}
