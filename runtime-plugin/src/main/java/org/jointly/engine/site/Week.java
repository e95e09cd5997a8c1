package org.jointly.engine.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jointly.problem.InputException;

/** An ISO week, written as {@code 2026-W53}. */
public record Week(LocalDate monday) implements Comparable<Week> {
    public Week {
        monday = monday.with(DayOfWeek.MONDAY);
    }

    /** The week that a site in {@code zone} is in at that moment. */
    public static Week of(Instant moment, ZoneId zone) {
        return new Week(LocalDate.ofInstant(moment, zone));
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Week parse(String text) {
        try {
            return new Week(LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE));
        } catch (DateTimeParseException e) {
            throw new InputException("'" + text + "' is not a week. Write an ISO week, such as 2026-W07.", e);
        }
    }

    public Week plus(int weeks) {
        return new Week(monday.plusWeeks(weeks));
    }

    /** Weeks from {@code earlier} to this one. */
    public int since(Week earlier) {
        return (int) ChronoUnit.WEEKS.between(earlier.monday, monday);
    }

    public boolean isBefore(Week other) {
        return monday.isBefore(other.monday);
    }

    @Override
    public int compareTo(Week other) {
        return monday.compareTo(other.monday);
    }

    @JsonValue
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d-W%02d",
                monday.get(IsoFields.WEEK_BASED_YEAR),
                monday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
    }
}
