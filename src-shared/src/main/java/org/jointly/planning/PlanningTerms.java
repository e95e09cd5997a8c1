package org.jointly.planning;

import java.util.List;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;

/**
 * A group's costs and its supplier's terms: all that planning needs to know beside demand and stock.
 *
 * @param orderCost paid once in any week with an order; may be 0
 * @param interestRate a year, on the money tied up in stock: 0.05 is 5%
 */
public record PlanningTerms(Catalogue catalogue, double orderCost, double interestRate, OrderTerms order) {

    public PlanningTerms {
        if (!(orderCost >= 0 && orderCost <= 1e15)) {
            throw new InputException("The order cost is " + Numbers.plain(orderCost) + ", but must be 0 or more and"
                    + " finite. Give the cost of placing one order, whatever its size.");
        }
    }

    /** The costs and terms of a problem, without its demand. */
    public static PlanningTerms of(Problem problem) {
        List<CatalogueItem> items = problem.items().stream()
                .map(item -> CatalogueItem.of(item.sku(), item.unitCost(), item.holdingCost(), item.backlogCost())
                        .withTerms(item.terms()))
                .toList();
        return new PlanningTerms(new Catalogue(items), problem.orderCost(), problem.interestRate(), problem.terms());
    }
}
