package org.jointly.history.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;
import org.jointly.problem.Numbers;

/**
 * Makes weeks out of monthly totals.
 *
 * <p>An even split would hide how weeks vary, and with it the need for safety stock. So days are taken as independent
 * and negative binomial, with the shape that explains how the months vary. Given a month's total, its split is then
 * Dirichlet-multinomial, and one such split is drawn. The item and month seed it, so a file always reads the same.
 */
final class MonthlySpread {
    private static final double DAYS_A_MONTH = 365.25 / 12;

    /** Above this many units, counting them one by one adds nothing. */
    private static final int MOST_COUNTED = 1_000_000;

    private static final double LEAST_SHAPE = 0.002;
    private static final double MOST_SHAPE = 1e6;

    private MonthlySpread() {}

    /** @param totals of the months from {@code first} on: NaN for a stock-out */
    static double[] weeks(String sku, YearMonth first, double[] totals, TradingDays.WeekSpan span) {
        double[] weeks = new double[span.end() - span.first()];
        double shape = shapeOfADay(totals);
        for (int i = 0; i < totals.length; i++) {
            YearMonth month = first.plusMonths(i);
            RandomGenerator random = new Well512a(31L * sku.hashCode() + 12L * month.getYear() + month.getMonthValue());
            double left = totals[i];
            int daysLeft = month.lengthOfMonth();
            for (LocalDate day = month.atDay(1); daysLeft > 0 && left != 0; ) {
                int days = Math.min(daysLeft, 8 - day.getDayOfWeek().getValue());
                double part = days == daysLeft || Double.isNaN(left) ? left : part(left, days, daysLeft, shape, random);
                int week = TradingDays.week(day) - span.first();
                if (week >= 0 && week < weeks.length) {
                    weeks[week] = Numbers.tidyUnits(weeks[week] + part);
                }
                left -= Double.isNaN(left) ? 0 : part;
                daysLeft -= days;
                day = day.plusDays(days);
            }
        }
        return weeks;
    }

    private static double part(double total, int days, int of, double shape, RandomGenerator random) {
        double drawn = new BetaDistribution(random, shape * days, shape * (of - days)).sample();
        double share = drawn >= 0 && drawn <= 1 ? drawn : (double) days / of;
        if (total != Math.rint(total)) {
            return Math.rint(total * share * 1000) / 1000;
        }
        return total < 0 || total > MOST_COUNTED
                ? Math.rint(total * share)
                : new BinomialDistribution(random, (int) total, share).sample();
    }

    /** From variance = mean + mean² / shape, with the variance told from neighbouring months, as a trend leaves it. */
    private static double shapeOfADay(double[] totals) {
        double[] known = Arrays.stream(totals).filter(total -> total >= 0).toArray();
        double mean = Arrays.stream(known).average().orElse(0);
        double variance = IntStream.range(1, known.length)
                .mapToDouble(i -> Math.pow(known[i] - known[i - 1], 2) / 2)
                .average()
                .orElse(0);
        return variance <= mean
                ? MOST_SHAPE
                : Math.max(LEAST_SHAPE, Math.min(MOST_SHAPE, mean * mean / (variance - mean) / DAYS_A_MONTH));
    }
}
