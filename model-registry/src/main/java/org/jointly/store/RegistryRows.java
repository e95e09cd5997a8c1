package org.jointly.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jointly.problem.InputException;

/** What the registry's tables have in common. */
final class RegistryRows {
    private static final int MAX_GROUP_LENGTH = 200;
    private static final int MAX_REASON_LENGTH = 2000;

    private RegistryRows() {}

    static String group(String id) {
        if (id.isBlank() || id.length() > MAX_GROUP_LENGTH || id.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("A group's id must be 1 to " + MAX_GROUP_LENGTH
                    + " characters on one line, but this one has " + id.length() + ". Choose another.");
        }
        return id;
    }

    /** A group's id, or the name of what the site keeps under the empty one. */
    static String subject(String group) {
        return group.equals(DemandRegistry.SITE) ? "the demand network" : group;
    }

    static String reason(String text) {
        if (text.length() > MAX_REASON_LENGTH) {
            throw new InputException("The reason has " + text.length() + " characters, but the limit is "
                    + MAX_REASON_LENGTH + ". Shorten it.");
        }
        // PostgreSQL cannot store this one character.
        return text.replace('\0', ' ');
    }

    static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }
}
