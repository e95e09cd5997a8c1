package org.jointly.tuning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jointly.policy.Parameters;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;

/**
 * Tunes the policies that watch each item on its own. An item's (s, S) is its optimum for a share α of the order cost,
 * and its can-order point lies a share ω of the way from S down to s. Both shares are chosen by simulation.
 */
final class ReorderPointTuner {
    private static final int SHARES = 20;
    private static final int JOIN_SHARES = 10;

    private final WeeklyModel model;
    private final PathScorer scorer;
    private final List<ZhengFedergruen> items;
    private final Map<Integer, Parameters> byShare = new HashMap<>();
    private final int gridStep;

    /** α in twentieths and ω in tenths. */
    private record CanOrderShares(int orderCost, int join) {}

    ReorderPointTuner(WeeklyModel model, PathScorer scorer, Effort effort) {
        this.model = model;
        this.scorer = scorer;
        gridStep = effort == Effort.QUICK ? 4 : 1;
        items = IntStream.range(0, model.size())
                .mapToObj(
                        i -> new ZhengFedergruen(model.item(i), model.problem().orderCost()))
                .toList();
    }

    /** The textbook rule: a normal safety stock over the lead time and one review, plus an economic order quantity. */
    static Parameters minMax(Problem problem) {
        double[] min = new double[problem.size()];
        double[] max = new double[problem.size()];
        for (int i = 0; i < min.length; i++) {
            Item item = problem.items().get(i);
            Demand demand = item.demand();
            int weeks = item.terms().leadTimeWeeks() + 1;
            double service =
                    Math.min(1 - 1e-9, Math.max(1e-9, item.backlogCost() / (item.backlogCost() + item.holdingCost())));
            double safety = Math.sqrt(2) * Erf.erfInv(2 * service - 1) * Math.sqrt(demand.weeklyVariance() * weeks);
            double lot = Math.sqrt(2 * problem.orderCost() * demand.mean() / item.holdingCost());
            double step = demand.step();
            min[i] = demand.mean() == 0
                    ? -step
                    : Math.max(0, Math.ceil((demand.weeklyMean() * weeks + safety) / step)) * step;
            max[i] = min[i] + Math.max(1, Math.rint(lot / step)) * step;
        }
        return Parameters.minMax(min, max);
    }

    Parameters independent() {
        CoordinateSearch<Parameters> search = new CoordinateSearch<>(levels(SHARES), scorer::rate);
        for (int share = 1; share < SHARES; share += gridStep) {
            search.offer(levels(share));
        }
        return search.best();
    }

    /** Whole reorder points make the cost jump in α, so every α is tried before ω and α are refined together. */
    Parameters canOrder() {
        CoordinateSearch<CanOrderShares> search =
                new CoordinateSearch<>(new CanOrderShares(SHARES, 0), shares -> scorer.rate(canOrder(shares)));
        for (int share = 0; share < SHARES; share += share < gridStep ? 1 : gridStep) {
            search.offer(new CanOrderShares(share, 0));
        }
        return canOrder(search.run(
                List.of(
                        (from, amount) -> new CanOrderShares(from.orderCost(), moved(from.join(), amount, JOIN_SHARES)),
                        (from, amount) -> new CanOrderShares(moved(from.orderCost(), amount, SHARES), from.join())),
                0.5,
                3 * SHARES));
    }

    private static int moved(int share, double amount, int most) {
        return Math.max(0, Math.min(most, share + (int) (2 * amount)));
    }

    private Parameters canOrder(CanOrderShares shares) {
        Parameters levels = levels(shares.orderCost());
        double join = (double) shares.join() / JOIN_SHARES;
        double[] points = levels.levels();
        Arrays.setAll(
                points,
                i -> points[i] - join * (points[i] - levels.reorderPoints().get(i)));
        return levels.withName(PolicyNames.CAN_ORDER).withCanOrderPoints(points);
    }

    private Parameters levels(int share) {
        return byShare.computeIfAbsent(share, missing -> {
            List<ZhengFedergruen.SingleItemLevels> solved = items.parallelStream()
                    .map(item -> item.solve(model.problem().orderCost() * missing / SHARES))
                    .toList();
            return Parameters.of(
                            PolicyNames.INDEPENDENT,
                            solved.stream()
                                    .mapToDouble(ZhengFedergruen.SingleItemLevels::orderUpTo)
                                    .toArray())
                    .withReorderPoints(solved.stream()
                            .mapToDouble(ZhengFedergruen.SingleItemLevels::reorderPoint)
                            .toArray());
        });
    }
}
