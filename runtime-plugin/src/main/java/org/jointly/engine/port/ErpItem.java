package org.jointly.engine.port;

import java.util.List;
import org.jointly.problem.ItemTerms;
import org.jointly.terms.ItemQuote;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;
import org.jspecify.annotations.Nullable;

/**
 * An item that the ERP buys. Every cost and quantity is per stock unit.
 *
 * @param unitCost for the smallest order, in the currency that {@code quote} or the supplier names, or else the site's
 * @param holdingCost per unit and year in the site's currency, or null for the site's percentage of the unit cost
 * @param backlogCost per unit and year in the site's currency, or null to derive it from the site's service level
 * @param terms with the lead time in whole weeks: see {@link #weeksOf}. One of 0 is learned from the group's receipts
 * @param min the ERP's own reorder point, if it has one
 * @param max the ERP's own target level, if it has one
 * @param purchaseUnit what the supplier sells it in, or null for the stock unit
 * @param quote its price breaks, currency and further terms
 */
public record ErpItem(
        String sku,
        String name,
        double unitCost,
        @Nullable Double holdingCost,
        @Nullable Double backlogCost,
        ItemTerms terms,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable PurchaseUnit purchaseUnit,
        ItemQuote quote) {

    /** With no further terms. */
    public ErpItem(
            String sku,
            String name,
            double unitCost,
            @Nullable Double holdingCost,
            @Nullable Double backlogCost,
            ItemTerms terms,
            @Nullable Double min,
            @Nullable Double max,
            @Nullable PurchaseUnit purchaseUnit) {
        this(sku, name, unitCost, holdingCost, backlogCost, terms, min, max, purchaseUnit, ItemQuote.NONE);
    }

    public static ErpItem of(String sku, String name, double unitCost, ItemTerms terms) {
        return new ErpItem(sku, name, unitCost, null, null, terms, null, null, null);
    }

    /** A lead time in days as whole weeks, rounded up so that goods are never expected too soon. */
    public static int weeksOf(double days) {
        return (int) Math.ceil(days / 7);
    }

    public ErpItem withPurchaseUnit(PurchaseUnit unit) {
        return new ErpItem(sku, name, unitCost, holdingCost, backlogCost, terms, min, max, unit, quote);
    }

    public ErpItem withQuote(ItemQuote further) {
        return new ErpItem(sku, name, unitCost, holdingCost, backlogCost, terms, min, max, purchaseUnit, further);
    }

    /** With lower prices for larger lines, in the currency of its unit cost. */
    public ErpItem withPriceBreaks(List<PriceBreak> breaks) {
        return withQuote(new ItemQuote(
                quote.terms().withPriceBreaks(breaks),
                quote.sellingPrice(),
                quote.currency(),
                quote.backlogFollowsPrice()));
    }

    /** Names the currency of its prices, which are not changed. The items of one group share one. */
    public ErpItem withCurrency(QuotedCurrency currency) {
        return withQuote(new ItemQuote(quote.terms(), quote.sellingPrice(), currency, quote.backlogFollowsPrice()));
    }
}
