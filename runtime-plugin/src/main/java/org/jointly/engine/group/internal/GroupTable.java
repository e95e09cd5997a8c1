package org.jointly.engine.group.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.GroupIds;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.problem.OrderTerms;
import org.jointly.store.MissingException;

/** The row of a group, whose lock orders all changes to the group and its proposals. */
public final class GroupTable {
    public static final String ACTIVE = "NOT archived AND NOT unlisted";
    public static final String SEARCHED = "id || ' ' || name || ' ' || warehouse || ' ' || supplier";

    public static final int LONGEST_ID = 200;

    private static final Pattern VALID_ID =
            Pattern.compile("(?![ .]*$)(?! )[^/\\\\\\p{Cc}]{1," + LONGEST_ID + "}(?<! )");

    private GroupTable() {}

    public static boolean isValidId(String id) {
        return id.length() <= LONGEST_ID && VALID_ID.matcher(id).matches();
    }

    public static Group get(Handle handle, String id) {
        return find(handle, id).orElseThrow(() -> missing(id));
    }

    /** Locks the group for a change, and makes any decision that is being worked out from its data start again. */
    public static Group lock(Handle handle, String id) {
        if (isValidId(id)) {
            handle.execute("UPDATE item_group SET stamp = stamp + 1 WHERE id = ?", id);
        }
        return get(handle, id);
    }

    /** Locks the group, and tells whether it is still as it was when {@code data} was read. */
    public static boolean lockIfUnchanged(Handle handle, GroupData data) {
        return handle.execute(
                        "UPDATE item_group SET stamp = stamp + 1 WHERE id = ? AND stamp = ?", data.id(), data.stamp())
                == 1;
    }

    static MissingException missing(String id) {
        return new MissingException("There is no group \"" + id
                + "\". Take its id from the list of groups, or make it by uploading its items or publishing a model.");
    }

    public static Group group(ResultSet row) throws SQLException {
        String terms = row.getString("order_terms");
        String chosenBy = row.getString("chosen_by");
        return new Group(
                row.getString("id"),
                new Details(
                        row.getString("name"),
                        row.getString("warehouse"),
                        row.getString("supplier"),
                        row.getObject("order_cost", Double.class),
                        terms == null ? null : StoredJson.parse(terms, OrderTerms.class)),
                Group.Origin.valueOf(row.getString("origin")),
                row.getBoolean("archived") || row.getBoolean("unlisted"),
                row.getInt("revision"),
                chosenBy == null
                        ? null
                        : new Group.Choice(
                                row.getString("chosen_policy"),
                                row.getString("previous_policy"),
                                row.getString("choice_reason"),
                                chosenBy,
                                TimeColumns.instant(row, "chosen_at")),
                TimeColumns.weekOrNull(row, "snoozed_until"),
                TimeColumns.instantOrNull(row, "stock_at"));
    }

    /** Adds the group unless it is there, and tells whether it was added. */
    public static boolean add(Handle handle, String id) {
        // Looked up first: the insert would wait for the row's lock, whose holder may be waiting for the caller's.
        return find(handle, id).isEmpty()
                && handle.execute(
                                "INSERT INTO item_group (id, name, warehouse, supplier, origin) VALUES (?, ?, '', '', ?)"
                                        + " ON CONFLICT DO NOTHING",
                                GroupIds.require(id),
                                id,
                                Group.Origin.PUSHED)
                        == 1;
    }

    public static void writeStock(Handle handle, String id, StockReport stock, Instant readAt) {
        GroupPart.STOCK.write(handle, id, stock);
        handle.execute("UPDATE item_group SET stock_at = ? WHERE id = ?", readAt, id);
    }

    public static Optional<Group> find(Handle handle, String id) {
        return !isValidId(id)
                ? Optional.empty()
                : handle.select("SELECT * FROM item_group WHERE id = ?", id)
                        .map((row, context) -> group(row))
                        .findOne();
    }

    public static void writeDetails(Handle handle, String id, Details details) {
        handle.createUpdate("UPDATE item_group SET name = :name, warehouse = :warehouse, supplier = :supplier,"
                        + " order_cost = :cost, order_terms = :terms, revision = revision + 1 WHERE id = :id")
                .bind("name", details.name())
                .bind("warehouse", details.warehouse())
                .bind("supplier", details.supplier())
                .bind("cost", details.orderCost())
                .bind("terms", details.terms() == null ? null : StoredJson.text(details.terms()))
                .bind("id", id)
                .execute();
    }

    public static void nextRevision(Handle handle, String id) {
        handle.execute("UPDATE item_group SET revision = revision + 1 WHERE id = ?", id);
    }
}
