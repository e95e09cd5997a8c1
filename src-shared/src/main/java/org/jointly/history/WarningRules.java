package org.jointly.history;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jointly.problem.Numbers;

/** Looks through one item's weeks for what a steady distribution cannot describe. */
final class WarningRules {
    private static final int ENOUGH_WEEKS = 13;
    private static final int ENOUGH_SELLING_WEEKS = 4;

    /** In standard deviations: about one steady item in a thousand passes. */
    private static final double BEYOND_CHANCE = 3.3;

    /** A trend must move the mean by this factor from the first third of the weeks to the last. */
    private static final double TREND_FACTOR = 1.25;

    private final ItemWeeks sample;
    private final DemandHistory history;
    private final double[] values;
    private final double[] selling;

    private WarningRules(ItemWeeks sample, DemandHistory history) {
        this.sample = sample;
        this.history = history;
        values = sample.values();
        selling = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    }

    static List<FitWarning> of(ItemWeeks sample, DemandHistory history) {
        return new WarningRules(sample, history).all();
    }

    /** A rate in three digits, which is all that its estimate is good for. */
    static String rate(double units) {
        return BigDecimal.valueOf(units)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private List<FitWarning> all() {
        if (selling.length == 0) {
            String cause = values.length == 0 ? "Every week is a stock-out" : "No demand in " + weeks(values.length);
            return List.of(warning(FitWarning.NO_DEMAND, cause + ", so it is ordered only to fill a backlog."));
        }
        List<FitWarning> warnings = new ArrayList<>();
        littleHistory().ifPresent(warnings::add);
        if (selling.length >= ENOUGH_SELLING_WEEKS) {
            outlier().ifPresent(warnings::add);
            if (values.length >= ENOUGH_WEEKS) {
                pattern().ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    private Optional<FitWarning> littleHistory() {
        if (values.length >= ENOUGH_WEEKS && selling.length >= ENOUGH_SELLING_WEEKS) {
            return Optional.empty();
        }
        String cause = values.length < ENOUGH_WEEKS
                ? "only " + weeks(values.length)
                : "sales in only " + selling.length + " of " + weeks(values.length);
        return Optional.of(warning(
                FitWarning.LITTLE_HISTORY,
                "Too little history: " + cause + ". Check its orders against what you know."));
    }

    /** Far beyond the upper quartile of the selling weeks, and several times the typical one. */
    private Optional<FitWarning> outlier() {
        int last = selling.length - 1;
        double median = selling[last / 2];
        double upper = selling[3 * last / 4];
        double spread = Math.max(upper - selling[last / 4], Math.sqrt(median * sample.step()));
        double fence = Math.max(upper + 8 * spread, 4 * median);
        long count = Arrays.stream(selling).filter(value -> value > fence).count();
        if (count == 0) {
            return Optional.empty();
        }
        int peak = IntStream.range(0, values.length)
                .filter(k -> values[k] == selling[last])
                .findFirst()
                .orElseThrow();
        return Optional.of(warning(
                FitWarning.OUTLIER,
                "Outlier: " + Numbers.plain(selling[last]) + " sold in the week of "
                        + history.weekStart(sample.week(peak)) + ", against a typical " + Numbers.plain(median)
                        + (count > 1 ? " (" + count + " such weeks)" : "")
                        + ". It is kept, and raises safety stock. If it will not recur, remove it from the history."));
    }

    /** Works on ranks, so that one large week is no pattern. What a straight line leaves is tested for runs. */
    private Optional<FitWarning> pattern() {
        double[] ranks = new NaturalRanking().rank(values);
        int size = ranks.length;
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, size).forEach(k -> line.addData(k, ranks[k]));
        double[] rest = IntStream.range(0, size)
                .mapToDouble(k -> ranks[k] - line.predict(k))
                .toArray();
        double runs = new PearsonsCorrelation()
                .correlation(Arrays.copyOfRange(rest, 0, size - 1), Arrays.copyOfRange(rest, 1, size));
        double early = mean(0, size / 3);
        double late = mean(size - size / 3, size);
        boolean trend = Math.abs(line.getR()) * Math.sqrt(size - 1.0) > BEYOND_CHANCE
                && Math.max(early, late) > TREND_FACTOR * Math.min(early, late);
        boolean season = runs * Math.sqrt(size) > BEYOND_CHANCE && line.getRSquare() < 0.6;
        if (season) {
            int span = Math.max(4, size / 8);
            var means = IntStream.rangeClosed(0, size - span)
                    .mapToDouble(k -> mean(k, k + span))
                    .summaryStatistics();
            return Optional.of(warning(
                    FitWarning.SEASON,
                    "Season: busy and quiet weeks come in runs, from " + rate(means.getMin()) + " to "
                            + rate(means.getMax()) + " a week. The fit takes " + rate(sample.mean())
                            + " all year, so check orders ahead of the peak."));
        }
        if (trend) {
            return Optional.of(warning(
                    FitWarning.TREND,
                    "Trend: demand " + (late > early ? "rose" : "fell") + " from " + rate(early) + " to " + rate(late)
                            + " a week, and the fit takes " + rate(sample.mean()) + ". A shorter window follows it"
                            + " more closely."));
        }
        return Optional.empty();
    }

    private double mean(int from, int to) {
        return Arrays.stream(values, from, to).average().orElse(0);
    }

    private FitWarning warning(String kind, String message) {
        return new FitWarning(sample.sku(), kind, message);
    }

    private static String weeks(int count) {
        return count + (count == 1 ? " week" : " weeks");
    }
}
