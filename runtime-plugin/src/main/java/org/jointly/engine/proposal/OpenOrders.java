package org.jointly.engine.proposal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.proposal.internal.EarlierOrders;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.engine.stock.OpenOrder.OpenItem;
import org.jointly.engine.stock.internal.OrderCount;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.store.MissingException;
import org.jspecify.annotations.Nullable;

/**
 * The orders whose goods have not all arrived, and what planners know of them that the stock figures do not. Each change
 * decides this week's proposal again, unless someone has acted on it. Nothing is sent to the ERP. Public API.
 */
public final class OpenOrders {
    private static final int MOST_YEARS_AHEAD = 5;

    private final Database database;
    private final GroupReader reader;
    private final Proposer proposer;
    private final Site site;
    private final AuditTrail audit;

    public OpenOrders(Database database, GroupReader reader, Proposer proposer, Site site, AuditTrail audit) {
        this.database = database;
        this.reader = reader;
        this.proposer = proposer;
        this.site = site;
        this.audit = audit;
    }

    /** Against the group's latest stock figures, the oldest first. */
    public List<OpenOrder> of(String group) {
        GroupData data = reader.read(group);
        return data.stock().isEmpty()
                ? List.of()
                : database.read(handle -> earlier(handle, data).count().open());
    }

    /** All of it has arrived. Goods that came after the stock was read count until it is read again. */
    public void received(String group, String key, String actor) {
        mark(group, key, actor, "order.received", (count, order) -> {
            count.answer(key, nothingOf(order), null, false);
            return "Until now open: " + describe(order) + ".";
        });
    }

    /**
     * Part of it has arrived, and the rest goes on counting.
     *
     * @param received by sku, all that has arrived of the order so far; an item that is left out stays as it is shown
     * @param due when the rest is expected, or null to keep its date
     */
    public void partReceived(
            String group, String key, Map<String, Double> received, @Nullable LocalDate due, String actor) {
        if (received.isEmpty()) {
            throw new InputException("No quantity is given. Give what has arrived of at least one item.");
        }
        if (due != null) {
            requireAhead(due);
        }
        mark(group, key, actor, "order.part-received", (count, order) -> {
            Map<String, Double> outstanding = new TreeMap<>();
            received.forEach((sku, quantity) -> outstanding.put(sku, rest(order, sku, quantity)));
            count.answer(key, outstanding, due, false);
            List<String> changes = new ArrayList<>();
            order.items()
                    .forEach(item -> Phrases.change(
                            changes,
                            item.sku() + " open",
                            item.open(),
                            outstanding.getOrDefault(item.sku(), item.open())));
            return (changes.isEmpty() ? "No quantity changed" : String.join("; ", changes))
                    + (due == null ? "." : ". Due on " + due + ".");
        });
    }

    /** What is shown as open is still to come, by this day. It goes on counting, with no alert until then. */
    public void delayed(String group, String key, LocalDate due, String actor) {
        requireAhead(due);
        mark(group, key, actor, "order.delayed", (count, order) -> {
            count.answer(key, Map.of(), due, false);
            return describe(order) + " now due on " + due + ".";
        });
    }

    /** What is shown as open will never come. As long as the ERP shows it as on order, it counts all the same. */
    public void cancelled(String group, String key, String actor) {
        mark(group, key, actor, "order.cancelled", (count, order) -> {
            Long id = order.proposalId();
            if (id != null
                    && database.read(handle -> ProposalTable.get(handle, id)).status() == Status.APPROVED) {
                throw new ConflictException("This order is still in the outbox, from where it could yet reach the ERP."
                        + " Withdraw proposal " + id + " instead, or mark it as imported first.");
            }
            count.answer(key, nothingOf(order), null, true);
            return "Given up: " + describe(order) + ".";
        });
    }

