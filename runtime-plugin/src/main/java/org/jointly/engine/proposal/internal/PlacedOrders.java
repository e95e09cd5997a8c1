package org.jointly.engine.proposal.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.site.Week;
import org.jointly.engine.stock.internal.PlacedOrder;
import org.jointly.engine.stock.internal.PlacedOrder.PlacedLine;
import org.jointly.engine.stock.internal.StockReading;

/** Reads the approved proposals that a count of open orders must follow. */
final class PlacedOrders {
    private static final String FOLLOWED = "p.status IN ('APPROVED', 'DELIVERED') AND p.settled_week IS NULL";

    private PlacedOrders() {}

    /** The group's own orders, and the lines of other groups' orders for items that have since moved to it. */
    static List<PlacedOrder> of(Handle handle, GroupReader reader, GroupData data, List<String> skus) {
        List<PlacedOrder> orders = new ArrayList<>();
        for (ProposalDetail own : ProposalTable.details(handle, "p.group_id = ? AND " + FOLLOWED, data.id())) {
            orders.add(placed(handle, own, "", sku -> true));
        }
        Set<String> here = Set.copyOf(skus);
        for (long id : elsewhere(handle, data.group(), skus)) {
            ProposalDetail order = ProposalTable.detail(handle, id);
            GroupData other = reader.read(order.proposal().group());
            Set<String> kept =
                    other.catalogue().map(items -> Set.copyOf(items.skus())).orElse(here);
            PlacedOrder moved = placed(
                    handle,
                    order,
                    " in " + other.group().name(),
                    sku -> here.contains(sku) && (other.group().archived() || !kept.contains(sku)));
            if (!moved.lines().isEmpty()) {
                orders.add(moved);
            }
        }
        return orders;
    }

    /** Stops following the group's own orders among these. */
    static void settle(Handle handle, String group, Set<String> keys, Week week) {
        for (String key : keys) {
            handle.execute(
                    "UPDATE proposal SET settled_week = ? WHERE order_key = ? AND group_id = ?",
                    week.monday(),
                    key,
                    group);
            handle.execute(
                    "DELETE FROM ordered_item WHERE proposal_id = (SELECT id FROM proposal WHERE order_key = ? AND group_id = ?)",
                    key,
                    group);
        }
    }

    private static List<Long> elsewhere(Handle handle, Group group, List<String> skus) {
        return handle.createQuery("SELECT DISTINCT p.id FROM ordered_item i JOIN proposal p ON p.id = i.proposal_id"
                        + " WHERE i.sku = ANY(:skus) AND p.group_id <> :group AND p.warehouse = :warehouse AND "
                        + FOLLOWED)
                .bindArray("skus", String.class, skus)
                .bind("group", group.id())
                .bind("warehouse", group.details().warehouse())
                .mapTo(Long.class)
                .list();
    }

    private static PlacedOrder placed(Handle handle, ProposalDetail order, String where, Predicate<String> wanted) {
        Proposal proposal = order.proposal();
        Proposal.Delivery delivery = Objects.requireNonNull(proposal.delivery());
        Instant readAt = Objects.requireNonNull(order.explanation()).stockAt();
        return new PlacedOrder(
                proposal.key(),
                proposal.id(),
                ProposalTable.title(proposal) + where,
                handle.select("SELECT COALESCE(approved_at, created_at) FROM proposal WHERE id = ?", proposal.id())
                        .mapTo(Instant.class)
                        .one(),
                delivery.deliveredAt(),
                order.ordered().stream()
                        .filter(item -> wanted.test(item.sku()))
                        .map(item -> new PlacedLine(
                                item.sku(),
                                order.quantity(item),
                                delivery.approvedOn().plusWeeks(item.terms().leadTimeWeeks()),
                                item.weeklyDemand(),
                                new StockReading(readAt, item.onHand(), item.onOrder(), item.reserved())))
                        .toList());
    }
}
