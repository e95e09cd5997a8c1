package org.jointly.engine.decision.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.CatalogueItem;
import org.jointly.policy.Decision;
import org.jointly.policy.Policy;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Counted stock laid out for one problem. Stock is matched by sku, so no item can slip into another's place. */
final class MatchedStock {
    private final Problem problem;
    private final CountedStock counted;
    private final List<ItemStock> levels;

    /** Levels of items that the problem does not have, such as archived ones, are left out. */
    MatchedStock(Problem problem, CountedStock counted) {
        this.problem = problem;
        this.counted = counted;
        Map<String, ItemStock> bySku = new HashMap<>();
        for (ItemStock level : counted.levels()) {
            if (bySku.put(level.sku(), level) != null) {
                throw new InputException("The stock names item " + level.sku() + " twice. Give one level an item.");
            }
        }
        List<String> missing =
                problem.skus().stream().filter(sku -> !bySku.containsKey(sku)).toList();
        if (!missing.isEmpty()) {
            throw new InputException("The stock has no level for " + Phrases.some(missing)
                    + ". Send stock for every item, with 0 where there is none.");
        }
        this.levels = problem.skus().stream().map(bySku::get).toList();
    }

    Stock stock() {
        return Stock.of(
                levels.stream()
                        .mapToDouble(level -> level.position() + pending(level))
                        .toArray(),
                counted.weeksSinceOrder());
    }

    Explanation explain(
            PolicySource source, String policyName, GroupInWeek inWeek, boolean chosen, @Nullable Fallback fallback) {
        Policy policy = source.model().policy(policyName);
        Decision decision = policy.explain(stock());
        Map<String, Double> quantities =
                decision.lines().stream().collect(Collectors.toMap(Decision.Line::sku, Decision.Line::quantity));
        Map<String, String> names = inWeek.costs().items().stream()
                .collect(Collectors.toMap(CatalogueItem::sku, CatalogueItem::description));
        Map<String, PurchaseUnit> units = inWeek.data().purchaseUnits();
        List<ItemState> items = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            Item item = problem.items().get(i);
            ItemStock level = levels.get(i);
            items.add(new ItemState(
                    item.sku(),
                    names.getOrDefault(item.sku(), ""),
                    level.onHand(),
                    level.onOrder(),
                    level.reserved(),
                    pending(level),
                    policy.parameters().orderUpTo().get(i),
                    quantities.getOrDefault(item.sku(), 0.0),
                    item.unitCost(),
                    item.demand().weeklyMean(),
                    item.terms(),
                    units.get(item.sku())));
        }
        return new Explanation(
                decision,
                source.version(),
                source.fitId(),
                chosen,
                fallback,
                items,
                counted.weeksSinceOrder(),
                counted.stockAt(),
                counted.stale(),
                warnings());
    }

    private double pending(ItemStock level) {
        return counted.pending().getOrDefault(level.sku(), 0.0);
    }

    private List<String> warnings() {
        LocalDate today = counted.today();
        List<String> warnings = new ArrayList<>(counted.warnings());
        warnOfOpenOrders(
                warnings,
                "is late",
                (item, level) -> level.firstDue() != null && level.firstDue().isBefore(today));
        warnOfOpenOrders(
                warnings,
                "is due after the lead time",
                (item, level) -> level.lastDue() != null
                        && level.lastDue().isAfter(today.plusWeeks(item.terms().leadTimeWeeks())));
        return warnings;
    }

    private void warnOfOpenOrders(List<String> warnings, String fault, BiPredicate<Item, ItemStock> test) {
        List<String> skus = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            if (levels.get(i).onOrder() > 0 && test.test(problem.items().get(i), levels.get(i))) {
                skus.add(levels.get(i).sku());
            }
        }
        if (!skus.isEmpty()) {
            warnings.add("An open order for " + Phrases.some(skus) + " " + fault + ". It still counts as on order.");
        }
    }
}
