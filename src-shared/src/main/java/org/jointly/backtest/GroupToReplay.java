package org.jointly.backtest;

import java.util.List;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.ItemSeries;
import org.jointly.forecast.PlannerInput;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
import org.jointly.terms.BuyingTerms;

/**
 * All that a back-test knows of one group.
 *
 * @param supplier empty if there is none, as is {@code warehouse}
 * @param fit the group's name and terms, and how the steady policies are fitted
 * @param orderCost what each order is charged. It may be 0, which that of {@code fit} may not
 * @param series the same sales with the planner's events, in the order of the catalogue
 */
public record GroupToReplay(
        String supplier,
        String warehouse,
        Catalogue catalogue,
        DemandHistory history,
        FitOptions fit,
        double orderCost,
        GroupSeries series,
        BuyingTerms buying) {

    public GroupToReplay {
        if (!series.items().stream().map(ItemSeries::sku).toList().equals(catalogue.skus())) {
            throw new IllegalArgumentException("The series of " + fit.name() + " must follow its catalogue");
        }
    }

    /** A group with no events. */
    public static GroupToReplay of(Catalogue catalogue, DemandHistory history, FitOptions fit) {
        return of(catalogue, history, fit, PlannerInput.NONE);
    }

    public static GroupToReplay of(Catalogue catalogue, DemandHistory history, FitOptions fit, PlannerInput input) {
        List<ItemSeries> items = catalogue.items().stream()
                .map(item -> ItemSeries.of(item.sku(), item.unitCost(), history, input))
                .toList();
        return new GroupToReplay(
                "", "", catalogue, history, fit, fit.orderCost(), new GroupSeries(fit.name(), items), BuyingTerms.NONE);
    }

    public GroupToReplay withBuying(BuyingTerms terms) {
        return new GroupToReplay(supplier, warehouse, catalogue, history, fit, orderCost, series, terms);
    }

    public String name() {
        return fit.name();
    }

    long itemsWithErpLevels() {
        return catalogue.items().stream().filter(item -> item.levels() != null).count();
    }
}
