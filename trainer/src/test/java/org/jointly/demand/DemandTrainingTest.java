package org.jointly.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jointly.bsde.Torch;
import org.jointly.forecast.DemandNetwork;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.ItemSeries;
import org.jointly.forecast.NetworkExamples;
import org.jointly.forecast.PlannerInput;
import org.jointly.forecast.SitePast;
import org.jointly.forecast.SiteSample;
import org.jointly.onnx.DemandGraph;
import org.jointly.onnx.Provider;
import org.jointly.training.TrainingProgress;
import org.junit.jupiter.api.Test;

class DemandTrainingTest {
    private static final LocalDate START = LocalDate.of(2023, 1, 2);
    private static final int WEEKS = 45;
    private static final int STEPS = 20;
    private static final Torch TORCH = Torch.on(Torch.Choice.CPU);
    private static final NetworkExamples EXAMPLES = examples();

    @Test
    void onnxRuntimeGivesTheMeanOfDjlsMembers() {
        Random random = new Random(1);
        // More rows than one run of the graph takes.
        float[] rows = new float[2500 * DemandNetwork.INPUTS];
        for (int at = 0; at < rows.length; at++) {
            rows[at] = (float) random.nextGaussian();
        }
        try (MemberDescent one = trained(1);
                MemberDescent other = trained(2);
                DemandGraph graph =
                        DemandGraph.load(DemandGraph.write(List.of(one.layers(), other.layers())), Provider.CPU)) {
            float[] first = one.corrections(rows);
            float[] second = other.corrections(rows);
            float[] mean = new float[first.length];
            for (int at = 0; at < mean.length; at++) {
                mean[at] = (first[at] + second[at]) / 2;
            }

            assertThat(IntStream.range(0, mean.length)).anyMatch(at -> Math.abs(first[at] - second[at]) > 0.01);
            assertThat(graph.corrections(rows)).containsExactly(mean, within(1e-5f));
        }
    }

    @Test
    void oneSeedGivesOneGraph() {
        assertThat(graph(3)).isEqualTo(graph(3)).isNotEqualTo(graph(4));
    }

    private static byte[] graph(long seed) {
        return new DemandTraining(TORCH, DemandRecipe.USUAL.withSteps(STEPS), seed)
                .graph(EXAMPLES, TrainingProgress.NONE);
    }

    private static MemberDescent trained(long seed) {
        MemberDescent member = new MemberDescent(TORCH, EXAMPLES, DemandRecipe.USUAL, new SplittableRandom(seed));
        for (int step = 0; step < STEPS; step++) {
            member.step(step, STEPS);
        }
        return member;
    }

    private static NetworkExamples examples() {
        Random random = new Random(2);
        List<ItemSeries> items = IntStream.range(0, 5)
                .mapToObj(i -> ItemSeries.of(
                        "s" + i,
                        10,
                        START,
                        random.ints(WEEKS, 0, 30).asDoubleStream().toArray(),
                        PlannerInput.NONE))
                .toList();
        SitePast past = new SitePast(SiteSample.of(List.of(new GroupSeries("generated", items))));
        return NetworkExamples.of(past, START.plusWeeks(WEEKS), share -> {});
    }
}
