package org.jointly.bsde;

import java.util.SplittableRandom;
import org.jointly.policy.ItemCost;
import org.jointly.policy.WeeklyModel;
import org.jointly.simulation.DemandSampler;

/**
 * Samples what one more unit of each item adds to the cost until the next order, on the weekly model's own demand. An
 * order wipes out the difference, and moving its date has no first-order effect, so
 *
 * <pre>∂V/∂xᵢ + cᵢ = E Σ γᵗ gᵢ′(xᵢ − demand before week t), over the weeks t before the order</pre>
 *
 * <p>The order comes in the first week in which g is rising and above the long-run rate: the one-step look-ahead test,
 * as in the cost-rate rule. For one thread only.
 */
final class MarginalCosts {
    /**
     * The weeks from a position to the next order. Each sum is discounted.
     *
     * @param marginal the sum of g′, by item
     * @param excess the sum of g less the rate
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Stretch(double[] marginal, double excess, double weeks) {}

    private final WeeklyModel model;
    private final int longest;
    private final DemandSampler sampler;
    private final double[] weeklyMean;
    private final double[] demand;
    private final double[] slopes;

    /** A path is cut off after {@code longest} weeks. */
    MarginalCosts(WeeklyModel model, int longest) {
        this.model = model;
        this.longest = longest;
        sampler = DemandSampler.of(model);
        weeklyMean = model.problem().items().stream()
                .mapToDouble(item -> item.demand().weeklyMean())
                .toArray();
        demand = new double[model.size()];
        slopes = new double[model.size()];
    }

    /** Follows one path from {@code start}, given the long-run {@code rate} in money a week. */
    Stretch follow(SplittableRandom random, double[] start, double rate) {
        double[] position = start.clone();
        double[] marginal = new double[position.length];
        double excess = 0;
        double weeks = 0;
        double worth = 1;
        for (int week = 0; week < longest; week++) {
            double cost = costAndSlopes(position);
            if (cost > rate && costIsRising()) {
                break;
            }
            sampler.draw(random, demand, 0);
            for (int item = 0; item < position.length; item++) {
                marginal[item] += worth * slopes[item];
                position[item] -= demand[item];
            }
            excess += worth * (cost - rate);
            weeks += worth;
            worth *= model.discount();
        }
        return new Stretch(marginal, excess, weeks);
    }

    /** Each slope spans one step of its item's grid, so that its zero rounds to the best whole level. */
    private double costAndSlopes(double[] position) {
        double cost = 0;
        for (int item = 0; item < position.length; item++) {
            ItemCost itemCost = model.item(item);
            double step = itemCost.spacing();
            double above = itemCost.g(position[item] + step / 2);
            double below = itemCost.g(position[item] - step / 2);
            slopes[item] = (above - below) / step;
            cost += (above + below) / 2;
        }
        return cost;
    }

    /** g is high with too much stock too, but then demand lowers it and no order is due. */
    private boolean costIsRising() {
        double fall = 0;
        for (int item = 0; item < slopes.length; item++) {
            fall += slopes[item] * weeklyMean[item];
        }
        return fall <= 0;
    }
}
