package org.jointly.backtest;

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
import org.jointly.simulation.internal.OrderPrice;
import org.jointly.simulation.internal.Shelves;

/** One policy's stock during a back-test, and what it has cost so far. */
final class PolicyBooks {
    private final List<Item> items;
    private final OrderPrice price;
    private final Batch review;
    private final Shelves shelves;

    private final List<Double> weeklyCost = new ArrayList<>();
    private final List<Double> weeklyStockValue = new ArrayList<>();
    private final List<ReplayedPolicy.PlacedOrder> placed = new ArrayList<>();
    private double holdingCost;
    private double backlogCost;
    private double demanded;
    private double met;
    private double unitWeeks;

    /** Opens with nothing in transit and, on hand, the stock that best covers the weeks until an order can come. */
    PolicyBooks(WeeklyModel opening) {
        items = opening.problem().items();
        price = new OrderPrice(opening.problem());
        review = new Batch(items.size(), 1);
        double[] onHand = new double[items.size()];
        Arrays.setAll(onHand, i -> opening.item(i).argMin());
        shelves = Shelves.stocked(items, onHand);
    }

    /** Runs one week. A negative demand is a net return, which goes back on the shelf. */
    void week(LocalDate monday, Policy policy, double[] demand) {
        double cost = order(monday, policy) ? price.placing() : 0;
        shelves.passWeek(demand);
        double stockValue = 0;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            demanded += Math.max(0, demand[i]);
            met += shelves.met(i, demand[i]);
            double shelved = shelves.held(i);
            double holding = shelved * item.holdingCost() / Demand.WEEKS_A_YEAR;
            double backlog = shelves.owed(i) * item.backlogCost() / Demand.WEEKS_A_YEAR;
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
        return price.placing() * placed.size() + holdingCost + backlogCost;
    }

    ReplayedPolicy result(String name, int refitWeeks, double baselineCost) {
        return new ReplayedPolicy(
                name,
                Numbers.tidy(cost()),
                Numbers.tidy(price.placing() * placed.size()),
                Numbers.tidy(holdingCost),
                Numbers.tidy(backlogCost),
                Numbers.tidy(placed.stream()
                        .mapToDouble(ReplayedPolicy.PlacedOrder::value)
                        .sum()),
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

    private boolean order(LocalDate monday, Policy policy) {
        shelves.copyPositions(review.position(), 0);
        policy.decide(review);
        review.tick(0);
        if (!review.ordered()[0]) {
            return false;
        }
        shelves.order(review.quantity(), 0);
        double units = 0;
        double value = 0;
        for (int i = 0; i < items.size(); i++) {
            units += review.quantity()[i];
            value += price.goods(i, review.quantity()[i], 1);
        }
        placed.add(new ReplayedPolicy.PlacedOrder(monday.toString(), Numbers.tidy(units), Numbers.tidy(value)));
        return true;
    }
}
