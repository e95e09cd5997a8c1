package org.jointly.backtest;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of a back-test.
 *
 * @param weeks the Monday of each week replayed, as 2026-03-02
 * @param baseline a sentence that says where the levels of {@code min-max} came from
 * @param notes sentences on how the replay was run
 * @param policies the cheapest first
 */
public record ReplayedGroup(
        String name, List<String> weeks, String baseline, List<String> notes, List<ReplayedPolicy> policies) {

    public ReplayedGroup {
        weeks = List.copyOf(weeks);
        notes = List.copyOf(notes);
        policies = List.copyOf(policies);
    }

    public ReplayedGroup named(String other) {
        return new ReplayedGroup(other, weeks, baseline, notes, policies);
    }

    public Optional<ReplayedPolicy> policy(String policy) {
        return policies.stream().filter(result -> result.name().equals(policy)).findFirst();
    }
}
