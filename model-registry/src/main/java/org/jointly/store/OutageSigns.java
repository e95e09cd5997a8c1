package org.jointly.store;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/** Tells a database or disk that has gone away from a statement that is wrong. */
final class OutageSigns {
    /** SQLSTATE classes: connection, insufficient resources, server shutting down, system error, read-only. */
    private static final List<String> STATES = List.of("08", "53", "57P", "58", "25006");

    private static final Set<Integer> H2_CODES = Set.of(
            ErrorCode.DATABASE_IS_CLOSED,
            ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
            ErrorCode.DATABASE_ALREADY_OPEN_1,
            ErrorCode.DATABASE_IS_READ_ONLY,
            ErrorCode.CONNECTION_BROKEN_1,
            ErrorCode.IO_EXCEPTION_1,
            ErrorCode.IO_EXCEPTION_2);

    private static final int DEEPEST_CAUSE = 20;

    private OutageSigns() {}

    static boolean explains(Throwable failure) {
        return causes(failure).anyMatch(OutageSigns::isOutage);
    }

    static DatabaseUnavailableException of(Throwable failure) {
        return new DatabaseUnavailableException(
                "The database is unavailable: " + reason(failure)
                        + ". Check that it is running and that its disk has space, then try again.",
                failure);
    }

    /** The first line of the deepest cause. Outer messages quote statements and their values. */
    static String reason(Throwable failure) {
        Throwable root = causes(failure).reduce(failure, (outer, inner) -> inner);
        String message = root.getMessage() == null ? root.getClass().getSimpleName() : root.getMessage();
        return message.lines().findFirst().orElse("").replaceFirst("(; SQL statement:|\\.)$", "");
    }

    static Stream<SQLException> sqlCauses(Throwable failure) {
        return causes(failure).filter(SQLException.class::isInstance).map(SQLException.class::cast);
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
                .limit(DEEPEST_CAUSE);
    }

    private static boolean isOutage(Throwable cause) {
        if (cause instanceof SQLException sql) {
            String state = String.valueOf(sql.getSQLState());
            return sql instanceof SQLTransientConnectionException
                    || STATES.stream().anyMatch(state::startsWith)
                    || H2_CODES.contains(sql.getErrorCode());
        }
        // H2 closes its store when a write fails, and a statement that is under way meets only that.
        return cause instanceof MVStoreException store
                && (store.getErrorCode() == DataUtils.ERROR_CLOSED || store.getCause() instanceof java.io.IOException);
    }
}
