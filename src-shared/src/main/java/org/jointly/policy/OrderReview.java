package org.jointly.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointly.problem.Capacity;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;

/**
 * How an order that a planner has edited compares with the policy's own.
 *
 * @param extraCost an estimate of what the edit adds in holding, backlog and order costs, in money; never below 0.
 *     Units that are added never count for more than their price
 * @param brokenTerms a sentence for each of the supplier's terms that the edit breaks
 */
public record OrderReview(double extraCost, List<String> brokenTerms) {
    private static final double SLACK = 1e-9;

    public OrderReview {
        brokenTerms = List.copyOf(brokenTerms);
    }

    /** Reviews {@code quantities}, the stock units of each item in the order of the problem's items. */
    public static OrderReview of(Policy policy, Stock stock, double[] quantities) {
        Batch own = Batch.of(stock);
        policy.decide(own);
        return of(policy.model(), policy.parameters(), stock, own.quantity(), quantities);
    }

    /** The same from a stored decision, with no need to run its policy again. */
    public static OrderReview of(
            WeeklyModel model, Parameters parameters, Stock stock, double[] proposed, double[] quantities) {
        OrderChoice choice = new OrderChoice(model, parameters);
        double[] position = stock.toArray();
        double orderCost = model.problem().orderCost();
        boolean wasOrder = Arrays.stream(proposed).anyMatch(quantity -> quantity > 0);
        double extra = 0;
        if (Arrays.stream(quantities).anyMatch(quantity -> quantity > 0)) {
            for (int i = 0; i < position.length; i++) {
                double change = choice.cost(i).withCarryOver(position[i] + quantities[i])
                        - choice.cost(i).withCarryOver(position[i] + proposed[i]);
                // The model would hold unsold units for ever, but at worst they are written off.
                double writeOff = (quantities[i] - proposed[i])
                        * model.problem().items().get(i).unitCost();
                extra += writeOff > 0 ? Math.min(change, writeOff) : change;
            }
            extra += wasOrder ? 0 : orderCost;
        } else if (wasOrder) {
            // A dropped order is reviewed again in a week: it costs one week's wait, against an average week.
            for (int i = 0; i < position.length; i++) {
                extra += model.item(i).g(Math.min(position[i], choice.level(i)))
                        - choice.cost(i).at(choice.level(i)) / choice.cycleWeeks();
            }
            extra -= orderCost / choice.cycleWeeks();
        }
        return new OrderReview(Math.max(0, extra), brokenTerms(model.problem(), quantities));
    }

    /** The terms that these quantities break. An empty order breaks none. */
    public static List<String> brokenTerms(Problem problem, double[] quantities) {
        List<String> broken = new ArrayList<>();
        List<Item> items = problem.items();
        for (int i = 0; i < quantities.length; i++) {
            ItemTerms terms = items.get(i).terms();
            String line = items.get(i).sku() + ": " + Numbers.plain(quantities[i]);
            double packs = terms.packSize() > 0 ? quantities[i] / terms.packSize() : 0;
            if (Math.abs(packs - Math.rint(packs)) > SLACK * Math.max(1, packs)) {
                broken.add(line + " is not a whole number of packs of " + Numbers.plain(terms.packSize()) + ".");
            }
            if (quantities[i] > 0 && quantities[i] < terms.minOrder() * (1 - SLACK)) {
                broken.add(line + " is below the minimum of " + Numbers.plain(terms.minOrder()) + ".");
            }
        }
        double value = total(items, quantities, Item::unitCost);
        if (total(items, quantities, item -> 1) > 0 && value < problem.terms().minValue() * (1 - SLACK)) {
            broken.add("The order is worth " + Numbers.money(value) + ", below the supplier's minimum of "
                    + Numbers.money(problem.terms().minValue()) + ".");
        }
        for (Capacity capacity : problem.terms().capacities()) {
            double used = total(items, quantities, capacity::usedBy);
            double limit = capacity.limit(problem.terms());
            if (used > limit * (1 + SLACK)) {
                broken.add("The order comes to " + Numbers.plain(used) + " in " + capacity.label()
                        + ", above the limit of " + Numbers.plain(limit) + ".");
            }
        }
        return broken;
    }

    private static double total(List<Item> items, double[] quantities, ToDoubleFunction<Item> perUnit) {
        return IntStream.range(0, quantities.length)
                .mapToDouble(i -> quantities[i] * perUnit.applyAsDouble(items.get(i)))
                .sum();
    }
}
