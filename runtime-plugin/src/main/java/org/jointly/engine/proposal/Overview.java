package org.jointly.engine.proposal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.proposal.internal.WeekListRows;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** This week's list: the exceptions first, then the orders to approve by value, then the rest. Public API. */
public final class Overview {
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
     * @param urgent the urgent orders after it that wait for approval or are placed
     */
    public record Row(Group group, @Nullable Proposal proposal, List<Alert> alerts, List<Proposal> urgent) {
        /** With no urgent order. */
        public Row(Group group, @Nullable Proposal proposal, List<Alert> alerts) {
            this(group, proposal, alerts, List.of());
        }

        /** Whether the first alert is that items run out while no order is proposed. The proposal's reason says why. */
        public boolean waitsThoughShort() {
            return proposal != null
                    && proposal.status() == Status.NO_ORDER
                    && !alerts.isEmpty()
                    && alerts.get(0).kind() == Alert.Kind.WARNING
                    && "stock-out".equals(alerts.get(0).check());
        }
    }

    /** A number of groups, and the value of their latest proposals. */
    public record Tally(long groups, double value) {}

    /** The whole list in figures. {@code byStatus} counts each group's latest proposal and the urgent orders after it, and has every status. */
    public record Totals(long groups, long exceptions, Map<Status, Tally> byStatus) {
        public Tally of(Status status) {
            return byStatus.getOrDefault(status, new Tally(0, 0));
        }
    }

    private record Listed(Group group, @Nullable Long proposalId, WeekListRows.Marks marks) {}

    private static final String WAITING = "'PROPOSED', 'EDITED'";
    private static final String PLACED = "'APPROVED', 'DELIVERED'";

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
            Page<Listed> page = PagedQuery.of("item_group")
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
                        "SELECT status, COUNT(*), SUM(order_value), COUNT(*) FILTER (WHERE urgency > "
                                + WeekListRows.TO_APPROVE + ") FROM item_group WHERE " + GroupTable.ACTIVE
                                + " GROUP BY status")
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
        database.read(handle -> handle.select(
                                "SELECT p.status, COUNT(*), SUM(p.order_value) FROM proposal p JOIN proposal l ON l.id = p.follows_id"
                                        + " JOIN item_group g ON g.id = l.group_id AND g.proposal_id = l.id WHERE p.follows_id > 0"
                                        + " AND p.status IN (" + WAITING + ", " + PLACED + ") AND " + GroupTable.ACTIVE
                                        + " GROUP BY p.status")
                        .map((row, context) -> Map.entry(
                                Status.valueOf(row.getString(1)), new Tally(row.getLong(2), row.getDouble(3))))
                        .list())
                .forEach(urgent -> byStatus.merge(
                        urgent.getKey(),
                        urgent.getValue(),
                        (own, more) -> new Tally(own.groups() + more.groups(), own.value() + more.value())));
        return new Totals(
                sums.stream().mapToLong(sum -> sum.tally().groups()).sum(),
                sums.stream().mapToLong(Sum::exceptions).sum(),
                byStatus);
    }

    private static String condition(Filter filter) {
        return switch (filter) {
            case ALL -> "TRUE";
            case EXCEPTIONS -> "urgency > " + WeekListRows.TO_APPROVE;
            case TO_APPROVE -> withUrgent(WAITING);
            case APPROVED -> withUrgent(PLACED);
            case SNOOZED -> "status = 'SNOOZED'";
            case NO_ORDER -> "status = 'NO_ORDER'";
        };
    }

    private static String withUrgent(String statuses) {
        return "status IN (" + statuses
                + ") OR proposal_id IN (SELECT u.follows_id FROM proposal u WHERE u.follows_id > 0 AND u.status IN ("
                + statuses + "))";
    }

    private static Row row(Handle handle, Listed listed) {
        if (listed.proposalId() == null) {
            return new Row(listed.group(), null, List.of());
        }
        Proposal latest = ProposalTable.get(handle, listed.proposalId());
        return new Row(
                listed.group(),
                latest,
                WeekListRows.alerts(handle, latest, listed.marks()),
                WeekListRows.urgentAfter(handle, latest));
    }

    private static Listed listed(ResultSet row) throws SQLException {
        return new Listed(GroupTable.group(row), row.getObject("proposal_id", Long.class), WeekListRows.marks(row));
    }
}
