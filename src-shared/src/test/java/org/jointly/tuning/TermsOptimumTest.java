package org.jointly.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.simulation.PlainSimulator;
import org.jointly.simulation.Score;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsOptimumTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "small packs,            4,  0, 3,  0,  0,  0, 3, 30",
        "large packs,           24,  0, 12, 0,  0,  0, 3, 30",
        "packs and minimums,     6, 18, 4, 20,  0,  0, 1, 30",
        "one large minimum,      3,  0, 5, 40,  0,  0, 3, 30",
        "two large minimums,     5, 40, 5, 30,  0,  0, 3, 12",
        "minimum value,          6,  0, 4,  8, 22,  0, 3, 30",
        "capacity,               6,  0, 4,  8,  0, 32, 3, 30",
        "low backlog cost,      12,  0, 6, 18,  0,  0, 2,  5"
    })
    void costRateIsWithinOnePercentOfTheOptimum(
            String name,
            int firstPack,
            int firstMinimum,
            int secondPack,
            int secondMinimum,
            double minValue,
            double maxUnits,
            double dispersion,
            double backlogCost) {
        Problem problem = Problem.of(
                        name,
                        15,
                        0.05,
                        List.of(
                                new Item(
                                        "a",
                                        0.2,
                                        2,
                                        backlogCost,
                                        demand(80, dispersion),
                                        new ItemTerms(0, firstPack, firstMinimum, 0, 0)),
                                new Item(
                                        "b",
                                        0.5,
                                        3,
                                        1.5 * backlogCost,
                                        demand(35, dispersion),
                                        new ItemTerms(0, secondPack, secondMinimum, 0, 0))))
                .withTerms(new OrderTerms(minValue, 0, 0, maxUnits));
        WeeklyModel model = WeeklyModel.of(problem);

        double optimum = BruteForce.cost(problem);
        Score score = PlainSimulator.run(
                Tuner.of(model, Effort.STANDARD, 1).tune(PolicyNames.COST_RATE), 1500, model.horizon(), 2);

        System.out.printf(
                "%s: optimum %.1f, cost-rate %+.2f%% ± %.2f%%%n",
                name, optimum, 100 * (score.cost() / optimum - 1), 100 * score.stdError() / optimum);
        assertThat(score.cost()).isBetween(optimum - 3 * score.stdError(), 1.01 * optimum);
    }

    private static Demand demand(double mean, double dispersion) {
        return dispersion == 1 ? Demand.poisson(mean) : Demand.negativeBinomial(mean, mean * dispersion);
    }
}
