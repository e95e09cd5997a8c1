package org.jointly.tuning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jointly.policy.Batch;
import org.jointly.policy.ItemCost;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;
import org.jointly.policy.WeeklyModel;

/**
 * Scores any policy on the stored demand, with the supplier's terms in force.
 *
 * <p>A discounted cost is the undiscounted cost up to a random, exponential end. So the path is cut into pieces with
 * such lengths, each played from zero stock, and every week counts alike.
 */
final class PathScorer {
    private static final int TASKS = 8;

    private final WeeklyModel model;
    private final DemandPath path;
    private final int[] cuts;

    PathScorer(WeeklyModel model, DemandPath path, int weeks) {
        this.model = model;
        this.path = path;
        int pieces = (int) Math.max(1, weeks * (1 - model.discount()));
        double[] ends = new double[pieces + 1];
        for (int piece = 0; piece < pieces; piece++) {
            ends[piece + 1] = ends[piece] - Math.log((piece + 0.5) / pieces);
        }
        cuts = Arrays.stream(ends)
                .mapToInt(end -> (int) (end / ends[pieces] * weeks))
                .toArray();
    }

    /** The mean cost of a week. */
    double rate(Parameters parameters) {
        Policy policy = Policies.of(model, parameters);
        double[] costs = IntStream.range(0, TASKS)
                .parallel()
                .mapToDouble(task -> {
                    double cost = 0;
                    for (int piece = task; piece + 1 < cuts.length; piece += TASKS) {
                        cost += play(policy, cuts[piece], cuts[piece + 1]);
                    }
                    return cost;
                })
                .toArray();
        return Arrays.stream(costs).sum() / cuts[cuts.length - 1];
    }

    private double play(Policy policy, int from, int to) {
        Batch batch = new Batch(model.size(), 1);
        double[] position = batch.position();
        double cost = 0;
        for (int week = from; week < to; week++) {
            policy.decide(batch);
            if (batch.ordered()[0]) {
                cost += model.problem().orderCost();
                for (int i = 0; i < position.length; i++) {
                    position[i] += batch.quantity()[i];
                }
            }
            for (int i = 0; i < position.length; i++) {
                ItemCost item = model.item(i);
                int[] demand = path.points(i);
                cost += item.g(position[i]);
                position[i] -= (demand[week + 1] - demand[week]) * item.spacing();
            }
            batch.tick(0);
        }
        return cost;
    }
}
