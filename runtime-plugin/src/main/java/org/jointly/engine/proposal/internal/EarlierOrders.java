package org.jointly.engine.proposal.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.internal.CountedStock;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Pause;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.engine.stock.OpenOrder.OpenItem;
import org.jointly.engine.stock.internal.OrderCount;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a group's earlier orders add to its stock in one week, and the alerts that they raise. A proposal that nobody has
 * touched adds nothing, as the week's own replaces it. For one thread.
 */
public final class EarlierOrders {
    /** After this many days in the outbox, an order is remarked on. */
    private static final int DAYS_IN_OUTBOX = 7;

    private final GroupData data;
    private final Week week;
    private final Instant now;
    private final StockReport stock;
    private final Instant stockAt;
    private final OrderCount count;
    private final List<OpenOrder> open;
    private final Map<Long, Proposal> approved = new HashMap<>();
    private final List<ProposalDetail> edited;
    private final List<Alert> alerts = new ArrayList<>();
    private final boolean readBeforeRestore;
    private final int weeksSinceOrder;

    /**
     * Counts the orders.
     *
     * @throws InputException if the group has no stock figures
     */
    public EarlierOrders(Handle handle, GroupReader reader, GroupData data, Week week, Instant now) {
        Instant readAt = data.group().stockAt();
        if (readAt == null) {
            throw new InputException("Group " + data.id() + " has no stock figures. Send its stock, then run it.");
        }
        this.data = data;
        this.week = week;
        this.now = now;
        this.stockAt = readAt;
        this.stock = data.stock().orElseThrow();
        List<String> skus = stock.levels().stream().map(ItemStock::sku).toList();
        this.count = new OrderCount(data, week, now, PlacedOrders.of(handle, reader, data, skus));
        this.open = count.open();
        handle.select(
                        "SELECT * FROM proposal WHERE group_id = ? AND (status = 'APPROVED'"
                                + " OR status = 'DELIVERED' AND settled_week IS NULL)",
                        data.id())
                .map(ProposalTable.PROPOSAL)
                .forEach(proposal -> approved.put(proposal.id(), proposal));
        this.edited = ProposalTable.details(
                handle,
                "p.group_id = ? AND p.status = 'EDITED' AND p.live_week < ? AND p.live_week >= ?",
                data.id(),
                week.monday(),
                Staleness.oldestApprovable(week).monday());
        this.weeksSinceOrder = handle.select(
                        "SELECT week FROM proposal WHERE group_id = ? AND live_week < ? AND (status IN ('APPROVED', 'DELIVERED')"
                                + " OR status = 'EDITED' AND live_week >= ? OR status = 'NO_ORDER' AND due)"
                                + " ORDER BY live_week DESC LIMIT 1",
                        data.id(),
                        week.monday(),
                        Staleness.oldestApprovable(week).monday())
                .map((row, context) -> week.since(TimeColumns.week(row, "week")))
                .findOne()
                .orElse(Stock.NO_ORDER_YET);
        this.readBeforeRestore =
                PauseSwitch.restoredAt(handle).filter(readAt::isBefore).isPresent();
        raiseAlerts();
    }

    public OrderCount count() {
        return count;
    }

    /** Whether orders may have been placed and received that neither the stock figures nor the database know of. */
    public boolean stockWasReadBeforeRestore() {
        return readBeforeRestore;
    }

    CountedStock counted() {
        return counted(week, weeksSinceOrder);
    }

    /** With this week's own approved orders too, as an urgent order must see the stock. */
    public CountedStock countedWithThisWeeks() {
        return counted(week.plus(1), 0);
    }

    private CountedStock counted(Week before, int weeksSinceOrder) {
        boolean stale =
                !stockAt.plus(Duration.ofDays(data.settings().staleStockDays())).isAfter(now)
                        || stockAt.isAfter(now.plus(Duration.ofDays(1)));
        List<OpenOrderLine> pending = pendingBefore(before);
        return new CountedStock(
                stock.levels(),
                totals(pending),
                Stream.concat(datedInErp().stream(), pending.stream()).toList(),
                weeksSinceOrder,
                today(),
                stockAt,
                stale,
                warnings());
    }

    /** By sku, the position that this proposal would now start from. */
    Map<String, Double> positionsBefore(Proposal proposal) {
        Week decided = proposal.week().plus(proposal.urgent() ? 1 : 0);
        Map<String, Double> positions = new HashMap<>(totals(pendingBefore(decided)));
        stock.levels().forEach(level -> positions.merge(level.sku(), level.position(), Double::sum));
        return positions;
    }

    /** Whether the position may be wrong, so that nothing is to be approved automatically. */
    boolean holds() {
        return readBeforeRestore || !edited.isEmpty() || open.stream().anyMatch(order -> order.question() != null);
    }

