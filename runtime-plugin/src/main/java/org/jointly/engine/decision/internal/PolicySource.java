package org.jointly.engine.decision.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.bundle.LoadedModel;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A set of tuned policies that is open for use: a registry version, or one of the engine's own refits. */
record PolicySource(
        ModelCache.Lease lease,
        @Nullable Integer version,
        @Nullable Long fitId) implements AutoCloseable {
    LoadedModel model() {
        return lease.model();
    }

    Problem problem() {
        return model().manifest().problem();
    }

    /** With these unit costs, by sku. A champion outlasts small changes of price, but its orders are valued at the new ones. */
    Problem problemAt(Map<String, Double> prices) {
        List<Item> items = problem().items().stream()
                .map(item -> new Item(
                        item.sku(),
                        prices.getOrDefault(item.sku(), item.unitCost()),
                        item.holdingCost(),
                        item.backlogCost(),
                        item.demand(),
                        item.terms()))
                .toList();
        return items.equals(problem().items()) ? problem() : problem().withItems(items);
    }

    Problem problemIn(GroupInWeek group) {
        return problemAt(
                group.costs().items().stream().collect(Collectors.toMap(CatalogueItem::sku, CatalogueItem::unitCost)));
    }

    boolean has(String policy) {
        return model().names().contains(policy);
    }

    @Override
    public void close() {
        lease.close();
    }
}
