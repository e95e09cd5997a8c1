package org.jointly.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A site's demand network with the weight that it has earned, or the reason that there is none. Whatever is wrong with
 * the network, a group still gets the plain forecast. Immutable.
 */
public final class NetworkBlend {
    /** For a site that has no network. */
    public static final NetworkBlend NONE = without("There is no demand network. Train one with train-forecast.");

    private final @Nullable Forecaster network;
    private final JoinedScore score;

    private NetworkBlend(@Nullable Forecaster network, JoinedScore score) {
        this.network = network;
        this.score = score;
    }

    /** With a score from {@link SitePast#score}, which may be some weeks old. */
    public static NetworkBlend of(Forecaster network, JoinedScore score) {
        return new NetworkBlend(network, score);
    }

    /** Scores the network on the site's latest weeks before {@code today}. */
    public static NetworkBlend earned(Forecaster network, SitePast past, LocalDate today) {
        return of(network, past.score(network, today));
    }

    /** For a site whose network cannot be used, with the reason in whole sentences. */
    public static NetworkBlend without(String reason) {
        return new NetworkBlend(null, JoinedScore.failed(reason));
    }

    public JoinedScore score() {
        return score;
    }

    /** As {@link SiteForecaster#forecast}, with the network in the blend if it has a weight and a sound answer. */
    public BlendedForecast forecast(SitePattern pattern, GroupSeries group, LocalDate today) {
        String fallback = score.describe();
        if (network != null && score.weight() > 0) {
            try {
                SitePattern weighted = pattern.withJoinedWeights(Map.of(network.name(), score.weight()));
                return new BlendedForecast(
                        new SiteForecaster(weighted, List.of(network)).forecast(group, today), score.weight(), "");
            } catch (RuntimeException failure) {
                fallback = reason(failure);
            }
        }
        return new BlendedForecast(new SiteForecaster(pattern).forecast(group, today), 0, fallback);
    }

    static String reason(RuntimeException failure) {
        return Objects.requireNonNullElse(failure.getMessage(), "The network failed: " + failure + ".");
    }
}
