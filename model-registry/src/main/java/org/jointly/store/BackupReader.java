package org.jointly.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jdbi.v3.core.Handle;
import org.jointly.problem.InputException;
import org.jointly.store.Backup.SavedTable;
import org.jointly.store.Backup.Summary;

/** Reads a {@link Backup} into a database. The whole file is checked before the database is touched. */
final class BackupReader {
    private static final int MAX_SUMMARY_BYTES = 1 << 20;

    private final Path file;
    private final Summary summary;

    BackupReader(Path file) {
        this.file = file;
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": there is no such file. Give the zip that \"jointly backup\" wrote.");
        }
        this.summary = readSummary();
    }

    Summary into(Database.Location target) {
        try (Database database = Database.connect(target)) {
            SchemaMigrations schema = database.schema();
            if (summary.schemaVersion() > schema.latestKnown()) {
                throw newer("schema", summary.schemaVersion(), schema.latestKnown());
            }
            if (schema.version() > summary.schemaVersion() || database.read(BackupReader::holdsRows)) {
                throw new ConflictException(
                        "The database " + target
                                + " is already in use, and was left as it is. Restore into a new data folder or an empty database.");
            }
            schema.migrateTo(summary.schemaVersion());
            Map<String, BackupTable> tables = database.read(this::tablesAsSaved);
            // H2 commits at each ALTER, so these come before the rows and not among them.
            database.update(handle -> restartIdentities(handle, tables));
            database.update(handle -> load(handle, tables));
            schema.migrate();
            database.update(this::markRestored);
            return summary;
        }
    }

    /** The engine finds this row and pauses its orders: the ERP may hold some that were approved after the backup.
     * A database that no engine has opened has no settings, and no orders either. */
    private void markRestored(Handle handle) {
        handle.execute("DELETE FROM setting WHERE name = 'restored-backup'");
        handle.execute(
                "INSERT INTO setting (name, content) SELECT 'restored-backup', ? FROM setting WHERE name = 'settings'",
                Backup.JSON
                        .getNodeFactory()
                        .textNode(String.valueOf(summary.createdAt()))
                        .toString());
    }

    /** Reading to the end makes the zip check every entry's CRC. */
    private Summary readSummary() {
        JsonNode found = null;
        try (ZipInputStream zip = open()) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals(Backup.SUMMARY)) {
                    found = Backup.JSON.readTree(zip.readNBytes(MAX_SUMMARY_BYTES));
                }
            }
            if (found == null || found.path("schemaVersion").asInt() < 1) {
                throw damaged("it has no valid " + Backup.SUMMARY);
            }
            if (found.path("formatVersion").asInt() > Backup.FORMAT_VERSION) {
                throw newer("format", found.path("formatVersion").asInt(), Backup.FORMAT_VERSION);
            }
            return Backup.JSON.treeToValue(found, Summary.class);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged("it cannot be unpacked");
        }
    }

    /** The schema's tables, by their files in the backup. No name from the file reaches a statement. */
    private Map<String, BackupTable> tablesAsSaved(Handle handle) {
        Map<String, BackupTable> byName = new HashMap<>();
        tables(handle).forEach(table -> byName.put(table.name(), table));
        Map<String, BackupTable> byFile = new HashMap<>();
        for (SavedTable saved : summary.tables()) {
            BackupTable table = byName.remove(saved.name());
            if (table == null || !table.columnNames().equals(saved.columns())) {
                throw damaged("its table " + saved.name() + " does not fit schema version " + summary.schemaVersion());
            }
            byFile.put(SavedTable.file(saved.name()), table);
        }
        if (!byName.isEmpty()) {
            throw damaged("it lacks the tables " + byName.keySet());
        }
        return byFile;
    }

    private void restartIdentities(Handle handle, Map<String, BackupTable> tables) {
        for (SavedTable saved : summary.tables()) {
            BackupTable table = Objects.requireNonNull(tables.get(SavedTable.file(saved.name())));
            for (BackupTable.Column column : table.columns()) {
                if (column.identity()) {
                    handle.execute("ALTER TABLE " + BackupTable.quoted(table.name()) + " ALTER COLUMN "
                            + BackupTable.quoted(column.name()) + " RESTART WITH " + (saved.lastId() + 1));
                }
            }
        }
    }

    private void load(Handle handle, Map<String, BackupTable> tables) {
        long rows = 0;
        try (ZipInputStream zip = open()) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                BackupTable table = tables.get(entry.getName());
                rows += table == null ? 0 : load(handle, table, zip);
            }
        } catch (IOException | SQLException | NumberFormatException | DateTimeException e) {
            throw OutageSigns.explains(e) ? OutageSigns.of(e) : damaged(OutageSigns.reason(e));
        }
        if (rows != summary.rows()) {
            throw damaged("it holds " + rows + " rows of " + summary.rows());
        }
    }

    private long load(Handle handle, BackupTable table, InputStream lines) throws IOException, SQLException {
        long rows = 0;
        try (JsonParser json = Backup.JSON.createParser(lines);
                PreparedStatement insert = handle.getConnection().prepareStatement(table.insert())) {
            while (json.nextToken() == JsonToken.START_ARRAY) {
                for (int i = 0; i < table.columns().size(); i++) {
                    json.nextToken();
                    table.columns().get(i).type().bind(json, insert, i + 1);
                }
                if (json.nextToken() != JsonToken.END_ARRAY) {
                    throw damaged("row " + (rows + 1) + " of " + table.name() + " has the wrong length");
                }
                insert.addBatch();
                if (++rows % table.batchSize() == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
        return rows;
    }

    private static boolean holdsRows(Handle handle) {
        return tables(handle).stream()
                .anyMatch(table -> handle.createQuery("SELECT 1 FROM " + BackupTable.quoted(table.name()) + " LIMIT 1")
                        .mapTo(Integer.class)
                        .findOne()
                        .isPresent());
    }

    private static List<BackupTable> tables(Handle handle) {
        try {
            return BackupTable.all(handle.getConnection());
        } catch (SQLException e) {
            throw OutageSigns.of(e);
        }
    }

    private ZipInputStream open() throws IOException {
        return new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    private InputException damaged(String fault) {
        return new InputException(file + " is not a whole Jointly backup: " + fault
                + ". Nothing was restored. Use another copy, or an earlier backup.");
    }

    private InputException newer(String what, int found, int known) {
        return new InputException(file + " has " + what + " version " + found + ", but this release of Jointly knows "
                + "versions up to " + known + ". Restore it with the release that wrote it, or a later one.");
    }
}
