package org.jointly.tuning;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jointly.policy.Parameters;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WaitingValues;
import org.jointly.policy.WeeklyModel;

/**
 * The optimal policy for one to three items. The optimal long-run rate ρ is the one at which the best position to wait
 * at is worth exactly one order cost, min U = −c0, and that position is S. Since g(S) ≤ ρ, each ρ bounds its own box.
 */
final class ExactSolver {
    private static final int MOST_SWEEPS = 200;

    private final WeeklyModel model;
    private final double lowest;
    private final Map<Double, Double> surplusByRate = new HashMap<>();

    private ExactSolver(WeeklyModel model) {
        this.model = model;
        lowest = model.lowestWeeklyCost();
    }

    static Parameters solve(WeeklyModel model) {
        ExactSolver solver = new ExactSolver(model);
        double below = 0;
        double above = 1.5 * model.problem().orderCost() / model.steadyCycleWeeks();
        while (solver.surplus(above) > 0) {
            below = above;
            above *= 1.25;
        }
        double extra = new BrentSolver(1e-10, 1e-11 * above).solve(MOST_SWEEPS, solver::surplus, below, above);
        return Parameters.of(PolicyNames.EXACT, solver.values(extra).best()).withThreshold(solver.lowest + extra);
    }

    /** Falls as the rate rises above the lowest weekly cost, and is 0 at the optimum. */
    private double surplus(double extraRate) {
        return surplusByRate.computeIfAbsent(extraRate, missing -> {
            WaitingValues values = values(missing);
            return values.at(values.best(), 0) + model.problem().orderCost();
        });
    }

    private WaitingValues values(double extraRate) {
        double[] top = IntStream.range(0, model.size())
                .mapToObj(model::item)
                .mapToDouble(item -> item.positionAbove(item.g(item.argMin()) + extraRate))
                .toArray();
        return new WaitingValues(model, lowest + extraRate, top);
    }
}
