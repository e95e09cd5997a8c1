package org.jointly.engine.proposal.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.projection.internal.NeedTable;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.internal.StoredJson;
import org.jspecify.annotations.Nullable;

/** The part of a group's row that the week's list sorts and filters on, and the alerts behind it. */
public final class WeekListRows {
    /** The urgency of a group with no alert and an order to approve. Alerts rank above it. */
    public static final int TO_APPROVE = 1;

    private static final Set<String> NOT_ABOUT_DATA =
            Set.of("stock-out", "owed-units", "long-cover", "weekly-ceiling", "unused-events", "trend", "season");

    /** What a group's row says beside its latest proposal. */
    public record Marks(
            @Nullable String failure,
            @Nullable Long undelivered,
            @Nullable Long waiting,
            List<Alert> aboutOrders) {}

    private record OrderAlerts(List<Alert> alerts) {}

    private WeekListRows() {}

    public static List<Alert> alerts(Handle handle, Proposal latest, Marks marks) {
        List<Alert> alerts = new ArrayList<>(marks.aboutOrders());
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
                    ProposalTable.title(stuck) + " has not reached the ERP yet. " + why,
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
                    "The proposal of " + waiting.week() + " still waits. Approve it or reject it.",
                    waiting.id()));
        }
        CheckAlerts.of(handle, latest).stream()
                .filter(alert -> alert.accepted() == null)
                .forEach(alerts::add);
        alerts.sort(Comparator.comparingInt(alert -> -urgency(alert.kind())));
        return alerts;
    }

    /** The urgent orders after a group's latest proposal that wait for approval or are placed. */
    public static List<Proposal> urgentAfter(Handle handle, Proposal latest) {
        return latest.delivery() == null
                ? List.of()
                : ProposalTable.urgentAfter(handle, latest.id()).stream()
                        .filter(order -> order.status() != Status.NO_ORDER && order.status() != Status.REJECTED)
                        .toList();
    }

    public static Marks marks(ResultSet row) throws SQLException {
        String aboutOrders = row.getString("order_alerts");
        return new Marks(
                row.getString("failure"),
                row.getObject("undelivered_id", Long.class),
                row.getObject("waiting_id", Long.class),
                aboutOrders == null
                        ? List.of()
                        : StoredJson.parse(aboutOrders, OrderAlerts.class).alerts());
    }

    static void writeOrderAlerts(Handle handle, String group, List<Alert> alerts) {
        handle.createUpdate("UPDATE item_group SET order_alerts = :alerts WHERE id = :id")
                .bind("alerts", alerts.isEmpty() ? null : StoredJson.text(new OrderAlerts(alerts)))
                .bind("id", group)
                .execute();
    }

    static boolean hasOrderAlerts(Handle handle, String group) {
        return handle.select("SELECT order_alerts IS NOT NULL FROM item_group WHERE id = ?", group)
                .mapTo(Boolean.class)
                .one();
    }

    /** Brings a group's row up to date, in the transaction that changed its proposals or its failure. */
    public static void refresh(Handle handle, String group) {
        Optional<Proposal> found = ProposalTable.latest(handle, group);
        if (found.isEmpty()) {
            return;
        }
        Proposal latest = found.get();
        Marks marks = handle.select("""
                        SELECT (SELECT failure FROM item_group WHERE id = ?) AS failure,
                            (SELECT order_alerts FROM item_group WHERE id = ?) AS order_alerts,
                            MIN(id) FILTER (WHERE status = 'APPROVED' AND delivery_failure IS NOT NULL) AS undelivered_id,
                            MIN(id) FILTER (WHERE status IN ('PROPOSED', 'EDITED') AND id <> ? AND follows_id IS NULL) AS waiting_id
                        FROM proposal WHERE group_id = ?""", group, group, latest.id(), group)
                .map((row, context) -> marks(row))
                .one();
        boolean waits = latest.status().awaitsApproval()
                || urgentAfter(handle, latest).stream()
                        .anyMatch(order -> order.status().awaitsApproval());
        List<Alert> alerts = alerts(handle, latest, marks);
        NeedTable.writeDoubt(
                handle,
                group,
                alerts.stream()
                        .filter(WeekListRows::doubtsData)
                        .findFirst()
                        .map(Alert::reason)
                        .orElse(null),
                latest.value());
        int urgency = alerts.stream()
                .findFirst()
                .map(alert -> urgency(alert.kind()))
                .filter(rank -> rank > TO_APPROVE)
                .orElse(waits ? TO_APPROVE : 0);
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

    private static boolean doubtsData(Alert alert) {
        return switch (alert.kind()) {
            case FAILED, STALE_STOCK -> true;
            case HELD, WARNING -> !NOT_ABOUT_DATA.contains(String.valueOf(alert.check()));
            default -> false;
        };
    }

    /** Wrong stock or sales also put open orders in doubt, so what holds the group is named before them. */
    private static int urgency(Alert.Kind kind) {
        return switch (kind) {
            case FAILED -> 60;
            case PAUSED -> 55;
            case UNDELIVERED -> 50;
            case HELD -> 48;
            case OPEN_ORDER -> 47;
            case FALLBACK -> 40;
            case DRIFTED -> 30;
            case STALE_STOCK -> 20;
            case WAITING -> 10;
            case WARNING -> 5;
            case NOTE -> 0;
        };
    }
}
