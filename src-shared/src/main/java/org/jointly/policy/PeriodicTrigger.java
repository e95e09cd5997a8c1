package org.jointly.policy;

/** Due every R weeks, and at the first review. */
final class PeriodicTrigger implements Trigger {
    private final int reviewWeeks;

    PeriodicTrigger(int reviewWeeks) {
        this.reviewWeeks = reviewWeeks;
    }

    @Override
    public void test(Batch batch) {
        for (int row = 0; row < batch.rows(); row++) {
            batch.due()[row] = batch.weeksSinceOrder()[row] >= reviewWeeks;
        }
    }

    @Override
    public Reading read(Stock stock) {
        int weeks = stock.weeksSinceOrder();
        String rhythm = "this group orders every " + DecisionWording.weeks(reviewWeeks);
        if (weeks == Stock.NO_ORDER_YET) {
            return new Reading(true, reviewWeeks, reviewWeeks, null, rhythm + ", and no earlier order is known");
        }
        return new Reading(
                weeks >= reviewWeeks,
                weeks,
                reviewWeeks,
                null,
                rhythm + ", and last did " + DecisionWording.weeks(weeks) + " ago");
    }
}
