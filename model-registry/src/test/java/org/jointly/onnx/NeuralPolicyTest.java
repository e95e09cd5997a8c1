package org.jointly.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointly.policy.Batch;
import org.jointly.policy.Decision;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NeuralPolicyTest {
    private static final WeeklyModel MODEL = WeeklyModel.of(Problem.of(
            "pair",
            50,
            0.05,
            List.of(Item.of("a", 0.1, 2, 50, Demand.poisson(40)), Item.of("b", 0.4, 2, 50, Demand.poisson(20)))));
    private static final Parameters PARAMETERS =
            Parameters.of(PolicyNames.NEURAL, new double[] {35, 20}).withThreshold(3);
    private static final NetworkRule RULE = new NetworkRule(true, 1, 3, 30, List.of(-10.0, -10.0));

    private final List<PolicyGraph> graphs = new ArrayList<>();
    private final Policy neverOrders = policy(RandomFunctions.constant(2, 1e6f), RULE);
    private final Policy alwaysOrders = policy(RandomFunctions.constant(2, -1e6f), RULE);

    @AfterEach
    void closeGraphs() {
        graphs.forEach(PolicyGraph::close);
    }

    @Test
    void withinItsRangeTheNetworkDecides() {
        Stock stock = Stock.of(new double[] {-3, 5});

        assertThat(neverOrders.explain(stock).order()).isFalse();
        assertThat(alwaysOrders.explain(stock).order()).isTrue();
        assertThat(alwaysOrders.explain(stock).guard()).isNull();
    }

    @Test
    void aDeepBacklogOrdersWhateverTheNetworkSays() {
        Decision decision = neverOrders.explain(Stock.of(new double[] {-1e9, 20}));

        assertThat(decision.lines()).extracting(Decision.Line::quantity).containsExactly(1e9 + 35);
        assertThat(decision.guard()).contains("the guard orders");
    }

    @Test
    void fullShelvesWaitWhateverTheNetworkSays() {
        for (double[] position : new double[][] {{35, 20}, {34, 19}, {1e12, 1e12}, {1e12, 19}}) {
            Decision decision = alwaysOrders.explain(Stock.of(position));

            assertThat(decision.order()).isFalse();
            assertThat(decision.guard()).contains("the guard waits");
        }
    }

    @Test
    void anItemAboveItsLevelIsLeftOutOfAnOrder() {
        Decision decision = alwaysOrders.explain(Stock.of(new double[] {-3, 500}));

        assertThat(decision.lines()).extracting(Decision.Line::sku).containsExactly("a");
    }

    @Test
    void aPositionBelowWhatTrainingSawIsNamed() {
        assertThat(neverOrders.explain(Stock.of(new double[] {10, -15})).guard())
                .startsWith("b is lower than training");
    }

    @Test
    void atWeightZeroItIsTheCostRateRule() {
        Policy costRate = Policies.of(MODEL, PARAMETERS.withName(PolicyNames.COST_RATE));
        Policy muted = policy(RandomFunctions.of(2, 2, 8), RULE.withWeight(0));

        assertThat(grid(muted).quantity()).isEqualTo(grid(costRate).quantity());
    }

    @Test
    void aBatchGetsTheDecisionsThatAreExplainedOneByOne() {
        Policy policy = policy(RandomFunctions.of(2, 2, 8), RULE);
        Batch batch = grid(policy);

        assertThat(batch.ordered()).contains(true, false);
        for (int row = 0; row < batch.rows(); row++) {
            Stock stock = Stock.of(Arrays.copyOfRange(batch.position(), 2 * row, 2 * row + 2));
            assertThat(policy.explain(stock).order()).as("%s", stock).isEqualTo(batch.ordered()[row]);
        }
    }

    @Test
    void aBrokenNetworkIsAFaultEvenWhereTheGuardDecides() {
        Policy broken = policy(RandomFunctions.constant(2, Float.NaN), RULE);

        assertThatThrownBy(() -> broken.explain(Stock.of(new double[] {35, 20})))
                .isInstanceOf(NetworkException.class);
    }

    private Policy policy(ValueFunction function, NetworkRule rule) {
        PolicyGraph graph = PolicyGraph.load(function.toOnnx(), 2);
        graphs.add(graph);
        return NeuralPolicy.of(MODEL, PARAMETERS, rule, graph);
    }

    private static Batch grid(Policy policy) {
        Batch batch = new Batch(2, 900);
        for (int row = 0; row < batch.rows(); row++) {
            batch.position()[2 * row] = 3 * (row % 30) - 40;
            batch.position()[2 * row + 1] = 2 * Math.floorDiv(row, 30) - 30;
        }
        policy.decide(batch);
        return batch;
    }
}
