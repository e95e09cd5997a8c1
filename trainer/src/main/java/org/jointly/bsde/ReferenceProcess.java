package org.jointly.bsde;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * The inventory under the paper's reference policy, by Euler's scheme. Orders come at rate λ. Each raises the position to
 * a lognormal level Z, and by at least an exponential amount ζ. Every path goes on from where it ended in the last step.
 *
 * <p>Within an interval the order comes first, so that G and f are read where the demand then acts.
 *
 * <p>With Gaussian shocks, even the true value function leaves a slack of ½ V″ (ΔB² − Δt) in each interval. The penalty
 * punishes that noise, so it holds H too low. Unless the settings ask for the paper's steps,
 * a shock is therefore ±√Δt, whose square is Δt exactly, G is read after the interval's drift, and f half-way through it.
 */
final class ReferenceProcess {
    private final NetworkUnits units;
    private final Diffusion diffusion;
    private final ReferenceRegion region;
    private final LearningSettings settings;
    private final int items;
    private final boolean independent;
    private final StockCost[] stockCost;
    private final double interval;
    private final double logSpread;
    private final double logSharedSpread;
    private final double[] discounts;
    private final double[] inputScale;
    private final double[] shockScale;
    private final double[] draws;
    private final double[] shock;

    /** Where each path stands, by path and item, in stock units. */
    final double[] positions;

    ReferenceProcess(NetworkUnits units, long seed) {
        this.units = units;
        diffusion = units.diffusion;
        region = units.region;
        settings = units.settings;
        items = units.items();
        independent = diffusion.independent();
        stockCost = diffusion.stockCost().toArray(StockCost[]::new);
        interval = settings.horizon() / settings.intervals();
        logSpread = Math.sqrt(Math.log1p(settings.levelSpread() * settings.levelSpread()));
        logSharedSpread = Math.sqrt(Math.log1p(settings.sharedSpread() * settings.sharedSpread()));
        discounts = new double[settings.intervals()];
        for (int n = 0; n < discounts.length; n++) {
            discounts[n] = Math.exp(-diffusion.interestRate() * n * interval);
        }
        inputScale = new double[items];
        shockScale = new double[items];
        for (int item = 0; item < items; item++) {
            inputScale[item] = 1 / region.scale[item];
            shockScale[item] = units.gradientScale(item);
        }
        draws = new double[items];
        shock = new double[items];
        positions = new double[settings.paths() * items];
        start(new SplittableRandom(seed));
    }

    /** Moves every path on by T, and writes what the loss needs. */
    void advance(RandomGenerator random, ReferencePaths paths) {
        double[] position = new double[items];
        double meanStockValue = 0;
        for (int path = 0; path < paths.count; path++) {
            System.arraycopy(positions, path * items, position, 0, items);
            scale(position, paths.ends, path * items);
            double cost = stockValue(position);
            meanStockValue += cost / paths.count;
            for (int n = 0; n < discounts.length; n++) {
                if (random.nextDouble() < settings.orderRate() * interval) {
                    cost += discounts[n] * order(random, position);
                }
                drawShock(random, interval, settings.paperSteps());
                cost += discounts[n] * consume(position, discounts[n], paths, (path * discounts.length + n) * items);
            }
            cost -= units.endDiscount * stockValue(position);
            paths.fixedSlack[path] = (units.rate(0) * units.annuity - cost) / units.money;
            scale(position, paths.ends, (paths.count + path) * items);
            System.arraycopy(position, 0, positions, path * items, items);
        }
        paths.fixedValue = (units.rate(0) / diffusion.interestRate() - meanStockValue) / units.money;
    }

    /** Starts each path an exponential time after an order, which is close to the process's long-run distribution. */
    private void start(RandomGenerator random) {
        for (int path = 0; path < settings.paths(); path++) {
            double shared = lognormal(random, logSharedSpread);
            double age = random.nextExponential() / settings.orderRate();
            drawShock(random, age, true);
            for (int item = 0; item < items; item++) {
                positions[path * items + item] =
                        drawLevel(random, item, shared) - diffusion.mean()[item] * age - shock[item];
            }
        }
    }

    /** Places one order, and returns its cost. */
    private double order(RandomGenerator random, double[] position) {
        double purchases = 0;
        boolean ordered = false;
        double shared = lognormal(random, logSharedSpread);
        for (int item = 0; item < items; item++) {
            double least = settings.extraOrder() * diffusion.mean()[item] / settings.orderRate();
            double quantity =
                    Math.max(drawLevel(random, item, shared) - position[item], least * random.nextExponential());
            position[item] += quantity;
            purchases += diffusion.unitCost()[item] * quantity;
            ordered |= quantity > 0;
        }
        return ordered ? diffusion.orderCost() + purchases : 0;
    }

    /** Takes one interval's demand, and returns f Δt plus the constant part of G times σΔB. */
    private double consume(double[] position, double discount, ReferencePaths paths, int row) {
        double[] unitCost = diffusion.unitCost();
        double[] mean = diffusion.mean();
        double lead = settings.paperSteps() ? 0 : interval;
        double cost = 0;
        for (int item = 0; item < items; item++) {
            double ahead = mean[item] * lead;
            cost += stockCost[item].at(position[item] - ahead / 2) * interval - unitCost[item] * shock[item];
            paths.states[row + item] = (float) ((position[item] - ahead - region.centre[item]) * inputScale[item]);
            paths.shocks[row + item] = (float) (discount * shock[item] * shockScale[item]);
            position[item] -= mean[item] * interval + shock[item];
        }
        return cost;
    }

    private double drawLevel(RandomGenerator random, int item, double shared) {
        return region.level[item] + region.size[item] * (shared * lognormal(random, logSpread) - 1);
    }

    /** A lognormal number with mean 1. */
    private static double lognormal(RandomGenerator random, double logDeviation) {
        return Math.exp(logDeviation * (random.nextGaussian() - logDeviation / 2));
    }

    /** Fills {@link #shock} with σ times a Brownian increment over {@code years}. */
    private void drawShock(RandomGenerator random, double years, boolean gaussian) {
        long signs = 0;
        for (int item = 0; item < items; item++) {
            if (gaussian) {
                draws[item] = random.nextGaussian();
            } else {
                signs = item % Long.SIZE == 0 ? random.nextLong() : signs >>> 1;
                draws[item] = 2 * (int) (signs & 1) - 1;
            }
        }
        double root = Math.sqrt(years);
        for (int item = 0; item < items; item++) {
            double[] loadings = diffusion.volatility()[item];
            double sum = 0;
            for (int factor = independent ? item : 0; factor <= item; factor++) {
                sum += loadings[factor] * draws[factor];
            }
            shock[item] = root * sum;
        }
    }

    private void scale(double[] position, float[] into, int at) {
        for (int item = 0; item < items; item++) {
            into[at + item] = (float) ((position[item] - region.centre[item]) * inputScale[item]);
        }
    }

    private double stockValue(double[] position) {
        double sum = 0;
        for (int item = 0; item < items; item++) {
            sum += diffusion.unitCost()[item] * position[item];
        }
        return sum;
    }
}
