package org.jointly.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jointly.forecast.ItemForecast;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.Planner;
import org.jointly.planning.PlanningTerms;
import org.jointly.policy.Batch;
import org.jointly.policy.Decision;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Problem;

/** The {@code forecast} policy, told a steady problem's true demand. Every week has the same plan, so simulators can score it. */
final class SteadyPlan implements Policy {
    private static final double DEEP_BACKLOG = -1e9;

    private final WeeklyModel model;
    private final PlanningTerms terms;
    private final List<ItemForecast> forecasts;
    private final ThreadLocal<UnaryOperator<double[]>> plan;
    private final Parameters parameters;

    @SuppressWarnings("ThreadLocalUsage") // A plan is for one thread, and a simulator has several.
    SteadyPlan(Problem problem) {
        model = WeeklyModel.of(problem);
        terms = PlanningTerms.of(problem);
        forecasts = problem.items().stream().map(item -> known(item.demand())).toList();
        plan = ThreadLocal.withInitial(() -> Planner.forAnyPosition(terms, forecasts));
        double[] owing = new double[problem.size()];
        Arrays.fill(owing, DEEP_BACKLOG);
        double[] levels = Arrays.stream(plan.get().apply(owing))
                .map(quantity -> quantity + DEEP_BACKLOG)
                .toArray();
        parameters = Parameters.of(PolicyNames.COST_RATE, levels);
    }

    static ItemForecast known(Demand demand) {
        double dispersion = demand.mean() == 0 ? 0 : demand.variance() / demand.mean();
        return new ItemForecast(new double[] {demand.weeklyMean()}, new double[0], dispersion, 0, 0, demand.step());
    }

    @Override
    public String name() {
        return Planner.FORECAST;
    }

    @Override
    public WeeklyModel model() {
        return model;
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public boolean renews() {
        return !model.problem().hasTerms();
    }

    @Override
    public void decide(Batch batch) {
        int items = batch.items();
        for (int row = 0; row < batch.rows(); row++) {
            double[] quantity = plan.get().apply(Arrays.copyOfRange(batch.position(), row * items, (row + 1) * items));
            System.arraycopy(quantity, 0, batch.quantity(), row * items, items);
            batch.ordered()[row] = Arrays.stream(quantity).anyMatch(units -> units > 0);
            batch.due()[row] = batch.ordered()[row];
        }
    }

    @Override
    public Decision explain(Stock stock) {
        List<ItemSupply> supplies =
                stock.position().stream().map(ItemSupply::of).toList();
        return Planner.decide(Planner.FORECAST, terms, forecasts, supplies, stock.weeksSinceOrder());
    }
}
