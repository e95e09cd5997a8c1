package org.jointly.engine.decision.internal;

import java.util.Optional;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.Fallback.Cause;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.history.Drift;
import org.jointly.policy.PolicyNames;
import org.jspecify.annotations.Nullable;

/** The policies open to one group in one week, and where each comes from. It refits only when it must. For one thread. */
final class AvailablePolicies implements AutoCloseable {
    private final GroupInWeek inWeek;
    private final Refits refits;
    private final @Nullable PolicySource champion;

    /** Why none of the champion's policies can be used, or null when it fits the group. */
    private final @Nullable Fallback unfit;

    private @Nullable PolicySource refit;

    private AvailablePolicies(
            GroupInWeek inWeek, Refits refits, @Nullable PolicySource champion, @Nullable Fallback unfit) {
        this.inWeek = inWeek;
        this.refits = refits;
        this.champion = champion;
        this.unfit = unfit;
    }

    /** @param champion closed with the result */
    static AvailablePolicies of(GroupInWeek inWeek, Refits refits, PolicySource champion) {
        return new AvailablePolicies(
                inWeek, refits, champion, misfit(inWeek, champion).orElse(null));
    }

    static AvailablePolicies without(GroupInWeek inWeek, Refits refits, Fallback why) {
        return new AvailablePolicies(inWeek, refits, null, why);
    }

    GroupInWeek inWeek() {
        return inWeek;
    }

    /** Why the group cannot use a policy, or empty when it can. */
    Optional<Fallback> obstacle(String policy) {
        PolicySource fit = fitChampion();
        if (Refits.POLICIES.contains(policy) || (fit != null && fit.has(policy))) {
            return Optional.empty();
        }
        if (!policy.equals(PolicyNames.NEURAL)) {
            return Optional.of(new Fallback(
                    Cause.CHOICE_UNAVAILABLE,
                    "Train a model for this group before choosing " + policy + ". It can be trained for one to three"
                            + " items."));
        }
        if (fit == null) {
            return Optional.ofNullable(unfit);
        }
        return Optional.of(fit.model()
                .networkFault()
                .map(fault -> damaged(fit.version(), fault))
                .orElseGet(() -> new Fallback(Cause.MISSING, "Model version " + fit.version() + " holds no network.")));
    }

    /** Where a policy with no {@link #obstacle} comes from. The ERP's own levels may be newer than any bundle's. */
    PolicySource source(String policy) {
        PolicySource fit = fitChampion();
        boolean ownLevels = policy.equals(PolicyNames.MIN_MAX)
                && inWeek.costs().items().stream().anyMatch(item -> item.levels() != null);
        return fit != null && fit.has(policy) && !ownLevels ? fit : refit();
    }

    String cheapestHeuristic() {
        return Optional.ofNullable(fitChampion())
                .flatMap(fit -> fit.model().cheapestHeuristic())
                .or(() -> refit().model().cheapestHeuristic())
                .orElseThrow();
    }

    static Fallback damaged(@Nullable Integer version, String fault) {
        return new Fallback(Cause.DAMAGED, "Model version " + version + " cannot be loaded. " + fault);
    }

    @Override
    public void close() {
        if (champion != null) {
            champion.close();
        }
        if (refit != null) {
            refit.close();
        }
    }

    private @Nullable PolicySource fitChampion() {
        return unfit == null ? champion : null;
    }

    private PolicySource refit() {
        if (refit == null) {
            PolicySource fit = fitChampion();
            refit = fit == null ? refits.latest(inWeek) : refits.beside(fit, inWeek);
        }
        return refit;
    }

    private static Optional<Fallback> misfit(GroupInWeek inWeek, PolicySource champion) {
        String version = "Model version " + champion.version();
        return inWeek.differenceFrom(champion.problem())
                .map(difference -> new Fallback(
                        Cause.MISMATCHED,
                        version + " was trained for other items, costs or terms: " + difference + ". Train it again."))
                .or(() -> inWeek.driftFrom(champion.problem())
                        .filter(Drift::drifted)
                        .map(drift -> new Fallback(Cause.DRIFTED, version + " is out of date. " + drift.reason())));
    }
}
