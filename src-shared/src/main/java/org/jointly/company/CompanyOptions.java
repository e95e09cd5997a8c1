package org.jointly.company;

import java.util.List;
import org.jointly.history.CostDefaults;
import org.jointly.history.FitOptions;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.tables.ReadOptions;
import org.jointly.terms.ItemBuyingTerms;
import org.jspecify.annotations.Nullable;

/**
 * What a company's files do not say.
 *
 * @param orderCost for suppliers with none of their own; may be 0. Without it their groups are held
 * @param terms each for the suppliers that do not give it
 * @param interestRate a year, with which each item's backlog cost is checked
 * @param fillRate the target for items and suppliers that give none, or 0
 * @param lostSales whether a sale that finds no stock is lost, unless the item's row says otherwise
 */
public record CompanyOptions(
        ReadOptions read,
        CostDefaults costs,
        @Nullable Double orderCost,
        OrderTerms terms,
        double interestRate,
        double fillRate,
        boolean lostSales) {

    public CompanyOptions {
        if (orderCost != null && !(orderCost >= 0 && orderCost <= 1e15)) {
            throw new InputException("The order cost is " + Numbers.plain(orderCost) + ", but must be 0 or more and"
                    + " finite. Give the cost of placing one order, whatever its size.");
        }
        // The rule for an interest rate is written once, in Problem.
        var unused = Problem.of("", 1, interestRate, List.of(Item.of("any", 0, 1, 1, Demand.poisson(0))));
        var unusedTarget = ItemBuyingTerms.NONE.withFillRate(fillRate);
    }

    public static CompanyOptions of(ReadOptions read, CostDefaults costs, @Nullable Double orderCost) {
        return new CompanyOptions(read, costs, orderCost, OrderTerms.NONE, FitOptions.DEFAULT_INTEREST_RATE, 0, false);
    }

    public CompanyOptions withFillRate(double share) {
        return new CompanyOptions(read, costs, orderCost, terms, interestRate, share, lostSales);
    }
}
