package org.jointly.bsde;

/**
 * Where the reference process lives, item by item. It sets the networks' input scaling, the box in which z* is sought,
 * and how far down the guard trusts the networks.
 */
public final class ReferenceRegion {
    private static final double DEPTH_COVERED = 6;

    /** The mean of the reference policy's order-up-to level Z. */
    final double[] level;
    /** The mean of the lognormal part of Z. The rest of Z is a constant. */
    final double[] size;
    /** The mean position over a cycle. */
    final double[] centre;
    /** The standard deviation of the position over a cycle. */
    final double[] scale;

    ReferenceRegion(Diffusion diffusion, GuidingHeuristic guide, LearningSettings settings) {
        int items = diffusion.items();
        level = new double[items];
        size = new double[items];
        centre = new double[items];
        scale = new double[items];
        for (int item = 0; item < items; item++) {
            double cycleDemand = diffusion.mean()[item] / settings.orderRate();
            double spread = Math.sqrt(cycleDemand * cycleDemand / 3 + diffusion.variance(item) / settings.orderRate());
            double onShelf = settings.levelFactor()
                    * (guide.orderUpTo()[item] - diffusion.inTransit()[item]);
            level[item] = diffusion.inTransit()[item] + onShelf;
            // A level at or below zero has no lognormal around it, and an item with no demand needs no exploring.
            size[item] = spread > 0 ? Math.max(onShelf, spread / 2) : 0;
            centre[item] = level[item] - cycleDemand / 2;
            scale[item] = spread > 0 ? spread : 1;
        }
    }

    /** The mean order-up-to level, with its part above the lead time's demand multiplied by {@code factor}. */
    public double level(int item, double factor) {
        return level[item] + (factor - 1) * size[item];
    }

    /** A typical distance between two positions of this item. */
    public double scale(int item) {
        return scale[item];
    }

    /** The position below which training saw next to nothing. */
    public double lowest(int item) {
        return centre[item] - DEPTH_COVERED * scale[item];
    }
}
