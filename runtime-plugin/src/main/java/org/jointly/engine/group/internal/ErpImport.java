package org.jointly.engine.group.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.GroupIds;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.ErpLink;
import org.jointly.problem.InputException;
import org.jointly.problem.OrderTerms;
import org.jointly.store.Database;

/** Copies groups and their data from the ERP, so that a decision is always made from what is stored. */
public final class ErpImport {
    private static final System.Logger LOG = System.getLogger(ErpImport.class.getName());

    /** Three years and a quarter, which is all that a forecast uses. */
    private static final int WEEKS_OF_SALES = 170;

    private final Database database;
    private final Site site;
    private final AuditTrail audit;
    private final ErpConnector connector;
    private final ErpLink link;

    public ErpImport(Database database, Site site, AuditTrail audit, ErpConnector connector, ErpLink link) {
        this.database = database;
        this.site = site;
        this.audit = audit;
        this.connector = connector;
        this.link = link;
    }

    /** Adds the groups that the ERP lists, and archives those that it no longer does. Without a source, does nothing. */
    public void discover() {
        Optional<ErpSource> source = connector.source(site.connection());
        if (source.isEmpty()) {
            return;
        }
        // Sorted, so that two nodes lock the rows in the same order.
        Map<String, Details> listed = new TreeMap<>();
        for (ErpGroup group : link.call(source.get()::groups)) {
            String id = GroupIds.of(group.warehouse(), group.supplier());
            String name = group.name().isBlank() ? id : group.name();
            listed.put(id, new Details(name, group.warehouse(), group.supplier(), group.orderCost(), group.terms()));
        }
        if (listed.isEmpty()) {
            throw new InputException("The ERP lists no groups. Check the connection, and that items have a supplier.");
        }
        database.update(handle -> reconcile(handle, listed));
    }

    /** Lets the next call through even if the ERP has just been hanging, because someone has asked for it. */
    public void retryNow() {
        link.resume();
    }

    /**
     * As {@link #refresh}, but only if the group has not been read this week and its last run did not fail. A fault is left
     * for its own run to report.
     */
    public void refreshSales(String id) {
        Instant weekStart = site.thisWeek()
                .monday()
                .atStartOfDay(site.settings().schedule().zone())
                .toInstant();
        boolean due = database.read(handle -> handle.select(
                        "SELECT failure IS NULL AND (stock_at IS NULL OR stock_at < ?) FROM item_group WHERE id = ?",
                        weekStart,
                        id)
                .mapTo(Boolean.class)
                .one());
        try {
            if (due) {
                refresh(id);
            }
        } catch (InputException | ErpUnavailableException e) {
            LOG.log(System.Logger.Level.DEBUG, "Group " + id + " could not be read ahead of its run", e);
        }
    }

    /** Reads a group afresh, if it comes from the ERP and the ERP is connected. */
    public void refresh(String id) {
        Group group = database.read(handle -> GroupTable.get(handle, id));
        if (group.origin() != Group.Origin.ERP) {
            return;
        }
        Optional<ErpSource> source = connector.source(site.connection());
        if (source.isEmpty()) {
            return;
        }
        Settings settings = site.settings();
        ZoneId zone = settings.schedule().zone();
        Instant readAt = site.now();
        Week week = Week.of(readAt, zone);
        LocalDate since = week.plus(-WEEKS_OF_SALES).monday();
        Snapshot snapshot = link.call(() -> source.get().read(erpGroup(group.details()), since, zone));

        SnapshotParts parts = SnapshotParts.of(snapshot, settings, since, week);
        database.update(handle -> {
            Instant storedAt = GroupTable.lock(handle, id).stockAt();
            if (storedAt != null && storedAt.isAfter(readAt) && !storedAt.isAfter(site.now())) {
                return; // A reading that began later has finished first.
            }
            parts.write(handle, id, readAt);
        });
    }

    private void reconcile(Handle handle, Map<String, Details> listed) {
        Map<String, Details> known = handle
                .select("SELECT * FROM item_group WHERE origin = 'ERP' AND NOT unlisted")
                .map((row, context) -> GroupTable.group(row))
                .list()
                .stream()
                .collect(Collectors.toMap(Group::id, Group::details, (first, second) -> first, TreeMap::new));
        listed.forEach((id, details) -> {
            Details before = known.remove(id);
            if (details.equals(before)) {
                return;
            }
            GroupTable.add(handle, id);
            GroupTable.lock(handle, id);
            GroupTable.writeDetails(handle, id, details);
            if (handle.execute(
                            "UPDATE item_group SET origin = 'ERP', unlisted = FALSE"
                                    + " WHERE id = ? AND (origin <> 'ERP' OR unlisted)",
                            id)
                    == 1) {
                audit.record(AuditTrail.ENGINE, "group.discovered", id, details.name());
            }
        });
        for (String id : known.keySet()) {
            if (handle.execute("UPDATE item_group SET unlisted = TRUE WHERE id = ? AND NOT unlisted", id) == 1) {
                audit.record(AuditTrail.ENGINE, "group.archived", id, "The ERP no longer lists it");
            }
        }
    }

    private static ErpGroup erpGroup(Details details) {
        return new ErpGroup(
                details.warehouse(),
                details.supplier(),
                details.name(),
                details.orderCost(),
                Objects.requireNonNullElse(details.terms(), OrderTerms.NONE));
    }
}
