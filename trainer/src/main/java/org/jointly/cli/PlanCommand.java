package org.jointly.cli;

import java.nio.file.Path;
import java.util.List;
import org.jointly.company.Company;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.NetworkBlend;
import org.jointly.forecast.SitePast;
import org.jointly.ordering.CompanyOrders;
import org.jointly.ordering.GroupOrder;
import org.jointly.ordering.OrderingOptions;
import org.jointly.ordering.OrdersCsv;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Give this week's order for every supplier and warehouse, from the company's files alone.",
        sortOptions = false)
final class PlanCommand implements Runnable {
    private static final long NETWORK_SEED = 1;

    @Mixin
    private CompanyFlags files;

    @Option(
            names = "--stock",
            required = true,
            paramLabel = "FILE",
            description = "sku and on_hand, and optionally on_order, reserved and warehouse.")
    private Path stock;

    @Option(names = "--open-orders", paramLabel = "FILE", description = "sku, quantity and due: what is on its way.")
    private @Nullable Path openOrders;

    @Mixin
    private EventFlags events;

    @Mixin
    private NetworkFlag network;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description =
                    "Default: forecast, or neural-forecast with --network, and a heuristic for any group that it cannot decide.")
    private @Nullable String policy;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write the lines to order to this CSV file.")
    private @Nullable Path out;

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (policy != null) {
            PolicyNames.requireAny(policy);
        }
        if (network.given() && policy != null && !policy.equals(PolicyNames.NEURAL_FORECAST)) {
            output.progress("The policy " + policy + " does not use --network. Leave out --policy to use it.");
        }
        if (out != null) {
            checkOut(out);
        }
        Company company = files.read(stock, openOrders);
        files.report(company, output.err());
        List<EventsFile> known = events.readPastBadRows(company, files.readOptions(), output.err());
        CompanyOrders orders;
        try (SuccessiveNetworks networks = new SuccessiveNetworks(NETWORK_SEED, null, output::progress);
                NetworkFlag demand = network) {
            OrderingOptions options = new OrderingOptions(files.today(), policy, files::fit, networks::train, null);
            if (demand.given() || PolicyNames.NEURAL_FORECAST.equals(policy)) {
                options = options.withDemandNetwork(this::weigh);
            }
            orders = CompanyOrders.decide(company, known, options);
        }
        if (orders.groups().stream().noneMatch(GroupOrder::decided)) {
            GroupOrder first = orders.groups().get(0);
            throw new InputException("No group can be decided. " + first.name() + ": "
                    + first.alerts().get(0).reason());
        }
        if (out != null) {
            Output.write(out, OrdersCsv.of(orders));
            output.progress("Wrote " + out + ".");
        }
        if (output.json()) {
            output.printJson(PrintedPlan.of(orders));
        } else {
            PrintedPlan.of(orders).print(output.out());
        }
    }

    private NetworkBlend weigh(SitePast past) {
        NetworkBlend blend = network.blend(past, files.today());
        output.progress(TextTable.inert(blend.score().describe()));
        return blend;
    }

    private void checkOut(Path file) {
        Output.checkWritable(file);
        files.checkNotAnInput(file);
        events.checkNotAnInput(file);
        network.checkNotAnInput(file);
        HistoryFlags.checkNotAmong(openOrders == null ? List.of(stock) : List.of(stock, openOrders), file);
        if (file.toString().matches("(?i).*\\.(xlsx?|ods|json|pdf|html?)")) {
            throw new InputException(
                    "--out is " + file + ", but the orders are written as CSV. Give a name such as" + " orders.csv.");
        }
    }
}
