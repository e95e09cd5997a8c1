package org.jointly.policy;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jointly.problem.Numbers;

/** The optimal test: due where waiting costs more than ordering, U(min(x, S)) > 0. See {@link WaitingValues}. */
final class ExactTrigger implements Trigger {
    private final WeeklyModel model;
    private final double[] levels;
    private final double threshold;
    private final WaitingValues values;

    ExactTrigger(WeeklyModel model, double[] levels, double threshold) {
        this.model = model;
        this.levels = levels;
        this.threshold = threshold;
        this.values = new WaitingValues(model, threshold, levels);
    }

    @Override
    public void test(Batch batch) {
        for (int row = 0; row < batch.rows(); row++) {
            batch.due()[row] = values.at(batch.position(), row * levels.length) > 0;
        }
    }

    @Override
    public Reading read(Stock stock) {
        double[] position = stock.toArray();
        double extra = values.at(position, 0);
        boolean due = extra > 0;
        if (Double.isInfinite(extra)) {
            Arrays.setAll(position, i -> Math.min(position[i], levels[i]));
            extra = model.g(position) - threshold;
        }
        return new Reading(
                due,
                extra,
                0,
                null,
                "waiting would cost " + Numbers.money(Math.abs(extra)) + (due ? " more" : " less") + " than ordering");
    }

    /** Known only if the levels and threshold do solve this problem, where waiting at S is worth one order cost. */
    @Override
    public OptionalDouble knownCost() {
        double orderCost = model.problem().orderCost();
        if (Math.abs(values.at(levels, 0) + orderCost) > 1e-5 * orderCost) {
            return OptionalDouble.empty();
        }
        double opening = Math.min(0, values.at(new double[levels.length], 0));
        return OptionalDouble.of(threshold / (1 - model.discount()) + opening + model.openingBacklog());
    }
}
