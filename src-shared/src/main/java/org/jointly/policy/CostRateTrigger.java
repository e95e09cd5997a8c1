package org.jointly.policy;

import org.jointly.problem.Numbers;

/**
 * Due once another week of waiting costs more than the long-run rate: g(min(x, S)) > ρ. Stock above S counts as S,
 * since no order cures it.
 */
final class CostRateTrigger implements Trigger {
    private final WeeklyModel model;
    private final double[] levels;
    private final double threshold;

    CostRateTrigger(WeeklyModel model, double[] levels, double threshold) {
        this.model = model;
        this.levels = levels;
        this.threshold = threshold;
    }

    @Override
    public void test(Batch batch) {
        for (int row = 0; row < batch.rows(); row++) {
            batch.due()[row] = waitingCost(batch.position(), row * levels.length) > threshold;
        }
    }

    @Override
    public Reading read(Stock stock) {
        double cost = waitingCost(stock.toArray(), 0);
        boolean due = cost > threshold;
        return new Reading(
                due,
                cost,
                threshold,
                null,
                "another week of waiting would cost " + Numbers.money(cost) + (due ? ", more" : ", no more")
                        + " than the long-run " + Numbers.money(threshold) + " a week");
    }

    private double waitingCost(double[] position, int offset) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            double stock = position[offset + i];
            sum += model.item(i).g(stock > levels[i] ? levels[i] : stock);
        }
        return sum;
    }
}
