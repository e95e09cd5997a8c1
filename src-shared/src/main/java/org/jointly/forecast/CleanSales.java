package org.jointly.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An item's past weeks with all that is not usual demand taken out, and a record of what was. */
final class CleanSales {
    /** A run of empty weeks less likely than this is no accident. */
    private static final double RUN_CHANCE = 3e-4;

    /** The same for an item that often has empty weeks, since those come in clusters. */
    private static final double SLOW_RUN_CHANCE = 1e-6;

    /** The same for the run before an item's first sale. */
    private static final double LAUNCH_CHANCE = 0.01;

    /** A return cancels sales up to this many weeks old. */
    private static final int RETURN_WEEKS = 13;

    /** A one-off sale is this many times the largest usual week. */
    private static final double ONE_OFF_TIMES = 4;

    /** Empty weeks in a row, from {@code start} up to but not including {@code end}. They became odd at {@code odd}. */
    record Gap(int start, int odd, int end) {}

    final ItemSeries series;
    final Timeline time;

    /** Usual demand by week. NaN where it is unknown, which includes the gaps. */
    final double[] usual;

    /** As {@link #usual}, but with the gaps' zeros. */
    final double[] sold;

    /** By index of the timeline. Empty if the item has none. */
    final double[] promotion;

    /** Oldest first. One that ends with the history is still going on. */
    final List<Gap> gaps = new ArrayList<>();

    final List<Integer> oneOffs = new ArrayList<>();
    final double step;

    /** The group is asked only about a week that looks like a one-off. */
    CleanSales(ItemSeries series, Timeline time, SharedPeaks group) {
        this.series = series;
        this.time = time;
        sold = new double[time.past()];
        for (int t = 0; t < sold.length; t++) {
            sold[t] = series.sales(time.week(t));
            if (sold[t] < 0) {
                cancelEarlierSales(t);
            }
        }
        step = step(sold);
        promotion = applyEvents();
        dropWeeksBeforeLaunch();
        dropOneOffs(group);
        usual = sold.clone();
        findGaps();
        gaps.removeAll(gaps.stream().filter(this::comesEveryYear).toList());
        for (Gap gap : gaps) {
            Arrays.fill(usual, gap.start(), gap.end(), Double.NaN);
        }
    }

    double promotion(int index) {
        return index < 0 || index >= promotion.length ? 0 : promotion[index];
    }

    /** As {@link #sold}, by the week's number. NaN outside the past. */
    double soldIn(int week) {
        int index = week - time.first();
        return index >= 0 && index < sold.length ? sold[index] : Double.NaN;
    }

    /** The empty weeks in a row before this index, if they were by then too many for chance, and otherwise 0. */
    int silenceBefore(int index) {
        for (Gap gap : gaps) {
            if (gap.odd() < index && index <= gap.end()) {
                return index - gap.start();
            }
        }
        return 0;
    }

    private void cancelEarlierSales(int week) {
        double returned = -sold[week];
        sold[week] = 0;
        for (int t = week - 1; t >= Math.max(0, week - RETURN_WEEKS) && returned > 0; t--) {
            if (sold[t] > 0) {
                double cancelled = Math.min(sold[t], returned);
                sold[t] -= cancelled;
                returned -= cancelled;
            }
        }
    }

    /** The power of ten, from 1 down to 0.001, of which every week is a multiple. */
    private static double step(double[] sales) {
        double parts = 1;
        for (double value : sales) {
            while (parts < 1000 && Math.abs(value * parts - Math.rint(value * parts)) > 1e-5) {
                parts *= 10;
            }
        }
        return 1 / parts;
    }

    private double[] applyEvents() {
        double[] shares = {};
        for (DemandEvent event : series.events()) {
            int t = time.index(Weeks.of(event.date()));
            if (t < 0 || event.kind() == DemandEvent.Kind.GIVEN_FORECAST) {
                continue;
            }
            if (event.kind() == DemandEvent.Kind.PROMOTION) {
                if (event.amount() > 0) {
                    shares = shares.length == 0 ? new double[time.length()] : shares;
                    shares[t] = Math.max(shares[t], event.amount());
                }
            } else if (t < sold.length) {
                boolean whole = event.kind() == DemandEvent.Kind.LEAVE_OUT && event.amount() == 0;
                sold[t] = whole ? Double.NaN : Math.max(0, sold[t] - event.amount());
            }
        }
        return shares;
    }

