package org.jointly.engine.run;

import java.util.ArrayList;
import java.util.List;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.Demand;
import org.jointly.problem.Numbers;

/**
 * A policy's place in a group's latest back-test. Costs are for a year, and leave out the goods themselves.
 *
 * @param rank from 1, for the cheapest
 * @param otherCost all but ordering and holding: backlog, lost sales, and the costs of further terms
 * @param hindsight whether it was trained on the weeks that were replayed
 */
public record RankedPolicy(
        String name,
        int rank,
        double yearlyCost,
        double orderCost,
        double holdingCost,
        double otherCost,
        double fillRate,
        double ordersPerYear,
        boolean hindsight) {

    /** The cheapest first. */
    public static List<RankedPolicy> of(ReplayedGroup result) {
        double perYear = Demand.WEEKS_A_YEAR / (double) result.weeks().size();
        List<RankedPolicy> ranked = new ArrayList<>();
        for (ReplayedPolicy policy : result.policies()) {
            ranked.add(new RankedPolicy(
                    policy.name(),
                    ranked.size() + 1,
                    Numbers.tidy(perYear * policy.cost()),
                    Numbers.tidy(perYear * policy.orderCost()),
                    Numbers.tidy(perYear * policy.holdingCost()),
                    Numbers.tidy(perYear * Math.max(0, policy.cost() - policy.orderCost() - policy.holdingCost())),
                    policy.fillRate(),
                    Numbers.tidy(perYear * policy.orders()),
                    policy.name().equals(PolicyNames.NEURAL)));
        }
        return ranked;
    }
}
