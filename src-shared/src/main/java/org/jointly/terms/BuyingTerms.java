package org.jointly.terms;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A group's terms beyond packs, minimums and capacities.
 *
 * @param items by code; an item that is not listed has none
 */
public record BuyingTerms(Map<String, ItemBuyingTerms> items, Freight freight, SupplierCalendar calendar) {
    public static final BuyingTerms NONE = new BuyingTerms(Map.of(), Freight.NONE, SupplierCalendar.ALWAYS);

    public BuyingTerms {
        Map<String, ItemBuyingTerms> given = new TreeMap<>(items);
        given.values().removeIf(ItemBuyingTerms.NONE::equals);
        items = Collections.unmodifiableMap(given);
    }

    public ItemBuyingTerms of(String sku) {
        return items.getOrDefault(sku, ItemBuyingTerms.NONE);
    }

    public BuyingTerms withItems(Map<String, ItemBuyingTerms> terms) {
        return new BuyingTerms(terms, freight, calendar);
    }

    public BuyingTerms withFreight(Freight terms) {
        return new BuyingTerms(items, terms, calendar);
    }

    public BuyingTerms withCalendar(SupplierCalendar terms) {
        return new BuyingTerms(items, freight, terms);
    }
}
