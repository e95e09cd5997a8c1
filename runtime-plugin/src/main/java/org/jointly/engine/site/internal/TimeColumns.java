package org.jointly.engine.site.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.jointly.engine.site.Week;
import org.jspecify.annotations.Nullable;

/** Reads weeks and instants from a row without passing through the JVM's time zone. */
public final class TimeColumns {
    private TimeColumns() {}

    public static Week week(ResultSet row, String column) throws SQLException {
        return new Week(row.getObject(column, LocalDate.class));
    }

    public static @Nullable Week weekOrNull(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : week(row, column);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : instant(row, column);
    }
}
