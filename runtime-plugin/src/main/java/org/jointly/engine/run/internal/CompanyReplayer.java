package org.jointly.engine.run.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jointly.backtest.GroupBacktest;
import org.jointly.backtest.GroupToReplay;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.engine.run.CompanyBacktest.CompanyReplay;
import org.jointly.engine.run.CompanyBacktest.RuleOutcome;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.ForecastAccuracy;
import org.jointly.forecast.RollingForecast;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.internal.digest.Sha256;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** Replays the last year of a company's groups, or of a sample that is chosen by their ids alone. For one call. */
final class CompanyReplayer {
    private static final int MOST_ITEMS = 1500;
    private static final int YEAR = 52;
    private static final int WARM_UP_WEEKS = 26;

    /** The rest is the forecast's accuracy. */
    private static final double SHARE_OF_REPLAY = 0.8;

    private record GroupOutcome(GroupToReplay group, ReplayedGroup result, double demanded) {}

    private final Function<String, GroupToReplay> reader;
    private final RollingForecast forecast;
    private final DoubleConsumer progress;
    private String fault = "The company has no group yet. Import its files first.";

    CompanyReplayer(Function<String, GroupToReplay> reader, RollingForecast forecast, DoubleConsumer progress) {
        this.reader = reader;
        this.forecast = forecast;
        this.progress = progress;
    }

    CompanyReplay replay(List<String> ids, Week week) {
        List<GroupToReplay> sample = sample(ids);
        List<GroupOutcome> outcomes = new ArrayList<>();
        for (int at = 0; at < sample.size(); at++) {
            int done = at;
            replay(sample.get(at), share -> progress.accept(SHARE_OF_REPLAY * (done + share) / sample.size()))
                    .ifPresent(outcomes::add);
        }
        if (outcomes.isEmpty()) {
            throw new InputException(fault);
        }
        List<CatalogueItem> items = outcomes.stream()
                .flatMap(outcome -> outcome.group().catalogue().items().stream())
                .toList();
        return new CompanyReplay(
                outcomes.size(),
                ids.size(),
                items.size(),
                (int) items.stream().filter(item -> item.levels() != null).count(),
                outcomes.stream()
                        .mapToInt(outcome -> outcome.result().weeks().size())
                        .max()
                        .orElse(0),
                total(outcomes, PolicyNames.FORECAST),
                total(outcomes, PolicyNames.MIN_MAX),
                accuracy(outcomes, week).orElse(null));
    }

    private List<GroupToReplay> sample(List<String> ids) {
        Map<String, String> byLot = new TreeMap<>();
        ids.forEach(id -> byLot.put(Sha256.hex(id), id));
        List<GroupToReplay> sample = new ArrayList<>();
        int items = 0;
        for (String id : byLot.values()) {
            if (items >= MOST_ITEMS) {
                break;
            }
            try {
                GroupToReplay group = reader.apply(id);
                sample.add(group);
                items += group.catalogue().items().size();
            } catch (InputException e) {
                fault = Phrases.of(e);
            }
        }
        return sample;
    }

    private Optional<GroupOutcome> replay(GroupToReplay group, DoubleConsumer share) {
        int earlier = group.history().weeks() - YEAR;
        ReplayOptions options = ReplayOptions.DEFAULT
                .withPolicies(List.of(PolicyNames.FORECAST))
                .withWarmUp(earlier > WARM_UP_WEEKS ? earlier : 0);
        try {
            ReplayedGroup result =
                    GroupBacktest.run(group, forecast, options, share, GroupBacktest.NetworkSupplier.NONE);
            DemandHistory replayed = group.history().last(result.weeks().size());
            double demanded = replayed.skus().stream()
                    .flatMapToDouble(sku -> Arrays.stream(replayed.demand(sku)))
                    .filter(Double::isFinite)
                    .sum();
            return Optional.of(new GroupOutcome(group, result, demanded));
        } catch (InputException e) {
            fault = Phrases.of(e);
            return Optional.empty();
        }
    }

    private static RuleOutcome total(List<GroupOutcome> outcomes, String name) {
        double cost = 0;
        double met = 0;
        double demanded = 0;
        double stock = 0;
        int orders = 0;
        for (GroupOutcome outcome : outcomes) {
            ReplayedPolicy policy = outcome.result().policy(name).orElseThrow();
            cost += policy.cost();
            met += policy.fillRate() * outcome.demanded();
            demanded += outcome.demanded();
            stock += policy.averageStockValue();
            orders += policy.orders();
        }
        return new RuleOutcome(
                Numbers.tidy(cost), demanded > 0 ? Numbers.tidy(met / demanded) : 1, Numbers.tidy(stock), orders);
    }

    private static Optional<ForecastAccuracy> accuracy(List<GroupOutcome> outcomes, Week week) {
        Map<List<String>, Integer> leadTimes = new HashMap<>();
        for (GroupOutcome outcome : outcomes) {
            for (CatalogueItem item : outcome.group().catalogue().items()) {
                leadTimes.put(
                        List.of(outcome.group().series().name(), item.sku()),
                        item.terms().leadTimeWeeks());
            }
        }
        LocalDate from = outcomes.stream()
                .map(outcome -> LocalDate.parse(outcome.result().weeks().get(0)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return ForecastAccuracy.of(
                outcomes.stream().map(outcome -> outcome.group().series()).toList(),
                (group, sku) -> leadTimes.getOrDefault(List.of(group, sku), 0),
                from,
                week.monday());
    }
}
