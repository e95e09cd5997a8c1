package org.jointly.engine.decision.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.decision.NetworkShare;
import org.jointly.engine.decision.WeekTerms;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.SteadyOrder;
import org.jointly.planning.WeekPlan;
import org.jointly.policy.Decision;
import org.jointly.policy.Policy;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.terms.BuyingTerms;
import org.jspecify.annotations.Nullable;

/** Counted stock laid out for one list of items. Stock is matched by sku, so no item can slip into another's place. */
final class MatchedStock {
    /** One item as its policy saw it. */
    private record TargetedItem(String sku, double unitCost, ItemTerms terms, double weeklyDemand, double orderUpTo) {}

    private final CountedStock counted;
    private final List<ItemStock> levels;

    /** Levels of items that are not listed, such as archived ones, are left out. */
    MatchedStock(List<String> skus, CountedStock counted) {
        this.counted = counted;
        Map<String, ItemStock> bySku = new HashMap<>();
        for (ItemStock level : counted.levels()) {
            if (bySku.put(level.sku(), level) != null) {
                throw new InputException("The stock names item " + level.sku() + " twice. Give one level an item.");
            }
        }
        List<String> missing =
                skus.stream().filter(sku -> !bySku.containsKey(sku)).toList();
        if (!missing.isEmpty()) {
            throw new InputException("The stock has no level for " + Phrases.some(missing)
                    + ". Send stock for every item, with 0 where there is none.");
        }
        this.levels = skus.stream().map(bySku::get).toList();
    }

    Stock stock() {
        return Stock.of(
                levels.stream()
                        .mapToDouble(level -> level.position() + pending(level))
                        .toArray(),
                counted.weeksSinceOrder());
    }

    /** On hand less reserved, and each arrival in its week. What is late counts as arriving in this one. */
    List<ItemSupply> supplies(Catalogue catalogue, Week week) {
        List<ItemSupply> supplies = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            ItemStock level = levels.get(i);
            supplies.add(new ItemSupply(
                    level.onHand() - level.reserved(),
                    counted.arrivals(level, catalogue.items().get(i).terms().leadTimeWeeks()).stream()
                            .map(line -> new ItemSupply.Arrival(new Week(line.due()).since(week), line.quantity()))
                            .toList()));
        }
        return supplies;
    }

    /** A steady policy's decision, within the group's hard terms. */
    Decision decide(PolicySource source, String policyName, GroupInWeek inWeek) {
        return new SteadyOrder(
                        source.problemIn(inWeek), inWeek.buying(), inWeek.week().monday())
                .decide(source.model().policy(policyName), stock());
    }

    Explanation explain(
            PolicySource source, String policyName, GroupInWeek inWeek, boolean chosen, @Nullable Fallback fallback) {
        Policy policy = source.model().policy(policyName);
        List<TargetedItem> targets = new ArrayList<>();
        for (Item item : source.problemIn(inWeek).items()) {
            double level = policy.parameters().orderUpTo().get(targets.size());
            targets.add(new TargetedItem(
                    item.sku(), item.unitCost(), item.terms(), item.demand().weeklyMean(), level));
        }
        return explain(decide(source, policyName, inWeek), targets, source, inWeek, chosen, fallback, null);
    }

    Explanation explain(
            PlanInputs inputs,
            String policyName,
            GroupInWeek inWeek,
            boolean chosen,
            @Nullable Fallback fallback,
            @Nullable NetworkShare network) {
        WeekPlan plan = inputs.plan(policyName, counted.weeksSinceOrder());
        List<TargetedItem> targets = new ArrayList<>();
        for (CatalogueItem item : inputs.terms().catalogue().items()) {
            int i = targets.size();
            targets.add(new TargetedItem(
                    item.sku(), item.unitCost(), item.terms(), inputs.weeklyDemand(i), plan.orderUpTo(i)));
        }
        return explain(plan.decision(), targets, null, inWeek, chosen, fallback, network);
    }

    /** @param source null for a decision on a forecast */
    private Explanation explain(
            Decision decision,
            List<TargetedItem> targets,
            @Nullable PolicySource source,
            GroupInWeek inWeek,
            boolean chosen,
            @Nullable Fallback fallback,
            @Nullable NetworkShare network) {
        Map<String, Double> quantities =
                decision.lines().stream().collect(Collectors.toMap(Decision.Line::sku, Decision.Line::quantity));
        Map<String, String> names = inWeek.costs().items().stream()
                .collect(Collectors.toMap(CatalogueItem::sku, CatalogueItem::description));
        Map<String, PurchaseUnit> units = inWeek.data().purchaseUnits();
        List<ItemState> items = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            TargetedItem item = targets.get(i);
            ItemStock level = levels.get(i);
            items.add(new ItemState(
                    item.sku(),
                    names.getOrDefault(item.sku(), ""),
                    level.onHand(),
                    level.onOrder(),
                    level.reserved(),
                    pending(level),
                    item.orderUpTo(),
                    quantities.getOrDefault(item.sku(), 0.0),
                    item.unitCost(),
                    item.weeklyDemand(),
                    item.terms(),
                    units.get(item.sku())));
        }
        return new Explanation(
                decision,
                source == null ? null : source.version(),
                source == null ? null : source.fitId(),
                chosen,
                fallback,
                items,
                counted.weeksSinceOrder(),
                counted.stockAt(),
                counted.stale(),
                warnings(targets, source == null),
                inWeek.buying().equals(BuyingTerms.NONE)
                        ? null
                        : new WeekTerms(inWeek.buying(), inWeek.week().monday()),
                network);
    }

    private double pending(ItemStock level) {
        return counted.pending().getOrDefault(level.sku(), 0.0);
    }

    /** A forecast plans with each order's own date, so only a steady policy is misled by a distant one. */
    private List<String> warnings(List<TargetedItem> items, boolean onForecast) {
        LocalDate today = counted.today();
        List<String> late = new ArrayList<>();
        List<String> distant = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            ItemStock level = levels.get(i);
            LocalDate inTime = today.plusWeeks(items.get(i).terms().leadTimeWeeks());
            if (level.onOrder() > 0
                    && level.firstDue() != null
                    && level.firstDue().isBefore(today)) {
                late.add(level.sku());
            }
            if (!onForecast
                    && level.onOrder() > 0
                    && level.lastDue() != null
                    && level.lastDue().isAfter(inTime)) {
                distant.add(level.sku());
            }
        }
        List<String> warnings = new ArrayList<>(counted.warnings());
        warnOfOpenOrders(warnings, late, "is late");
        warnOfOpenOrders(warnings, distant, "is due after the lead time");
        return warnings;
    }

    private static void warnOfOpenOrders(List<String> warnings, List<String> skus, String fault) {
        if (!skus.isEmpty()) {
            warnings.add("An open order for " + Phrases.some(skus) + " " + fault + ". It still counts as on order.");
        }
    }
}
