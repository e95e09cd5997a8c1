package org.jointly.planning;

import java.time.LocalDate;
import java.util.List;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.terms.BuyingTerms;

/**
 * A group's costs and its supplier's terms: all that planning needs to know beside demand and stock.
 *
 * @param orderCost paid once in any week with an order; may be 0
 * @param interestRate a year, on the money tied up in stock: 0.05 is 5%
 * @param today any day of the week that is planned, which places it in the supplier's calendar
 */
public record PlanningTerms(
        Catalogue catalogue,
        double orderCost,
        double interestRate,
        OrderTerms order,
        BuyingTerms buying,
        LocalDate today) {

    public PlanningTerms {
        if (!(orderCost >= 0 && orderCost <= 1e15)) {
            throw new InputException("The order cost is " + Numbers.plain(orderCost) + ", but must be 0 or more and"
                    + " finite. Give the cost of placing one order, whatever its size.");
        }
    }

    /** With no further terms, so that the date does not matter. */
    public PlanningTerms(Catalogue catalogue, double orderCost, double interestRate, OrderTerms order) {
        this(catalogue, orderCost, interestRate, order, BuyingTerms.NONE, LocalDate.EPOCH);
    }

    /** With these further terms, in the week of {@code day}. */
    public PlanningTerms withBuying(BuyingTerms terms, LocalDate day) {
        return new PlanningTerms(catalogue, orderCost, interestRate, order, terms, day);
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
