package org.jointly.history;

import java.util.List;
import org.jointly.example.GeneratedGroup;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;

/**
 * A generated group.
 *
 * @deprecated use {@link GeneratedGroup}
 */
@Deprecated
public record ExampleGroup(
        String key,
        String name,
        double orderCost,
        OrderTerms terms,
        Catalogue catalogue,
        DemandHistory history,
        List<StockLevel> stock) {

    public ExampleGroup {
        stock = List.copyOf(stock);
    }

    public FitOptions fitOptions() {
        return moved().fitOptions();
    }

    public Problem problem() {
        return moved().problem();
    }

    private GeneratedGroup moved() {
        return new GeneratedGroup(key, name, orderCost, terms, catalogue, history, stock);
    }
}
