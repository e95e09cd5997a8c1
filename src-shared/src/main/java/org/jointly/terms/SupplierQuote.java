package org.jointly.terms;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;

/**
 * A supplier's further terms, as they are stated. A 0 means that the term is not given.
 *
 * @param fillRate for its items that have none, as are {@code lineCost} and {@code leadTimeSpread}
 * @param lineCost in the site's currency
 * @param freight in the supplier's currency
 */
public record SupplierQuote(
        double fillRate,
        double lineCost,
        double leadTimeSpread,
        Freight freight,
        SupplierCalendar calendar,
        QuotedCurrency currency) {

    public static final SupplierQuote NONE =
            new SupplierQuote(0, 0, 0, Freight.NONE, SupplierCalendar.ALWAYS, QuotedCurrency.SITE);

    public SupplierQuote {
        // The ranges are written once, in ItemBuyingTerms.
        var unused = new ItemBuyingTerms(0, fillRate, lineCost, List.of(), leadTimeSpread, 0);
    }

    /** With the site's target, unless it has its own. */
    public SupplierQuote orFillRate(double share) {
        return fillRate > 0 ? this : new SupplierQuote(share, lineCost, leadTimeSpread, freight, calendar, currency);
    }

    /** With a spread that was learned, unless it has its own. */
    public SupplierQuote orLeadTimeSpread(double weeks) {
        return leadTimeSpread > 0 ? this : new SupplierQuote(fillRate, lineCost, weeks, freight, calendar, currency);
    }

    /**
     * With the currency or rate that these items give, where it gives none itself.
     *
     * @throws InputException if they give several
     */
    public SupplierQuote forItems(Collection<ItemQuote> items) {
        List<QuotedCurrency> named = items.stream()
                .map(ItemQuote::currency)
                .filter(own -> !own.code().isEmpty()
                        && (currency.code().isEmpty() || currency.code().equals(own.code())))
                .distinct()
                .toList();
        if (named.isEmpty() || (currency.rate() > 0 && !currency.code().isEmpty())) {
            return this;
        }
        List<String> codes = named.stream().map(QuotedCurrency::code).distinct().toList();
        if (codes.size() > 1) {
            throw new InputException("The items of one group are priced in " + codes.get(0) + " and in " + codes.get(1)
                    + ", but an order has one currency. Put all prices into one, or name the supplier's currency.");
        }
        List<QuotedCurrency> rated =
                named.stream().filter(own -> own.rate() > 0).toList();
        if (rated.size() > 1) {
            throw new InputException("The items of one group give " + codes.get(0) + " the exchange rates "
                    + Numbers.plain(rated.get(0).rate()) + " and "
                    + Numbers.plain(rated.get(1).rate())
                    + ". Give one rate.");
        }
        return new SupplierQuote(
                fillRate, lineCost, leadTimeSpread, freight, calendar, (rated.isEmpty() ? named : rated).get(0));
    }

    /** The supplier's limits on an order, with its minimum value in the site's currency. */
    public OrderTerms inSiteCurrency(OrderTerms quoted) {
        return new OrderTerms(
                currency.toSite(quoted.minValue()), quoted.maxWeight(), quoted.maxVolume(), quoted.maxUnits());
    }

    /** The group's terms in the site's currency, given each item's from {@link ItemQuote#resolved}. */
    public BuyingTerms resolved(Map<String, ItemBuyingTerms> items) {
        return new BuyingTerms(
                items,
                new Freight(currency.toSite(freight.charge()), currency.toSite(freight.freeFrom())),
                calendar,
                currency);
    }
}
