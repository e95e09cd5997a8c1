package org.jointly.planning;

import java.util.ArrayList;
import java.util.List;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.QuotedCurrency;

/** A group's terms, forecasts and supplies, checked and joined item by item. */
final class PlannedGroup {
    static final int LONGEST_CYCLE = 104;

    private static final int SMALL = 12;

    final List<PlannedItem> items = new ArrayList<>();
    final double orderCost;
    final Freight freight;
    final OrderWeeks orderWeeks;
    final QuotedCurrency currency;

    /** The deviation of the value of this week's demand, as a share of it. */
    final double valueSpread;

    /** Holds the items and terms. Its demand and order cost are placeholders. */
    final Problem terms;

    PlannedGroup(PlanningTerms given, List<ItemForecast> forecasts, List<ItemSupply> supplies) {
        List<CatalogueItem> listed = given.catalogue().items();
        if (forecasts.size() != listed.size() || supplies.size() != listed.size()) {
            throw new InputException("The group has " + listed.size() + " items, with " + forecasts.size()
                    + " forecasts and " + supplies.size() + " stock figures. Give one of each for every item.");
        }
        for (int i = 0; i < listed.size(); i++) {
            Item item = listed.get(i)
                    .toItem(Demand.poisson(0).withStep(forecasts.get(i).step()));
            ItemBuyingTerms own = given.buying().of(item.sku());
            items.add(new PlannedItem(item, own, given.interestRate(), forecasts.get(i), supplies.get(i)));
        }
        double value = 0;
        double variance = 0;
        for (PlannedItem item : items) {
            value += item.item.unitCost() * item.forecast.mean(0, 1);
            variance += Math.pow(item.item.unitCost(), 2) * item.forecast.variance(0, 1);
        }
        valueSpread = value > 0 ? Math.sqrt(variance) / value : 0;
        orderCost = given.orderCost();
        freight = given.buying().freight();
        currency = given.buying().currency();
        orderWeeks = new OrderWeeks(given.buying().calendar(), given.today());
        terms = Problem.of(
                        "",
                        1,
                        given.interestRate(),
                        items.stream().map(planned -> planned.item).toList())
                .withTerms(given.order());
    }

    /** An amount in the site's currency, as the supplier would quote it. */
    String quotedMoney(double amount) {
        return Numbers.money(currency.fromSite(amount)) + currencyCode();
    }

    String quotedPrice(double price) {
        return Numbers.plain(currency.fromSite(price)) + currencyCode();
    }

    private String currencyCode() {
        return currency.converts() ? " " + currency.code() : "";
    }

    int size() {
        return items.size();
    }

    /** Whether it has few enough items to search for lots that run out together. */
    boolean isSmall() {
        return size() <= SMALL;
    }

    double[] positions() {
        return items.stream().mapToDouble(item -> item.supply.position()).toArray();
    }

    /** What the goods of an order are worth, at the prices paid. */
    double valueOf(double[] units) {
        double value = 0;
        for (int i = 0; i < units.length; i++) {
            value += units[i] * items.get(i).terms.unitPrice(items.get(i).item.unitCost(), units[i]);
        }
        return value;
    }

    /** The weeks between orders by Harris's formula, √(2K / hμ), on the demand of that many coming weeks. */
    double economicCycle(double cost) {
        for (int weeks = 4; weeks < LONGEST_CYCLE && cost > 0; weeks += 1 + weeks / 4) {
            double carrying = 0;
            for (PlannedItem item : items) {
                carrying += item.carrying() * item.weeklyDemand(0, weeks);
            }
            if (carrying * weeks * weeks / 2 >= cost) {
                return Math.max(1, Math.sqrt(2 * cost / carrying));
            }
        }
        return cost == 0 ? 1 : LONGEST_CYCLE;
    }

    /** As {@link #economicCycle}, where items that are bought in lots need not be on every order. */
    double usualCycle(double cost) {
        double cycle = economicCycle(cost);
        return items.stream().anyMatch(PlannedItem::buysInLots)
                ? Math.max(cycle, new SteadyCycle(items, (int) cycle + 12).bestCycle(cost))
                : cycle;
    }
}
