package org.jointly.engine.run;

import java.time.Instant;
import org.jointly.forecast.ForecastAccuracy;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The latest back-test of the whole company.
 *
 * @param progress from 0 to 1
 * @param failure null unless it failed
 * @param result null until it is done
 */
public record CompanyBacktest(
        BacktestStatus.Phase state,
        double progress,
        Instant requestedAt,
        @Nullable String failure,
        @Nullable CompanyReplay result) {
    /**
     * Up to a year of the company's sales, replayed under {@code forecast} and under {@code min-max}. A large company is
     * judged on a sample of its groups.
     *
     * @param groups those replayed, of {@code allGroups}. One whose history is too short is left out
     * @param itemsWithOwnRule those whose minimum and maximum came from the ERP. The others' were worked out
     * @param weeks the most that any group was replayed for
     * @param accuracy null if nothing could be judged
     */
    public record CompanyReplay(
            int groups,
            int allGroups,
            int items,
            int itemsWithOwnRule,
            int weeks,
            RuleOutcome jointly,
            RuleOutcome minMax,
            @Nullable ForecastAccuracy accuracy) {
        /** As a share of the cost of {@code min-max}; negative for a loss. */
        public double saving() {
            return minMax.cost() > 0 ? Numbers.tidy(1 - jointly.cost() / minMax.cost()) : 0;
        }
    }

    /**
     * How one rule did.
     *
     * @param cost of ordering, holding and shortage, without the goods themselves
     * @param fillRate the share of units that were met from stock in their own week
     */
    public record RuleOutcome(double cost, double fillRate, double averageStockValue, int orders) {}

    public boolean running() {
        return state == BacktestStatus.Phase.QUEUED || state == BacktestStatus.Phase.RUNNING;
    }
}
