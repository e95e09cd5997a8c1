package org.jointly.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;

/** Scores several policies for one problem, each by the simulator that suits it, on demand that no tuner has seen. */
public final class Evaluation {
    private static final long PURPOSE = 0xE7A1;
    private static final double CYCLE_ITEM_WEEKS = 4e7;
    private static final double PLAIN_ITEM_WEEKS = 1e8;

    /** A network is some hundred times dearer to ask than a rule, so it gets fewer weeks. */
    private static final double NETWORK_WEEKS = 5e5;

    private final Policy baseline;
    private final Effort effort;
    private final long seed;
    private final double cycleWeeks;
    private final Map<SampleSize, Estimate> baselineRuns = new HashMap<>();

    /** A number of cycles, or of plain paths. */
    private record SampleSize(boolean cycles, int count) {}

    private Evaluation(Policy baseline, Effort effort, long seed) {
        this.baseline = baseline;
        this.effort = effort;
        this.seed = Streams.seed(seed, PURPOSE);
        this.cycleWeeks = baseline.renews() ? CycleSimulator.typicalWeeks(baseline, this.seed) : 0;
    }

    /**
     * The scores, in the policies' order. Each but the baseline's has its paired gap to the baseline, which is
     * cost-rate if it is among them and otherwise the first.
     */
    public static List<Score> compare(List<Policy> policies, Effort effort, long seed) {
        if (policies.isEmpty()) {
            return List.of();
        }
        int baseline = Math.max(0, policies.stream().map(Policy::name).toList().indexOf(PolicyNames.COST_RATE));
        Evaluation evaluation = new Evaluation(policies.get(baseline), effort, seed);
        return IntStream.range(0, policies.size())
                .mapToObj(k -> withKnownCost(
                        policies.get(k),
                        k == baseline ? evaluation.baselineScore() : evaluation.score(policies.get(k))))
                .toList();
    }

    private static Score withKnownCost(Policy policy, Score score) {
        OptionalDouble known = policy.knownCost();
        return known.isPresent() ? score.withCost(policy.model(), known.getAsDouble(), 0, "exact") : score;
    }

    private Score baselineScore() {
        return baselineRun(size(baseline)).score();
    }

    private Score score(Policy policy) {
        SampleSize size = size(policy);
        Estimate estimate = run(policy, size);
        Gap gap = estimate.minus(baselineRun(size));
        Score own = estimate.score().withGap(gap);
        // The baseline's longer run plus the paired gap is a second estimate, and often the sharper.
        Score base = baselineScore();
        double stdError = Math.hypot(base.stdError(), gap.stdError());
        return stdError < own.stdError() / 2
                ? own.withCost(policy.model(), base.cost() + gap.difference(), stdError, own.method())
                : own;
    }

    private SampleSize size(Policy policy) {
        WeeklyModel model = policy.model();
        boolean cycles = policy.renews() && baseline.renews();
        double weeks = effort.of(cycles ? CYCLE_ITEM_WEEKS : PLAIN_ITEM_WEEKS) / (model.size() + 2);
        if (policy.name().equals(PolicyNames.NEURAL)) {
            weeks = Math.min(weeks, effort.of(cycles ? NETWORK_WEEKS : 2 * NETWORK_WEEKS));
        }
        return new SampleSize(
                cycles, (int) (cycles ? Math.max(1, weeks / cycleWeeks) : Math.max(8, weeks / model.horizon())));
    }

    private Estimate baselineRun(SampleSize size) {
        return baselineRuns.computeIfAbsent(size, missing -> run(baseline, missing));
    }

    private Estimate run(Policy policy, SampleSize size) {
        return size.cycles()
                ? CycleSimulator.estimate(policy, size.count(), seed)
                : PlainSimulator.estimate(policy, size.count(), policy.model().horizon(), seed);
    }
}
