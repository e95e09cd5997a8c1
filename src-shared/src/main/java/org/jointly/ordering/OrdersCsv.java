package org.jointly.ordering;

import java.util.stream.Collectors;
import org.jointly.checks.Finding;
import org.jointly.history.ItemUnits;
import org.jointly.ordering.GroupOrder.OrderedItem;
import org.jointly.problem.Numbers;
import org.jointly.tables.CsvWriter;
import org.jspecify.annotations.Nullable;

/** A company's orders as one CSV file, with a row for each item to order. Prices are in the supplier's currency. */
public final class OrdersCsv {

    private OrdersCsv() {}

    /** In UTF-8. Text that a spreadsheet would run as a formula is written so that it stays text. */
    public static byte[] of(CompanyOrders orders) {
        CsvWriter csv = new CsvWriter()
                .row(
                        "supplier",
                        "warehouse",
                        "sku",
                        "description",
                        "quantity",
                        "unit",
                        "purchase_quantity",
                        "purchase_unit",
                        "unit_cost",
                        "value",
                        "week",
                        "policy",
                        "held",
                        "currency");
        for (GroupOrder group : orders.groups()) {
            String held = group.alerts().stream()
                    .filter(Finding::holds)
                    .map(Finding::reason)
                    .collect(Collectors.joining(" "));
            for (OrderedItem line : group.lines()) {
                double price = group.currency().fromSite(line.unitCost());
                csv.row(
                        group.supplier(),
                        group.warehouse(),
                        line.sku(),
                        line.description(),
                        line.quantity(),
                        line.units().stock(),
                        purchaseQuantity(line),
                        line.units().purchase().isEmpty()
                                ? line.units().stock()
                                : line.units().purchase(),
                        price,
                        Numbers.tidy(line.quantity() * price),
                        orders.week(),
                        group.policy(),
                        held,
                        group.currency().code());
            }
        }
        return csv.toBytes();
    }

    /** Null where the files name a purchase unit and do not give its size. */
    private static @Nullable Double purchaseQuantity(OrderedItem line) {
        ItemUnits units = line.units();
        return units.stockPerPurchase() > 0 ? Numbers.tidy(line.quantity() / units.stockPerPurchase()) : null;
    }
}
