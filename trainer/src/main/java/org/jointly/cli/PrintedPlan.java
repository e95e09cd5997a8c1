package org.jointly.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jointly.ordering.CompanyOrders;
import org.jointly.ordering.GroupOrder;
import org.jointly.ordering.GroupOrder.OrderedItem;
import org.jointly.problem.Numbers;
import org.jointly.terms.QuotedCurrency;

/**
 * A company's orders as {@code plan} prints them, in JSON or as text.
 *
 * @param alerts those that concern the files as a whole, which every group repeats
 */
record PrintedPlan(LocalDate week, double value, List<PrintedGroup> groups, List<PrintedAlert> alerts) {

    record PrintedGroup(
            String name,
            String supplier,
            String warehouse,
            String policy,
            boolean decided,
            boolean order,
            boolean held,
            List<PrintedItem> lines,
            double value,
            double freight,
            String currency,
            double supplierValue,
            String reason,
            List<String> notes,
            List<PrintedAlert> alerts) {

        static PrintedGroup of(GroupOrder group) {
            return new PrintedGroup(
                    group.name(),
                    group.supplier(),
                    group.warehouse(),
                    group.policy(),
                    group.decided(),
                    group.order(),
                    group.held(),
                    group.lines().stream()
                            .map(line -> PrintedItem.of(line, group.currency()))
                            .toList(),
                    group.value(),
                    group.freight(),
                    group.currency().code(),
                    group.currency().fromSite(group.value()),
                    group.reason(),
                    group.notes(),
                    group.alerts().stream().map(PrintedAlert::of).toList());
        }

        private String headline() {
            if (!decided) {
                return name + ": held.";
            }
            String amount = supplierValue == value
                    ? Output.money(value)
                    : Output.money(supplierValue) + " " + currency + ", or " + Output.money(value)
                            + " in the site's currency";
            return name + (order ? ": order for " + amount : ": no order") + " (policy " + policy + ")."
                    + (held ? " Held: read the alerts first." : "");
        }
    }

    record PrintedItem(
            String sku,
            String description,
            BigDecimal quantity,
            String unit,
            double supplierPrice,
            BigDecimal position,
            BigDecimal orderUpTo) {

        static PrintedItem of(OrderedItem line, QuotedCurrency currency) {
            return new PrintedItem(
                    line.sku(),
                    line.description(),
                    Output.quantity(line.quantity()),
                    line.units().stock(),
                    currency.fromSite(line.unitCost()),
                    Output.quantity(line.position()),
                    Output.quantity(line.orderUpTo()));
        }

        /** With no more decimals than the position and the order have. */
        private BigDecimal roundedTarget() {
            return orderUpTo.setScale(Math.max(0, Math.max(position.scale(), quantity.scale())), RoundingMode.HALF_UP);
        }
    }

    static PrintedPlan of(CompanyOrders orders) {
        return new PrintedPlan(
                orders.week(),
                Numbers.tidy(
                        orders.groups().stream().mapToDouble(GroupOrder::value).sum()),
                orders.groups().stream().map(PrintedGroup::of).toList(),
                orders.alerts().stream().map(PrintedAlert::of).toList());
    }

    void print(PrintWriter out) {
        long ordering = groups.stream().filter(PrintedGroup::order).count();
        long held = groups.stream().filter(PrintedGroup::held).count();
        out.println("Week of " + week + ". Groups: " + groups.size() + ". To order: " + ordering + ", for "
                + Output.money(value) + "." + (held == 0 ? "" : " Held for a person to check: " + held + "."));
        alerts.forEach(alert -> out.println(alert.line()));
        for (PrintedGroup group : groups) {
            out.println();
            out.println(TextTable.inert(group.headline()));
            out.println(TextTable.inert(group.reason()));
            group.notes().forEach(note -> out.println(TextTable.inert(note)));
            group.alerts().stream()
                    .filter(alert -> !alerts.contains(alert))
                    .forEach(alert -> out.println(alert.line()));
            if (group.order()) {
                TextTable table = new TextTable("Item", "Position", "Target", "Order");
                for (PrintedItem line : group.lines()) {
                    table.row(
                            (line.sku() + " " + line.description()).strip(),
                            line.position(),
                            line.roundedTarget(),
                            line.quantity(),
                            line.unit());
                }
                out.println();
                table.print(out);
            }
        }
    }
}
