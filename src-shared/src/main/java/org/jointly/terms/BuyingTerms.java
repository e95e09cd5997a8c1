package org.jointly.terms;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A group's terms beyond packs, minimums and capacities.
 *
 * @param items by code; an item that is not listed has none
 * @param currency in which orders are written. Every figure here is in the site's
 */
public record BuyingTerms(
        Map<String, ItemBuyingTerms> items, Freight freight, SupplierCalendar calendar, QuotedCurrency currency) {
    public static final BuyingTerms NONE = new BuyingTerms(Map.of(), Freight.NONE, SupplierCalendar.ALWAYS);

    public BuyingTerms {
        Map<String, ItemBuyingTerms> given = new TreeMap<>(items);
        given.values().removeIf(ItemBuyingTerms.NONE::equals);
        items = Collections.unmodifiableMap(given);
    }

    /** With orders in the site's currency. */
    public BuyingTerms(Map<String, ItemBuyingTerms> items, Freight freight, SupplierCalendar calendar) {
        this(items, freight, calendar, QuotedCurrency.SITE);
    }

    /** Whether it has no term that bends an order or adds to its cost. */
    public boolean plain() {
        return items.isEmpty() && freight.equals(Freight.NONE) && !calendar.restricts();
    }

    public ItemBuyingTerms of(String sku) {
        return items.getOrDefault(sku, ItemBuyingTerms.NONE);
    }

    public BuyingTerms withItems(Map<String, ItemBuyingTerms> terms) {
        return new BuyingTerms(terms, freight, calendar, currency);
    }

    public BuyingTerms withFreight(Freight terms) {
        return new BuyingTerms(items, terms, calendar, currency);
    }

    public BuyingTerms withCalendar(SupplierCalendar terms) {
        return new BuyingTerms(items, freight, terms, currency);
    }
}
