package org.jointly.store;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.jspecify.annotations.Nullable;

/**
 * Makes H2's commits survive a kill. Left to itself, H2 2.5.252 fails in two ways, even with {@code CHECKPOINT SYNC}.
 *
 * <ul>
 *   <li>A commit saves the tables one after another while other connections go on changing them, so the file may hold
 *       half of another transaction. Here writers take turns.
 *   <li>When a commit goes into reused space, the file's header is pointed at the commit before it. Recovery stops
 *       there, and drops all that follow. Here the header is written again after each commit.
 * </ul>
 *
 * <p>It also frees the statements that H2 can leave spinning for ever when a failed write has closed its file.
 */
final class H2Commits {
    private static final int PATIENCE_SECONDS = 300;

    private final ReentrantLock turn = new ReentrantLock(true);
    private final AtomicReference<@Nullable MVStore> lastStore = new AtomicReference<>();
    private long forcedVersion = -1;

    /** Runs work that commits on this connection, alone, and then forces it to the disk. */
    <T extends @Nullable Object> T run(Connection connection, Supplier<T> work) throws SQLException {
        awaitTurn(connection);
        try {
            T result = work.get();
            force(connection);
            return result;
        } finally {
            turn.unlock();
        }
    }

    /** For a library that commits by itself. Each connection is a turn, which the same thread must end by closing it. */
    DataSource inTurns(DataSource source) {
        return proxy(DataSource.class, (self, method, arguments) -> {
            Object result = call(source, method, arguments);
            return result instanceof Connection connection ? asTurn(connection) : result;
        });
    }

    private Connection asTurn(Connection connection) throws SQLException {
        try {
            awaitTurn(connection);
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
        AtomicBoolean open = new AtomicBoolean(true);
        return proxy(Connection.class, (self, method, arguments) -> {
            if (!method.getName().equals("close") || !open.getAndSet(false)) {
                return call(connection, method, arguments);
            }
            try (connection) {
                force(connection);
                return null;
            } finally {
                turn.unlock();
            }
        });
    }

    private void awaitTurn(Connection connection) throws SQLException {
        MVStore store = storeOf(connection);
        // An interrupt must not fail the write: a task that is being stopped still records how far it came.
        boolean interrupted = false;
        try {
            for (int seconds = 0; seconds < PATIENCE_SECONDS; seconds++) {
                releaseSpinners();
                try {
                    if (turn.tryLock(1, TimeUnit.SECONDS)) {
                        releaseSpinners();
                        lastStore.set(store);
                        return;
                    }
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            throw new SQLTransientConnectionException("another change has held it for " + PATIENCE_SECONDS + " s");
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A statement spins for as long as the store's count of users is negative. Once closed, it has no other use. */
    private void releaseSpinners() {
        MVStore store = lastStore.get();
        if (store != null && store.getPanicException() != null && lastStore.compareAndSet(store, null)) {
            H2Internals.raiseUserCount(store);
        }
    }

    private void force(Connection connection) throws SQLException {
        execute(connection, "CHECKPOINT");
        MVStore store = storeOf(connection);
        if (store == null || !(store.getFileStore() instanceof RandomAccessStore file)) {
            execute(connection, "CHECKPOINT SYNC");
        } else if (file.lastChunkVersion() != forcedVersion) {
            long version = file.lastChunkVersion();
            forcedVersion = -1;
            store.executeFilestoreOperation(() -> H2Internals.writeHeader(file));
            execute(connection, "CHECKPOINT SYNC");
            forcedVersion = version;
        }
    }

    /** Null when a host's pool leads to an H2 in another process or class loader. */
    private static @Nullable MVStore storeOf(Connection connection) throws SQLException {
        return connection.isWrapperFor(JdbcConnection.class)
                        && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                ? session.getDatabase().getStore().getMvStore()
                : null;
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(H2Commits.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object call(Object target, Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
