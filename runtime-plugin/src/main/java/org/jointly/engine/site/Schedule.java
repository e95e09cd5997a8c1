package org.jointly.engine.site;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.Locale;
import org.jointly.problem.InputException;

/**
 * When the weekly run starts by itself.
 *
 * @param zone the site's time zone, which also says where its weeks begin
 */
public record Schedule(boolean enabled, DayOfWeek day, LocalTime time, ZoneId zone) {
    public Schedule {
        if (day == null || time == null || zone == null) {
            throw new InputException(
                    "The schedule is incomplete. Give a day, a time and a zone, such as MONDAY, 06:00, Europe/Paris.");
        }
    }

    /** The start in that week. A time that a clock change skips moves on; one that it repeats counts the first time. */
    public Instant in(Week week) {
        return ZonedDateTime.of(week.monday().with(day), time, zone).toInstant();
    }

    /** The latest week whose start is not after {@code now}. */
    public Week lastDue(Instant now) {
        Week week = Week.of(now, zone);
        return in(week).isAfter(now) ? week.plus(-1) : week;
    }

    @Override
    public String toString() {
        return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + time + " " + zone + (enabled ? "" : " (off)");
    }
}
