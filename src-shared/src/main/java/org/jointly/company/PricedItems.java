package org.jointly.company;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointly.history.CatalogueItem;
import org.jointly.history.ListedItem;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.SupplierQuote;
import org.jspecify.annotations.Nullable;

/** One group's items and further terms in the site's currency, without the items whose terms contradict each other. */
final class PricedItems {
    final List<ListedItem> items = new ArrayList<>();

    /** Why each of the others is left out, by code. */
    final Map<String, String> contradictions = new LinkedHashMap<>();

    private final SupplierQuote supplier;
    private final double interestRate;
    private final Map<String, ItemBuyingTerms> terms = new HashMap<>();

    PricedItems(List<ListedItem> quoted, SupplierQuote supplier, double interestRate) {
        this.supplier = supplier;
        this.interestRate = interestRate;
        for (ListedItem listed : quoted) {
            try {
                add(listed);
            } catch (InputException e) {
                String place = "sku " + listed.sku();
                contradictions.put(listed.sku(), (e.getMessage().startsWith(place) ? e : e.at(place)).getMessage());
            }
        }
    }

    BuyingTerms buying() {
        return supplier.resolved(terms);
    }

    /** Why the items and these terms make no problem, or null if they do. */
    @Nullable
    String contradiction(OrderTerms order) {
        try {
            requireProblem(items.stream().map(ListedItem::item).toList(), order);
            return null;
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private void add(ListedItem listed) {
        CatalogueItem priced = listed.priced(supplier);
        requireProblem(List.of(priced), OrderTerms.NONE);
        terms.put(listed.sku(), listed.quote().resolved(priced.unitCost(), supplier));
        items.add(listed.withItem(priced));
    }

    private void requireProblem(List<CatalogueItem> priced, OrderTerms order) {
        List<Item> steady =
                priced.stream().map(item -> item.toItem(Demand.poisson(0))).toList();
        var unused = new Problem("", 1, interestRate, steady, order, List.of());
    }
}
