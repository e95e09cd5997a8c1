package org.jointly.planning;

import java.util.Arrays;
import java.util.List;
import org.jointly.forecast.ItemForecast;
import org.jointly.policy.Decision;
import org.jointly.policy.OrderReview;
import org.jointly.problem.Numbers;

/** One group's week as a policy plans it: the decision, every item's target, and what another order would cost. For one thread. */
public final class WeekPlan {
    private final String policy;
    private final PlanningTerms terms;
    private final PlannedGroup group;
    private final WeekRule rule;
    private final FeasibleOrder order;

    /** The arguments are those of {@link Planner#decide}. */
    public WeekPlan(
            String policy,
            PlanningTerms terms,
            List<ItemForecast> forecasts,
            List<ItemSupply> supplies,
            int weeksSinceOrder) {
        this.policy = policy;
        this.terms = terms;
        group = new PlannedGroup(terms, forecasts, supplies);
        rule = Planner.rule(policy, group, weeksSinceOrder);
        order = new FeasibleOrder(group, rule, group.positions());
    }

    public Decision decision() {
        return new PlanWording(terms, group, rule, order).decision(policy);
    }

    /** The position that an order would bring the item to, whether or not it is ordered. */
    public double orderUpTo(int item) {
        return Numbers.tidy(rule.level(item));
    }

    /** Weighs a planner's quantities against those that were proposed. Costs are the look-ahead's, whichever policy proposed. */
    public OrderReview review(double[] proposed, double[] quantities) {
        FeasibleOrder best =
                rule instanceof LookAhead ? order : new FeasibleOrder(group, new LookAhead(group), order.position);
        double extra = 0;
        if (isOrder(quantities)) {
            extra = isOrder(proposed)
                    ? change(best, proposed, quantities)
                    : change(best, best.wanted, quantities) - gainOfOrdering(best);
        } else if (isOrder(proposed)) {
            extra = gainOfOrdering(best) - change(best, best.wanted, proposed);
        }
        return new OrderReview(Math.max(0, extra), BrokenTerms.of(group, quantities));
    }

    /** Against waiting: for a week, or for the whole cycle if that costs less. */
    private double gainOfOrdering(FeasibleOrder best) {
        double overCycle = change(best, best.wanted, new double[group.size()]) - group.orderCost;
        return Math.min(best.verdict.value() - best.verdict.limit(), overCycle);
    }

    private double change(FeasibleOrder best, double[] from, double[] to) {
        double total = OrderCharges.freight(group, to) - OrderCharges.freight(group, from);
        for (int i = 0; i < to.length; i++) {
            PlannedItem item = group.items.get(i);
            double change = best.draft.cost(i, to[i])
                    - best.draft.cost(i, from[i])
                    + OrderCharges.spoiled(item, to[i])
                    - OrderCharges.spoiled(item, from[i]);
            // The model would hold unsold units for ever, but at worst they are written off.
            double writeOff = OrderCharges.line(item, to[i]) - OrderCharges.line(item, from[i]);
            total += to[i] > from[i] ? Math.min(change, writeOff) : change;
        }
        return total;
    }

    private static boolean isOrder(double[] quantities) {
        return Arrays.stream(quantities).anyMatch(quantity -> quantity > 0);
    }
}
