package org.jointly.erp;

import static org.jointly.erp.ConnectionCheck.Level.OK;
import static org.jointly.erp.ConnectionCheck.Level.PROBLEM;
import static org.jointly.erp.ConnectionCheck.Level.WARNING;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.port.Snapshot;
import org.jointly.erp.ConnectionCheck.Finding;
import org.jointly.erp.ConnectionCheck.Level;
import org.jointly.problem.InputException;

/** The steps of one {@link ConnectionCheck}. A step is left out when one that it needs has failed. */
final class ConnectionCheckSteps {
    /** Someone is waiting for the answer. A dry run reads every group. */
    private static final int MOST_GROUPS = 200;

    private static final int WEEKS = 52;

    private final Clock clock;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<ErpGroup, List<String>> skusByGroup = new LinkedHashMap<>();
    private final Map<List<String>, String> supplierByPlace = new HashMap<>();
    private final Map<ErpGroup, String> supplierReferences = new HashMap<>();
    private int sales;

    ConnectionCheckSteps(Clock clock) {
        this.clock = clock;
    }

    List<Finding> of(Map<String, String> connection) {
        ConnectionSettings settings;
        try {
            settings = ConnectionSettings.of(connection);
        } catch (InputException e) {
            return List.of(new Finding(PROBLEM, "Settings", e.getMessage()));
        }
        if (settings.has(ConnectionField.QUERIES)) {
            inspect(new SqlSource(settings, clock), settings);
        } else {
            add(WARNING, "Database", "None is set, so items, stock and sales must be uploaded or pushed.");
        }
        if (settings.has(ConnectionField.ODOO_URL)) {
            inspect(new OdooSink(settings));
        } else if (settings.has(ConnectionField.TRYTON_URL)) {
            inspect(new TrytonSink(settings));
        } else {
            add(OK, "Delivery", "Approved orders wait in the outbox, and can be downloaded.");
        }
        return findings;
    }

    private void inspect(SqlSource source, ConnectionSettings settings) {
        boolean connected = step("Database", () -> {
            settings.ordersDatabase().ifPresent(ordered -> compareDatabases(source.databaseName(), ordered));
            return "Connected to " + source.product() + ".";
        });
        if (connected) {
            step("Queries", () -> readGroups(source));
        }
    }

    /** A pool or a proxy may give one database two names, so this is no more than a warning. */
    private void compareDatabases(String read, String ordered) {
        if (!read.equals(ordered)) {
            add(
                    WARNING,
                    "Database",
                    "Stock is read from the database " + read + ", but orders go to " + ordered
                            + ". If one is a copy, name the live one in both settings.");
        }
    }

    private String readGroups(SqlSource source) {
        List<ErpGroup> groups = source.groups();
        if (groups.isEmpty()) {
            throw new InputException("The query groups returns no rows. Check the setting company, and that items"
                    + " have a supplier and have been stocked in a warehouse.");
        }
        for (ErpGroup group : groups.subList(0, Math.min(groups.size(), MOST_GROUPS))) {
            try {
                inspect(group, source.read(group, LocalDate.now(clock).minusWeeks(WEEKS), clock.getZone()));
            } catch (InputException e) {
                add(PROBLEM, group.name(), e.getMessage());
            }
        }
        if (skusByGroup.isEmpty()) {
            throw new InputException("No group could be read.");
        }
        source.leftOut(LocalDate.now(clock).minusWeeks(WEEKS)).forEach(warning -> add(WARNING, "Queries", warning));
        if (groups.size() > MOST_GROUPS) {
            add(WARNING, "Queries", "Only the first " + MOST_GROUPS + " groups were tried. A dry run reads them all.");
        }
        return "Read " + skusByGroup.size() + " of " + groups.size() + " groups, with "
                + skusByGroup.values().stream().mapToInt(List::size).sum() + " items and " + sales
                + " daily sales figures from the last " + WEEKS + " weeks.";
    }

    private void inspect(ErpGroup group, Snapshot snapshot) {
        List<String> skus = snapshot.items().stream().map(ErpItem::sku).toList();
        skusByGroup.put(group, skus);
        supplierReferences.put(group, snapshot.references().supplier());
        sales += snapshot.sales().size();
        if (skus.isEmpty()) {
            add(PROBLEM, group.name(), "The query items returns no rows. Check its :warehouse and :supplier.");
        } else if (snapshot.sales().isEmpty()) {
            add(WARNING, group.name(), "The query demand finds no sales in the last " + WEEKS + " weeks.");
        }
        for (String sku : skus) {
            String other = supplierByPlace.putIfAbsent(List.of(group.warehouse(), sku), group.supplier());
            if (other != null) {
                add(
                        PROBLEM,
                        group.name(),
                        sku + " also belongs to the supplier " + other + " at this warehouse, so it would be ordered"
                                + " twice. Make the query items give each item to one supplier.");
            }
        }
        snapshot.stock().warnings().forEach(warning -> add(WARNING, group.name(), warning));
    }

    private void inspect(TrytonSink sink) {
        step("Delivery", () -> {
            String access = sink.checkAccess();
            skusByGroup.forEach((group, skus) -> {
                try {
                    sink.checkCodes(group.warehouse(), group.supplier(), skus);
                } catch (InputException e) {
                    add(PROBLEM, group.name(), e.getMessage());
                }
            });
            return access;
        });
    }

    private void inspect(OdooSink sink) {
        step("Delivery", () -> {
            String version = sink.checkAccess();
            skusByGroup.forEach((group, skus) -> {
                try {
                    sink.checkCodes(
                            group.warehouse(), group.supplier(), supplierReferences.getOrDefault(group, ""), skus);
                } catch (InputException e) {
                    add(PROBLEM, group.name(), e.getMessage());
                }
            });
            return "Signed in to Odoo " + version + ", with the right to create purchase orders.";
        });
    }

    private boolean step(String subject, Supplier<String> attempt) {
        try {
            add(OK, subject, attempt.get());
            return true;
        } catch (InputException | ErpUnavailableException e) {
            add(PROBLEM, subject, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            add(PROBLEM, subject, "The driver failed unexpectedly: " + e);
        }
        return false;
    }

    /** A wrong query fails every group in the same words, which are worth reading once. */
    private void add(Level level, String subject, String message) {
        if (level != PROBLEM
                || findings.stream().noneMatch(known -> known.message().equals(message))) {
            findings.add(new Finding(level, subject, message));
        }
    }
}
