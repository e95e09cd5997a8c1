package org.jointly.simulation;

import org.jointly.policy.WeeklyModel;
import org.jspecify.annotations.Nullable;

/**
 * How a policy performs on its problem.
 *
 * @param cost the expected discounted total from zero stock
 * @param yearlyCost the steady yearly payment that is worth the same
 * @param split of the yearly cost
 * @param fillRate the share of demand met from stock in its own week
 * @param method "cycle", "plain" or "exact"
 * @param gap against the baseline of a comparison; null for the baseline itself
 */
public record Score(
        String name,
        double cost,
        double stdError,
        double yearlyCost,
        double yearlyStdError,
        CostSplit split,
        double fillRate,
        double ordersPerYear,
        String method,
        @Nullable Gap gap) {

    Score withCost(WeeklyModel model, double cost, double stdError, String method) {
        return new Score(
                name,
                cost,
                stdError,
                model.yearly(cost),
                model.yearly(stdError),
                split.scaledTo(model.yearly(cost)),
                fillRate,
                ordersPerYear,
                method,
                gap);
    }

    Score withGap(Gap gap) {
        return new Score(name, cost, stdError, yearlyCost, yearlyStdError, split, fillRate, ordersPerYear, method, gap);
    }
}
