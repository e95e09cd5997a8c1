package org.jointly.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * The whole site's weekly sales beside what a year with no season would have given.
 *
 * @param first the week of index 0
 */
@SuppressWarnings("ArrayRecordComponent")
record SiteWeeks(int first, double[] sales, double[] expected) {
    /** How much of last year's season is believed before any of it has come round again, by band. */
    private static final double[] PRIOR = {0.6, 0.3};

    /** The latest weeks that any group has. */
    static SiteWeeks of(List<GroupModel> groups, int now) {
        int end = groups.stream()
                .filter(group -> group.time.past() > 0)
                .mapToInt(group -> group.time.first() + group.time.past())
                .max()
                .orElse(now);
        int first = groups.stream().mapToInt(group -> group.time.first()).min().orElse(end);
        first = Math.min(end, Math.max(first, end - Weeks.KEPT));
        double[] sales = new double[end - first];
        double[] expected = new double[end - first];
        for (GroupModel group : groups) {
            for (int t = Math.max(0, first - group.time.first()); t < group.time.past(); t++) {
                sales[group.time.week(t) - first] += group.sales[t];
                expected[group.time.week(t) - first] += group.expected[t];
            }
        }
        return new SiteWeeks(first, Rounding.of(sales), Rounding.of(expected));
    }

    /** The week against a usual one. Where the site has no figure for it, a group's own stands in. */
    double ratio(int week, double ownSales, double ownExpected) {
        int t = week - first;
        if (t >= 0 && t < sales.length && expected[t] > 0) {
            return sales[t] / expected[t];
        }
        return t >= sales.length && sales.length > 0 && ownExpected > 0 ? ownSales / ownExpected : 1;
    }

    /** The site's season, by index of a group's timeline. */
    double[] season(Timeline time) {
        int end = first + sales.length;
        YearlyEcho echo = new YearlyEcho(sales, expected, first, new Timeline(first, sales.length, end));
        // Items are weighted by their precision, so a week's noise has a variance of 1 over what is expected.
        double precision =
                Arrays.stream(expected).filter(weight -> weight > 0).average().orElse(1);
        double[] prior = echo.beyondNoise(1 / precision);
        Arrays.setAll(prior, band -> prior[band] * PRIOR[band]);
        double[] strength = echo.strength(prior);
        double[] season = new double[time.length()];
        Arrays.fill(season, 1);
        new YearlyEcho(sales, expected, first, time).apply(strength, season);
        return season;
    }
}
