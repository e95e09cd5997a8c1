package org.jointly.engine.proposal.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jointly.engine.checks.internal.EarlierOrder;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.proposal.SupplierOrder;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.store.MissingException;

/** Reads proposals from their tables. */
public final class ProposalTable {
    public static final RowMapper<Proposal> PROPOSAL = (row, context) -> proposal(row);

    public record Edits(Map<String, Double> quantities) {}

    /** Where an order goes, in the ERP's codes. */
    public record Destination(String warehouse, String supplier) {}

    private ProposalTable() {}

    public static Destination destination(Handle handle, long id) {
        return handle.select("SELECT warehouse, supplier FROM proposal WHERE id = ?", id)
                .map((row, context) -> new Destination(row.getString("warehouse"), row.getString("supplier")))
                .one();
    }

    public static Proposal get(Handle handle, long id) {
        return handle.select("SELECT * FROM proposal WHERE id = ?", id)
                .map(PROPOSAL)
                .findOne()
                .orElseThrow(() -> missing(id));
    }

    public static Optional<Proposal> live(Handle handle, String group, Week week) {
        return handle.select("SELECT * FROM proposal WHERE group_id = ? AND live_week = ?", group, week.monday())
                .map(PROPOSAL)
                .findOne();
    }

    public static Optional<Proposal> latest(Handle handle, String group) {
        return handle.select(
                        "SELECT * FROM proposal WHERE group_id = ? AND live_week IS NOT NULL"
                                + " ORDER BY live_week DESC LIMIT 1",
                        group)
                .map(PROPOSAL)
                .findOne();
    }

    /** The urgent orders that were raised after a proposal and not replaced, the oldest first. */
    public static List<Proposal> urgentAfter(Handle handle, long id) {
        return handle.select("SELECT * FROM proposal WHERE follows_id = ? AND status <> 'SUPERSEDED' ORDER BY id", id)
                .map(PROPOSAL)
                .list();
    }

    /** How a sentence begins that is about this order. */
    static String title(Proposal order) {
        return (order.urgent() ? "Urgent order " : "Order ") + SupplierOrder.numberOf(order.id()) + " of "
                + order.week();
    }

    public static ProposalDetail detail(Handle handle, long id) {
        return details(handle, "p.id = ?", id).stream().findFirst().orElseThrow(() -> missing(id));
    }

    /** The proposals {@code p} that meet a condition, the earliest week first. */
    public static List<ProposalDetail> details(Handle handle, String condition, Object... values) {
        return handle.select(
                        "SELECT p.*, e.content FROM proposal p LEFT JOIN proposal_explanation e ON e.proposal_id = p.id"
                                + " WHERE " + condition + " ORDER BY p.week",
                        values)
                .map((row, context) -> {
                    byte[] content = row.getBytes("content");
                    String edits = row.getString("edits");
                    return new ProposalDetail(
                            proposal(row),
                            content == null ? null : StoredJson.unpack(content, Explanation.class),
                            edits == null
                                    ? Map.of()
                                    : StoredJson.parse(edits, Edits.class).quantities());
                })
                .list();
    }

    /** The latest approved orders of the weeks before {@code week}, the newest first. */
    static List<EarlierOrder> earlierOrders(Handle handle, String group, Week week) {
        return handle
                .select(
                        "SELECT id FROM proposal WHERE group_id = ? AND live_week < ?"
                                + " AND status IN ('APPROVED', 'DELIVERED') ORDER BY live_week DESC LIMIT "
                                + EarlierOrder.COMPARED,
                        group,
                        week.monday())
                .mapTo(Long.class)
                .list()
                .stream()
                .map(id -> detail(handle, id))
                .map(order -> new EarlierOrder(
                        order.items().stream().collect(Collectors.toMap(ItemState::sku, order::quantity)),
                        order.items().stream().collect(Collectors.toMap(ItemState::sku, ItemState::unitCost))))
                .toList();
    }

    public static Proposal proposal(ResultSet row) throws SQLException {
        String cause = row.getString("fallback_cause");
        LocalDate approvedOn = row.getObject("approved_on", LocalDate.class);
        return new Proposal(
                row.getLong("id"),
                row.getString("order_key"),
                row.getString("group_id"),
                TimeColumns.week(row, "week"),
                Status.valueOf(row.getString("status")),
                row.getInt("revision"),
                row.getString("policy"),
                row.getObject("model_version", Integer.class),
                cause == null ? null : new Fallback(Fallback.Cause.valueOf(cause), row.getString("fallback_reason")),
                row.getBoolean("stale_stock"),
                row.getString("reason"),
                row.getDouble("order_value"),
                row.getInt("line_count"),
                row.getString("note"),
                row.getBoolean("touched"),
                TimeColumns.instant(row, "created_at"),
                TimeColumns.instant(row, "changed_at"),
                row.getString("changed_by"),
                approvedOn == null
                        ? null
                        : new Proposal.Delivery(
                                approvedOn,
                                row.getInt("attempts"),
                                TimeColumns.instantOrNull(row, "next_attempt_at"),
                                row.getString("delivery_failure"),
                                TimeColumns.instantOrNull(row, "delivered_at"),
                                row.getString("reference")),
                row.getObject("follows_id", Long.class));
    }

    private static MissingException missing(long id) {
        return new MissingException("There is no proposal " + id + ". Take its number from the list of proposals.");
    }
}
