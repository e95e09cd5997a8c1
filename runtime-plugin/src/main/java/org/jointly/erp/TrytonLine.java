package org.jointly.erp;

import static org.jointly.erp.TrytonRecords.id;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.problem.Numbers;

/**
 * A line of an order in Tryton's ids and units: the purchase unit where the quantity is a whole number of its steps, and
 * otherwise the stock unit.
 *
 * @param unitPrice of one {@code unit}, not rounded
 */
record TrytonLine(
        PurchaseOrder.Line ordered, int product, int stockUnit, int unit, double quantity, BigDecimal unitPrice) {

    static List<TrytonLine> of(PurchaseOrder order, TrytonRecords records) {
        List<JsonNode> products = records.products(
                order.lines().stream().map(PurchaseOrder.Line::sku).toList());
        return IntStream.range(0, products.size())
                .mapToObj(i -> of(order.lines().get(i), products.get(i)))
                .toList();
    }

    private static TrytonLine of(PurchaseOrder.Line line, JsonNode product) {
        JsonNode stockUnit = product.path("default_uom.");
        JsonNode purchaseUnit = product.path("purchase_uom.");
        boolean whole = purchaseUnit.has("factor")
                && steps(line, stockUnit, purchaseUnit).stripTrailingZeros().scale() <= 0;
        JsonNode unit = whole ? purchaseUnit : stockUnit;
        BigDecimal quantity = steps(line, stockUnit, unit)
                .setScale(0, RoundingMode.CEILING)
                .multiply(BigDecimal.valueOf(unit.path("rounding").asDouble()));
        BigDecimal price = Numbers.decimal(line.unitCost() * factor(unit) / factor(stockUnit));
        return new TrytonLine(line, id(product), id(stockUnit), id(unit), quantity.doubleValue(), price);
    }

    private static BigDecimal steps(PurchaseOrder.Line line, JsonNode stockUnit, JsonNode unit) {
        double step = factor(unit) * unit.path("rounding").asDouble();
        return Numbers.decimal(line.quantity() * factor(stockUnit) / step);
    }

    private static double factor(JsonNode unit) {
        return unit.path("factor").asDouble();
    }
}
