package org.jointly.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointly.policy.Batch;
import org.jointly.policy.Policy;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;

/** The shelves, orders in transit and books of one policy. A week runs in the order that {@link WeeklyModel} gives. */
final class Replay {
    private final List<Item> items;
    private final double costPerOrder;
    private final Batch review;

    /** Negative for a backlog. */
    private final double[] onHand;

    /** By item, then week of arrival modulo the lead time plus one. */
    private final double[][] inTransit;

    private final List<Double> weeklyCost = new ArrayList<>();
    private final List<Double> weeklyStockValue = new ArrayList<>();
    private final List<PolicyResult.Order> placed = new ArrayList<>();
    private double holdingCost;
    private double backlogCost;
    private double demanded;
    private double met;
    private double unitWeeks;

    /** Opens with nothing in transit and, on hand, the stock that best covers the weeks until an order can come. */
    Replay(WeeklyModel opening) {
        items = opening.problem().items();
        costPerOrder = opening.problem().orderCost();
        review = new Batch(items.size(), 1);
        onHand = new double[items.size()];
        inTransit = new double[items.size()][];
        Arrays.setAll(onHand, i -> opening.item(i).argMin());
        Arrays.setAll(inTransit, i -> new double[items.get(i).terms().leadTimeWeeks() + 1]);
    }

    /** Runs one week. A negative demand is a net return, which goes back on the shelf. */
    void week(LocalDate monday, Policy policy, double[] demand) {
        int week = weeklyCost.size();
        double cost = order(monday, week, policy) ? costPerOrder : 0;
        double stockValue = 0;
        for (int i = 0; i < onHand.length; i++) {
            Item item = items.get(i);
            int due = week % inTransit[i].length;
            onHand[i] += inTransit[i][due];
            inTransit[i][due] = 0;

            demanded += Math.max(0, demand[i]);
            met += Math.max(0, Math.min(demand[i], onHand[i]));
            onHand[i] = HistoryBuilder.tidy(onHand[i] - demand[i]);

            double shelved = Math.max(0, onHand[i]);
            double holding = shelved * item.holdingCost() / Demand.WEEKS_A_YEAR;
            double backlog = Math.max(0, -onHand[i]) * item.backlogCost() / Demand.WEEKS_A_YEAR;
            holdingCost += holding;
            backlogCost += backlog;
            cost += holding + backlog;
            unitWeeks += shelved;
            stockValue += shelved * item.unitCost();
        }
        weeklyCost.add(Numbers.tidy(cost));
        weeklyStockValue.add(Numbers.tidy(stockValue));
    }

    double cost() {
        return costPerOrder * placed.size() + holdingCost + backlogCost;
    }

    PolicyResult result(String name, int refitWeeks, double baselineCost) {
        return new PolicyResult(
                name,
                Numbers.tidy(cost()),
                Numbers.tidy(costPerOrder * placed.size()),
                Numbers.tidy(holdingCost),
                Numbers.tidy(backlogCost),
                Numbers.tidy(
                        placed.stream().mapToDouble(PolicyResult.Order::value).sum()),
                demanded == 0 ? 1 : met / demanded,
                placed.size(),
                Numbers.tidy(unitWeeks / weeklyCost.size()),
                Numbers.tidy(weeklyStockValue.stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElse(0)),
                baselineCost == 0 ? 0 : 1 - cost() / baselineCost,
                refitWeeks,
                weeklyCost,
                weeklyStockValue,
                placed);
    }

    private boolean order(LocalDate monday, int week, Policy policy) {
        Arrays.setAll(
                review.position(),
                i -> HistoryBuilder.tidy(onHand[i] + Arrays.stream(inTransit[i]).sum()));
        policy.decide(review);
        review.tick(0);
        if (!review.ordered()[0]) {
            return false;
        }
        double units = 0;
        double value = 0;
        for (int i = 0; i < onHand.length; i++) {
            double quantity = review.quantity()[i];
            inTransit[i][(week + items.get(i).terms().leadTimeWeeks()) % inTransit[i].length] += quantity;
            units += quantity;
            value += quantity * items.get(i).unitCost();
        }
        placed.add(new PolicyResult.Order(monday.toString(), Numbers.tidy(units), Numbers.tidy(value)));
        return true;
    }
}
