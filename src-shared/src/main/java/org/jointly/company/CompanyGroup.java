package org.jointly.company;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jointly.company.ImportFault.FaultEffect;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
import org.jointly.history.ListedItem;
import org.jointly.history.StockLevel;
import org.jointly.problem.OrderTerms;
import org.jointly.terms.BuyingTerms;

/**
 * The items that one supplier delivers to one warehouse. Either name is empty where the files give none.
 *
 * @param items without those that a fault holds. Their costs are in the site's currency, as are the terms
 * @param history of no weeks if there is no sales file
 * @param stock in the order of the items, with the open orders among what is on order. Empty if no stock file covers
 *     the warehouse
 * @param noStockRow the items whose stock is 0 because the file has no row for them
 */
public record CompanyGroup(
        String supplier,
        String warehouse,
        List<ListedItem> items,
        DemandHistory history,
        double orderCost,
        OrderTerms terms,
        BuyingTerms buying,
        List<StockLevel> stock,
        Set<String> noStockRow,
        List<DueOrder> openOrders,
        List<ImportFault> faults) {

    /** The steady model needs an order cost above 0, and one this small changes no decision. */
    public static final double LEAST_ORDER_COST = 1e-6;

    public CompanyGroup {
        items = List.copyOf(items);
        stock = List.copyOf(stock);
        noStockRow = Collections.unmodifiableSet(new LinkedHashSet<>(noStockRow));
        openOrders = List.copyOf(openOrders);
        faults = List.copyOf(faults);
    }

    /** Such as "Acme at North". */
    public String name() {
        return (supplier.isEmpty() ? "No supplier" : supplier) + (warehouse.isEmpty() ? "" : " at " + warehouse);
    }

    public Catalogue catalogue() {
        return new Catalogue(items.stream().map(ListedItem::item).toList());
    }

    /** Whether nothing can be decided for it. Its faults say why. */
    public boolean held() {
        return items.isEmpty() || faults.stream().anyMatch(fault -> fault.effect() == FaultEffect.GROUP_HELD);
    }

    /** The same way of fitting, with this group's name, order cost and terms. */
    public FitOptions fitOptions(FitOptions how) {
        return new FitOptions(
                name(),
                Math.max(orderCost, LEAST_ORDER_COST),
                how.interestRate(),
                terms,
                how.windowWeeks(),
                how.halfLifeWeeks(),
                how.distribution(),
                how.covariance());
    }
}
