package org.jointly.engine.imports.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.internal.CostLinks;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.CostDefaults;
import org.jointly.history.ItemUnits;
import org.jointly.history.ListedItem;
import org.jointly.terms.ItemQuote;
import org.jspecify.annotations.Nullable;

/** Between items as a file lists them and as a group stores them. */
final class StoredItems {
    /** The bounds that {@link CostDefaults} sets. */
    private static final double HIGHEST_RATE = 10;

    private static final double LOWEST_SERVICE = 0.5;

    private StoredItems() {}

    static GroupPart.Items toPart(Collection<ListedItem> items) {
        Map<String, PurchaseUnit> units = new HashMap<>();
        Map<String, CostLinks> links = new HashMap<>();
        Map<String, ItemQuote> quotes = new HashMap<>();
        for (ListedItem item : items) {
            units.compute(item.sku(), (sku, none) -> purchaseUnit(item.units()));
            links.put(item.sku(), ItemMerge.links(item));
            if (!item.quote().equals(ItemQuote.NONE)) {
                quotes.put(item.sku(), item.quote());
            }
        }
        Catalogue catalogue = new Catalogue(items.stream().map(ListedItem::item).toList());
        return new GroupPart.Items(catalogue, units, links, quotes);
    }

    /** @param own the group's items, before the planners' edits */
    static List<ListedItem> listed(GroupData data, List<CatalogueItem> own) {
        Details details = data.group().details();
        return own.stream()
                .map(item -> new ListedItem(
                        item,
                        details.supplier(),
                        details.warehouse(),
                        units(data.purchaseUnits().get(item.sku())),
                        rates(item, data.costLinks(item), data.settings().costDefaults()),
                        data.quotes().getOrDefault(item.sku(), ItemQuote.NONE)))
                .toList();
    }

    /** An item is ordered in its stock unit unless the size of its purchase unit is known. */
    static @Nullable PurchaseUnit purchaseUnit(ItemUnits units) {
        if (!units.purchase().isEmpty() && units.stockPerPurchase() > 0) {
            return new PurchaseUnit(units.purchase(), units.stockPerPurchase(), units.stock());
        }
        return units.stock().isEmpty() ? null : new PurchaseUnit(units.stock(), 1, units.stock());
    }

    private static ItemUnits units(@Nullable PurchaseUnit unit) {
        return unit == null
                ? ItemUnits.NONE
                : new ItemUnits(Objects.requireNonNullElse(unit.stockUnit(), ""), unit.name(), unit.stockUnits());
    }

    private static CostDefaults rates(CatalogueItem item, CostLinks links, CostDefaults site) {
        double holding = item.unitCost() > 0 ? item.holdingCost() / item.unitCost() : site.holdingRate();
        double service = item.backlogCost() / (item.backlogCost() + item.holdingCost());
        return new CostDefaults(
                links.holding() ? Math.min(holding, HIGHEST_RATE) : 0,
                links.backlog() ? Math.max(service, LOWEST_SERVICE) : 0);
    }
}
