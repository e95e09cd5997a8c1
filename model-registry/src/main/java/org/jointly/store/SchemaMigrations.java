package org.jointly.store;

import java.util.Arrays;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jointly.problem.InputException;

/** The migrations, and how far a database has come through them. */
final class SchemaMigrations {
    static final String HISTORY_TABLE = "jointly_schema_history";

    /** Held because a level is forgotten with its logger. Flyway warns at each start of an H2 newer than itself. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private final DataSource source;
    private final boolean postgres;

    SchemaMigrations(DataSource source, boolean postgres) {
        this.source = source;
        this.postgres = postgres;
        if (FLYWAY_LOG.getLevel() == null) {
            FLYWAY_LOG.setLevel(Level.SEVERE);
        }
    }

    /** The last migration applied, or 0 in an empty database. */
    int version() {
        return last(configuration().load().info().applied());
    }

    /** The last migration that this release holds. */
    int latestKnown() {
        return last(Arrays.stream(configuration().load().info().all())
                .filter(migration -> migration.getState().isResolved())
                .toArray(MigrationInfo[]::new));
    }

    void migrate() {
        int found = version();
        int known = latestKnown();
        if (found > known) {
            throw new InputException("The database has schema version " + found + ", but this release of Jointly knows "
                    + "versions up to " + known + ". Use the release that wrote it, or restore an older backup.");
        }
        migrateTo(known);
    }

    void migrateTo(int version) {
        try {
            configuration()
                    .target(MigrationVersion.fromVersion(Integer.toString(version)))
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            if (OutageSigns.explains(e)) {
                throw OutageSigns.of(e);
            }
            throw new InputException(
                    "The database could not be brought to schema version " + version + ": " + OutageSigns.reason(e)
                            + ". Give Jointly an empty database or schema of its own, and the right to create tables.",
                    e);
        }
    }

    private FluentConfiguration configuration() {
        return Flyway.configure(SchemaMigrations.class.getClassLoader())
                .dataSource(source)
                .locations("classpath:org/jointly/sql/migration")
                .failOnMissingLocations(true)
                .table(HISTORY_TABLE)
                .placeholders(Map.of("blob", postgres ? "BYTEA" : "BINARY LARGE OBJECT"));
    }

    private static int last(MigrationInfo[] migrations) {
        return Arrays.stream(migrations)
                .filter(migration -> migration.getVersion() != null)
                .mapToInt(migration -> migration.getVersion().getMajor().intValueExact())
                .max()
                .orElse(0);
    }
}
