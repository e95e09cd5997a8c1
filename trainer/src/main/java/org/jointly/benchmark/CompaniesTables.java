package org.jointly.benchmark;

import static org.jointly.benchmark.MarkdownTable.number;
import static org.jointly.benchmark.MarkdownTable.percent;
import static org.jointly.policy.PolicyNames.COST_RATE;
import static org.jointly.policy.PolicyNames.COVER;
import static org.jointly.policy.PolicyNames.FORECAST;
import static org.jointly.policy.PolicyNames.MIN_MAX;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The companies' back-tests as Markdown. */
final class CompaniesTables {
    private static final List<String> POLICIES = List.of(FORECAST, COVER, COST_RATE, MIN_MAX);
    private static final List<String> RIVALS = List.of(COVER, COST_RATE, MIN_MAX);

    private CompaniesTables() {}

    static String markdown(List<CompanyCosts> companies) {
        return String.join(
                "\n",
                "# Back-tests of whole companies\n",
                "Written by `./jointly benchmark --study companies --data DIR`. Each company is"
                        + " [replayed](../backtest.md) after " + CompaniesStudy.WARM_UP_WEEKS + " weeks of warm-up."
                        + " One history is one sample, so a few percent on one company can be luck.\n",
                "## Cost\n",
                byPolicy(
                                companies,
                                POLICIES,
                                (company, policy) ->
                                        number(company.policy(policy).cost(), 0))
                        .toString(),
                "## `forecast` against each rival\n",
                "A negative figure is a saving, and a positive one a loss.\n",
                againstRivals(companies).toString(),
                "## Fill rate\n",
                "The share of units met from stock in their own week.\n",
                byPolicy(
                                companies,
                                POLICIES,
                                (company, policy) ->
                                        share(company.policy(policy).fillRate()))
                        .toString(),
                "## Losses\n",
                "The groups in which `forecast` cost more than the rival, and the largest such loss.\n",
                byPolicy(companies, RIVALS, CompaniesTables::losses).toString(),
                "## The companies, and the forecast's spread\n",
                "Coverage is the share of lead-time demands at or below the forecast's 90% quantile, allowing for"
                        + " ties. It should be near 90%.\n",
                sizes(companies).toString());
    }

    private static MarkdownTable byPolicy(
            List<CompanyCosts> companies, List<String> policies, BiFunction<CompanyCosts, String, String> cell) {
        MarkdownTable table = new MarkdownTable(
                row("Company", policies.stream().map(name -> "`" + name + "`").toList()));
        for (CompanyCosts company : companies) {
            table.row(row(
                    company.company(),
                    policies.stream().map(name -> cell.apply(company, name)).toList()));
        }
        return table;
    }

    private static MarkdownTable againstRivals(List<CompanyCosts> companies) {
        MarkdownTable table =
                byPolicy(companies, RIVALS, (company, rival) -> percent(company.excess(FORECAST, rival), 1));
        table.row(row(
                "Mean",
                RIVALS.stream()
                        .map(rival -> percent(
                                companies.stream()
                                        .mapToDouble(company -> company.excess(FORECAST, rival))
                                        .average()
                                        .orElseThrow(),
                                1))
                        .toList()));
        return table;
    }

    private static String losses(CompanyCosts company, String rival) {
        List<Double> own = company.policy(FORECAST).groupCosts();
        List<Double> theirs = company.policy(rival).groupCosts();
        double[] losses = IntStream.range(0, own.size())
                .filter(group -> own.get(group) > theirs.get(group))
                .mapToDouble(group -> own.get(group) / theirs.get(group) - 1)
                .toArray();
        return losses.length + " of " + own.size()
                + (losses.length == 0
                        ? ""
                        : ", " + percent(Arrays.stream(losses).max().orElseThrow(), 1));
    }

    private static MarkdownTable sizes(List<CompanyCosts> companies) {
        MarkdownTable table = new MarkdownTable("Company", "Items", "Groups", "Weeks replayed", "Coverage");
        for (CompanyCosts company : companies) {
            table.row(
                    company.company(),
                    number(company.items(), 0),
                    number(company.groups(), 0),
                    number(company.weeks(), 0),
                    share(company.coverage()));
        }
        return table;
    }

    private static List<String> row(String first, List<String> rest) {
        List<String> cells = new ArrayList<>(List.of(first));
        cells.addAll(rest);
        return cells;
    }

    static String share(double value) {
        return number(100 * value, 1) + "%";
    }
}
