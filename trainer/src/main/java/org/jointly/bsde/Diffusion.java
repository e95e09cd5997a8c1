package org.jointly.bsde;

import java.util.Arrays;
import java.util.List;
import org.jointly.policy.ItemCost;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Correlation;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The continuous-time problem that the networks learn: demand is a Brownian motion with drift, and an order may be
 * placed at any moment. Time is in years.
 *
 * @param interestRate r
 * @param orderCost c₀
 * @param unitCost c
 * @param mean μ
 * @param volatility σ, lower triangular, where σσᵀ is the covariance of a year's demand
 * @param stockCost f, by item
 * @param inTransit the mean demand over each item's lead time: the position at which the shelf is about empty
 * @param problem the weekly problem that it stands for, if there is one
 */
@SuppressWarnings("ArrayRecordComponent")
public record Diffusion(
        double interestRate,
        double orderCost,
        double[] unitCost,
        double[] mean,
        double[][] volatility,
        List<StockCost> stockCost,
        double[] inTransit,
        @Nullable Problem problem) {

    private static final double DEVIATIONS_BELOW = 4;
    private static final double DEVIATIONS_ABOVE = 6;

    /** The diffusion with the problem's means and covariance. Packs, minimums and capacities have no part in it. */
    public static Diffusion of(Problem problem) {
        List<Item> items = problem.items();
        double[][] correlated =
                problem.covariance().isEmpty() ? new double[0][] : Correlation.factor(problem.covariance());
        double[][] volatility = new double[items.size()][items.size()];
        for (int item = 0; item < items.size(); item++) {
            double deviation = Math.sqrt(items.get(item).demand().variance());
            for (int other = 0; other <= item; other++) {
                double independent = other == item ? 1 : 0;
                volatility[item][other] = deviation * (correlated.length == 0 ? independent : correlated[item][other]);
            }
        }
        return new Diffusion(
                problem.interestRate(),
                problem.orderCost(),
                items.stream().mapToDouble(Item::unitCost).toArray(),
                items.stream().mapToDouble(item -> item.demand().mean()).toArray(),
                volatility,
                items.stream().map(item -> costOf(item, problem, 0)).toList(),
                items.stream().mapToDouble(Diffusion::leadTimeDemand).toArray(),
                problem);
    }

    /** With the settings' share of the variance, and their choice of f. */
    Diffusion adjusted(LearningSettings settings) {
        double factor = Math.sqrt(settings.varianceShare());
        double[][] scaled = Arrays.stream(volatility)
                .map(row -> Arrays.stream(row).map(loading -> factor * loading).toArray())
                .toArray(double[][]::new);
        Problem weekly = problem;
        List<StockCost> cost = weekly != null && settings.weeklyCost()
                ? weekly.items().stream().map(item -> costOf(item, weekly, 1)).toList()
                : stockCost;
        return new Diffusion(interestRate, orderCost, unitCost, mean, scaled, cost, inTransit, problem);
    }

    public int items() {
        return mean.length;
    }

    /** The variance of one item's demand in a year. */
    double variance(int item) {
        double sum = 0;
        for (double loading : volatility[item]) {
            sum += loading * loading;
        }
        return sum;
    }

    boolean independent() {
        for (int item = 0; item < items(); item++) {
            for (int other = 0; other < item; other++) {
                if (volatility[item][other] != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** f is the expected cost {@code weeksLater} than an order placed now arrives, discounted to now. */
    private static StockCost costOf(Item item, Problem problem, int weeksLater) {
        int weeks = item.terms().leadTimeWeeks() + weeksLater;
        if (weeks == 0) {
            return StockCost.of(item.holdingCost(), item.backlogCost());
        }
        // The weekly model's cost covers the lead time and one week more, so a week less gives the lead time alone.
        Item sooner = item.withTerms(new ItemTerms(weeks - 1, 0, 0, 0, 0));
        WeeklyModel model = WeeklyModel.of(
                Problem.of(problem.name(), problem.orderCost(), problem.interestRate(), List.of(sooner)));
        ItemCost cost = model.item(0);
        double onArrival = Math.pow(model.discount(), weeks);
        double deviation = Math.max(
                item.demand().step() / 2, Math.sqrt(weeks * item.demand().weeklyVariance()));
        double sold = weeks * item.demand().weeklyMean();
        return StockCost.tabulate(
                position -> Demand.WEEKS_A_YEAR * model.discount() * (cost.holding(position) + cost.backlog(position)),
                Math.max(0, sold - DEVIATIONS_BELOW * deviation),
                sold + DEVIATIONS_ABOVE * deviation,
                onArrival * item.holdingCost(),
                onArrival * item.backlogCost());
    }

    private static double leadTimeDemand(Item item) {
        return item.terms().leadTimeWeeks() * item.demand().weeklyMean();
    }
}
