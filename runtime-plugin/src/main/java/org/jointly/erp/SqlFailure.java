package org.jointly.erp;

import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.problem.InputException;

/** Tells a wrong query, which a person must mend, from an outage, which is worth another attempt. */
final class SqlFailure {
    /** SQLSTATE classes: connection, rollback, resources, object in use, operator intervention, system error. */
    private static final Set<String> PASSING = Set.of("08", "40", "53", "55", "57", "58");

    private static final String CANCELLED = "57014";
    private static final Pattern UNBOUND = Pattern.compile("Missing named parameter '(\\w+)'");

    private SqlFailure() {}

    static RuntimeException of(ErpQuery query, RuntimeException failure) {
        String subject = "The ERP query " + query.label();
        if (databaseCause(failure) instanceof SQLException cause) {
            String state = Objects.requireNonNullElse(cause.getSQLState(), "");
            if (cause instanceof SQLTimeoutException || state.equals(CANCELLED)) {
                return new ErpUnavailableException(
                        subject
                                + " did not answer in time. Look for locks or missing indexes, or raise timeoutSeconds.",
                        failure);
            }
            if (cause instanceof SQLTransientException
                    || cause instanceof SQLRecoverableException
                    || PASSING.stream().anyMatch(state::startsWith)) {
                return new ErpUnavailableException(
                        subject + " got no answer: " + reason(failure) + ". Check that the database is running.",
                        failure);
            }
        }
        Matcher unbound = UNBOUND.matcher(reason(failure));
        if (unbound.find()) {
            return new InputException(
                    subject + " uses the parameter :" + unbound.group(1) + ", which it is not given. Use :company and"
                            + " :today; for a group also :warehouse and :supplier; for its items also :since.",
                    failure);
        }
        return new InputException(
                subject + " failed: " + reason(failure)
                        + ". Check that this is the ERP's database, that the queries are those of this ERP, and that the"
                        + " user may read its tables.",
                failure);
    }

    /** The database's own words, without the statement that some drivers add. */
    static String reason(Throwable failure) {
        Throwable cause = databaseCause(failure);
        String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return message.lines().findFirst().orElse("").replaceFirst("(; SQL statement:|\\.)$", "");
    }

    private static Throwable databaseCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof SQLException || cause == null ? failure : databaseCause(cause);
    }
}
