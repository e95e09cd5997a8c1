package org.jointly.tables;

import java.io.IOException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one table. On meeting one such as 03/04/2026 it looks through the file for what settles it. */
final class DateReader {
    /** More two-digit years than this, and they are likelier the days of dates that start with the year. */
    private static final int PLAUSIBLE_YEARS = 15;

    private static final int REMEMBERED = 1 << 14;

    /** Looks through the other dates for one that makes sense in only one order. */
    interface OrderEvidence {
        @Nullable
        DateOrder search() throws IOException;
    }

    private final ReadOptions options;
    private final Consumer<String> notes;
    private final Map<String, LocalDate> remembered = new HashMap<>();
    private final BitSet shortYears = new BitSet();
    private @Nullable DateOrder order;

    DateReader(ReadOptions options, Consumer<String> notes) {
        this.options = options;
        this.notes = notes;
        this.order = options.dateOrder();
    }

    /** The day in the site's time zone, or null if the text is no date. */
    @Nullable
    LocalDate read(String text, OrderEvidence evidence) throws IOException {
        String key = withoutClock(text);
        LocalDate day = remembered.get(key);
        if (day != null) {
            return day;
        }
        DateSpelling spelling = DateSpelling.of(text);
        if (spelling == null) {
            return null;
        }
        day = spelling.under(orderFor(text, spelling, evidence), options.zone());
        if (day != null) {
            if (remembered.size() == REMEMBERED) {
                remembered.clear();
            }
            remembered.put(key, day);
        }
        return day;
    }

    /** A time with no offset cannot change the day, so all the lines of a day share one entry. */
    private static String withoutClock(String text) {
        int start = text.length();
        while (start > 0 && text.charAt(start - 1) >= '0' && text.charAt(start - 1) <= ':') {
            start--;
        }
        boolean clock = start > 0 && " T".indexOf(text.charAt(start - 1)) >= 0 && text.indexOf(':', start) > start;
        return clock ? text.substring(0, start) : text;
    }

    private DateOrder orderFor(String text, DateSpelling spelling, OrderEvidence evidence) throws IOException {
        if (spelling.numeric().isEmpty()) {
            return DateOrder.YMD;
        }
        if (options.dateOrder() == null) {
            checkYear(text, spelling);
        }
        DateOrder proven = spelling.proves();
        if (order == null) {
            if (proven == null && Objects.equals(spelling.dmy(), spelling.mdy())) {
                return DateOrder.DMY;
            }
            order = proven != null ? proven : settle(text, spelling, evidence);
            notes.accept("Dates are read " + words(order) + ".");
        }
        if (proven != null && proven != order && order != DateOrder.YMD) {
            throw new InputException("\"" + text + "\" has the " + words(proven) + ", but "
                    + (options.dateOrder() == null ? "other dates have the " : "--date-order puts the ") + words(order)
                    + ". Spell all dates one way, such as 2026-03-04, or pass the --date-order that fits them.");
        }
        return order;
    }

    private static DateOrder settle(String text, DateSpelling spelling, OrderEvidence evidence) throws IOException {
        DateOrder shown = evidence.search();
        if (shown != null) {
            return shown;
        }
        if (spelling.numeric().indexOf('.') >= 0) {
            // No common convention puts the month first between dots.
            return DateOrder.DMY;
        }
        throw new InputException("\"" + text + "\" is ambiguous: it is " + spelling.dmy() + " with the day first and "
                + spelling.mdy() + " with the month first, and no other date settles it. Pass --date-order dmy or"
                + " --date-order mdy.");
    }

    private void checkYear(String text, DateSpelling spelling) {
        LocalDate day = spelling.dmy() != null ? spelling.dmy() : spelling.mdy();
        if (spelling.ymd() != null && day != null) {
            shortYears.set(day.getYear() % 100);
        }
        if (shortYears.cardinality() > PLAUSIBLE_YEARS) {
            throw new InputException("\"" + text + "\" is ambiguous: with the year last, the dates fall in over "
                    + PLAUSIBLE_YEARS + " different years. Pass --date-order ymd if the year comes first, otherwise"
                    + " dmy or mdy.");
        }
    }

    private static String words(DateOrder order) {
        return order == DateOrder.DMY ? "day first" : "month first";
    }
}
