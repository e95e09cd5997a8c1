package org.jointly.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jointly.backtest.GroupBacktest;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.backtest.ReplayedSite;
import org.jointly.backtest.ReplayedSite.SupplierReplay;
import org.jointly.backtest.SiteBacktest;
import org.jointly.backtest.SiteToReplay;
import org.jointly.bsde.Torch;
import org.jointly.company.Company;
import org.jointly.company.ImportFault;
import org.jointly.company.ImportFault.FaultEffect;
import org.jointly.demand.DemandTraining;
import org.jointly.demand.RetrainedNetworks;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.PlannerInput;
import org.jointly.forecast.RollingForecast;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.report.BacktestReport;
import org.jointly.report.TermColumn;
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
    private CompanyFlags files;

    @Mixin
    private EventFlags events;

    @Mixin
    private NetworkFlag network;

    @Option(
            names = "--policies",
            split = ",",
            paramLabel = "NAME",
            description =
                    "The policies to compare with min-max. Default: forecast and cover, or for one group the six heuristics. neural and neural-forecast only if named.")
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

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed for tuning and training. Default: ${DEFAULT-VALUE}.")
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
            files.checkNotAnInput(html);
            events.checkNotAnInput(html);
            network.checkNotAnInput(html);
        }
        if (network.given() && !policies.contains(PolicyNames.NEURAL_FORECAST)) {
            policies = Stream.concat(
                            (policies.isEmpty() ? PolicyNames.ON_FORECAST : policies).stream(),
                            Stream.of(PolicyNames.NEURAL_FORECAST))
                    .toList();
        }
        ReplayOptions options = ReplayOptions.DEFAULT
                .withPolicies(policies)
                .withWarmUp(warmUpWeeks)
                .withRefit(refitWeeks, neuralRefitWeeks)
                .withSeed(seed)
                .withAlsoOnForecast(events.given());
        Company company = files.read();
        files.report(company, output.err());
        PlannerInput input = EventsFile.input(events.read(company, files.readOptions(), output.err()));
        if (events.given() && !policies.isEmpty() && Collections.disjoint(policies, PolicyNames.ON_ANY_FORECAST)) {
            output.progress("None of these policies reads the events. Add forecast or cover to --policies.");
        }
        SiteToReplay site = SiteToReplay.of(files.fitOptions().name(), company, input, files::fit);
        RollingForecast plain = site.forecast();
        try (SuccessiveNetworks networks = new SuccessiveNetworks(seed, minutes, output::progress);
                NetworkFlag given = network;
                RetrainedNetworks retrained = new RetrainedNetworks(
                        () -> DemandTraining.of(Torch.Choice.AUTO, seed), plain.past(), output::progress)) {
            RollingForecast forecast =
                    given.given() ? plain.withNetwork(given.forecaster()) : plain.withNetworks(retrained);
            if (company.groups().size() == 1) {
                replayGroup(company, site, forecast, options, networks);
            } else {
                ReplayedSite result = SiteBacktest.run(site, forecast, options, this::showProgress, networks);
                show(result, () -> BacktestReport.html(result), out -> print(result, out));
            }
        }
    }

    /** With no other group to go on with, a bad row is refused: a result without its item would mislead. */
    private void replayGroup(
            Company company,
            SiteToReplay site,
            RollingForecast forecast,
            ReplayOptions options,
            SuccessiveNetworks networks) {
        for (ImportFault fault : company.faults()) {
            if (fault.effect() != FaultEffect.WARNING) {
                throw new InputException(fault.message());
            }
        }
        ReplayedGroup result = GroupBacktest.run(site.groups().get(0), forecast, options, this::showProgress, networks)
                .named(site.name());
        if (policies.isEmpty() && !events.given()) {
            output.progress("To compare the policies that plan on a forecast, give --policies forecast,cover.");
        }
        show(result, () -> BacktestReport.html(result), out -> {
            printTotals(result, out);
            printNotes(result, out);
        });
    }

    private void show(Object result, Supplier<String> page, Consumer<PrintWriter> text) {
        if (html != null) {
            Output.write(html, page.get().getBytes(StandardCharsets.UTF_8));
            output.progress("Wrote " + html + ".");
        }
        if (output.json()) {
            output.printJson(result);
        } else {
            text.accept(output.out());
        }
    }

    private void showProgress(double share) {
        if ((int) (4 * share) > quartersShown) {
            quartersShown = (int) (4 * share);
            output.progress("Replayed " + 25 * quartersShown + "% of the weeks.");
        }
    }

    private static void print(ReplayedSite site, PrintWriter out) {
        printTotals(site.total(), out);
        List<String> names = site.policies().stream().map(ReplayedPolicy::name).toList();
        TextTable table =
                new TextTable(Stream.concat(Stream.of("group"), names.stream()).toArray(String[]::new));
        for (SupplierReplay group : site.groups()) {
            Stream<String> costs = names.stream()
                    .map(group::policy)
                    .map(policy -> Output.money(policy.cost()) + " (" + BacktestReport.fillRate(policy) + ")");
            table.row(Stream.concat(Stream.of(group.name()), costs).toArray());
        }
        out.println("\nEach group's cost, and its fill rate:\n");
        table.print(out);
        site.leftOut().forEach(group -> out.println(TextTable.inert(group.name() + " is left out. " + group.reason())));
        printNotes(site.total(), out);
    }

    private static void printTotals(ReplayedGroup result, PrintWriter out) {
        out.println(BacktestReport.headline(result) + "\n");
        List<TermColumn> further = TermColumn.paidBy(result.policies());
        List<String> titles = new ArrayList<>(List.of("policy", "cost", "saving", "order cost", "holding", "backlog"));
        further.forEach(column -> titles.add(column.title().toLowerCase(Locale.ROOT)));
        titles.addAll(List.of("fill rate", "orders", "average stock"));
        TextTable table = new TextTable(titles.toArray(String[]::new));
        for (ReplayedPolicy policy : result.policies()) {
            List<Object> cells = new ArrayList<>(List.of(
                    policy.name(),
                    Output.money(policy.cost()),
                    policy.name().equals(PolicyNames.MIN_MAX) ? "" : Output.percent(policy.saving()),
                    Output.money(policy.orderCost()),
                    Output.money(policy.holdingCost()),
                    Output.money(policy.backlogCost())));
            further.forEach(column -> cells.add(Output.money(column.of(policy))));
            cells.addAll(
                    List.of(BacktestReport.fillRate(policy), policy.orders(), Output.money(policy.averageStock())));
            table.row(cells.toArray());
        }
        table.print(out);
    }

    private static void printNotes(ReplayedGroup result, PrintWriter out) {
        out.println("\n" + result.baseline());
        result.notes().forEach(note -> out.println(TextTable.inert(note)));
    }
}
