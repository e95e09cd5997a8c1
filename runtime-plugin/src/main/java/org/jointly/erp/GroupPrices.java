package org.jointly.erp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jointly.engine.port.ErpItem;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;

/** Puts a group's prices and price breaks into one currency, since an order has one. */
final class GroupPrices {
    private final QuotedCurrency currency;
    private final BiConsumer<String, String> warn;

    /**
     * Chooses the currency.
     *
     * @param suppliers the one that the supplier's terms name. With none, it is that of most items
     * @param warn takes an item's code and what is doubtful about it
     */
    GroupPrices(QuotedCurrency suppliers, List<ErpItem> items, BiConsumer<String, String> warn) {
        Map<String, List<QuotedCurrency>> byCode = items.stream()
                .map(item -> item.quote().currency())
                .filter(own -> !own.code().isEmpty()
                        && (suppliers.code().isEmpty() || own.code().equals(suppliers.code())))
                .collect(Collectors.groupingBy(QuotedCurrency::code, TreeMap::new, Collectors.toList()));
        this.currency = suppliers.rate() > 0 && !suppliers.code().isEmpty()
                ? suppliers
                : byCode.values().stream()
                        .max(Comparator.comparingInt(List::size))
                        .map(same -> same.get(0))
                        .orElse(suppliers);
        this.warn = warn;
    }

    /** The currency that a row names. */
    static QuotedCurrency currencyOf(QueryRow row) {
        Double rate = row.optionalPositive("exchange_rate");
        try {
            return new QuotedCurrency(row.optionalText("currency"), rate == null ? 0 : rate);
        } catch (InputException e) {
            throw e.at(row.place());
        }
    }

    /**
     * The item in the group's currency. A break that is no cheaper than a smaller line is left out.
     *
     * @param offers in the item's own currency
     */
    ErpItem priced(ErpItem item, List<PriceBreak> offers) {
        double factor = factor(item);
        List<PriceBreak> breaks = new ArrayList<>();
        double price = item.unitCost();
        double quantity = 0;
        for (PriceBreak offer : offers.stream()
                .sorted(Comparator.comparingDouble(PriceBreak::quantity).thenComparingDouble(PriceBreak::unitCost))
                .toList()) {
            if (offer.quantity() > quantity && offer.unitCost() < price * (1 - 1e-9)) {
                breaks.add(new PriceBreak(offer.quantity(), converted(offer.unitCost(), factor)));
                price = offer.unitCost();
            } else if (offer.quantity() > quantity && offer.unitCost() > price * (1 + 1e-9)) {
                warn.accept(item.sku(), "the ERP has a higher price for a larger quantity, which is left out");
            }
            quantity = offer.quantity();
        }
        return new ErpItem(
                        item.sku(),
                        item.name(),
                        converted(item.unitCost(), factor),
                        item.holdingCost(),
                        item.backlogCost(),
                        item.terms(),
                        item.min(),
                        item.max(),
                        item.purchaseUnit(),
                        item.quote())
                .withPriceBreaks(breaks)
                .withCurrency(currency);
    }

    private double factor(ErpItem item) {
        QuotedCurrency own = item.quote().currency();
        if (own.code().isEmpty() || own.code().equals(currency.code())) {
            if (!currency.code().isEmpty() && currency.rate() == 0) {
                warn.accept(
                        item.sku(),
                        "the ERP gives no exchange rate for " + currency.code()
                                + ", so prices count one to one unless the group's terms give a rate");
            }
            return 1;
        }
        if (own.rate() == 0 || currency.rate() == 0) {
            throw new InputException("Item " + item.sku() + " is priced in " + own.code() + " and its order in "
                    + currency.code() + ", but the ERP gives no exchange rate for "
                    + (own.rate() == 0 ? own : currency).code() + ". Enter one, or price the items in one currency.");
        }
        warn.accept(item.sku(), "its price in " + own.code() + " is converted for an order in " + currency.code());
        return own.rate() / currency.rate();
    }

    private static double converted(double price, double factor) {
        return factor == 1 ? price : Numbers.tidy(price * factor);
    }
}
