package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.bundle.Provenance;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.group.internal.SalesLedger;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.run.RunResult;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.policy.Parameters;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.jointly.simulation.CostSplit;
import org.jointly.simulation.Score;
import org.jointly.store.Database;

/**
 * A shop with three items and generated Poisson demand, which talks to an engine as an uploading client does. It keeps
 * its own books, so it knows the true position. Its policy is a fixed min-max, which needs no tuning.
 */
final class SimulatedShop {
    static final String GROUP = "shop";
    static final List<String> SKUS = List.of("A", "B", "C");
    static final LocalDate FIRST_MONDAY = LocalDate.parse("2026-03-02");

    /** What the shop's stock figures say about its orders. */
    enum StockExport {
        ON_HAND_ONLY,
        WITH_ON_ORDER,
        WITH_COUNTED_KEYS
    }

    /** An order that the engine approved. Quantities are in the order of {@link #SKUS}. */
    static final class Purchase {
        final PurchaseOrder order;
        final double[] open = new double[SKUS.size()];
        final double[] received = new double[SKUS.size()];
        double[] openAtReading;
        boolean imported;

        Purchase(PurchaseOrder order) {
            this.order = order;
            order.lines().forEach(line -> open[SKUS.indexOf(line.sku())] = line.quantity());
            openAtReading = open.clone();
        }

        boolean isOpen() {
            return Arrays.stream(open).sum() > 0;
        }
    }

    final Map<String, Purchase> purchases = new LinkedHashMap<>();
    final double[] onHand = new double[SKUS.size()];
    Engine engine;
    Database database;
    boolean losesSales;

    private final TestClock clock;
    private final StockExport export;
    private final double[] weekly;
    private final List<PoissonDistribution> daily;
    private final NavigableMap<LocalDate, double[]> sales = new TreeMap<>();
    private double[] onHandAtReading;
    private double demanded;
    private double served;

    SimulatedShop(
            Engine engine,
            Database database,
            TestClock clock,
            StockExport export,
            int leadDays,
            long seed,
            double... weekly) {
        this.engine = engine;
        this.database = database;
        this.clock = clock;
        this.export = export;
        this.weekly = weekly;
        RandomGenerator random = new Well19937c(seed);
        daily = Arrays.stream(weekly)
                .mapToObj(mean -> new PoissonDistribution(random, mean / 7, 1e-12, 10_000))
                .toList();
        FIRST_MONDAY
                .minusWeeks(40)
                .datesUntil(FIRST_MONDAY)
                .forEach(day -> sales.put(
                        day,
                        daily.stream().mapToDouble(PoissonDistribution::sample).toArray()));
        at(FIRST_MONDAY, "05:00");
        open(ErpItem.weeksOf(leadDays));
    }

    /** Every item starts on its reorder point, so the first run orders about three weeks of each. */
    private void open(int leadWeeks) {
        ItemTerms terms = new ItemTerms(leadWeeks, 0, 0, 0, 0);
        List<Item> items = IntStream.range(0, SKUS.size())
                .mapToObj(i -> Item.of(SKUS.get(i), 1, 0.25, 5, Demand.poisson(52 * weekly[i]))
                        .withTerms(terms))
                .toList();
        Problem problem = Problem.of(GROUP, 50, 0.05, items);
        double[] min = Arrays.stream(weekly)
                .map(mean -> Math.ceil(mean * (leadWeeks + 2.5)))
                .toArray();
        double[] max = IntStream.range(0, min.length)
                .mapToDouble(i -> min[i] + 3 * weekly[i])
                .toArray();
        System.arraycopy(min, 0, onHand, 0, min.length);
        Catalogue catalogue = new Catalogue(SKUS.stream()
                .map(sku -> CatalogueItem.of(sku, 1, 0.25, 5).withTerms(terms))
                .toList());
        engine.groups()
                .push(
                        GROUP,
                        Upload.NOTHING
                                .withDetails(new Details("Shop", "Main", "Acme", 50.0, null))
                                .withItems(catalogue),
                        "erp");
        sendSalesByWeek(40);
        sendStock();
        Score unmeasured =
                new Score("min-max", 1000, 1, 50, 0.05, new CostSplit(10, 20, 15, 5), 0.98, 5, "plain", null);
        byte[] bundle = Bundle.of(
                        problem,
                        List.of(new MeasuredPolicy(Parameters.minMax(min, max), unmeasured)),
                        new Provenance("Jointly's tests", Instant.EPOCH, 1, Map.of()))
                .toBytes();
        engine.models()
                .promote(
                        GROUP,
                        engine.models().publish(GROUP, bundle, "ada").version().number(),
                        null,
                        true,
                        "ada",
                        "");
        engine.policies().choose(GROUP, "min-max", "", "pia");
        engine.site().change(engine.site().settings().withAutoApproveBelow(5000), "ada");
    }

    void at(LocalDate day, String time) {
        clock.set(day + "T" + time);
    }

    LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), clock.getZone());
    }

    void sellForTheDay() {
        double[] sold = new double[SKUS.size()];
        for (int i = 0; i < sold.length; i++) {
            double demand = daily.get(i).sample();
            double fromShelf = Math.min(demand, Math.max(0, onHand[i]));
            sold[i] = losesSales ? fromShelf : demand;
            onHand[i] -= sold[i];
            demanded += demand;
            served += fromShelf;
        }
        sales.put(today(), sold);
    }

    double fillRate() {
        return served / demanded;
    }

    void sendStock() {
        List<Purchase> inErp = purchases.values().stream()
                .filter(purchase -> purchase.imported)
                .toList();
        List<ItemStock> levels = IntStream.range(0, SKUS.size())
                .mapToObj(i -> ItemStock.of(
                        SKUS.get(i),
                        onHand[i],
                        export == StockExport.ON_HAND_ONLY
                                ? 0
                                : inErp.stream()
                                        .mapToDouble(purchase -> purchase.open[i])
                                        .sum(),
                        0))
                .toList();
        Set<String> keys = inErp.stream().map(purchase -> purchase.order.key()).collect(Collectors.toSet());
        StockReport report =
                export == StockExport.WITH_COUNTED_KEYS ? StockReport.of(levels, keys) : StockReport.of(levels);
        engine.groups().push(GROUP, Upload.NOTHING.withStock(report), "erp");
        onHandAtReading = onHand.clone();
        purchases.values().forEach(purchase -> purchase.openAtReading = purchase.open.clone());
    }

    /** The latest whole weeks, as totals. */
    void sendSalesByWeek(int weeks) {
        LocalDate first = today().with(DayOfWeek.MONDAY).minusWeeks(weeks);
        double[][] totals = new double[SKUS.size()][weeks];
        sales.subMap(first, first.plusWeeks(weeks)).forEach((day, sold) -> {
            for (int i = 0; i < sold.length; i++) {
                totals[i][(int) ChronoUnit.WEEKS.between(first, day)] += sold[i];
            }
        });
        engine.groups().addDemand(GROUP, DemandHistory.of(first, SKUS, totals), "erp");
    }

    /** The lines of the last five weeks and of this one so far, as an import of a sales file stores them. */
    void sendSalesByDay() {
        NavigableMap<LocalDate, Map<String, Double>> lines = new TreeMap<>();
        sales.tailMap(today().with(DayOfWeek.MONDAY).minusWeeks(5)).forEach((day, sold) -> lines.put(day, bySku(sold)));
        database.update(handle -> {
            GroupTable.lock(handle, GROUP);
            SalesLedger ledger =
                    SalesLedger.of(new GroupReader(database, engine.registry(), engine.site()).read(GROUP));
            if (!lines.isEmpty()) {
                ledger.addDays(
                        lines.firstKey(), lines.lastKey(), lines, SKUS, Set.copyOf(SKUS), today(), clock.instant());
            }
            ledger.write(handle, GROUP);
        });
    }

    /** Notes the outbox's orders that are new to the shop, and returns them. */
    List<Purchase> readOutbox() {
        List<Purchase> fresh = new ArrayList<>();
        for (PurchaseOrder order : engine.outbox().pending(0, 100).items()) {
            if (purchases.containsKey(order.key())) {
                assertThat(order).as("an approved order").isEqualTo(purchases.get(order.key()).order);
            } else {
                fresh.add(new Purchase(order));
            }
        }
        fresh.forEach(purchase -> purchases.put(purchase.order.key(), purchase));
        return fresh;
    }

    void acknowledge(Purchase purchase) {
        engine.outbox().acknowledge(purchase.order.key(), "", "erp");
    }

    /** Receives a share of what is open of each item. */
    void receive(Purchase purchase, double... shares) {
        for (int i = 0; i < onHand.length; i++) {
            double units = Math.rint(purchase.open[i] * shares[i % shares.length]);
            purchase.open[i] -= units;
            purchase.received[i] += units;
            onHand[i] += units;
        }
    }

    /** By sku: on hand when the stock was last sent, and all that was then to come or has been ordered since. */
    Map<String, Double> truePositions() {
        double[] positions = onHandAtReading.clone();
        purchases.values().forEach(purchase -> Arrays.setAll(positions, i -> positions[i] + purchase.openAtReading[i]));
        return bySku(positions);
    }

    ProposalDetail run() {
        RunResult result = engine.runs().runGroup(GROUP, "pia");
        assertThat(result.outcome()).as(result.reason()).isNotEqualTo(RunResult.Outcome.FAILED);
        return engine.proposals().get(result.proposalId());
    }

    List<Alert> alerts() {
        return engine.overview().of(GROUP).alerts();
    }

    static Map<String, Double> positions(ProposalDetail week) {
        return week.items().stream().collect(Collectors.toMap(ItemState::sku, ItemState::position));
    }

    static Map<String, Double> bySku(double[] figures) {
        return IntStream.range(0, SKUS.size()).boxed().collect(Collectors.toMap(SKUS::get, i -> figures[i]));
    }
}
