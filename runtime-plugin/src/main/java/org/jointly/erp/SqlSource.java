package org.jointly.erp;

import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockReport.Coverage;
import org.jointly.problem.InputException;
import org.jointly.problem.OrderTerms;

/** Reads an ERP through a file of queries. The file is read anew each time, so an edit needs no restart. */
final class SqlSource implements ErpSource {
    private final ConnectionSettings settings;
    private final ErpDatabase database;
    private final Clock clock;

    SqlSource(ConnectionSettings settings, Clock clock) {
        this.settings = settings;
        this.database = new ErpDatabase(settings);
        this.clock = clock;
    }

    @Override
    public List<ErpGroup> groups() {
        return database.read(handle -> {
            QueryFile queries = queries(handle);
            QuerySession reading = reading(handle, queries, clock.getZone());
            Map<List<String>, ErpGroup> groups = new LinkedHashMap<>();
            reading.forEach(ErpQuery.GROUPS, row -> {
                ErpGroup group = group(row);
                groups.putIfAbsent(List.of(group.warehouse(), group.supplier()), group);
            });
            return groups.values().stream()
                    .sorted(Comparator.comparing(ErpGroup::warehouse).thenComparing(ErpGroup::supplier))
                    .map(group -> queries.has(ErpQuery.ORDER_TERMS) ? withTermsIfSound(reading, group) : group)
                    .toList();
        });
    }

    @Override
    public Snapshot read(ErpGroup group, LocalDate since, ZoneId zone) {
        if (group.warehouse().isEmpty() || group.supplier().isEmpty()) {
            throw new InputException("The ERP query groups returns a row with an empty "
                    + (group.warehouse().isEmpty() ? "warehouse" : "supplier")
                    + ". Give it a code in the ERP, or leave such rows out of the query.");
        }
        return database.read(handle -> {
            QueryFile queries = queries(handle);
            // Only then is every delivered order sure to be in the database that the queries read.
            boolean seesDeliveries = queries.has(ErpQuery.KNOWN_ORDERS)
                    && settings.ordersDatabase()
                            .filter(ordered -> ordered.equals(name(handle)))
                            .isPresent();
            QuerySession reading = of(group, reading(handle, queries, zone));
            withTerms(reading, group);
            return new SnapshotReader(reading, since, LocalDate.now(clock.withZone(zone)), zone)
                    .read(seesDeliveries ? Coverage.ALL_DELIVERED : Coverage.UNKNOWN);
        });
    }

    /** The database's make and version. */
    String product() {
        return database.read(handle -> handle.queryMetadata(DatabaseMetaData::getDatabaseProductName) + " "
                + handle.queryMetadata(DatabaseMetaData::getDatabaseProductVersion));
    }

    /** The name of the database that the queries read. */
    String databaseName() {
        return database.read(SqlSource::name);
    }

    /** What the queries say of the items that are in no group. */
    List<String> leftOut(LocalDate since) {
        return database.read(handle -> {
            ItemWarnings warnings = new ItemWarnings();
            reading(handle, queries(handle), clock.getZone())
                    .with("since", since)
                    .forEach(ErpQuery.LEFT_OUT, row -> warnings.add(row.text("sku"), row.text("warning")));
            return warnings.sentences();
        });
    }

    private static String name(Handle handle) {
        return handle.queryMetadata(SqlSource::catalog);
    }

    private static String catalog(DatabaseMetaData about) throws SQLException {
        return Objects.requireNonNullElse(about.getConnection().getCatalog(), "");
    }

    private QueryFile queries(Handle handle) {
        ErpSchema schema = new ErpSchema(handle);
        schema.withoutCompiling();
        return QueryFile.load(settings.get(ConnectionField.QUERIES), schema);
    }

    private QuerySession reading(Handle handle, QueryFile queries, ZoneId zone) {
        return new QuerySession(
                handle,
                queries,
                Map.of("company", settings.get(ConnectionField.COMPANY), "today", LocalDate.now(clock.withZone(zone))));
    }

    private static QuerySession of(ErpGroup group, QuerySession reading) {
        return reading.with("warehouse", group.warehouse()).with("supplier", group.supplier());
    }

    private static ErpGroup group(QueryRow row) {
        return ErpGroup.of(
                row.optionalText("warehouse"),
                row.optionalText("supplier"),
                nameOrCode(row, "supplier") + " at " + nameOrCode(row, "warehouse"));
    }

    private static String nameOrCode(QueryRow row, String column) {
        String name = row.optionalText(column + "_name");
        return name.isEmpty() ? row.optionalText(column) : name;
    }

    /** Bad terms must not hide the other groups. {@link #read} meets them again, and fails their group alone. */
    private static ErpGroup withTermsIfSound(QuerySession reading, ErpGroup group) {
        // PostgreSQL ends a transaction at its first failed statement, unless there is a savepoint to return to.
        reading.handle().savepoint("terms");
        try {
            ErpGroup result = withTerms(of(group, reading), group);
            reading.handle().rollbackToSavepoint("terms");
            return result;
        } catch (InputException e) {
            reading.handle().rollbackToSavepoint("terms");
            return group;
        }
    }

    private static ErpGroup withTerms(QuerySession reading, ErpGroup group) {
        List<ErpGroup> found = new ArrayList<>();
        reading.forEach(ErpQuery.ORDER_TERMS, row -> {
            if (!found.isEmpty()) {
                throw new InputException(row.place() + ": a group has one row of terms. Make the query return one.");
            }
            OrderTerms terms = new OrderTerms(
                    row.term("min_value"), row.term("max_weight"), row.term("max_volume"), row.term("max_units"));
            found.add(new ErpGroup(
                    group.warehouse(), group.supplier(), group.name(), row.optionalPositive("order_cost"), terms));
        });
        return found.isEmpty() ? group : found.get(0);
    }
}
