package org.jointly.terms;

import java.util.List;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * An item's further terms, as they are stated.
 *
 * @param terms with the price breaks in the currency of the item's price
 * @param sellingPrice in the site's currency. Above 0, a sale that finds no stock is lost, and so is its margin, unless
 *     {@code terms} gives the cost of a lost sale
 * @param currency of its price; the supplier's if it names none
 * @param backlogFollowsPrice whether its backlog cost was given as a share of its price, and so is in that currency
 */
public record ItemQuote(
        ItemBuyingTerms terms, double sellingPrice, QuotedCurrency currency, boolean backlogFollowsPrice) {

    public static final ItemQuote NONE = new ItemQuote(ItemBuyingTerms.NONE, 0, QuotedCurrency.SITE, false);

    public ItemQuote {
        TermRanges.require("The selling price", sellingPrice, TermRanges.LARGEST, "Give that of one stock unit.");
    }

    /** The currency of its price. The supplier's rate goes before its own. */
    public QuotedCurrency currencyAt(SupplierQuote supplier) {
        QuotedCurrency usual = supplier.currency();
        return currency.code().isEmpty() || (currency.code().equals(usual.code()) && usual.rate() > 0)
                ? usual
                : currency;
    }

    public ItemQuote withBacklogFollowingPrice(boolean follows) {
        return new ItemQuote(terms, sellingPrice, currency, follows);
    }

    /**
     * In the site's currency, and with the supplier's terms where it has none.
     *
     * @param unitCost in the site's currency
     * @throws InputException if the terms contradict that price
     */
    public ItemBuyingTerms resolved(double unitCost, SupplierQuote supplier) {
        QuotedCurrency money = currencyAt(supplier);
        List<PriceBreak> breaks = terms.priceBreaks().stream()
                .map(offer -> new PriceBreak(offer.quantity(), money.toSite(offer.unitCost())))
                .toList();
        if (!breaks.isEmpty() && breaks.get(0).unitCost() > unitCost * (1 + 1e-9)) {
            PriceBreak first = terms.priceBreaks().get(0);
            throw new InputException("The terms contradict each other: the price from "
                    + Numbers.plain(first.quantity()) + " units is " + Numbers.plain(first.unitCost())
                    + ", above the unit cost of " + Numbers.plain(money.fromSite(unitCost))
                    + ". Give the price of the smallest order as the unit cost.");
        }
        return new ItemBuyingTerms(
                terms.losesSales() || sellingPrice == 0 ? terms.lostSaleCost() : margin(unitCost),
                terms.fillRate() > 0 ? terms.fillRate() : supplier.fillRate(),
                terms.lineCost() > 0 ? terms.lineCost() : supplier.lineCost(),
                breaks,
                terms.leadTimeSpread() > 0 ? terms.leadTimeSpread() : supplier.leadTimeSpread(),
                terms.shelfLifeWeeks());
    }

    private double margin(double unitCost) {
        if (sellingPrice <= unitCost) {
            throw new InputException("The terms contradict each other: the selling price of "
                    + Numbers.plain(sellingPrice) + " is not above the unit cost of " + Numbers.plain(unitCost)
                    + ", so a lost sale would cost nothing. Correct the prices, or give the cost of a lost sale.");
        }
        return Numbers.tidy(sellingPrice - unitCost);
    }
}
