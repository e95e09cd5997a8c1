package org.jointly.policy;

import org.jointly.problem.Numbers;

/**
 * Due once the items together are Q units below their levels, which is their demand since the last order, or after R
 * weeks. With no earlier order known, empty shelves are due, and the weeks are judged from the missing units.
 */
final class AggregateTrigger implements Trigger {
    static final int NO_DEADLINE = Integer.MAX_VALUE;

    private final double[] levels;
    private final double quantity;
    private final int reviewWeeks;
    private final double weeklyDemand;

    AggregateTrigger(WeeklyModel model, double[] levels, double quantity, int reviewWeeks) {
        this.levels = levels;
        this.quantity = quantity;
        this.reviewWeeks = reviewWeeks;
        this.weeklyDemand = model.weeklyDemand();
    }

    @Override
    public void test(Batch batch) {
        for (int row = 0; row < batch.rows(); row++) {
            int offset = row * levels.length;
            double missing = missing(batch.position(), offset);
            batch.due()[row] =
                    reached(missing) || late(batch.position(), offset, missing, batch.weeksSinceOrder()[row]);
        }
    }

    @Override
    public Reading read(Stock stock) {
        double[] position = stock.toArray();
        double missing = missing(position, 0);
        if (!reached(missing) && late(position, 0, missing, stock.weeksSinceOrder())) {
            return stock.weeksSinceOrder() == Stock.NO_ORDER_YET
                    ? new Reading(true, missing, quantity, null, "stock is low, and no earlier order is known")
                    : new Reading(
                            true,
                            stock.weeksSinceOrder(),
                            reviewWeeks,
                            null,
                            "this group orders at least every " + DecisionWording.weeks(reviewWeeks));
        }
        return new Reading(
                reached(missing),
                missing,
                quantity,
                null,
                "the items are " + Numbers.plain(missing) + " units below their targets, and this group orders at "
                        + Numbers.plain(quantity));
    }

    private boolean reached(double missing) {
        return missing >= quantity * (1 - 1e-9);
    }

    private boolean late(double[] position, int offset, double missing, int weeks) {
        if (weeks < Stock.NO_ORDER_YET) {
            return weeks >= reviewWeeks;
        }
        boolean empty = true;
        for (int i = 0; i < levels.length; i++) {
            empty &= position[offset + i] <= 0;
        }
        return empty || missing > reviewWeeks * weeklyDemand;
    }

    private double missing(double[] position, int offset) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += Math.max(0, levels[i] - position[offset + i]);
        }
        return sum;
    }
}
