package org.jointly.forecast;

import java.time.LocalDate;

/** Numbers the ISO weeks consecutively, so that histories with different dates line up. */
final class Weeks {
    /** The weeks that a forecast looks ahead. */
    static final int AHEAD = 52;

    /** The latest weeks of a history that a forecast rests on: three years and a quarter. */
    static final int KEPT = 170;

    /** A week this near with no promotion listed has none. A later one has the item's usual share. */
    static final int NOTICE = 8;

    static final double A_YEAR = 365.2425 / 7;

    /** 1 January 1970 was a Thursday. */
    private static final int DAYS_FROM_MONDAY = 3;

    private Weeks() {}

    static int of(LocalDate day) {
        return Math.toIntExact(Math.floorDiv(day.toEpochDay() + DAYS_FROM_MONDAY, 7));
    }

    static LocalDate monday(int week) {
        return LocalDate.ofEpochDay(7L * week - DAYS_FROM_MONDAY);
    }
}
