package org.jointly.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.forecast.ItemForecast;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.ItemSupply.Arrival;
import org.jointly.planning.Planner;
import org.jointly.planning.PlanningTerms;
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
    private boolean orderedThisWeek;

    /** Opens with nothing in transit and, on hand, the stock that best covers the weeks until an order can come. */
    PolicyBooks(WeeklyModel opening, OrderPrice price) {
        items = opening.problem().items();
        this.price = price;
        review = new Batch(items.size(), 1);
        double[] onHand = new double[items.size()];
        Arrays.setAll(onHand, i -> opening.item(i).argMin());
        shelves = Shelves.stocked(items, onHand);
    }

    /** Places this week's order, if any, of a policy that sees only positions. */
    void orderBy(LocalDate monday, Policy policy) {
        shelves.copyPositions(review.position(), 0);
        policy.decide(review);
        review.tick(0);
        if (review.ordered()[0]) {
            place(monday, review.quantity());
        }
    }

    /** Places this week's order, if any, of a policy that also sees when each open order arrives. */
    void orderOnForecast(LocalDate monday, String policy, PlanningTerms terms, List<ItemForecast> forecasts) {
        List<ItemSupply> supplies =
                IntStream.range(0, items.size()).mapToObj(this::supply).toList();
        double[] quantity = Planner.quantities(policy, terms, forecasts, supplies, review.weeksSinceOrder()[0]);
        review.due()[0] = Arrays.stream(quantity).anyMatch(units -> units > 0);
        review.tick(0);
        if (review.due()[0]) {
            place(monday, quantity);
        }
    }

    /** Meets the week's demand and charges its costs. A negative demand is a net return. */
    void closeWeek(double[] demand) {
        double cost = orderedThisWeek ? price.placing() : 0;
        orderedThisWeek = false;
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

    private ItemSupply supply(int item) {
        List<Arrival> arrivals = new ArrayList<>();
        for (int weeks = 0; weeks < items.get(item).terms().leadTimeWeeks(); weeks++) {
            if (shelves.arriving(item, weeks) > 0) {
                arrivals.add(new Arrival(weeks, shelves.arriving(item, weeks)));
            }
        }
        return new ItemSupply(shelves.held(item) - shelves.owed(item), arrivals);
    }

    private void place(LocalDate monday, double[] quantity) {
        shelves.order(quantity, 0);
        orderedThisWeek = true;
        double units = 0;
        double value = 0;
        for (int i = 0; i < items.size(); i++) {
            units += quantity[i];
            value += price.goods(i, quantity[i], 1);
        }
        placed.add(new ReplayedPolicy.PlacedOrder(monday.toString(), Numbers.tidy(units), Numbers.tidy(value)));
    }
}