    /**
     * Counts an order that Jointly does not know of and the stock figures do not show, such as one placed by telephone or
     * lost in a restore. Returns its key.
     *
     * @param quantities by sku, what is still to come
     */
    public String add(String group, Map<String, Double> quantities, LocalDate due, String actor) {
        requireNotTooFar(due);
        List<OpenOrderLine> lines = new TreeMap<>(quantities)
                .entrySet().stream()
                        .map(line -> new OpenOrderLine(
                                line.getKey(), Objects.requireNonNullElse(line.getValue(), Double.NaN), due))
                        .filter(line -> line.quantity() > 0)
                        .toList();
        if (lines.isEmpty()) {
            throw new InputException(
                    "The order has no quantity above 0. Give what is still to come of at least one item.");
        }
        return change(group, earlier -> {
            if (earlier.stockWasReadBeforeRestore()) {
                throw new ConflictException("The stock figures of group " + group + " are from before the database was"
                        + " restored. Send the present stock first, and then add what has not arrived.");
            }
            String key = earlier.count().add(lines);
            audit.record(
                    actor,
                    "order.added",
                    group,
                    "Order " + key + ": "
                            + lines.stream()
                                    .map(line -> Numbers.plain(line.quantity()) + " of " + line.sku())
                                    .collect(Collectors.joining(", "))
                            + ", due on " + due + ".");
            return key;
        });
    }

    /** The change returns its detail for the audit trail. */
    private void mark(
            String group, String key, String actor, String action, BiFunction<OrderCount, OpenOrder, String> mark) {
        change(group, earlier -> {
            OpenOrder order = earlier.count().open().stream()
                    .filter(open -> open.key().equals(key))
                    .findFirst()
                    .orElseThrow(
                            () -> new MissingException(
                                    "Group " + group + " has no open order with the key \"" + key
                                            + "\". It may have been received or closed meanwhile: look at its open orders again."));
            audit.record(
                    actor,
                    action,
                    group,
                    "Order " + key + " of " + order.placedOn() + ". " + mark.apply(earlier.count(), order));
            return key;
        });
    }

    private String change(String group, Function<EarlierOrders, String> change) {
        String key = database.transaction(handle -> {
            GroupTable.lock(handle, group);
            EarlierOrders earlier = earlier(handle, reader.read(group));
            String changed = change.apply(earlier);
            earlier.writeCount(handle);
            proposer.refreshOrderAlerts(handle, group);
            return changed;
        });
        proposer.refreshProposal(group);
        return key;
    }

    private EarlierOrders earlier(Handle handle, GroupData data) {
        return new EarlierOrders(handle, reader, data, site.thisWeek(), site.now());
    }

    private static double rest(OpenOrder order, String sku, @Nullable Double received) {
        OpenItem item = order.items().stream()
                .filter(line -> line.sku().equals(sku))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Item " + sku + " is not in this order. Give quantities for its own items only."));
        if (received == null || !(received >= 0 && Double.isFinite(received))) {
            throw new InputException("The quantity received of " + sku + " is " + received
                    + ", but must be 0 or more. Give all that has arrived of the order so far, in stock units.");
        }
        return Math.max(0, Numbers.tidyUnits(item.ordered() - received));
    }

    private void requireAhead(LocalDate due) {
        if (due.isBefore(today())) {
            throw new InputException(
                    "The due date " + due + " has passed. Give the day on which the goods are now expected.");
        }
        requireNotTooFar(due);
    }

    private void requireNotTooFar(LocalDate due) {
        if (Math.abs(ChronoUnit.YEARS.between(today(), due)) >= MOST_YEARS_AHEAD) {
            throw new InputException(
                    "The due date " + due + " is " + MOST_YEARS_AHEAD + " years or more from today. Check its year.");
        }
    }

    private LocalDate today() {
        return LocalDate.ofInstant(site.now(), site.settings().schedule().zone());
    }

    private static Map<String, Double> nothingOf(OpenOrder order) {
        return order.items().stream().collect(Collectors.toMap(OpenItem::sku, item -> 0.0));
    }

    private static String describe(OpenOrder order) {
        return order.items().stream()
                .map(item -> Numbers.plain(item.open()) + " of " + item.sku())
                .collect(Collectors.joining(", "));
    }
}
