package org.jointly.erp;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import org.jdbi.v3.core.Handle;

/** The tables that one transaction sees in the ERP's database. */
record ErpSchema(Handle handle) {
    /** PostgreSQL would spend many seconds compiling a long query that then runs in milliseconds. */
    void withoutCompiling() {
        if (isPostgres()) {
            handle.select("SELECT set_config(name, 'off', TRUE) FROM pg_settings WHERE name = 'jit'")
                    .mapTo(String.class)
                    .list();
        }
    }

    /** On PostgreSQL, finds tables in this schema too until the transaction ends. Elsewhere it does nothing. */
    void alsoSearch(String schema) {
        if (isPostgres()) {
            handle.select("SELECT set_config('search_path', current_setting('search_path') || ', ' || ?, TRUE)", schema)
                    .mapTo(String.class)
                    .one();
        }
    }

    /**
     * Asks the catalogue, so that a table which the user may not read is not taken for absent.
     *
     * @param name a table, or a table and one of its columns as in {@code stock_move.unit}
     */
    boolean has(String name) {
        String[] parts = name.split("\\.", 2);
        String column = parts.length == 1 ? "%" : parts[1];
        if (isPostgres()) {
            return handle.select(
                            "SELECT EXISTS (SELECT 1 FROM pg_attribute WHERE attrelid = to_regclass(?)"
                                    + " AND attname LIKE lower(?) AND NOT attisdropped)",
                            parts[0],
                            column)
                    .mapTo(Boolean.class)
                    .one();
        }
        return handle.queryMetadata((DatabaseMetaData database) -> {
            Connection connection = handle.getConnection();
            try (ResultSet columns = database.getColumns(
                    connection.getCatalog(),
                    connection.getSchema(),
                    asStored(database, parts[0]),
                    asStored(database, column))) {
                return columns.next();
            }
        });
    }

    private static String asStored(DatabaseMetaData database, String name) throws SQLException {
        if (database.storesUpperCaseIdentifiers()) {
            return name.toUpperCase(Locale.ROOT);
        }
        return database.storesLowerCaseIdentifiers() ? name.toLowerCase(Locale.ROOT) : name;
    }

    private boolean isPostgres() {
        return handle.queryMetadata(DatabaseMetaData::getDatabaseProductName).equals("PostgreSQL");
    }
}
