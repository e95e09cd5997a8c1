package org.jointly.backtest;

import java.util.List;

/**
 * The outcome of a site's back-test.
 *
 * @param weeks the Monday of each week replayed, as 2026-03-02
 * @param baseline a sentence that says where the levels of {@code min-max} came from
 * @param notes sentences on how the replay was run
 * @param policies the totals over {@code groups}, the cheapest first
 * @param leftOut the groups that could not be replayed, and are in no total
 */
public record ReplayedSite(
        String name,
        List<String> weeks,
        String baseline,
        List<String> notes,
        List<ReplayedPolicy> policies,
        List<SupplierReplay> groups,
        List<GroupLeftOut> leftOut) {

    /**
     * One group's part. Its supplier or warehouse is empty if the files name none.
     *
     * @param notes what holds for this group and not for all
     * @param policies the cheapest first
     */
    public record SupplierReplay(
            String name, String supplier, String warehouse, List<String> notes, List<ReplayedPolicy> policies) {
        public SupplierReplay {
            notes = List.copyOf(notes);
            policies = List.copyOf(policies);
        }

        /** The result of a policy that is in the site's totals. */
        public ReplayedPolicy policy(String policy) {
            return policies.stream()
                    .filter(result -> result.name().equals(policy))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** A group that could not be replayed, and why. */
    public record GroupLeftOut(String name, String supplier, String warehouse, String reason) {}

    public ReplayedSite {
        weeks = List.copyOf(weeks);
        notes = List.copyOf(notes);
        policies = List.copyOf(policies);
        groups = List.copyOf(groups);
        leftOut = List.copyOf(leftOut);
    }

    /** The totals, as if the site were one group. */
    public ReplayedGroup total() {
        return new ReplayedGroup(name, weeks, baseline, notes, policies);
    }
}
