package org.jointly.policy;

/** Due once any item is at or below its reorder point. */
final class ReorderPointTrigger implements Trigger {
    private final WeeklyModel model;
    private final double[] points;

    ReorderPointTrigger(WeeklyModel model, double[] points) {
        this.model = model;
        this.points = OrderChoice.inclusive(points);
    }

    @Override
    public void test(Batch batch) {
        for (int row = 0; row < batch.rows(); row++) {
            batch.due()[row] = reached(batch.position(), row * points.length) > 0;
        }
    }

    @Override
    public Reading read(Stock stock) {
        int count = reached(stock.toArray(), 0);
        String phrase = switch (count) {
            case 0 -> "every item is above its reorder point";
            case 1 -> "one item of " + model.size() + " has reached its reorder point";
            default -> count + " items have reached their reorder points";
        };
        return new Reading(count > 0, count, 1, null, phrase);
    }

    private int reached(double[] position, int offset) {
        int count = 0;
        for (int i = 0; i < points.length; i++) {
            count += position[offset + i] <= points[i] ? 1 : 0;
        }
        return count;
    }
}
