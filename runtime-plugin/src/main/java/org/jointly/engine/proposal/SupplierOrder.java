package org.jointly.engine.proposal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.problem.Numbers;

/**
 * An approved order as its supplier may see it: no stock, forecast, reason or planner's note. Money is in the order's
 * currency, and the totals are sums of the lines as they are rounded.
 *
 * @param number for the supplier to quote, such as J-12
 * @param key that of the same order in the outbox and its files
 * @param warehouse empty when the group has none
 * @param currency empty for the site's own
 */
public record SupplierOrder(
        long proposalId,
        String number,
        String key,
        LocalDate date,
        boolean urgent,
        String supplier,
        String warehouse,
        String currency,
        List<Line> lines,
        double goods,
        double freight,
        double total) {

    /**
     * One item, counted and priced in the unit that the supplier sells it in.
     *
     * @param unit empty if it has no name
     */
    public record Line(
            String sku, String name, double quantity, String unit, double unitPrice, double value, LocalDate due) {
        private static Line of(PurchaseOrder.Line line) {
            PurchaseUnit unit = Objects.requireNonNullElse(line.purchaseUnit(), new PurchaseUnit("", 1));
            return new Line(
                    line.sku(),
                    line.name(),
                    Numbers.tidy(line.quantity() / unit.stockUnits()),
                    unit.name(),
                    Numbers.tidy(line.unitCost() * unit.stockUnits()),
                    cents(line.quantity() * line.unitCost()),
                    line.due());
        }
    }

    public SupplierOrder {
        lines = List.copyOf(lines);
    }

    /** The number on the printed order of this proposal. */
    public static String numberOf(long proposalId) {
        return "J-" + proposalId;
    }

    /** @param groupName stands for a supplier that has no name */
    static SupplierOrder of(PurchaseOrder order, ProposalDetail detail, String groupName) {
        List<Line> lines = order.lines().stream().map(Line::of).toList();
        double goods = cents(lines.stream().mapToDouble(Line::value).sum());
        double freight = cents(detail.buying()
                .currency()
                .fromSite(detail.buying().freight().on(detail.proposal().value())));
        return new SupplierOrder(
                order.proposalId(),
                numberOf(order.proposalId()),
                order.key(),
                order.date(),
                detail.proposal().urgent(),
                order.supplier().isEmpty() ? groupName : order.supplier(),
                order.warehouse(),
                order.currency(),
                lines,
                goods,
                freight,
                cents(goods + freight));
    }

    private static double cents(double amount) {
        return BigDecimal.valueOf(Numbers.tidy(amount))
                .setScale(2, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
