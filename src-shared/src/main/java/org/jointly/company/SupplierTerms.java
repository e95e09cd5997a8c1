package org.jointly.company;

import org.jointly.problem.OrderTerms;
import org.jointly.terms.SupplierQuote;
import org.jspecify.annotations.Nullable;

/**
 * One row of a suppliers file.
 *
 * @param warehouse empty if the row is for all of them
 * @param orderCost null if the row gives none
 * @param terms with the minimum value in the supplier's currency
 * @param leadTimeWeeks for the supplier's items that give none
 */
public record SupplierTerms(
        String supplier,
        String warehouse,
        @Nullable Double orderCost,
        OrderTerms terms,
        int leadTimeWeeks,
        SupplierQuote quote) {}
