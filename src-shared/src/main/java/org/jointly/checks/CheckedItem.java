package org.jointly.checks;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.history.StockLevel;
import org.jointly.policy.Decision;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/**
 * One item as a decision saw it, in stock units.
 *
 * @param weeklyDemand what the policy expects to sell in each of the coming weeks
 * @param available on hand less reserved: negative when customers are owed
 * @param onOrder all that is still to arrive, apart from this week's order
 * @param quantity this week's order, or 0
 */
public record CheckedItem(
        String sku,
        double unitCost,
        int leadTimeWeeks,
        double weeklyDemand,
        double available,
        double onOrder,
        double quantity) {

    /** Every item of a problem. An item's levels are added up, and one with no level has no stock. */
    public static List<CheckedItem> of(Problem problem, List<StockLevel> stock, List<Decision.Line> order) {
        Map<String, List<StockLevel>> levels = stock.stream().collect(Collectors.groupingBy(StockLevel::sku));
        Map<String, Double> quantities =
                order.stream().collect(Collectors.toMap(Decision.Line::sku, Decision.Line::quantity));
        return problem.items().stream()
                .map(item ->
                        of(item, levels.getOrDefault(item.sku(), List.of()), quantities.getOrDefault(item.sku(), 0.0)))
                .toList();
    }

    private static CheckedItem of(Item item, List<StockLevel> levels, double quantity) {
        return new CheckedItem(
                item.sku(),
                item.unitCost(),
                item.terms().leadTimeWeeks(),
                item.demand().weeklyMean(),
                levels.stream()
                        .mapToDouble(level -> level.onHand() - level.reserved())
                        .sum(),
                levels.stream().mapToDouble(StockLevel::onOrder).sum(),
                quantity);
    }

    public double position() {
        return available + onOrder;
    }
}
