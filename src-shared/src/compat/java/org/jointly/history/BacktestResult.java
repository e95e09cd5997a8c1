package org.jointly.history;

import java.util.List;
import java.util.Optional;
import org.jointly.backtest.ReplayedGroup;

/**
 * The outcome of a back-test.
 *
 * @deprecated use {@link ReplayedGroup}
 */
@Deprecated
public record BacktestResult(
        String name, List<String> weeks, String baseline, List<String> notes, List<PolicyResult> policies) {

    public BacktestResult {
        weeks = List.copyOf(weeks);
        notes = List.copyOf(notes);
        policies = List.copyOf(policies);
    }

    public Optional<PolicyResult> policy(String policy) {
        return policies.stream().filter(result -> result.name().equals(policy)).findFirst();
    }

    public static BacktestResult of(ReplayedGroup group) {
        return new BacktestResult(
                group.name(),
                group.weeks(),
                group.baseline(),
                group.notes(),
                group.policies().stream().map(PolicyResult::of).toList());
    }

    ReplayedGroup moved() {
        return new ReplayedGroup(
                name,
                weeks,
                baseline,
                notes,
                policies.stream().map(PolicyResult::moved).toList());
    }
}
