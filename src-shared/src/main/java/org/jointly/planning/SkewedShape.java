package org.jointly.planning;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.special.Gamma;

/**
 * A gamma distribution moved and scaled to a mean of 0 and a variance of 1 (Pearson's type III), as a table of its
 * expected excess over evenly spaced points. A few dozen skews serve every item, so each is worked out once.
 */
final class SkewedShape {
    private static final int POINTS = 256;
    private static final int SHAPES = 128;
    private static final double LEAST_SKEW = 0.05;
    private static final double LOG_RATIO = Math.log(1.06);
    private static final AtomicReferenceArray<SkewedShape> KNOWN = new AtomicReferenceArray<>(SHAPES);

    final double from;
    final double spacing;
    final double[] excess = new double[POINTS + 1];

    private SkewedShape(double skew) {
        double shape = 4 / (skew * skew);
        double spread = Math.sqrt(shape);
        from = Math.max(-spread, -4.5);
        spacing = (4.5 + 3.5 * skew - from) / POINTS;
        excess[0] = -from;
        for (int k = 1; k < POINTS; k++) {
            double x = shape + spread * (from + k * spacing);
            // E(X − x)⁺ = a·Q(a + 1, x) − x·Q(a, x) for a gamma of shape a and scale 1.
            excess[k] =
                    (shape * Gamma.regularizedGammaQ(shape + 1, x) - x * Gamma.regularizedGammaQ(shape, x)) / spread;
        }
    }

    /** The shape with the nearest skew that is not lower, so that its lowest value is not lower either. */
    static SkewedShape of(double skew) {
        int place =
                skew <= LEAST_SKEW ? 0 : (int) Math.min(SHAPES - 1, Math.ceil(Math.log(skew / LEAST_SKEW) / LOG_RATIO));
        SkewedShape shape = KNOWN.get(place);
        if (shape == null) {
            shape = new SkewedShape(LEAST_SKEW * Math.exp(place * LOG_RATIO));
            KNOWN.set(place, shape);
        }
        return shape;
    }
}
