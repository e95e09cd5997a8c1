package org.jointly.engine.decision.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.forecast.internal.SeriesReader;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.onnx.NetworkException;
import org.jointly.policy.Decision;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.simulation.Score;
import org.jointly.store.DatabaseUnavailableException;
import org.jspecify.annotations.Nullable;

/** Sets a group's policies side by side. Those on a forecast have no score, since scores take demand as steady. */
final class PolicyComparison {
    private final AvailablePolicies steady;
    private final ForecastPolicies onForecast;
    private final @Nullable CountedStock counted;

    PolicyComparison(AvailablePolicies steady, ForecastPolicies onForecast, @Nullable CountedStock counted) {
        this.steady = steady;
        this.onForecast = onForecast;
        this.counted = counted;
    }

    List<PolicyOption> options() {
        List<PolicyOption> options = Stream.concat(
                        PolicyNames.ALL.stream().map(this::steadyOption),
                        PolicyNames.ON_ANY_FORECAST.stream().map(this::forecastOption))
                .toList();
        String chosen = steady.inWeek().data().group().chosenPolicy();
        String inUse = Stream.of(
                        Objects.requireNonNullElse(chosen, PolicyNames.NEURAL),
                        PolicyNames.NEURAL_FORECAST,
                        PolicyNames.FORECAST)
                .filter(name ->
                        options.stream().anyMatch(option -> option.name().equals(name) && option.unavailable() == null))
                .findFirst()
                .orElseGet(steady::cheapestHeuristic);
        String cheapest = options.stream()
                .filter(option -> option.score() != null)
                .min(Comparator.comparingDouble(
                        option -> Objects.requireNonNull(option.score()).cost()))
                .map(PolicyOption::name)
                .orElse("");
        return options.stream()
                .map(option -> new PolicyOption(
                        option.name(),
                        option.score(),
                        option.today(),
                        option.unavailable(),
                        option.name().equals(cheapest),
                        option.name().equals(inUse)))
                .toList();
    }

    private PolicyOption steadyOption(String name) {
        Optional<Fallback> obstacle = steady.obstacle(name);
        if (obstacle.isPresent()) {
            return unavailable(name, obstacle.get().reason());
        }
        try {
            PolicySource source = steady.source(name);
            Score score = source.model().manifest().policy(name).orElseThrow().score();
            Decision today = matched(source.problem().skus())
                    .map(stock -> stock.decide(source, name, steady.inWeek()))
                    .orElse(null);
            return new PolicyOption(name, score, today, null, false, false);
        } catch (NetworkException | InputException e) {
            return unavailable(name, Phrases.of(e));
        }
    }

    private PolicyOption forecastOption(String name) {
        if (!onForecast.usable()) {
            return unavailable(name, SeriesReader.NOTHING_TO_FORECAST);
        }
        try {
            Optional<Fallback> obstacle =
                    name.equals(PolicyNames.NEURAL_FORECAST) ? onForecast.networkObstacle() : Optional.empty();
            if (obstacle.isPresent()) {
                return unavailable(name, obstacle.get().reason());
            }
            Decision today = matched(steady.inWeek().costs().skus())
                    .map(stock -> onForecast
                            .decide(name, stock, false, null)
                            .explanation()
                            .decision())
                    .orElse(null);
            return new PolicyOption(name, null, today, null, false, false);
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            return unavailable(name, Phrases.of(e));
        }
    }

    private Optional<MatchedStock> matched(List<String> skus) {
        try {
            return Optional.ofNullable(counted).map(stock -> new MatchedStock(skus, stock));
        } catch (InputException incompleteStock) {
            return Optional.empty();
        }
    }

    private static PolicyOption unavailable(String name, String reason) {
        return new PolicyOption(name, null, null, reason, false, false);
    }
}
