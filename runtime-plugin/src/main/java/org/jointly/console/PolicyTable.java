package org.jointly.console;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.run.BacktestStatus;
import org.jointly.engine.run.RankedPolicy;
import org.jointly.simulation.CostSplit;
import org.jspecify.annotations.Nullable;

/** A group's policies from the cheapest in its back-test. Those that were not replayed follow, and the unavailable come last. */
record PolicyTable(List<PolicyLine> lines) {

    /** @param replayed null if it is unavailable, or was not in the back-test */
    record PolicyLine(PolicyOption option, @Nullable RankedPolicy replayed) {}

    static PolicyTable of(List<PolicyOption> options, @Nullable BacktestStatus backtest) {
        Map<String, RankedPolicy> ranked = new HashMap<>();
        if (backtest != null && backtest.result() != null) {
            RankedPolicy.of(backtest.result()).forEach(policy -> ranked.put(policy.name(), policy));
        }
        return new PolicyTable(options.stream()
                .map(option -> new PolicyLine(option, option.unavailable() == null ? ranked.get(option.name()) : null))
                .sorted(Comparator.comparingInt((PolicyLine line) -> line.replayed() == null
                                ? Integer.MAX_VALUE
                                : line.replayed().rank())
                        .thenComparingDouble(line -> steadyCost(line.option())))
                .toList());
    }

    /** The part of a yearly cost that the choice of policy changes. */
    static double avoidable(CostSplit split) {
        return split.order() + split.holding() + split.backlog();
    }

    /** Of those that knew only the past. Null with no back-test. */
    @Nullable
    RankedPolicy cheapest() {
        return replayed().filter(policy -> !policy.hindsight()).findFirst().orElse(null);
    }

    double widest() {
        return replayed().mapToDouble(RankedPolicy::yearlyCost).max().orElse(1);
    }

    private Stream<RankedPolicy> replayed() {
        return lines.stream().map(PolicyLine::replayed).filter(Objects::nonNull);
    }

    /** Those on a forecast have no score, and come first. */
    private static double steadyCost(PolicyOption option) {
        if (option.unavailable() != null) {
            return Double.MAX_VALUE;
        }
        return option.score() == null ? -Double.MAX_VALUE : option.score().cost();
    }
}
