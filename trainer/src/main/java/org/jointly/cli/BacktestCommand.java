package org.jointly.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jointly.backtest.GroupBacktest;
import org.jointly.backtest.GroupToReplay;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.policy.PolicyNames;
import org.jointly.report.BacktestReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = "Replay a sales history week by week, and compare each policy's cost with min-max.",
        sortOptions = false)
final class BacktestCommand implements Runnable {
    @Mixin
    private GroupOptions groupOptions;

    @Option(
            names = "--policies",
            split = ",",
            paramLabel = "NAME",
            description = "The policies to compare with min-max. Default: the six heuristics. neural only if named.")
    private List<String> policies = new ArrayList<>();

    @Option(
            names = "--warm-up",
            paramLabel = "WEEKS",
            description = "The first weeks, which only feed the first fit. Default: 26, or 13 in a short history.")
    private int warmUpWeeks;

    @Option(names = "--refit", paramLabel = "WEEKS", description = "Weeks between refits. Default: ${DEFAULT-VALUE}.")
    private int refitWeeks = ReplayOptions.DEFAULT_REFIT_WEEKS;

    @Option(
            names = "--neural-refit",
            paramLabel = "WEEKS",
            description = "Weeks between trainings of neural. Default: ${DEFAULT-VALUE}.")
    private int neuralRefitWeeks = ReplayOptions.DEFAULT_NEURAL_REFIT_WEEKS;

    @Option(
            names = "--minutes",
            paramLabel = "N",
            description = "About how long each network of neural should train. Default: as for train.")
    private @Nullable Double minutes;

    @Option(names = "--seed", paramLabel = "N", description = "The seed for tuning. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with charts.")
    private @Nullable Path html;

    @Mixin
    private Output output;

    private int quartersShown;

    @Override
    public void run() {
        if (html != null) {
            Output.checkWritable(html);
            groupOptions.checkNotAnInput(html);
        }
        policies.forEach(PolicyNames::requireAny);
        GroupOptions.Group group = groupOptions.read();
        group.readings().forEach(reading -> reading.lines().forEach(output::progress));
        ReplayOptions options = ReplayOptions.DEFAULT
                .withPolicies(policies)
                .withWarmUp(warmUpWeeks)
                .withRefit(refitWeeks, neuralRefitWeeks)
                .withSeed(seed);
        ReplayedGroup result;
        try (BacktestNetworks networks = new BacktestNetworks(seed, minutes, output::progress)) {
            result = GroupBacktest.run(
                    GroupToReplay.of(group.catalogue(), group.history(), group.fit()),
                    options,
                    this::showProgress,
                    networks);
        }
        if (html != null) {
            Output.write(html, BacktestReport.html(result).getBytes(StandardCharsets.UTF_8));
            output.progress("Wrote " + html + ".");
        }
        if (output.json()) {
            output.printJson(result);
        } else {
            print(result, output.out());
        }
    }

    private void showProgress(double share) {
        if ((int) (4 * share) > quartersShown) {
            quartersShown = (int) (4 * share);
            output.progress("Replayed " + 25 * quartersShown + "% of the weeks.");
        }
    }

    private static void print(ReplayedGroup result, PrintWriter out) {
        out.println(BacktestReport.headline(result) + "\n");
        TextTable table = new TextTable(
                "policy", "cost", "saving", "order cost", "holding", "backlog", "fill rate", "orders", "average stock");
        for (ReplayedPolicy policy : result.policies()) {
            table.row(
                    policy.name(),
                    Output.money(policy.cost()),
                    policy.name().equals(PolicyNames.MIN_MAX) ? "" : Output.percent(policy.saving()),
                    Output.money(policy.orderCost()),
                    Output.money(policy.holdingCost()),
                    Output.money(policy.backlogCost()),
                    Output.percent(policy.fillRate()),
                    policy.orders(),
                    Output.money(policy.averageStock()));
        }
        table.print(out);
        out.println("\n" + result.baseline());
        result.notes().forEach(out::println);
    }
}
