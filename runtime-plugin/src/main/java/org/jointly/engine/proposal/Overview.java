package org.jointly.engine.proposal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.GroupTable;
import org.jointly.engine.site.Listing;
import org.jointly.engine.site.Page;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** This week's list: the exceptions first, then the orders to approve by value, then the rest. Public API. */
public final class Overview {
    /** The urgency of a group with no alert and an order to approve. Alerts rank above it. */
    private static final int TO_APPROVE = 1;

    public enum Filter {
        ALL,
        EXCEPTIONS,
        TO_APPROVE,
        /** Approved or delivered. */
        APPROVED,
        SNOOZED,
        NO_ORDER
    }

    /**
     * One group in the list.
     *
     * @param proposal the group's latest, or null before its first run
     * @param alerts the most urgent first
     */
    public record Row(Group group, @Nullable Proposal proposal, List<Alert> alerts) {}

    /** A number of groups, and the value of their latest proposals. */
    public record Tally(long groups, double value) {}

    /** The whole list in figures. {@code byStatus} counts each group's latest proposal, and has every status. */
    public record Totals(long groups, long exceptions, Map<Status, Tally> byStatus) {
        public Tally of(Status status) {
            return byStatus.getOrDefault(status, new Tally(0, 0));
        }
    }

    /** What a group's row says beside its latest proposal. */
    private record Marks(
            @Nullable String failure,
            @Nullable Long undelivered,
            @Nullable Long waiting) {}

    private record Listed(Group group, @Nullable Long proposalId, Marks marks) {}

    private final Database database;

    public Overview(Database database) {
        this.database = database;
    }

    /**
     * The groups that are not archived.
     *
     * @param search words that the id, name, warehouse or supplier must hold; empty for all
     */
    public Page<Row> list(String search, Filter filter, int offset, int limit) {
        return database.read(handle -> {
            Page<Listed> page = Listing.of("item_group")
                    .where(GroupTable.ACTIVE)
                    .where(condition(filter))
                    .matching(GroupTable.SEARCHED, search)
                    .page(
                            handle,
                            "*",
                            "urgency DESC, order_value DESC, id",
                            (row, context) -> listed(row),
                            offset,
                            limit);
            List<Row> rows =
                    page.items().stream().map(listed -> row(handle, listed)).toList();
            return new Page<>(rows, page.total(), offset, limit);
        });
    }

    public Row of(String group) {
        return database.read(handle -> row(
                handle,
                handle.select(
                                "SELECT * FROM item_group WHERE id = ?",
                                GroupTable.get(handle, group).id())
                        .map((row, context) -> listed(row))
                        .one()));
    }

    public Totals totals() {
        record Sum(@Nullable String status, Tally tally, long exceptions) {}
        List<Sum> sums = database.read(handle -> handle.select(
                        "SELECT status, COUNT(*), SUM(order_value), COUNT(*) FILTER (WHERE urgency > " + TO_APPROVE
                                + ") FROM item_group WHERE " + GroupTable.ACTIVE + " GROUP BY status")
                .map((row, context) ->
                        new Sum(row.getString(1), new Tally(row.getLong(2), row.getDouble(3)), row.getLong(4)))
                .list());
        Map<Status, Tally> byStatus = new EnumMap<>(Status.class);
        for (Status status : Status.values()) {
            byStatus.put(status, new Tally(0, 0));
        }
        for (Sum sum : sums) {
            if (sum.status() != null) {
                byStatus.put(Status.valueOf(sum.status()), sum.tally());
            }
        }
        return new Totals(
                sums.stream().mapToLong(sum -> sum.tally().groups()).sum(),
                sums.stream().mapToLong(Sum::exceptions).sum(),
                byStatus);
    }

