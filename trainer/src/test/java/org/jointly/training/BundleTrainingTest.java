package org.jointly.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jointly.benchmark.PaperProblem;
import org.jointly.bsde.LearningSettingsFile;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.LoadedModel;
import org.jointly.onnx.NetworkCard;
import org.jointly.policy.Decision;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Estimate;
import org.jointly.simulation.PlainSimulator;
import org.jointly.simulation.Score;
import org.junit.jupiter.api.Test;

class BundleTrainingTest {
    private static final TrainingOptions QUICK =
            TrainingOptions.defaults().withEffort(Effort.QUICK).withPolicies(List.of(PolicyNames.NEURAL));
    private static final TrainingOptions BRIEF = QUICK.withSettings(LearningSettingsFile.NONE.withSteps(150));

    @Test
    void onTwelveItemsTheExportedGraphCostsLessThan16800ByPlainSimulation() {
        Problem problem =
                PaperProblem.select(List.of("d12-cv05-k100-p50")).get(0).problem();

        Bundle bundle = Bundle.read(BundleTraining.run(problem, QUICK, TrainingProgress.NONE)
                .bundle()
                .toBytes());

        NetworkCard card = bundle.manifest().network();
        assertThat(card.rule().weight()).as("the network has a say").isPositive();
        assertThat(card.calibration().costAfter())
                .isEqualTo(bundle.manifest()
                        .policy(PolicyNames.NEURAL)
                        .orElseThrow()
                        .score()
                        .cost());
        try (LoadedModel model = LoadedModel.of(bundle)) {
            Score plain = PlainSimulator.run(model.policy(PolicyNames.NEURAL), 64, 10_000, 77);
            assertThat(plain.cost() + 3 * plain.stdError()).isLessThan(16_800);
        }
    }

    @Test
    void withLeadTimesItsScoreMatchesPlainSimulationAndCostRate() {
        Problem problem = threeItems(new ItemTerms(4, 0, 0, 0, 0), new ItemTerms(1, 0, 0, 0, 0));

        TrainedBundle trained = BundleTraining.run(problem, BRIEF, TrainingProgress.NONE);

        try (LoadedModel model = LoadedModel.of(trained.bundle())) {
            Estimate neural = plain(model, PolicyNames.NEURAL);
            Score reported = trained.scores().get(0);
            assertThat(reported.cost())
                    .isCloseTo(
                            neural.score().cost(),
                            within(4
                                    * Math.hypot(
                                            reported.stdError(), neural.score().stdError())));
            assertThat(neural.minus(plain(model, PolicyNames.COST_RATE)).difference())
                    .isLessThan(0.01 * reported.cost());
        }
    }

    @Test
    void underSupplierTermsNoOrderBreaksOneAndTheCostStaysNearCostRates() {
        Problem problem = threeItems(new ItemTerms(2, 12, 24, 0, 0), new ItemTerms(0, 6, 0, 0, 0))
                .withTerms(new OrderTerms(60, 0, 0, 120));

        TrainedBundle trained = BundleTraining.run(problem, BRIEF, TrainingProgress.NONE);

        try (LoadedModel model = LoadedModel.of(trained.bundle())) {
            SplittableRandom random = new SplittableRandom(5);
            List<Decision> orders = Stream.generate(() ->
                            Stock.of(random.ints(3, -60, 60).asDoubleStream().toArray()))
                    .limit(300)
                    .map(model.policy(PolicyNames.NEURAL)::explain)
                    .filter(Decision::order)
                    .toList();
            assertThat(orders).hasSizeGreaterThan(100).allSatisfy(order -> {
                assertThat(order.value()).isGreaterThanOrEqualTo(60);
                assertThat(order.lines().stream()
                                .mapToDouble(Decision.Line::quantity)
                                .sum())
                        .isLessThanOrEqualTo(120);
                assertThat(order.lines()).allSatisfy(line -> {
                    ItemTerms terms =
                            problem.items().get(problem.indexOf(line.sku())).terms();
                    assertThat(line.quantity() % Math.max(1, terms.packSize())).isZero();
                    assertThat(line.quantity()).isGreaterThanOrEqualTo(terms.minOrder());
                });
            });
            Estimate costRate = plain(model, PolicyNames.COST_RATE);
            assertThat(plain(model, PolicyNames.NEURAL).minus(costRate).difference())
                    .isLessThan(0.01 * costRate.score().cost());
        }
    }

    @Test
    void itemsWithNoDemandOrAMillionAWeekTrainTogether() {
        Problem problem = Problem.of(
                "extremes",
                500,
                0.05,
                List.of(
                        Item.of("none", 1, 2, 20, Demand.poisson(0)),
                        Item.of("rare", 40, 8, 200, Demand.poisson(0.52)),
                        Item.of("bulk", 0.001, 0.0002, 0.004, Demand.negativeBinomial(5.2e7, 5e12))));

        List<Score> scores =
                BundleTraining.run(problem, BRIEF, TrainingProgress.NONE).scores();

        assertThat(scores.get(0).gap().difference())
                .isLessThan(0.01 * scores.get(1).cost());
    }

    @Test
    void anInterruptStopsTraining() {
        TrainingProgress interrupting = (stage, done, total) -> {
            if (stage.equals("Learning") && done > 0) {
                Thread.currentThread().interrupt();
            }
        };
        try {
            assertThatThrownBy(
                            () -> BundleTraining.run(threeItems(ItemTerms.NONE, ItemTerms.NONE), BRIEF, interrupting))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static Estimate plain(LoadedModel model, String policy) {
        return PlainSimulator.estimate(model.policy(policy), 32, 10_000, 9);
    }

    private static Problem threeItems(ItemTerms first, ItemTerms second) {
        return Problem.of(
                "three",
                40,
                0.05,
                List.of(
                        Item.of("a", 1, 2, 40, Demand.negativeBinomial(80, 400)).withTerms(first),
                        Item.of("b", 2, 3, 30, Demand.poisson(50)).withTerms(second),
                        Item.of("c", 1.5, 2, 50, Demand.poisson(30))));
    }
}
