package org.jointly.erp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.problem.InputException;

/**
 * Orders as Odoo's importer reads them. It takes an empty cell for "none" and not for its default, so a column of the
 * order is filled for every order or left out.
 */
final class OdooSheet {
    /** With no unit at all, Odoo would take the quantity to be in the purchase unit. */
    private static final PurchaseUnit DEFAULT_UNIT = new PurchaseUnit("Units", 1, "Units");

    /** The short name of the warehouse that Odoo starts with, whose receipts have a fixed external id. */
    private static final String FIRST_WAREHOUSE = "WH";

    private final List<PurchaseOrder> orders;
    private final Map<String, Function<PurchaseOrder, String>> head = new LinkedHashMap<>();

    private OdooSheet(List<PurchaseOrder> orders) {
        this.orders = orders;
        head.put("id", OdooLine::externalId);
        head.put("origin", OdooLine::origin);
        if (all(order -> !order.references().supplier().isEmpty())) {
            head.put("partner_id/.id", order -> order.references().supplier());
        } else {
            head.put("partner_id", OrderSheet::supplier);
        }
        if (all(order -> !order.references().warehouse().isEmpty())) {
            head.put("picking_type_id/.id", order -> order.references().warehouse());
        } else if (all(order -> order.warehouse().equals(FIRST_WAREHOUSE))) {
            head.put("picking_type_id/id", order -> "stock.picking_type_in");
        } else if (allName("warehouse", PurchaseOrder::warehouse)) {
            head.put("picking_type_id", order -> order.warehouse() + ": Receipts");
        }
        if (allName("currency", PurchaseOrder::currency)) {
            head.put("currency_id", PurchaseOrder::currency);
        }
    }

    /** @throws InputException if only some of the orders name a warehouse, or a currency */
    static OrderSheet of(List<PurchaseOrder> orders) {
        return new OdooSheet(orders).sheet();
    }

    private OrderSheet sheet() {
        OrderSheet sheet = new OrderSheet(head.keySet().toArray());
        sheet.extend(
                "order_line/product_id",
                "order_line/product_qty",
                "order_line/product_uom",
                "order_line/price_unit",
                "order_line/date_planned",
                "order_line/id");
        for (PurchaseOrder order : orders) {
            for (int i = 0; i < order.lines().size(); i++) {
                List<String> cells = new ArrayList<>();
                for (Function<PurchaseOrder, String> column : head.values()) {
                    cells.add(i == 0 ? column.apply(order) : "");
                }
                sheet.add(cells.toArray());
                extend(sheet, order.lines().get(i));
                sheet.extend(OdooLine.externalId(order) + "_" + (i + 1));
            }
        }
        return sheet;
    }

    private static void extend(OrderSheet sheet, PurchaseOrder.Line line) {
        PurchaseUnit unit = OrderSheet.namedUnit(line, DEFAULT_UNIT);
        String stockUnit = Objects.requireNonNullElse(unit.stockUnit(), "");
        OdooLine odoo = OdooLine.of(line, unit.stockUnits(), !stockUnit.isEmpty());
        sheet.extend(
                line.sku(),
                odoo.quantity(),
                odoo.inStockUnit() ? stockUnit : unit.name(),
                odoo.price(),
                odoo.planned());
    }

    private boolean all(Predicate<PurchaseOrder> test) {
        return orders.stream().allMatch(test);
    }

    private boolean allName(String what, Function<PurchaseOrder, String> field) {
        List<PurchaseOrder> without =
                orders.stream().filter(order -> field.apply(order).isEmpty()).toList();
        if (!without.isEmpty() && without.size() < orders.size()) {
            throw new InputException("The order of " + without.get(0).group() + " names no " + what
                    + " while others do, and Odoo cannot import both from one file. Download them separately, or give"
                    + " every group a " + what + ".");
        }
        return without.isEmpty();
    }
}
