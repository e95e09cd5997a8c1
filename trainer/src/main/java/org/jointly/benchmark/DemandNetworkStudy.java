package org.jointly.benchmark;

import static org.jointly.benchmark.MarkdownTable.number;
import static org.jointly.benchmark.MarkdownTable.percent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.backtest.SiteToReplay;
import org.jointly.bsde.Torch;
import org.jointly.demand.DemandRecipe;
import org.jointly.demand.DemandTraining;
import org.jointly.demand.RetrainedNetworks;
import org.jointly.forecast.RollingForecast;
import org.jointly.policy.PolicyNames;

/** Back-tests whole companies under {@code neural-forecast}, with three seeds and untrained, against {@code forecast}. */
public final class DemandNetworkStudy {
    private static final int SEEDS = 3;

    /** One replay's cost, and that of the last 52 weeks at the contest's costs, which is 0 but for its company. */
    record ReplayCosts(double cost, double contest) {}

    /** @param trained by seed */
    record NetworkCosts(String company, ReplayCosts plain, List<ReplayCosts> trained, ReplayCosts untrained) {}

    private final SiteToReplay site;
    private final RollingForecast plain;
    private final ResultFolder kept;
    private final String key;

    private DemandNetworkStudy(SiteToReplay site, ResultFolder kept) {
        this.site = site;
        this.kept = kept;
        plain = site.forecast();
        key = "demand-network-" + site.name() + "-" + CompaniesStudy.fingerprint(site);
    }

    /**
     * Each replay is kept for the next run.
     *
     * @param data as for {@link CompaniesStudy#run}
     * @param seed the first of the three
     */
    public static BenchmarkReport run(Path data, List<String> names, long seed, ResultFolder kept) {
        List<NetworkCosts> results = CompaniesStudy.companies(data, names).stream()
                .map(folder -> new DemandNetworkStudy(CompaniesStudy.read(folder), kept).measure(seed))
                .toList();
        return new BenchmarkReport(markdown(results, seed), results);
    }

    private NetworkCosts measure(long seed) {
        return new NetworkCosts(
                site.name(),
                kept.measured(key + "-plain", ReplayCosts.class, () -> replay(plain, PolicyNames.FORECAST)),
                IntStream.range(0, SEEDS)
                        .mapToObj(at -> withNetwork(DemandRecipe.USUAL, seed + at))
                        .toList(),
                withNetwork(DemandRecipe.USUAL.withSteps(0), seed));
    }

    private ReplayCosts withNetwork(DemandRecipe recipe, long seed) {
        return kept.measured(key + "-steps" + recipe.steps() + "-seed" + seed, ReplayCosts.class, () -> {
            try (RetrainedNetworks networks = new RetrainedNetworks(
                    () -> new DemandTraining(Torch.on(Torch.Choice.CPU), recipe, seed), plain.past(), line -> {})) {
                return replay(plain.withNetworks(networks), PolicyNames.NEURAL_FORECAST);
            }
        });
    }

    private ReplayCosts replay(RollingForecast forecast, String policy) {
        double cost = replay(site, forecast, policy).cost();
        if (!site.name().equals(CompanyService.CONTEST)) {
            return new ReplayCosts(cost, 0);
        }
        SiteToReplay contest = SiteToReplay.of(
                site.name(),
                site.groups().stream().map(CompanyService::inContest).toList());
        return new ReplayCosts(
                cost, CompanyService.lastYear(replay(contest, forecast, policy).weeklyCost()));
    }

    private static ReplayedPolicy replay(SiteToReplay site, RollingForecast forecast, String policy) {
        ReplayOptions options =
                ReplayOptions.DEFAULT.withWarmUp(CompaniesStudy.WARM_UP_WEEKS).withPolicies(List.of(policy));
        return CompaniesStudy.replay(site, forecast, options)
                .total()
                .policy(policy)
                .orElseThrow();
    }

    private static String markdown(List<NetworkCosts> results, long seed) {
        MarkdownTable all = table(seed);
        results.forEach(company -> all.row(row(company, ReplayCosts::cost)));
        List<String> means = new ArrayList<>(List.of("Mean", ""));
        for (int column = 0; column < SEEDS + 2; column++) {
            int at = column;
            means.add(percent(
                    results.stream()
                            .mapToDouble(company ->
                                    excesses(company, ReplayCosts::cost).get(at))
                            .average()
                            .orElseThrow(),
                    2));
        }
        all.row(means);
        StringBuilder page = new StringBuilder("# The demand network on whole companies\n\nWritten by `./jointly"
                + " benchmark --study demand-network --data DIR`. Each company is [replayed](../backtest.md) after "
                + CompaniesStudy.WARM_UP_WEEKS + " weeks of warm-up, and the network is trained again every "
                + RetrainedNetworks.WEEKS + " weeks. The first figure is the cost of `forecast`. The rest are that of"
                + " `neural-forecast` against it, so a negative one is a saving.\n\n" + all);
        for (NetworkCosts company : results) {
            if (company.plain().contest() > 0) {
                MarkdownTable contest = table(seed);
                contest.row(row(company, ReplayCosts::contest));
                page.append("\n## With the contest's costs\n\nThe last 52 weeks, with lost sales. A unit costs 0.2 a"
                        + " week to keep and 1 to lose, and there is no order cost.\n\n" + contest);
            }
        }
        return page.toString();
    }

    private static MarkdownTable table(long seed) {
        List<String> headings = new ArrayList<>(List.of("Company", "`forecast`"));
        IntStream.range(0, SEEDS).forEach(at -> headings.add("Seed " + (seed + at)));
        headings.addAll(List.of("Their mean", "Untrained"));
        return new MarkdownTable(headings);
    }

    private static List<String> row(NetworkCosts company, ToDoubleFunction<ReplayCosts> cost) {
        List<String> cells =
                new ArrayList<>(List.of(company.company(), number(cost.applyAsDouble(company.plain()), 0)));
        excesses(company, cost).forEach(excess -> cells.add(percent(excess, 2)));
        return cells;
    }

    /** Over the plain forecast's cost: each seed's, their mean, and the untrained network's. */
    private static List<Double> excesses(NetworkCosts company, ToDoubleFunction<ReplayCosts> cost) {
        double plain = cost.applyAsDouble(company.plain());
        List<Double> excesses = new ArrayList<>();
        company.trained().forEach(costs -> excesses.add(cost.applyAsDouble(costs) / plain - 1));
        excesses.add(company.trained().stream().mapToDouble(cost).average().orElseThrow() / plain - 1);
        excesses.add(cost.applyAsDouble(company.untrained()) / plain - 1);
        return excesses;
    }
}
