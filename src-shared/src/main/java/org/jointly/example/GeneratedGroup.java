package org.jointly.example;

import java.util.List;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;
import org.jointly.history.Fit;
import org.jointly.history.FitOptions;
import org.jointly.history.StockLevel;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;

/**
 * A generated group, with all that a first order needs.
 *
 * @param key short, and fit for a file name or an address
 * @param name says that the group is generated
 */
public record GeneratedGroup(
        String key,
        String name,
        double orderCost,
        OrderTerms terms,
        Catalogue catalogue,
        DemandHistory history,
        List<StockLevel> stock) {

    public GeneratedGroup {
        stock = List.copyOf(stock);
    }

    public FitOptions fitOptions() {
        return FitOptions.of(name, orderCost).withTerms(terms);
    }

    public Problem problem() {
        return Fit.of(catalogue, history, fitOptions()).problem();
    }
}
