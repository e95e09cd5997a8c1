package org.jointly.history;

import org.jointly.terms.ItemQuote;
import org.jointly.terms.QuotedCurrency;
import org.jointly.terms.SupplierQuote;

/**
 * An item with all that an items file says of it. Its price is as quoted, until it is {@linkplain #priced priced}.
 *
 * @param supplier empty if it has none
 * @param warehouse empty if it is not tied to one
 * @param rates the holding rate and service level that its costs were made from, each 0 where the cost was given
 * @param quote its further terms
 */
public record ListedItem(
        CatalogueItem item, String supplier, String warehouse, ItemUnits units, CostDefaults rates, ItemQuote quote) {

    /** An item of which nothing more is known. */
    public static ListedItem of(CatalogueItem item) {
        return new ListedItem(item, "", "", ItemUnits.NONE, CostDefaults.NONE, ItemQuote.NONE);
    }

    public String sku() {
        return item.sku();
    }

    public ListedItem withItem(CatalogueItem other) {
        return new ListedItem(other, supplier, warehouse, units, rates, quote);
    }

    public ListedItem withWarehouse(String other) {
        return new ListedItem(item, supplier, other, units, rates, quote);
    }

    /**
     * The item with its price, and the costs that are shares of its price, in the site's currency.
     *
     * @throws InputException if its terms contradict each other
     */
    public CatalogueItem priced(SupplierQuote from) {
        return priced(item, quote, from, rates.holdingRate() > 0, rates.serviceLevel() > 0);
    }

    /** As {@link #priced(SupplierQuote)}, given which costs follow the one before them. */
    public static CatalogueItem priced(
            CatalogueItem item,
            ItemQuote quote,
            SupplierQuote from,
            boolean holdingFollowsPrice,
            boolean backlogFollowsHolding) {
        QuotedCurrency money = quote.currencyAt(from);
        double unitCost = money.toSite(item.unitCost());
        double backlog = quote.backlogFollowsPrice() || (holdingFollowsPrice && backlogFollowsHolding)
                ? money.toSite(item.backlogCost())
                : item.backlogCost();
        if (quote.sellingPrice() > 0) {
            backlog = quote.resolved(unitCost, from).backlogCostOfLosing();
        }
        return new CatalogueItem(
                item.sku(),
                item.description(),
                unitCost,
                holdingFollowsPrice ? money.toSite(item.holdingCost()) : item.holdingCost(),
                backlog,
                item.terms(),
                item.levels());
    }
}
