package org.jointly.erp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.problem.Numbers;

/**
 * An order line in the unit that survives Odoo's rounding of quantities and prices to two decimals.
 *
 * @param inStockUnit whether the quantity and price are per stock unit, and not per purchase unit
 */
record OdooLine(boolean inStockUnit, BigDecimal quantity, BigDecimal price, String planned) {
    private static final int DECIMALS = 2;

    /** Fewer digits than a price keeps through a currency's conversion. */
    private static final MathContext DIGITS = new MathContext(9);

    /**
     * Whole dozens go as dozens, and 13 pieces as pieces. A price per gram would be rounded away, so 12,345 g go as
     * 12.35 kg.
     *
     * @param stockUnits how many make one purchase unit
     * @param stockUnitKnown whether the stock unit can be named to Odoo
     */
    static OdooLine of(PurchaseOrder.Line line, double stockUnits, boolean stockUnitKnown) {
        // Odoo wants a time, and noon stays on its day when it is moved between time zones.
        String planned = line.due() + " 12:00:00";
        BigDecimal bought = Numbers.decimal(line.quantity() / stockUnits);
        BigDecimal price = price(line.unitCost() * stockUnits);
        if (stockUnits == 1 || bought.stripTrailingZeros().scale() <= 0) {
            return new OdooLine(false, bought, price, planned);
        }
        BigDecimal pieces = Numbers.decimal(line.quantity());
        return stockUnitKnown && isExact(pieces) && isExact(price(line.unitCost()))
                ? new OdooLine(true, pieces, price(line.unitCost()), planned)
                : new OdooLine(false, bought.setScale(DECIMALS, RoundingMode.CEILING), price, planned);
    }

    /** The order's external id, which the API and the import file share. The queries for Odoo turn it back into the key. */
    static String externalId(PurchaseOrder order) {
        return "jointly_" + order.key().replaceAll("\\W", "_");
    }

    /** The order's source document, which the queries for Odoo look for too. */
    static String origin(PurchaseOrder order) {
        return "Jointly " + order.key();
    }

    /** Whether Odoo stores the figure as it is. */
    static boolean isExact(BigDecimal figure) {
        return figure.stripTrailingZeros().scale() <= DECIMALS;
    }

    static BigDecimal price(double amount) {
        return Numbers.decimal(BigDecimal.valueOf(amount).round(DIGITS).doubleValue());
    }
}
