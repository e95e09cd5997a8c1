package org.jointly.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;

/**
 * How past forecasts of lead-time demand turned out. That is the demand of an item's lead time and one week more, which
 * an order placed today has to cover. Each forecast is made from earlier weeks alone, as in a back-test.
 *
 * @param firstWeek the Monday of the first week in which a forecast was judged
 * @param lastWeek that of the last
 * @param forecasts how many were judged. Left out are those of an item that had not yet sold, and totals with a week out
 *     of stock
 * @param coverage the share of outcomes within the 90% quantile. One that equals the quantile, such as 0 for a slow item,
 *     counts by the share of its chance that lies within the 90%
 * @param shareBelow the share of outcomes below that quantile
 * @param shareAtOrBelow the same with every tie counted
 * @param bias the value of all forecasts over that of all outcomes, less 1
 * @param error the value of the absolute errors over that of the outcomes
 * @param steadyError the same for the mean of the last 52 weeks
 */
public record ForecastAccuracy(
        LocalDate firstWeek,
        LocalDate lastWeek,
        long forecasts,
        double coverage,
        double shareBelow,
        double shareAtOrBelow,
        double bias,
        double error,
        double steadyError) {
    public static final double QUANTILE = 0.9;

    private static final int STEADY_WEEKS = 52;

    /**
     * Judges a forecast made in each week from that of {@code from}, on sales before the week of {@code until}. On a
     * large site it judges the items of the {@link SiteSample}. Empty if there was nothing to judge, or nothing sold.
     *
     * @param leadTimeWeeks by group name and sku
     */
    public static Optional<ForecastAccuracy> of(
            List<GroupSeries> site, ToIntBiFunction<String, String> leadTimeWeeks, LocalDate from, LocalDate until) {
        List<GroupSeries> sample = SiteSample.of(site).groups();
        RollingForecast rolling = new RollingForecast(sample);
        Outcomes outcomes = new Outcomes();
        for (GroupSeries group : sample) {
            int first = group.items().stream().mapToInt(ItemSeries::first).min().orElse(0);
            int end = Math.min(
                    Weeks.of(until),
                    group.items().stream().mapToInt(ItemSeries::end).max().orElse(0));
            for (int week = Math.max(first, Weeks.of(from)); week < end; week++) {
                List<ItemForecast> forecasts =
                        rolling.forecast(group, Weeks.monday(week)).items();
                for (int i = 0; i < forecasts.size(); i++) {
                    ItemSeries item = group.items().get(i);
                    int weeks = leadTimeWeeks.applyAsInt(group.name(), item.sku()) + 1;
                    if (week + weeks <= end) {
                        outcomes.add(item, week, weeks, DemandOverWeeks.of(forecasts.get(i), 0, weeks));
                    }
                }
            }
        }
        return outcomes.result();
    }

    private static final class Outcomes {
        private int first = Integer.MAX_VALUE;
        private int last = Integer.MIN_VALUE;
        private long count;
        private double covered;
        private double below;
        private double atOrBelow;
        private double forecast;
        private double sold;
        private double error;
        private double steadyError;

        void add(ItemSeries item, int week, int weeks, DemandOverWeeks total) {
            double outcome = 0;
            for (int k = 0; k < weeks; k++) {
                outcome += Math.max(0, item.sales(week + k));
            }
            double steady = weeks * steadyMean(item, week);
            if (Double.isNaN(outcome) || Double.isNaN(steady)) {
                return;
            }
            first = Math.min(first, week);
            last = Math.max(last, week);
            count++;
            double under = total.chanceUpTo(outcome - total.step());
            double upTo = total.chanceUpTo(outcome);
            covered += upTo <= QUANTILE ? 1 : under >= QUANTILE ? 0 : (QUANTILE - under) / (upTo - under);
            below += upTo < QUANTILE ? 1 : 0;
            atOrBelow += under < QUANTILE ? 1 : 0;
            // A free item still counts where no item has a price.
            double value = Math.max(item.unitValue(), 1e-9);
            forecast += value * (total.mean() + total.booked());
            sold += value * outcome;
            error += value * Math.abs(total.mean() + total.booked() - outcome);
            steadyError += value * Math.abs(steady - outcome);
        }

        /** Of the last year's weeks since the first sale. NaN before it. */
        private static double steadyMean(ItemSeries item, int week) {
            int launch = item.first();
            while (launch < week && !(item.sales(launch) > 0)) {
                launch++;
            }
            double sum = 0;
            int known = 0;
            for (int t = Math.max(launch, week - STEADY_WEEKS); t < week; t++) {
                if (!Double.isNaN(item.sales(t))) {
                    sum += Math.max(0, item.sales(t));
                    known++;
                }
            }
            return known == 0 ? Double.NaN : sum / known;
        }

        Optional<ForecastAccuracy> result() {
            return sold == 0
                    ? Optional.empty()
                    : Optional.of(new ForecastAccuracy(
                            Weeks.monday(first),
                            Weeks.monday(last),
                            count,
                            covered / (double) count,
                            below / (double) count,
                            atOrBelow / (double) count,
                            forecast / sold - 1,
                            error / sold,
                            steadyError / sold));
        }
    }
}
