package org.jointly.engine.proposal.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.decision.internal.CountedStock;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.port.StockReport.Coverage;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;

/**
 * Counts each of a group's earlier orders exactly once: by itself until the ERP's stock figures account for it, and
 * never after that.
 */
final class OpenOrders {
    private final GroupData data;
    private final Week week;
    private final StockReport stock;
    private final Instant stockAt;
    private final Map<String, ItemStock> levels;

    private final Map<String, Double> pending = new HashMap<>();
    /** Delivered and not yet due, where the stock figures may or may not show it. */
    private final Map<String, Double> inTransit = new HashMap<>();

    private final List<Long> settled = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private int weeksSinceOrder = Stock.NO_ORDER_YET;
    private boolean doubtful;

    private OpenOrders(GroupData data, Week week, StockReport stock, Instant stockAt) {
        this.data = data;
        this.week = week;
        this.stock = stock;
        this.stockAt = stockAt;
        this.levels = stock.levels().stream()
                .collect(Collectors.toMap(ItemStock::sku, level -> level, (first, second) -> first));
        warnings.addAll(stock.warnings());
    }

    /** The orders of the weeks before {@code week}. */
    static OpenOrders before(Handle handle, GroupData data, Week week) {
        Instant stockAt = data.group().stockAt();
        if (stockAt == null) {
            throw new InputException("Group " + data.id() + " has no stock figures. Send its stock, then run it.");
        }
        OpenOrders orders = new OpenOrders(data, week, data.stock().orElseThrow(), stockAt);
        String earlier = "p.group_id = ? AND p.live_week < ? AND p.status IN " + ProposalTable.PLACED;
        LocalDate monday = week.monday();
        ProposalTable.details(handle, earlier + " AND p.settled_week IS NULL", data.id(), monday)
                .forEach(orders::count);
        // A rerun must raise the doubts that the week's first run did.
        ProposalTable.details(handle, earlier + " AND p.settled_week = ?", data.id(), monday, monday)
                .forEach(orders::lookForReceipt);
        orders.inTransit.forEach((sku, quantity) -> {
            ItemStock level = orders.levels.get(sku);
            orders.pending.merge(sku, Math.max(0, quantity - (level == null ? 0 : level.onOrder())), Double::sum);
        });
        handle.select(
                        "SELECT p.week FROM proposal p WHERE p.group_id = ? AND p.live_week < ? AND (p.status IN "
                                + ProposalTable.PLACED
                                + " OR p.status = 'NO_ORDER' AND p.due) ORDER BY p.live_week DESC LIMIT 1",
                        data.id(),
                        monday)
                .map((row, context) -> TimeColumns.week(row, "week"))
                .findOne()
                .ifPresent(last -> orders.weeksSinceOrder = week.since(last));
        return orders;
    }

    CountedStock counted(Instant now) {
        int staleDays = data.settings().staleStockDays();
        return new CountedStock(
                stock.levels(),
                pending,
                weeksSinceOrder,
                LocalDate.ofInstant(now, data.settings().schedule().zone()),
                stockAt,
                !stockAt.plus(Duration.ofDays(staleDays)).isAfter(now),
                warnings);
    }

    /** Whether an earlier order may be neither counted nor received, so that a new one could double it. */
    boolean isDoubtful() {
        return doubtful;
    }

    /** Records which orders the ERP now accounts for. */
    void settle(Handle handle) {
        settled.forEach(id -> handle.execute("UPDATE proposal SET settled_week = ? WHERE id = ?", week.monday(), id));
    }

    private void count(ProposalDetail order) {
        Proposal proposal = order.proposal();
        Instant deliveredAt =
                proposal.delivery() == null ? null : proposal.delivery().deliveredAt();
        if (stock.countedKeys().contains(proposal.key())) {
            settled.add(proposal.id());
        } else if (deliveredAt == null) {
            countWhole(
                    order, proposal.status().awaitsApproval() ? "still waits for approval" : "is not in the ERP yet");
        } else if (!deliveredAt.isBefore(stockAt) || stock.coverage() == Coverage.LISTED_KEYS) {
            countWhole(order, "is not in the ERP's stock figures yet");
        } else if (stock.coverage() == Coverage.ALL_DELIVERED || !countUntilDue(order, deliveredAt)) {
            settled.add(proposal.id());
            lookForReceipt(order);
        }
    }

    private void countWhole(ProposalDetail order, String why) {
        order.ordered().forEach(item -> pending.merge(item.sku(), order.quantity(item), Double::sum));
        warnings.add("The order of " + order.proposal().week() + " " + why + ". It counts as on order.");
    }

    /** Tells whether any line is not yet due. */
    private boolean countUntilDue(ProposalDetail order, Instant deliveredAt) {
        List<ItemState> open = order.ordered().stream()
                .filter(item -> stockAt.isBefore(
                        deliveredAt.plus(Duration.ofDays(7L * item.terms().leadTimeWeeks()))))
                .toList();
        open.forEach(item -> inTransit.merge(item.sku(), order.quantity(item), Double::sum));
        return !open.isEmpty();
    }

    /** Warns when stock is nearer to what it would be without the order than with it. */
    private void lookForReceipt(ProposalDetail order) {
        if (stock.coverage() != Coverage.UNKNOWN) {
            return;
        }
        int weeks = week.since(order.proposal().week());
        double ordered = 0;
        double gained = 0;
        for (ItemState then : order.ordered()) {
            ItemStock now = levels.get(then.sku());
            if (now != null) {
                ordered += order.quantity(then);
                gained += now.position() + weeks * then.weeklyDemand() - (then.position() - then.pending());
            }
        }
        if (gained < ordered / 2 && ordered > 0) {
            doubtful = true;
            warnings.add("The order of " + order.proposal().week() + " is due, but the stock shows little sign of it,"
                    + " and it no longer counts. If it is still open in the ERP, send it as on order and run again.");
        }
    }
}
