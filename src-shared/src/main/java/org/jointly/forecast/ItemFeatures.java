package org.jointly.forecast;

/**
 * What the demand network is told of one item as of one week. It has a row for each week in which promotions are known,
 * and one more that stands for all later weeks.
 *
 * @param item the part that all rows share
 * @param weeks the rest of each row in turn
 */
@SuppressWarnings("ArrayRecordComponent")
record ItemFeatures(float[] item, float[] weeks) {
    static final int OF_ITEM = 36;
    static final int OF_WEEK = 30;
    static final int ROWS = Weeks.NOTICE + 1;

    /** The row that corrects the week so far ahead. */
    static int row(int weeksAhead) {
        return Math.min(weeksAhead, ROWS - 1);
    }

    /** Whether this input is one of the three that say how far ahead a row's week is. */
    static boolean tellsTheWeek(int input) {
        return input >= OF_ITEM && input < OF_ITEM + 3;
    }

    /** Writes its rows as those of the {@code place}th item in a batch. */
    void copyTo(float[] batch, int place) {
        for (int row = 0; row < ROWS; row++) {
            int at = (place * ROWS + row) * DemandNetwork.INPUTS;
            System.arraycopy(item, 0, batch, at, OF_ITEM);
            System.arraycopy(weeks, row * OF_WEEK, batch, at + OF_ITEM, OF_WEEK);
        }
    }
}