    /** A slow item often opens with empty weeks by chance, and dropping those would overstate its demand. */
    private void dropWeeksBeforeLaunch() {
        int launch = 0;
        int before = 0;
        for (; launch < sold.length && !(sold[launch] > 0); launch++) {
            before += sold[launch] == 0 ? 1 : 0;
        }
        int since = 0;
        int selling = 0;
        for (int t = launch; t < sold.length; t++) {
            since += sold[t] >= 0 ? 1 : 0;
            selling += sold[t] > 0 ? 1 : 0;
        }
        // The chance that the later selling weeks, if scattered at random, would all fall after the first sale.
        double chance = 1;
        for (int k = 1; k < selling && before > 0 && chance >= LAUNCH_CHANCE; k++) {
            chance *= (double) (since - k) / (since + before - k);
        }
        if (chance < LAUNCH_CHANCE || (selling == since && selling >= 3)) {
            Arrays.fill(sold, 0, launch, Double.NaN);
        }
    }

    /**
     * Up to three weeks that tower over all the rest, unless they were promotions, follow each other, are a year
     * apart, or were a peak for most of the group. An item that seldom sells varies more, so its weeks must stand twice as high.
     */
    private void dropOneOffs(SharedPeaks group) {
        int[] top = {-1, -1, -1, -1};
        int known = 0;
        int selling = 0;
        for (int t = 0; t < sold.length; t++) {
            known += sold[t] >= 0 ? 1 : 0;
            if (sold[t] > 0) {
                selling++;
                int week = promotion(t) > 0 ? -1 : t;
                for (int k = 0; k < top.length && week >= 0; k++) {
                    if (top[k] < 0 || sold[week] > sold[top[k]]) {
                        int displaced = top[k];
                        top[k] = week;
                        week = displaced;
                    }
                }
            }
        }
        double times = 2 * selling >= known ? ONE_OFF_TIMES : 2 * ONE_OFF_TIMES;
        for (int count = Math.min(top.length - 1, selling / 8); count >= 1; count--) {
            if (top[count] >= 0 && sold[top[count - 1]] > times * (sold[top[count]] + step)) {
                int[] weeks = Arrays.stream(top, 0, count).sorted().toArray();
                for (int week : weeks) {
                    if (Arrays.stream(weeks).noneMatch(other -> related(Math.abs(other - week)))
                            && !group.peaked(week)) {
                        oneOffs.add(week);
                        sold[week] = Double.NaN;
                    }
                }
                return;
            }
        }
    }

    private static boolean related(int weeksApart) {
        return weeksApart == 1 || (weeksApart > 26 && Math.abs(Math.IEEEremainder(weeksApart, Weeks.A_YEAR)) < 2.5);
    }

    /** Judges each run of empty weeks by the weeks before it alone. */
    private void findGaps() {
        double weeks = 0;
        double empty = 0;
        double level = 0;
        for (int t = 0; t < sold.length; t++) {
            if (sold[t] == 0) {
                double chanceOfOne = Math.max((empty + 0.5) / (weeks + 1), Math.exp(-level / step));
                double chance = 1;
                int odd = -1;
                int zeros = 0;
                int end = t;
                for (; end < sold.length && !(sold[end] > 0); end++) {
                    if (sold[end] == 0) {
                        zeros++;
                        chance *= chanceOfOne;
                        odd = odd < 0 && chance < (chanceOfOne < 0.1 ? RUN_CHANCE : SLOW_RUN_CHANCE) ? end : odd;
                    }
                }
                if (odd >= 0 && weeks >= 4 && (chanceOfOne < 0.5 || (end == sold.length && zeros >= Comebacks.DEAD))) {
                    gaps.add(new Gap(t, odd, end));
                } else {
                    for (int k = 0; k < zeros; k++) {
                        weeks = 0.98 * weeks + 1;
                        empty = 0.98 * empty + 1;
                        level *= 0.85;
                    }
                }
                t = end - 1;
            } else if (sold[t] > 0) {
                weeks = 0.98 * weeks + 1;
                empty *= 0.98;
                level += Math.max(0.15, 1 / weeks) * (sold[t] - level);
            }
        }
    }

    /** Whether it is the item's off-season: it starts as another does, a year away. */
    private boolean comesEveryYear(Gap gap) {
        for (int shift : new int[] {-52, 52}) {
            int empty = 0;
            int known = 0;
            for (int t = Math.max(0, gap.start() + shift); t < Math.min(sold.length, gap.end() + shift); t++) {
                if (t < gap.start() || t >= gap.end()) {
                    empty += sold[t] == 0 ? 1 : 0;
                    known += sold[t] >= 0 ? 1 : 0;
                }
            }
            boolean sameStart = gaps.stream().anyMatch(other -> Math.abs(other.start() - gap.start() - shift) <= 3);
            if (sameStart && gap.end() - gap.start() < 48 && known >= 2 && empty >= 0.75 * known) {
                return true;
            }
        }
        return false;
    }
}
