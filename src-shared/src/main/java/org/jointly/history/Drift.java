package org.jointly.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/**
 * Whether demand has moved away from the fit that a model was trained on.
 *
 * <p>It compares that fit with the one that the history gives today, so training again always cures drift. A change
 * counts if it is both large and beyond the sampling noise of the two fits, in an item's mean, in an item's spread, or
 * in the value that the whole group sells. The bar rises with the number of items.
 *
 * @param reason a sentence for a planner, also when there is no drift
 * @param items those that moved, the clearest first; empty when only the group as a whole did
 */
public record Drift(boolean drifted, String reason, List<Shift> items) {
    /** The chance of a false alarm that the bar aims at, for a whole group. */
    private static final double FALSE_ALARM = 0.001;

    private static final double ITEM_FACTOR = 1.2;
    private static final double GROUP_FACTOR = 1.15;
    private static final double VARIANCE_FACTOR = 4;
    private static final int FEWEST_WEEKS = 4;
    private static final int NAMED = 3;

    /** An item's mean demand a week, then and now. */
    public record Shift(String sku, double trainedWeekly, double latestWeekly) {}

    private record Finding(Shift shift, double clarity, String phrase) {}

    public Drift {
        items = List.copyOf(items);
    }

    /** For a model that was fitted with the default window. */
    public static Drift of(Problem trained, DemandHistory history) {
        return of(trained, history, FitOptions.of(trained.name(), trained.orderCost()));
    }

    /** For a model that was fitted with {@code options}, of which only the window and half-life matter. */
    public static Drift of(Problem trained, DemandHistory history, FitOptions options) {
        if (history.weeks() < FEWEST_WEEKS) {
            return new Drift(false, "There is too little history to tell whether demand has changed.", List.of());
        }
        int tests = 2 * trained.size() + 1;
        double bar = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(FALSE_ALARM / (2 * tests));
        List<Finding> findings = new ArrayList<>();
        GroupValue group = new GroupValue(history.weeks());
        for (Item item : trained.items()) {
            ItemWeeks sample = new ItemWeeks(history, item.sku(), options);
            if (sample.size() >= FEWEST_WEEKS) {
                compare(item.demand(), sample, bar, findings);
                group.add(item, sample);
            }
        }
        if (!findings.isEmpty()) {
            return ofItems(findings);
        }
        if (moved(group.trained, group.latest, GROUP_FACTOR)
                && Math.abs(group.latest - group.trained) > bar * Math.sqrt(group.noise())) {
            return new Drift(
                    true,
                    "Demand has changed since the model was trained: the group now sells goods worth "
                            + WarningRules.rate(group.latest) + " a week, against " + WarningRules.rate(group.trained)
                            + " then.",
                    List.of());
        }
        return new Drift(false, "Demand is as it was when the model was trained.", List.of());
    }

    private static void compare(Demand trained, ItemWeeks sample, double bar, List<Finding> findings) {
        Shift shift = new Shift(sample.sku(), trained.weeklyMean(), sample.mean());
        double clarity = Math.abs(shift.latestWeekly() - shift.trainedWeekly()) / Math.sqrt(noise(trained, sample));
        if (clarity > bar && moved(shift.trainedWeekly(), shift.latestWeekly(), ITEM_FACTOR)) {
            findings.add(new Finding(
                    shift,
                    clarity,
                    sample.sku() + " now sells " + WarningRules.rate(shift.latestWeekly()) + " a week, against "
                            + WarningRules.rate(shift.trainedWeekly()) + " then"));
            return;
        }
        double before = trained.weeklyVariance();
        // Steadier weeks are no danger, and a rare large week is often absent from a window by chance.
        if (before > 0 && trained.mean() > 0 && sample.variance() > VARIANCE_FACTOR * before) {
            double trainedKurtosis = 3 + 6 * before / Math.pow(trained.weeklyMean(), 2);
            double kurtosis = Math.max(trainedKurtosis, sample.moment(4) / Math.pow(sample.moment(2), 2));
            double widening =
                    Math.log(sample.variance() / before) / Math.sqrt(2 * (kurtosis - 1) / sample.effectiveSize());
            if (widening > bar) {
                findings.add(new Finding(
                        shift,
                        widening,
                        sample.sku() + " now varies by " + WarningRules.rate(Math.sqrt(sample.variance()))
                                + " a week, against " + WarningRules.rate(Math.sqrt(before)) + " then"));
            }
        }
    }

    /** The variance of the difference of two means, each from a window like this one. */
    private static double noise(Demand trained, ItemWeeks sample) {
        return (trained.weeklyVariance() + sample.localVariance()) / sample.effectiveSize();
    }

    private static boolean moved(double before, double now, double factor) {
        return Math.max(before, now) > factor * Math.min(before, now);
    }

    private static Drift ofItems(List<Finding> findings) {
        findings.sort(Comparator.comparingDouble(Finding::clarity).reversed());
        String named = findings.stream().limit(NAMED).map(Finding::phrase).collect(Collectors.joining("; "));
        String more = findings.size() > NAMED ? "; and " + (findings.size() - NAMED) + " more moved" : "";
        return new Drift(
                true,
                "Demand has changed since the model was trained: " + named + more + ".",
                findings.stream().map(Finding::shift).toList());
    }

    /** What the group sells a week at unit cost, in which many small moves the same way add up. */
    private static final class GroupValue {
        private final double[] deviations;
        private double trained;
        private double latest;
        private double independentNoise;
        private double weeks;

        GroupValue(int historyWeeks) {
            deviations = new double[historyWeeks];
        }

        void add(Item item, ItemWeeks sample) {
            double mean = sample.mean();
            trained += item.unitCost() * item.demand().weeklyMean();
            latest += item.unitCost() * mean;
            independentNoise += item.unitCost() * item.unitCost() * Drift.noise(item.demand(), sample);
            weeks = Math.max(weeks, sample.effectiveSize());
            for (int k = 0; k < sample.size(); k++) {
                deviations[sample.week(k)] += item.unitCost() * (sample.values()[k] - mean);
            }
        }

        /** Items that sell together make the total noisier than their own variances say. */
        double noise() {
            double squares = 0;
            int count = 0;
            for (int week = 1; week < deviations.length; week++) {
                if (deviations[week - 1] != 0) {
                    squares += Math.pow(deviations[week] - deviations[week - 1], 2);
                    count++;
                }
            }
            return Math.max(independentNoise, count == 0 ? 0 : squares / count / weeks);
        }
    }
}