    /**
     * Stores the count and its alerts, under the lock of the group's row.
     *
     * @param pause the one that holds this week's order, or null
     */
    void write(Handle handle, @Nullable Pause pause) {
        writeCount(handle);
        List<Alert> all = new ArrayList<>(alerts);
        if (pause != null) {
            all.add(
                    0,
                    new Alert(Alert.Kind.PAUSED, "It was decided while orders were paused. " + pause.reason(), null));
        }
        WeekListRows.writeOrderAlerts(handle, data.id(), all);
    }

    /** Stores the count alone, under the lock of the group's row. */
    public void writeCount(Handle handle) {
        count.write(handle);
        PlacedOrders.settle(handle, data.id(), count.finished(), week);
    }

    private void raiseAlerts() {
        if (readBeforeRestore) {
            alerts.add(new Alert(
                    Alert.Kind.OPEN_ORDER,
                    "The stock figures are from before the database was restored. Send the present stock, and under"
                            + " Open orders add any order that was placed after the backup and has not arrived.",
                    null));
        }
        Set<@Nullable Long> asked = new HashSet<>();
        for (OpenOrder order : open) {
            if (order.question() != null) {
                alerts.add(new Alert(Alert.Kind.OPEN_ORDER, order.question(), order.proposalId()));
                asked.add(order.proposalId());
            }
        }
        List<Proposal> forgotten = approved.values().stream()
                .filter(order -> order.status() == Status.APPROVED && !asked.contains(order.id()))
                .filter(order -> !today().isBefore(Objects.requireNonNull(order.delivery())
                        .approvedOn()
                        .plusDays(DAYS_IN_OUTBOX)))
                .sorted(Comparator.comparing(Proposal::week))
                .toList();
        if (!forgotten.isEmpty()) {
            alerts.add(new Alert(
                    Alert.Kind.OPEN_ORDER,
                    "The outbox still holds the order of "
                            + Phrases.some(forgotten.stream()
                                    .map(order -> order.week().toString())
                                    .distinct()
                                    .toList())
                            + ". If the ERP has it, mark it as imported under Download, so that it is not imported twice.",
                    forgotten.get(0).id()));
        }
    }

    private List<OpenOrderLine> pendingBefore(Week decided) {
        List<OpenOrderLine> lines = new ArrayList<>();
        for (OpenOrder order : open) {
            if (isBefore(order, decided)) {
                order.items().stream()
                        .filter(item -> item.added() > 0)
                        .forEach(item -> lines.add(new OpenOrderLine(item.sku(), item.added(), item.due())));
            }
        }
        for (ProposalDetail draft : edited) {
            if (draft.proposal().week().isBefore(decided)) {
                draft.ordered()
                        .forEach(item -> lines.add(new OpenOrderLine(
                                item.sku(),
                                draft.quantity(item),
                                today().plusWeeks(item.terms().leadTimeWeeks()))));
            }
        }
        return lines;
    }

    /** An order of a week still to come was approved under a wrong date, and is an earlier one in truth. */
    private boolean isBefore(OpenOrder order, Week decided) {
        Proposal own = approved.get(order.proposalId());
        return own == null || own.week().isBefore(decided) || week.isBefore(own.week());
    }

    /** The ERP's own dates come first. Where it has none for an item, those of the engine's orders that it shows. */
    private List<OpenOrderLine> datedInErp() {
        Set<String> dated = stock.levels().stream()
                .filter(level -> level.firstDue() != null || level.lastDue() != null)
                .map(ItemStock::sku)
                .collect(Collectors.toSet());
        stock.openOrders().forEach(line -> dated.add(line.sku()));
        return Stream.concat(
                        stock.openOrders().stream(),
                        open.stream()
                                .flatMap(order -> order.items().stream())
                                .filter(item -> item.inErp() > 0 && !dated.contains(item.sku()))
                                .map(item -> new OpenOrderLine(item.sku(), item.inErp(), item.due())))
                .toList();
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(stock.warnings());
        for (OpenOrder order : open) {
            Proposal own = approved.get(order.proposalId());
            if (!isBefore(order, week)) {
                continue;
            }
            if (order.question() != null) {
                warnings.add(order.question());
            } else if (own != null
                    && order.items().stream().mapToDouble(OpenItem::added).sum() > 0) {
                if (own.status() == Status.APPROVED) {
                    warnings.add(counts(own, "is not in the ERP yet"));
                } else if (stock.coverage() != StockReport.Coverage.UNKNOWN) {
                    warnings.add(counts(own, "is not in the ERP's stock figures yet"));
                }
            }
        }
        edited.forEach(draft -> warnings.add(counts(draft.proposal(), "still waits for approval")));
        return warnings;
    }

    private static String counts(Proposal order, String why) {
        return ProposalTable.title(order) + " " + why + ". It counts as on order.";
    }

    private static Map<String, Double> totals(List<OpenOrderLine> lines) {
        return lines.stream().collect(Collectors.toMap(OpenOrderLine::sku, OpenOrderLine::quantity, Double::sum));
    }

    private LocalDate today() {
        return LocalDate.ofInstant(now, data.settings().schedule().zone());
    }
}
