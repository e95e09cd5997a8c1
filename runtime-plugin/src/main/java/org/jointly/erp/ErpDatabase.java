package org.jointly.erp;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.jointly.erp.ConnectionField.JDBC_PASSWORD;
import static org.jointly.erp.ConnectionField.JDBC_URL;
import static org.jointly.erp.ConnectionField.JDBC_USER;
import static org.jointly.erp.ConnectionField.JNDI_NAME;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jdbi.v3.core.ConnectionFactory;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jointly.engine.port.ErpUnavailableException;

/**
 * The ERP's database, read in transactions that cannot write and cannot wait for ever. Each takes a new connection, so
 * nothing is left to mend after an outage.
 */
final class ErpDatabase {
    private static final Logger LOG = Logger.getLogger(ErpDatabase.class.getName());

    /** Time for the database to cancel a slow query itself, before its socket is given up. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final ConnectionSettings settings;
    private final Jdbi jdbi;

    ErpDatabase(ConnectionSettings settings) {
        this.settings = settings;
        this.jdbi = Jdbi.create(this::connect);
        jdbi.getConfig(SqlStatements.class).setUnusedBindingAllowed(true).setQueryTimeout((int)
                settings.timeout().toSeconds());
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
    }

    /** Runs queries that all see the same moment, where the database can do that, and then rolls back. */
    <T> T read(Function<Handle, T> queries) {
        try (Handle handle = jdbi.open()) {
            handle.setReadOnly(true);
            boolean repeatable = handle.queryMetadata(ErpDatabase::canRepeatReads);
            handle.setTransactionIsolationLevel(
                    repeatable ? TransactionIsolationLevel.REPEATABLE_READ : TransactionIsolationLevel.SERIALIZABLE);
            handle.begin();
            try {
                return queries.apply(handle);
            } finally {
                rollBack(handle);
            }
        } catch (JdbiException e) {
            throw unavailable("cannot be read: " + SqlFailure.reason(e), e);
        }
    }

    private static boolean canRepeatReads(DatabaseMetaData database) throws SQLException {
        return database.supportsTransactionIsolationLevel(Connection.TRANSACTION_REPEATABLE_READ);
    }

    private static void rollBack(Handle handle) {
        try {
            handle.rollback();
        } catch (JdbiException e) {
            LOG.log(Level.FINE, "The connection is lost, and its transaction with it", e);
        }
    }

    /** Connects on another thread, because neither a driver nor a pool is sure to give up by itself. */
    private Connection connect() {
        ConnectionFactory factory = settings.has(JNDI_NAME) ? dataSource() : driver();
        CompletableFuture<Connection> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> open(factory, result), "jointly-erp-connect");
        thread.setDaemon(true);
        thread.start();
        long seconds = settings.timeout().toSeconds();
        try {
            return result.orTimeout(seconds, SECONDS).get();
        } catch (InterruptedException e) {
            result.cancel(false);
            Thread.currentThread().interrupt();
            throw unavailable("was not reached before the server stopped", e);
        } catch (ExecutionException e) {
            throw unavailable(
                    e.getCause() instanceof TimeoutException
                            ? "did not answer in " + seconds + " s"
                            : "cannot be opened: " + SqlFailure.reason(e),
                    e);
        }
    }

    private void open(ConnectionFactory factory, CompletableFuture<Connection> result) {
        try {
            Connection connection = factory.openConnection();
            boolean taken = false;
            try {
                limitWaiting(connection);
                taken = result.complete(connection);
            } finally {
                if (!taken) {
                    connection.close();
                }
            }
        } catch (SQLException | RuntimeException | LinkageError e) {
            result.completeExceptionally(e);
        }
    }

    private void limitWaiting(Connection connection) throws SQLException {
        try {
            connection.setNetworkTimeout(
                    Runnable::run, (int) settings.timeout().plus(GRACE).toMillis());
        } catch (SQLFeatureNotSupportedException e) {
            LOG.log(Level.FINE, "This driver has only the query time-out", e);
        }
    }

    // Addresses.checkJndiName has refused every name that could reach another server.
    @SuppressWarnings("BanJNDI")
    private ConnectionFactory dataSource() {
        String name = settings.get(JNDI_NAME);
        if (JdbcDrivers.standsAlone()) {
            throw ConnectionSettings.refusal(
                    JNDI_NAME,
                    "is " + name + ", but the stand-alone server has no data sources. Give jdbcUrl instead.");
        }
        String complaint =
                "is " + name + ", but the server has no data source of that name. Define one, or give jdbcUrl.";
        try {
            Object found = InitialContext.doLookup(name);
            if (found instanceof DataSource source) {
                return source::getConnection;
            }
        } catch (NamingException e) {
            LOG.log(Level.FINE, "The look-up failed", e);
        }
        throw ConnectionSettings.refusal(JNDI_NAME, complaint);
    }

    private ConnectionFactory driver() {
        String url = settings.get(JDBC_URL);
        Driver driver = JdbcDrivers.forUrl(url);
        Properties properties = properties(url);
        return () -> driver.connect(url, properties);
    }

    private Properties properties(String url) {
        Properties properties = new Properties();
        if (settings.has(JDBC_USER)) {
            properties.setProperty("user", settings.get(JDBC_USER));
            properties.setProperty("password", settings.password(JDBC_PASSWORD));
        }
        if (url.startsWith("jdbc:postgresql:")) {
            String seconds = Long.toString(settings.timeout().plus(GRACE).toSeconds());
            properties.setProperty("ApplicationName", "Jointly");
            properties.setProperty("connectTimeout", seconds);
            properties.setProperty("socketTimeout", seconds);
            properties.setProperty("cancelSignalTimeout", Long.toString(GRACE.toSeconds()));
        } else if (url.startsWith("jdbc:h2:")) {
            // H2 would answer a mistyped path by creating a database there.
            properties.setProperty("IFEXISTS", "TRUE");
        } else if (url.startsWith("jdbc:mariadb:") || url.startsWith("jdbc:mysql:")) {
            // MariaDB's driver would otherwise send a file of this machine to a server that asks for it.
            properties.setProperty("allowLocalInfile", "false");
        }
        return properties;
    }

    private ErpUnavailableException unavailable(String complaint, Throwable cause) {
        String address = settings.get(settings.has(JNDI_NAME) ? JNDI_NAME : JDBC_URL);
        return new ErpUnavailableException(
                "The ERP's database " + address + " " + complaint
                        + ". Check that it is running, and its address, user and password.",
                cause);
    }
}
