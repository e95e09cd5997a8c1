package org.jointly.store;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/**
 * The whole database as one zip, which H2 and PostgreSQL both write and both restore. Each table is a file of JSON
 * lines, and {@code backup.json} comes last, so a backup that was cut short has none.
 */
public final class Backup {
    static final int FORMAT_VERSION = 1;
    static final String SUMMARY = "backup.json";

    static final JsonMapper JSON = JsonMapper.builder(new JsonFactoryBuilder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(100 << 20)
                            .build())
                    .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .rootValueSeparator("")
                    .build())
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /**
     * What a backup holds.
     *
     * @param schemaVersion the last migration that the database had
     * @param createdAt an ISO 8601 instant
     */
    public record Summary(int formatVersion, int schemaVersion, String createdAt, List<SavedTable> tables) {
        public Summary {
            tables = List.copyOf(tables);
        }

        public long rows() {
            return tables.stream().mapToLong(SavedTable::rows).sum();
        }
    }

    /**
     * One table of a backup.
     *
     * @param columns in the order of each line's values
     * @param lastId the highest value in its identity column, or 0
     */
    public record SavedTable(String name, List<String> columns, long rows, long lastId) {
        public SavedTable {
            columns = List.copyOf(columns);
        }

        static String file(String table) {
            return "tables/" + table + ".jsonl";
        }
    }

    private Backup() {}

    /** Writes the database as it is at one moment, while others go on changing it. The stream is left open. */
    public static Summary write(Database database, OutputStream out) {
        int schemaVersion = database.read(handle -> database.schema().version());
        // Each is that database's name for one snapshot of all tables.
        TransactionIsolationLevel snapshot = database.isPostgres()
                ? TransactionIsolationLevel.REPEATABLE_READ
                : TransactionIsolationLevel.SERIALIZABLE;
        return database.read(handle -> handle.inTransaction(snapshot, transaction -> {
            try {
                return write(transaction.getConnection(), schemaVersion, new ZipOutputStream(out));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (SQLException e) {
                throw new IllegalStateException("The backup failed: " + OutageSigns.reason(e), e);
            }
        }));
    }

    /**
     * Fills an empty database from a backup, all or nothing, and migrates it to this release's schema.
     *
     * @throws org.jointly.problem.InputException if the backup is damaged or newer, or the target holds data
     */
    public static Summary restore(Path backup, Database.Location target) {
        return new BackupReader(backup).into(target);
    }

    private static Summary write(Connection connection, int schemaVersion, ZipOutputStream zip)
            throws IOException, SQLException {
        String createdAt = Instant.now().toString();
        List<SavedTable> saved = new ArrayList<>();
        for (BackupTable table : BackupTable.all(connection)) {
            saved.add(write(connection, table, zip));
        }
        Summary summary = new Summary(FORMAT_VERSION, schemaVersion, createdAt, saved);
        zip.putNextEntry(new ZipEntry(SUMMARY));
        JSON.writerWithDefaultPrettyPrinter().writeValue(zip, summary);
        zip.finish();
        zip.flush();
        return summary;
    }

    private static SavedTable write(Connection connection, BackupTable table, ZipOutputStream zip)
            throws IOException, SQLException {
        zip.putNextEntry(new ZipEntry(SavedTable.file(table.name())));
        long rows = 0;
        long lastId = 0;
        try (Statement statement = connection.createStatement();
                JsonGenerator json = JSON.createGenerator(zip)) {
            statement.setFetchSize(table.batchSize());
            try (ResultSet row = statement.executeQuery(table.select())) {
                for (; row.next(); rows++) {
                    json.writeStartArray();
                    for (int i = 1; i <= table.columns().size(); i++) {
                        BackupTable.Column column = table.columns().get(i - 1);
                        column.type().write(row, i, json);
                        lastId = column.identity() ? Math.max(lastId, row.getLong(i)) : lastId;
                    }
                    json.writeEndArray();
                    json.writeRaw('\n');
                }
            }
        }
        return new SavedTable(table.name(), table.columnNames(), rows, lastId);
    }
}
