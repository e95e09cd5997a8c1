package org.jointly.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Jointly's own database, H2 or PostgreSQL, migrated to this release's schema when it is opened.
 *
 * <p>A transaction that has returned is on the disk. While the database or its disk is away, calls throw {@link
 * DatabaseUnavailableException}; they work again when it returns. On H2, transactions run one at a time, so none may wait for another thread that writes.
 */
public final class Database implements AutoCloseable {
    private static final String H2 = "jdbc:h2:";
    private static final String POSTGRES = "jdbc:postgresql:";
    private static final int POOL_SIZE = 16;

    /** Held because a level is forgotten with its logger. */
    private static final Logger POOL_LOG = Logger.getLogger("com.zaxxer.hikari");

    /** Where a database is, and how to sign in to it. */
    public record Location(String url, String user, String password) {
        /** Commits are written at once, and the application, not the JVM's exit, closes the file. */
        private static final String H2_SETTINGS =
                ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;WRITE_DELAY=0"
                        + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=60000;TRACE_LEVEL_FILE=0";

        public Location {
            if (!url.startsWith(H2) && !url.startsWith(POSTGRES)) {
                throw new InputException("The database URL must start with " + POSTGRES + " or " + H2
                        + " For example: jdbc:postgresql://localhost:5432/jointly");
            }
            if (url.startsWith(H2) && !url.contains(";")) {
                url += H2_SETTINGS;
            }
        }

        /** The H2 file {@code jointly.mv.db} in a folder. One process at a time can open it. */
        public static Location inFolder(Path folder) {
            String file = folder.toAbsolutePath().normalize().resolve("jointly").toString();
            if (file.contains(";")) {
                throw new InputException("The data folder " + folder
                        + " has a semicolon in its path, which H2 cannot use. Choose another folder.");
            }
            // "retry:" reopens the file when an interrupted thread has closed its channel.
            return new Location(H2 + "retry:" + file, "jointly", "");
        }

        public boolean isPostgres() {
            return url.startsWith(POSTGRES);
        }

        /** The place alone: a URL's settings may hold a password. */
        @Override
        public String toString() {
            return url.replaceFirst("[;?].*", "").replaceFirst("^jdbc:h2:retry:(.*)", "$1.mv.db");
        }
    }

    private final DataSource source;
    private final @Nullable HikariDataSource ownPool;
    private final Jdbi jdbi;
    private final boolean postgres;
    private final H2Commits h2Commits = new H2Commits();
    private volatile boolean writeFailed;

    private Database(DataSource source, @Nullable HikariDataSource ownPool) {
        this.source = source;
        this.ownPool = ownPool;
        this.jdbi = jdbiOn(source);
        this.postgres = read(handle -> handle.queryMetadata(java.sql.DatabaseMetaData::getDatabaseProductName))
                .equals("PostgreSQL");
    }

    public static Database inFolder(Path folder) {
        return open(Location.inFolder(folder));
    }

    public static Database open(String url, String user, String password) {
        return open(new Location(url, user, password));
    }

    public static Database open(Location location) {
        return connect(location).migrated();
    }

    /** A database behind the host application's own pool, which {@link #close} leaves open. */
    public static Database of(DataSource source) {
        return new Database(source, null).migrated();
    }

    /** Opens a database as it is, with no migration. */
    static Database connect(Location location) {
        HikariDataSource pool;
        try {
            pool = new HikariDataSource(poolSettings(location));
        } catch (RuntimeException e) {
            throw refusal(location, e);
        }
        return new Database(pool, pool);
    }

    /** Runs queries. Inside a transaction of the same thread, they see what it has written. */
    public <T extends @Nullable Object> T read(Function<Handle, T> work) {
        try {
            return jdbi.withHandle(work::apply);
        } catch (DatabaseUnavailableException | InputException e) {
            throw e;
        } catch (RuntimeException e) {
            if (!OutageSigns.explains(e)) {
                throw e;
            }
            if (ownPool != null && !ownPool.isClosed()) {
                // H2 opens its file again only for a new connection.
                ownPool.getHikariPoolMXBean().softEvictConnections();
            }
            throw OutageSigns.of(e);
        }
    }

    /** Runs all of the work or none of it. A call inside another on the same thread joins the outer transaction. */
    public <T extends @Nullable Object> T transaction(Function<Handle, T> work) {
        try {
            return read(handle -> handle.isInTransaction() ? work.apply(handle) : commit(handle, work));
        } catch (DatabaseUnavailableException e) {
            writeFailed = true;
            throw e;
        }
    }

