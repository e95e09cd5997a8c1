package org.jointly.benchmark;

import java.util.List;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.backtest.ReplayedSite;

/**
 * What each policy cost one company.
 *
 * @param weeks those replayed
 * @param coverage the share of lead-time demands at or below the forecast's 90% quantile
 */
record CompanyCosts(String company, int items, int weeks, List<PolicyCosts> policies, double coverage) {

    /** One policy's total, with each group's cost in the order of the company's groups. */
    record PolicyCosts(String name, double cost, double fillRate, List<Double> groupCosts) {
        static PolicyCosts of(ReplayedSite site, String policy) {
            ReplayedPolicy total = site.total().policy(policy).orElseThrow();
            return new PolicyCosts(
                    policy,
                    total.cost(),
                    total.fillRate(),
                    site.groups().stream()
                            .map(group -> group.policy(policy).cost())
                            .toList());
        }
    }

    PolicyCosts policy(String name) {
        return policies.stream()
                .filter(policy -> policy.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    int groups() {
        return policies.get(0).groupCosts().size();
    }

    /** The share by which one policy costs more than another. */
    double excess(String policy, String rival) {
        return policy(policy).cost() / policy(rival).cost() - 1;
    }
}