    /** Brings a group's row up to date, in the transaction that changed its proposals or its failure. */
    static void refresh(Handle handle, String group) {
        Optional<Proposal> found = ProposalTable.latest(handle, group);
        if (found.isEmpty()) {
            return;
        }
        Proposal latest = found.get();
        Marks marks = handle.select("""
                        SELECT (SELECT failure FROM item_group WHERE id = ?) AS failure,
                            MIN(id) FILTER (WHERE status = 'APPROVED' AND delivery_failure IS NOT NULL) AS undelivered_id,
                            MIN(id) FILTER (WHERE status IN ('PROPOSED', 'EDITED') AND id <> ?) AS waiting_id
                        FROM proposal WHERE group_id = ?""", group, latest.id(), group)
                .map((row, context) -> marks(row))
                .one();
        int urgency = alerts(handle, latest, marks).stream()
                .findFirst()
                .map(alert -> urgency(alert.kind()))
                .orElse(latest.status().awaitsApproval() ? TO_APPROVE : 0);
        handle.execute(
                "UPDATE item_group SET proposal_id = ?, status = ?, order_value = ?, waiting_id = ?,"
                        + " undelivered_id = ?, urgency = ? WHERE id = ?",
                latest.id(),
                latest.status(),
                latest.value(),
                marks.waiting(),
                marks.undelivered(),
                urgency,
                group);
    }

    private static int urgency(Alert.Kind kind) {
        return switch (kind) {
            case FAILED -> 60;
            case UNDELIVERED -> 50;
            case FALLBACK -> 40;
            case DRIFTED -> 30;
            case STALE_STOCK -> 20;
            case WAITING -> 10;
        };
    }

    private static String condition(Filter filter) {
        return switch (filter) {
            case ALL -> "TRUE";
            case EXCEPTIONS -> "urgency > " + TO_APPROVE;
            case TO_APPROVE -> "status IN ('PROPOSED', 'EDITED')";
            case APPROVED -> "status IN ('APPROVED', 'DELIVERED')";
            case SNOOZED -> "status = 'SNOOZED'";
            case NO_ORDER -> "status = 'NO_ORDER'";
        };
    }

    private static Row row(Handle handle, Listed listed) {
        if (listed.proposalId() == null) {
            return new Row(listed.group(), null, List.of());
        }
        Proposal latest = ProposalTable.get(handle, listed.proposalId());
        return new Row(listed.group(), latest, alerts(handle, latest, listed.marks()));
    }

    private static List<Alert> alerts(Handle handle, Proposal latest, Marks marks) {
        List<Alert> alerts = new ArrayList<>();
        if (marks.failure() != null) {
            alerts.add(new Alert(Alert.Kind.FAILED, marks.failure(), latest.id()));
        }
        if (marks.undelivered() != null) {
            Proposal stuck = ProposalTable.get(handle, marks.undelivered());
            String why = Optional.ofNullable(stuck.delivery())
                    .map(Proposal.Delivery::failure)
                    .orElse("");
            alerts.add(new Alert(
                    Alert.Kind.UNDELIVERED,
                    "The order of " + stuck.week() + " has not reached the ERP yet. " + why,
                    stuck.id()));
        }
        Fallback fallback = latest.fallback();
        if (fallback != null && fallback.cause() != Fallback.Cause.MISSING) {
            Alert.Kind kind = fallback.cause() == Fallback.Cause.DRIFTED ? Alert.Kind.DRIFTED : Alert.Kind.FALLBACK;
            alerts.add(new Alert(kind, fallback.reason(), latest.id()));
        }
        if (latest.staleStock()) {
            alerts.add(new Alert(
                    Alert.Kind.STALE_STOCK,
                    "It was decided on old stock figures. Send the present stock and run it again.",
                    latest.id()));
        }
        if (marks.waiting() != null) {
            Proposal waiting = ProposalTable.get(handle, marks.waiting());
            alerts.add(new Alert(
                    Alert.Kind.WAITING,
                    "The proposal of " + waiting.week() + " counts as on order until it is approved or rejected.",
                    waiting.id()));
        }
        return alerts;
    }

    private static Listed listed(ResultSet row) throws SQLException {
        return new Listed(GroupTable.group(row), row.getObject("proposal_id", Long.class), marks(row));
    }

    private static Marks marks(ResultSet row) throws SQLException {
        return new Marks(
                row.getString("failure"),
                row.getObject("undelivered_id", Long.class),
                row.getObject("waiting_id", Long.class));
    }
}