    /** A {@link #transaction} with no result. */
    public void update(Consumer<Handle> work) {
        transaction(handle -> {
            work.accept(handle);
            return true;
        });
    }

    /** Why the database cannot be used just now, or empty when it can. */
    public Optional<String> fault() {
        try {
            if (writeFailed) {
                // A full disk still answers queries, so only a write shows that the fault is over.
                update(handle -> handle.execute("UPDATE " + SchemaMigrations.HISTORY_TABLE + " SET success = success"));
                writeFailed = false;
            } else {
                read(handle -> handle.createQuery("SELECT COUNT(*) FROM " + SchemaMigrations.HISTORY_TABLE)
                        .mapTo(Integer.class)
                        .one());
            }
            return Optional.empty();
        } catch (DatabaseUnavailableException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** Whether a statement failed because its primary or unique key was taken. */
    public static boolean isDuplicate(Throwable failure) {
        return OutageSigns.sqlCauses(failure).anyMatch(cause -> "23505".equals(cause.getSQLState()));
    }

    /** Plain access, which neither forces commits to the disk nor translates outages. */
    public Jdbi jdbi() {
        return jdbi;
    }

    /** For a scheduler. On H2, other writers wait until its connection is closed. */
    public DataSource dataSource() {
        return postgres ? source : h2Commits.inTurns(source);
    }

    public boolean isPostgres() {
        return postgres;
    }

    @Override
    public void close() {
        if (ownPool != null) {
            ownPool.close();
        }
    }

    SchemaMigrations schema() {
        return new SchemaMigrations(source, postgres);
    }

    private Database migrated() {
        try {
            schema().migrate();
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private <T extends @Nullable Object> T commit(Handle handle, Function<Handle, T> work) {
        if (postgres) {
            return handle.inTransaction(work::apply);
        }
        try {
            return h2Commits.run(handle.getConnection(), () -> handle.inTransaction(work::apply));
        } catch (SQLException e) {
            throw new IllegalStateException("The commit failed: " + OutageSigns.reason(e), e);
        }
    }

    private static HikariConfig poolSettings(Location location) {
        if (POOL_LOG.getLevel() == null) {
            POOL_LOG.setLevel(Level.WARNING);
        }
        HikariConfig settings = new HikariConfig();
        settings.setPoolName("jointly");
        settings.setDriverClassName(location.isPostgres() ? "org.postgresql.Driver" : "org.h2.Driver");
        settings.setJdbcUrl(location.url());
        settings.setUsername(location.user().isEmpty() ? null : location.user());
        settings.setPassword(location.password());
        settings.setMaximumPoolSize(POOL_SIZE);
        settings.setMinimumIdle(2);
        settings.setConnectionTimeout(Duration.ofSeconds(10).toMillis());
        if (location.isPostgres()) {
            settings.addDataSourceProperty("ApplicationName", "Jointly");
            settings.addDataSourceProperty("tcpKeepAlive", "true");
            settings.addDataSourceProperty("socketTimeout", "300");
            settings.addDataSourceProperty("reWriteBatchedInserts", "true");
        }
        return settings;
    }

    private static RuntimeException refusal(Location location, RuntimeException failure) {
        if (OutageSigns.sqlCauses(failure)
                .anyMatch(cause -> cause.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1)) {
            return new ConflictException("The database " + location
                    + " is open in another process. Stop that one, or choose another data folder.");
        }
        String message = "The database " + location + " cannot be opened: " + OutageSigns.reason(failure) + ". ";
        return OutageSigns.explains(failure)
                ? new DatabaseUnavailableException(message + "Check that it is running and can be written.", failure)
                : new InputException(message + "Check its address, user and password.", failure);
    }

    private static Jdbi jdbiOn(DataSource source) {
        Jdbi jdbi = Jdbi.create(source);
        // Bound values, token hashes among them, stay out of error messages.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        // By default an instant passes through the JVM's zone, where one hour each autumn is ambiguous.
        jdbi.registerArgument(new AbstractArgumentFactory<Instant>(Types.TIMESTAMP_WITH_TIMEZONE) {
            @Override
            protected Argument build(Instant value, ConfigRegistry config) {
                return (position, statement, context) -> statement.setObject(position, value.atOffset(ZoneOffset.UTC));
            }
        });
        jdbi.registerColumnMapper(Instant.class, (row, column, context) -> {
            OffsetDateTime value = row.getObject(column, OffsetDateTime.class);
            return value == null ? null : value.toInstant();
        });
        return jdbi;
    }
}
