package org.jointly.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.forecast.ItemForecast;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.Planner;
import org.jointly.planning.PlanningTerms;
import org.jointly.planning.SteadyOrder;
import org.jointly.policy.Batch;
import org.jointly.policy.Policy;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;
import org.jointly.simulation.internal.OrderPrice;
import org.jointly.simulation.internal.Shelves;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.ItemBuyingTerms;

/** One policy's stock during a back-test, and what it has cost so far. */
final class PolicyBooks {
    private final List<Item> items;
    private final OrderPrice price;
    private final Batch review;
    private final Shelves shelves;
    private final BuyingTerms buying;
    private final TermBooks further;
    private final Deliveries deliveries;

    private final List<Double> weeklyCost = new ArrayList<>();
    private final List<Double> weeklyStockValue = new ArrayList<>();
    private final List<ReplayedPolicy.PlacedOrder> placed = new ArrayList<>();
    private double holdingCost;
    private double backlogCost;
    private double demanded;
    private double met;
    private double unitWeeks;
    private boolean orderedThisWeek;
    private double furtherCharged;

    /** Opens with nothing in transit and, on hand, the stock that best covers the weeks until an order can come.
     *
     * @param seed of the lead times, the same for every policy
     */
    PolicyBooks(WeeklyModel opening, OrderPrice price, BuyingTerms buying, long seed) {
        items = opening.problem().items();
        this.price = price;
        this.buying = buying;
        List<ItemBuyingTerms> terms =
                items.stream().map(item -> buying.of(item.sku())).toList();
        further = new TermBooks(terms, price);
        deliveries = new Deliveries(items, terms, seed);
        review = new Batch(items.size(), 1);
        double[] onHand = new double[items.size()];
        Arrays.setAll(onHand, i -> opening.item(i).argMin());
        shelves = Shelves.stocked(items, onHand, deliveries.longestDelay());
    }

    /** Places this week's order, if any, of a policy that sees only positions. */
    void orderBy(LocalDate monday, Policy policy) {
        shelves.copyPositions(review.position(), 0);
        policy.decide(review);
        SteadyOrder terms = new SteadyOrder(policy.model().problem(), buying, monday);
        review.due()[0] &= terms.supplierTakesOrders();
        review.tick(0);
        if (review.ordered()[0]) {
            double[] quantity = terms.quantities(review.position(), review.quantity());
            if (Arrays.stream(quantity).anyMatch(units -> units > 0)) {
                place(monday, quantity);
            }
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
        further.closeWeek(shelves, demand);
        cost += further.cost() - furtherCharged;
        furtherCharged = further.cost();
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
        return price.placing() * placed.size() + holdingCost + backlogCost + further.cost();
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
                placed,
                buying.plain() ? null : further.figures());
    }

    private ItemSupply supply(int item) {

        return new ItemSupply(shelves.held(item) - shelves.owed(item), deliveries.expected(item, weeklyCost.size()));
    }

    private void place(LocalDate monday, double[] quantity) {
        deliveries.send(weeklyCost.size(), quantity, shelves);
        orderedThisWeek = true;
        double units = 0;
        double value = 0;
        for (int i = 0; i < items.size(); i++) {
            units += quantity[i];
            value += price.goods(i, quantity[i], 1);
        }
        further.chargeOrder(quantity, value);
        placed.add(new ReplayedPolicy.PlacedOrder(monday.toString(), Numbers.tidy(units), Numbers.tidy(value)));
    }
}
