package org.jointly.bsde;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * The inventory under the paper's reference policy, by Euler's scheme. Orders come at rate λ. Each raises the position to
 * a lognormal level Z, and by at least an exponential amount ζ. Every path goes on from where it ended in the last step.
 *
 * <p>Within an interval the order comes first, so that G and f are read where the demand then acts.
 */
final class ReferenceProcess {
    private final Units units;
    private final Diffusion diffusion;
    private final Region region;
    private final Settings settings;
    private final int items;
    private final boolean independent;
    private final StockCost[] stockCost;
    private final double interval;
    private final double logSpread;
    private final double[] discounts;
    private final double[] ownVolatility;
    private final double[] inputScale;
    private final double[] shockScale;
    private final double[] normals;
    private final double[] shock;

    /** Where each path stands, by path and item, in stock units. */
    final double[] positions;

    ReferenceProcess(Units units, long seed) {
        this.units = units;
        diffusion = units.diffusion;
        region = units.region;
        settings = units.settings;
        items = units.items();
        independent = diffusion.independent();
        stockCost = diffusion.stockCost().toArray(StockCost[]::new);
        interval = settings.horizon() / settings.intervals();
        logSpread = Math.sqrt(Math.log1p(settings.levelSpread() * settings.levelSpread()));
        discounts = new double[settings.intervals()];
        for (int n = 0; n < discounts.length; n++) {
            discounts[n] = Math.exp(-diffusion.interestRate() * n * interval);
        }
        ownVolatility = new double[items];
        inputScale = new double[items];
        shockScale = new double[items];
        for (int item = 0; item < items; item++) {
            ownVolatility[item] = diffusion.volatility()[item][item] * Math.sqrt(interval);
            inputScale[item] = 1 / region.scale[item];
            shockScale[item] = units.gradientScale(item);
        }
        normals = new double[items];
        shock = new double[items];
        positions = new double[settings.paths() * items];
        start(new SplittableRandom(seed));
    }

    /** Moves every path on by T, and writes what the loss needs. */
    void advance(RandomGenerator random, Paths paths) {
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
                int row = (path * discounts.length + n) * items;
                scale(position, paths.states, row);
                drawShock(random, interval);
                cost += discounts[n] * consume(position, discounts[n], paths.shocks, row);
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
            double age = random.nextExponential() / settings.orderRate();
            drawShock(random, age);
            for (int item = 0; item < items; item++) {
                positions[path * items + item] =
                        drawLevel(random, item) - diffusion.mean()[item] * age - shock[item];
            }
        }
    }

    /** Places one order, and returns its cost. */
    private double order(RandomGenerator random, double[] position) {
        double purchases = 0;
        boolean ordered = false;
        for (int item = 0; item < items; item++) {
            double least = settings.extraOrder() * diffusion.mean()[item] / settings.orderRate();
            double quantity = Math.max(drawLevel(random, item) - position[item], least * random.nextExponential());
            position[item] += quantity;
            purchases += diffusion.unitCost()[item] * quantity;
            ordered |= quantity > 0;
        }
        return ordered ? diffusion.orderCost() + purchases : 0;
    }

    /** Takes one interval's demand, and returns f Δt plus the constant part of G times σΔB. */
    private double consume(double[] position, double discount, float[] shocks, int row) {
        double[] unitCost = diffusion.unitCost();
        double[] mean = diffusion.mean();
        double cost = 0;
        for (int item = 0; item < items; item++) {
            cost += stockCost[item].at(position[item]) * interval - unitCost[item] * shock[item];
            shocks[row + item] = (float) (discount * shock[item] * shockScale[item]);
            position[item] -= mean[item] * interval + shock[item];
        }
        return cost;
    }

    private double drawLevel(RandomGenerator random, int item) {
        double lognormal = Math.exp(logSpread * (random.nextGaussian() - logSpread / 2));
        return region.level[item] + region.size[item] * (lognormal - 1);
    }

    /** Fills {@link #shock} with σ times a Brownian increment over {@code years}. */
    private void drawShock(RandomGenerator random, double years) {
        if (independent) {
            double stretch = Math.sqrt(years / interval);
            for (int item = 0; item < items; item++) {
                shock[item] = stretch * ownVolatility[item] * random.nextGaussian();
            }
            return;
        }
        double root = Math.sqrt(years);
        for (int item = 0; item < items; item++) {
            normals[item] = root * random.nextGaussian();
            double[] loadings = diffusion.volatility()[item];
            double sum = 0;
            for (int factor = 0; factor <= item; factor++) {
                sum += loadings[factor] * normals[factor];
            }
            shock[item] = sum;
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
