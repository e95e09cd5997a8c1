package org.jointly.engine.decision;

import java.util.Optional;
import org.jointly.engine.decision.Fallback.Cause;
import org.jointly.engine.group.Outlook;
import org.jointly.history.Drift;
import org.jointly.policy.PolicyNames;
import org.jspecify.annotations.Nullable;

/** The policies open to one group in one week, and where each comes from. It refits only when it must. For one thread. */
final class Standing implements AutoCloseable {
    private final Outlook outlook;
    private final Refits refits;
    private final @Nullable Source champion;

    /** Why none of the champion's policies can be used, or null when it fits the group. */
    private final @Nullable Fallback unfit;

    private @Nullable Source refit;

    private Standing(Outlook outlook, Refits refits, @Nullable Source champion, @Nullable Fallback unfit) {
        this.outlook = outlook;
        this.refits = refits;
        this.champion = champion;
        this.unfit = unfit;
    }

    /** @param champion closed with the standing */
    static Standing of(Outlook outlook, Refits refits, Source champion) {
        return new Standing(outlook, refits, champion, misfit(outlook, champion).orElse(null));
    }

    static Standing without(Outlook outlook, Refits refits, Fallback why) {
        return new Standing(outlook, refits, null, why);
    }

    Outlook outlook() {
        return outlook;
    }

    /** Why the group cannot use a policy, or empty when it can. */
    Optional<Fallback> obstacle(String policy) {
        Source fit = fitChampion();
        if (Refits.POLICIES.contains(policy) || (fit != null && fit.has(policy))) {
            return Optional.empty();
        }
        if (!policy.equals(PolicyNames.NEURAL)) {
            return Optional.of(new Fallback(
                    Cause.CHOICE_UNAVAILABLE,
                    "The policy " + policy + " needs a champion that holds it and fits the group. It can be trained"
                            + " for one to three items."));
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
    Source source(String policy) {
        Source fit = fitChampion();
        boolean ownLevels = policy.equals(PolicyNames.MIN_MAX)
                && outlook.costs().items().stream().anyMatch(item -> item.levels() != null);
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

    private @Nullable Source fitChampion() {
        return unfit == null ? champion : null;
    }

    private Source refit() {
        if (refit == null) {
            Source fit = fitChampion();
            refit = fit == null ? refits.latest(outlook) : refits.beside(fit, outlook);
        }
        return refit;
    }

    private static Optional<Fallback> misfit(Outlook outlook, Source champion) {
        String version = "Model version " + champion.version();
        return outlook.differenceFrom(champion.problem())
                .map(difference -> new Fallback(
                        Cause.MISMATCHED,
                        version + " was trained for other items, costs or terms: " + difference + ". Train it again."))
                .or(() -> outlook.driftFrom(champion.problem())
                        .filter(Drift::drifted)
                        .map(drift -> new Fallback(Cause.DRIFTED, version + " is out of date. " + drift.reason())));
    }
}
