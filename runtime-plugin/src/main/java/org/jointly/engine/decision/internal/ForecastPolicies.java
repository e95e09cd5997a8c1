package org.jointly.engine.decision.internal;

import java.util.Objects;
import java.util.Optional;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.NetworkShare;
import org.jointly.engine.forecast.internal.SeriesReader;
import org.jointly.engine.forecast.internal.SiteNetwork;
import org.jointly.engine.forecast.internal.SiteNetwork.ServedNetwork;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.site.Week;
import org.jointly.forecast.BlendedForecast;
import org.jointly.forecast.GroupForecast;
import org.jointly.forecast.PlannerInput;
import org.jointly.planning.PlanningTerms;
import org.jointly.policy.PolicyNames;
import org.jspecify.annotations.Nullable;

/** The policies that plan on a forecast, for one group in one week. It forecasts once, and only when it must. For one thread. */
final class ForecastPolicies {
    private final GroupInWeek group;
    private final Week week;
    private final SeriesReader series;
    private final SitePatterns patterns;
    private final SiteNetwork network;
    private @Nullable PlannerInput input;
    private @Nullable ServedNetwork served;
    private @Nullable BlendedForecast blended;
    private @Nullable GroupForecast forecast;

    ForecastPolicies(GroupInWeek group, Week week, SeriesReader series, SitePatterns patterns, SiteNetwork network) {
        this.group = group;
        this.week = week;
        this.series = series;
        this.patterns = patterns;
        this.network = network;
    }

    /** Whether there is anything to forecast from. */
    boolean usable() {
        return SeriesReader.canForecast(group, input());
    }

    MatchedStock match(CountedStock counted) {
        return new MatchedStock(group.costs().skus(), counted);
    }

    /** Whether the site has a champion demand network, sound or not. */
    boolean siteHasNetwork() {
        return served().version() != null;
    }

    /** Why {@code neural-forecast} cannot decide for this group, or empty when it can. Ask only when {@link #usable}. */
    Optional<Fallback> networkObstacle() {
        ServedNetwork site = served();
        String reason = site.blend().score().describe();
        return switch (site.condition()) {
            case UNUSED -> Optional.of(new Fallback(Fallback.Cause.MISSING, reason));
            case DAMAGED -> Optional.of(new Fallback(Fallback.Cause.DAMAGED, reason));
            case UNTRUSTED -> Optional.of(untrusted(reason));
            case WEIGHTED ->
                blended().usesNetwork()
                        ? Optional.empty()
                        : Optional.of(untrusted(blended().fallback()));
        };
    }

    /** @param policy {@code neural-forecast} only if it has no {@link #networkObstacle} */
    GroundedDecision decide(String policy, MatchedStock stock, boolean chosen, @Nullable Fallback fallback) {
        boolean neural = policy.equals(PolicyNames.NEURAL_FORECAST);
        GroupForecast used = neural ? blended().forecast() : plain();
        NetworkShare share = neural
                ? new NetworkShare(
                        Objects.requireNonNull(served().version()), blended().weight())
                : null;
        PlanningTerms terms = PlanInputs.termsOf(group, week);
        PlanInputs inputs = new PlanInputs(terms, used.items(), stock.supplies(terms.catalogue(), week));
        return new GroundedDecision(
                stock.explain(inputs, policy, group, chosen, fallback, share), inputs, used.notes());
    }

    private Fallback untrusted(String reason) {
        return new Fallback(
                Fallback.Cause.UNTRUSTED,
                "Version " + served().version() + " of the demand network was left out. " + reason);
    }

    private GroupForecast plain() {
        if (forecast == null) {
            forecast = blended != null && !blended.usesNetwork()
                    ? blended.forecast()
                    : patterns.forecast(series.withLikeItems(group, input(), week), week);
        }
        return forecast;
    }

    private BlendedForecast blended() {
        if (blended == null) {
            blended = patterns.forecast(series.withLikeItems(group, input(), week), week, served().blend());
        }
        return blended;
    }

    private ServedNetwork served() {
        if (served == null) {
            served = network.in(week);
        }
        return served;
    }

    private PlannerInput input() {
        if (input == null) {
            input = series.input(group);
        }
        return input;
    }
}
