package org.jointly.onnx;

import java.util.stream.IntStream;
import org.jointly.onnx.NetworkGauge.Zone;
import org.jointly.policy.Batch;
import org.jointly.policy.Stock;
import org.jointly.policy.Trigger;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/** Due when the network's test value is above the threshold, unless the guard decides. */
final class NetworkTrigger implements Trigger {
    private final WeeklyModel model;
    private final NetworkGauge gauge;
    private final double threshold;

    NetworkTrigger(WeeklyModel model, NetworkGauge gauge, double threshold) {
        this.model = model;
        this.gauge = gauge;
        this.threshold = threshold;
    }

    @Override
    public void test(Batch batch) {
        int[] rows = new int[batch.rows()];
        double[] costs = new double[batch.rows()];
        int asked = 0;
        for (int row = 0; row < batch.rows(); row++) {
            double cost = gauge.cost(batch.position(), row);
            Zone zone = gauge.zone(batch.position(), row, cost);
            batch.due()[row] = zone == Zone.DEEP;
            if (zone == Zone.NETWORK) {
                rows[asked] = row;
                costs[asked++] = cost;
            }
        }
        double[] terms = gauge.terms(batch.position(), rows, asked);
        for (int at = 0; at < asked; at++) {
            batch.due()[rows[at]] = gauge.rule.testValue(costs[at], terms[at]) > threshold;
        }
    }

    /** Runs the graph even where the guard decides, so that a broken network is found on its first use. */
    @Override
    public Reading read(Stock stock) {
        double[] position = stock.toArray();
        double cost = gauge.cost(position, 0);
        double value = gauge.rule.testValue(cost, gauge.terms(position, new int[] {0}, 1)[0]);
        boolean due = value > threshold;
        Zone zone = gauge.zone(position, 0, cost);
        if (zone == Zone.DEEP) {
            return new Reading(
                    true,
                    cost,
                    gauge.rule.orderAbove(),
                    "Stock is so short that the guard orders, whatever the network says.",
                    "another week of waiting would cost " + Numbers.money(cost) + ", far more than usual");
        }
        if (zone == Zone.FULL
                && (due || IntStream.range(0, position.length).allMatch(i -> position[i] >= gauge.levels[i]))) {
            return new Reading(
                    false,
                    cost,
                    gauge.rule.waitUpTo(),
                    "No item is short, so the guard waits, whatever the network says.",
                    "every item has enough for the coming week");
        }
        return new Reading(
                due,
                value,
                threshold,
                outOfRange(position),
                "the network puts another week of waiting at " + Numbers.money(value) + (due ? ", more" : ", no more")
                        + " than its limit of " + Numbers.money(threshold));
    }

    private @Nullable String outOfRange(double[] position) {
        for (int item = 0; item < position.length; item++) {
            if (position[item] < gauge.lowest[item]) {
                return model.problem().items().get(item).sku() + " is lower than training ever saw, so the guard showed"
                        + " the network " + Numbers.plain(Math.rint(gauge.lowest[item]))
                        + " and counted the rest in full.";
            }
        }
        return null;
    }
}
