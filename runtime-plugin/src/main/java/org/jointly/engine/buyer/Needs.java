package org.jointly.engine.buyer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.projection.Need;
import org.jointly.engine.projection.Need.NeedKind;
import org.jointly.engine.projection.Need.Remedy;
import org.jointly.engine.projection.internal.GroupProjection;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.MissingException;
import org.jspecify.annotations.Nullable;

/** What needs a planner across the company, as of each group's latest decision or a planner's later change. Public API. */
public final class Needs {
    /** For how long a need that was set aside stays off the list. */
    public static final int WEEKS_ASIDE = 13;

    /** How many needs of a kind there are, and the money at stake in them. */
    public record NeedTotal(NeedKind kind, long count, double money) {}

    private final Database database;
    private final Site site;
    private final AuditTrail audit;

    public Needs(Database database, Site site, AuditTrail audit) {
        this.database = database;
        this.site = site;
        this.audit = audit;
    }

    /**
     * The most money first.
     *
     * @param kind null for all
     * @param aside true for those that were set aside, and false for the others
     */
    public Page<Need> list(@Nullable NeedKind kind, boolean aside, int offset, int limit) {
        return database.read(handle -> PagedQuery.of("need")
                .where(ItemSearch.ACTIVE)
                .where(aside ? "aside" : "NOT aside")
                .equal("kind", kind == null ? null : kind.name())
                .page(
                        handle,
                        "*",
                        "money DESC, group_id, kind, sku",
                        (row, context) -> new Need(
                                row.getString("group_id"),
                                NeedKind.valueOf(row.getString("kind")),
                                row.getString("sku"),
                                row.getString("name"),
                                row.getDouble("money"),
                                row.getString("reason"),
                                Remedy.valueOf(row.getString("remedy"))),
                        offset,
                        limit));
    }

    /** One for every kind, without the needs that were set aside. */
    public List<NeedTotal> totals() {
        Map<NeedKind, NeedTotal> totals = new EnumMap<>(NeedKind.class);
        Stream.of(NeedKind.values()).forEach(kind -> totals.put(kind, new NeedTotal(kind, 0, 0)));
        database.read(handle -> handle.select("SELECT kind, COUNT(*), SUM(money) FROM need WHERE NOT aside AND "
                                + ItemSearch.ACTIVE + " GROUP BY kind")
                        .map((row, context) -> new NeedTotal(
                                NeedKind.valueOf(row.getString(1)),
                                row.getLong(2),
                                GroupProjection.rounded(row.getDouble(3))))
                        .list())
                .forEach(total -> totals.put(total.kind(), total));
        return List.copyOf(totals.values());
    }

    /** The active groups whose needs are missing or old: they were not decided this week, or have newer data. */
    public long groupsBehind() {
        Week week = site.thisWeek();
        return database.read(handle -> handle.select(
                        "SELECT COUNT(*) FROM item_group g LEFT JOIN group_projection p ON p.group_id = g.id WHERE "
                                + GroupTable.ACTIVE + " AND (p.week IS NULL OR p.week <> ? OR p.outdated)",
                        week.monday())
                .mapTo(Long.class)
                .one());
    }

    /** Takes an item's excess or dead stock off the list for {@link #WEEKS_ASIDE} weeks, or puts it back. */
    public void setAside(String group, NeedKind kind, String sku, boolean aside, String actor) {
        if (!kind.canBeSetAside()) {
            throw new InputException(
                    "Only excess and dead stock can be set aside. The other needs leave the list once they are settled.");
        }
        Week until = site.thisWeek().plus(WEEKS_ASIDE);
        String item = Phrases.storable(sku);
        database.update(handle -> {
            GroupTable.lock(handle, group);
            String row = " WHERE group_id = ? AND kind = ? AND sku = ?";
            if (handle.execute("UPDATE need SET aside = ?" + row, aside, group, kind, item) == 0) {
                throw new MissingException(
                        "Item " + item + " is not on the list for that any more. Look at the list again.");
            }
            handle.execute("DELETE FROM need_aside" + row, group, kind, item);
            if (aside) {
                handle.execute(
                        "INSERT INTO need_aside (group_id, kind, sku, until_week) VALUES (?, ?, ?, ?)",
                        group,
                        kind,
                        item,
                        until.monday());
            }
            audit.record(
                    actor,
                    aside ? "need.set-aside" : "need.brought-back",
                    group,
                    (kind == NeedKind.EXCESS ? "Excess" : "Dead") + " stock of " + item
                            + (aside ? ", until " + until + "." : "."));
        });
    }
}
