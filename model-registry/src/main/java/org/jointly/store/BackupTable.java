package org.jointly.store;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A table as the database itself describes it, so that a backup covers every migration with no list to keep. */
record BackupTable(String name, List<Column> columns, List<String> primaryKey) {
    record Column(String name, BackupColumnType type, boolean identity) {}

    /** Every table but Flyway's, each after those that it refers to. */
    static List<BackupTable> all(Connection connection) throws SQLException {
        DatabaseMetaData meta = connection.getMetaData();
        String schema = connection.getSchema();
        Set<String> names =
                new TreeSet<>(values(meta.getTables(null, schema, "%", new String[] {"TABLE"}), "TABLE_NAME"));
        names.remove(SchemaMigrations.HISTORY_TABLE);
        Map<String, BackupTable> ordered = new LinkedHashMap<>();
        Set<String> unvisited = new TreeSet<>(names);
        for (String name : names) {
            visit(connection, name, unvisited, ordered);
        }
        return List.copyOf(ordered.values());
    }

    List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /** In key order, so that a row which refers to an earlier one of its own table is restored after it. */
    String select() {
        return "SELECT " + quoted(columnNames()) + " FROM " + quoted(name)
                + (primaryKey.isEmpty() ? "" : " ORDER BY " + quoted(primaryKey));
    }

    String insert() {
        return "INSERT INTO " + quoted(name) + " (" + quoted(columnNames()) + ") VALUES (?"
                + ", ?".repeat(columns.size() - 1) + ")";
    }

    /** How many rows to hold in memory at once. One may be a whole bundle. */
    int batchSize() {
        return columns.stream().anyMatch(column -> column.type() == BackupColumnType.BYTES) ? 1 : 100;
    }

    static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    private static String quoted(List<String> identifiers) {
        return identifiers.stream().map(BackupTable::quoted).collect(Collectors.joining(", "));
    }

    private static void visit(
            Connection connection, String name, Set<String> unvisited, Map<String, BackupTable> ordered)
            throws SQLException {
        if (!unvisited.remove(name)) {
            return;
        }
        DatabaseMetaData meta = connection.getMetaData();
        String schema = connection.getSchema();
        for (String parent : values(meta.getImportedKeys(null, schema, name), "PKTABLE_NAME")) {
            visit(connection, parent, unvisited, ordered);
        }
        List<String> key = values(meta.getPrimaryKeys(null, schema, name), "COLUMN_NAME");
        ordered.put(name, new BackupTable(name, columns(connection, name), key));
    }

    private static List<Column> columns(Connection connection, String table) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + quoted(table) + " WHERE 1 = 0")) {
            ResultSetMetaData meta = none.getMetaData();
            List<Column> columns = new ArrayList<>();
            for (int i = 1; i <= meta.getColumnCount(); i++) {
                columns.add(new Column(
                        meta.getColumnName(i),
                        BackupColumnType.of(meta.getColumnTypeName(i), meta.getColumnType(i)),
                        meta.isAutoIncrement(i)));
            }
            return columns;
        }
    }

    private static List<String> values(ResultSet rows, String column) throws SQLException {
        try (rows) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(column));
            }
            return values;
        }
    }
}
