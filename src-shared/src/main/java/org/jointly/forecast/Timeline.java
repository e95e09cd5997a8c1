package org.jointly.forecast;

/**
 * The weeks that a group's arrays stand for: first its past, then the weeks to forecast. The past may end long before
 * they start.
 *
 * @param first the week of index 0
 * @param past how many indexes are history
 * @param now the week of index {@code past}
 */
record Timeline(int first, int past, int now) {
    int length() {
        return past + Weeks.AHEAD;
    }

    int week(int index) {
        return index < past ? first + index : now + index - past;
    }

    /** Negative for a week that has no index. */
    int index(int week) {
        if (week >= now) {
            return week - now < Weeks.AHEAD ? past + week - now : -1;
        }
        return week - first < past ? week - first : -1;
    }
}
