package org.jointly.engine;

import static org.jointly.engine.SimulatedShop.GROUP;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jointly.engine.SimulatedShop.Purchase;
import org.jointly.engine.SimulatedShop.StockExport;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.OpenOrders;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.Week;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.store.Backup;
import org.jointly.store.Database;

/** Fifty-two weeks of a {@link SimulatedShop}, day by day, with habits and mishaps drawn from a seed. */
final class ShopYear {
    /** How the shop acknowledges the orders that it imports. */
    enum Acknowledging {
        AT_ONCE,
        THREE_WEEKS_LATE,
        NEVER
    }

    /**
     * How a shop works.
     *
     * @param stockDay stock is sent on Monday before the run, or on another day after closing
     * @param salesDay the same for sales
     * @param mishaps the chance of each kind of mishap at each opportunity; 0 for a tidy shop
     */
    record Habits(
            StockExport export,
            int leadDays,
            DayOfWeek stockDay,
            DayOfWeek salesDay,
            boolean salesByDay,
            Acknowledging acknowledging,
            boolean losesSales,
            double mishaps) {

        static Habits tidy(StockExport export, int leadDays) {
            return new Habits(
                    export, leadDays, DayOfWeek.MONDAY, DayOfWeek.MONDAY, false, Acknowledging.AT_ONCE, false, 0);
        }

        static Habits drawn(SplittableRandom random) {
            DayOfWeek stockDay = random.nextBoolean() ? DayOfWeek.MONDAY : DayOfWeek.of(random.nextInt(4, 8));
            return new Habits(
                    List.of(StockExport.values()).get(Math.max(0, random.nextInt(-1, 3))),
                    List.of(3, 5, 10, 17, 24).get(random.nextInt(5)),
                    stockDay,
                    random.nextInt(4) > 0 ? stockDay : DayOfWeek.of(random.nextInt(1, 8)),
                    random.nextInt(4) < (stockDay == DayOfWeek.MONDAY ? 2 : 3),
                    List.of(Acknowledging.values()).get(Math.max(0, random.nextInt(-1, 3))),
                    random.nextBoolean(),
                    random.nextDouble(0.02, 0.15));
        }
    }

    /** Counts over one or more years. A week is held when an alert stops, or would stop, its automatic approval. */
    static final class ShopRecord {
        final List<String> faults = new ArrayList<>();
        final Map<String, Integer> events = new TreeMap<>();
        int weeks;
        int exact;
        int held;
        int automatic;
        double fillRate;

        void count(String event) {
            events.merge(event, 1, Integer::sum);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%,d weeks: position exact in %,d (%.1f%%), held in %,d (%.1f%%), %,d automatic approvals, %d faults. %s",
                    weeks,
                    exact,
                    100.0 * exact / weeks,
                    held,
                    100.0 * held / weeks,
                    automatic,
                    faults.size(),
                    events);
        }
    }

    private static final Set<Alert.Kind> HOLDING =
            EnumSet.of(Alert.Kind.HELD, Alert.Kind.STALE_STOCK, Alert.Kind.PAUSED);

    private final long seed;
    private final Habits habits;
    private final SplittableRandom random;
    private final ShopRecord record;
    private final Path folder;
    private final TestClock clock = new TestClock(EngineFixture.START.minus(Duration.ofHours(3)), EngineFixture.PARIS);
    private final Map<LocalDate, List<Runnable>> diary = new HashMap<>();
    private final Map<String, LocalDate> nextDelivery = new HashMap<>();
    private final Set<String> forgotten = new HashSet<>();
    private final Set<Purchase> cancelled = new HashSet<>();
    private final Set<String> approved = new HashSet<>();

    /** The shop's own key for each order that the planner added again after a restore. */
    private final Map<String, String> readded = new HashMap<>();

    private SimulatedShop shop;
    private Path backup;

    ShopYear(long seed, Habits habits, ShopRecord record, Path folder) {
        this.seed = seed;
        this.habits = habits;
        this.random = new SplittableRandom(seed).split();
        this.record = record;
        this.folder = folder;
    }

    void play() throws IOException {
        Database database = Database.open(newDatabase());
        double scale = random.nextInt(4) == 0 ? 400 : 20;
        shop = new SimulatedShop(
                engine(database), database, clock, habits.export(), habits.leadDays(), seed, scale, scale, scale / 2);
        shop.losesSales = habits.losesSales();
        try {
            for (int day = 0; day < 52 * 7; day++) {
                day(SimulatedShop.FIRST_MONDAY.plusDays(day));
            }
            approved.removeAll(shop.purchases.keySet());
            approved.forEach(key -> fault("an approved order never reached the outbox"));
            record.fillRate = shop.fillRate();
        } finally {
            shutDown();
        }
    }

    private void day(LocalDate day) throws IOException {
        DayOfWeek weekday = day.getDayOfWeek();
        if (weekday == DayOfWeek.MONDAY) {
            shop.at(day, "05:00");
            upload(weekday);
            shop.at(day, "06:00");
            ProposalDetail week = runAndJudge(true);
            shop.at(day, "07:00");
            plan(week);
        }
        shop.at(day, "07:30");
        if (weekday == DayOfWeek.TUESDAY && backup != null) {
            restore();
        }
        shop.at(day, "11:00");
        while (diary.containsKey(day)) {
            diary.remove(day).forEach(Runnable::run);
        }
        shop.sellForTheDay();
        shop.at(day, "21:00");
        if (weekday != DayOfWeek.MONDAY) {
            upload(weekday);
        }
        if (weekday == DayOfWeek.SUNDAY) {
            if (mishap("restarts", 0.5)) {
                shop.engine.close();
                shop.engine = engine(shop.database);
            }
            if (mishap("restores", 0.15)) {
                backup = folder.resolve("backup.zip");
                try (OutputStream out = Files.newOutputStream(backup)) {
                    Backup.write(shop.database, out);
                }
            }
        }
    }

    private void upload(DayOfWeek weekday) {
        List<Runnable> uploads = new ArrayList<>();
        if (weekday == habits.stockDay() && !mishap("missed stock uploads", 0.5)) {
            uploads.add(shop::sendStock);
        }
        if (weekday == habits.salesDay() && !mishap("missed sales uploads", 1)) {
            uploads.add(random.nextInt(uploads.size() + 1), this::sendSales);
        }
        uploads.forEach(Runnable::run);
    }

    private void sendSales() {
        if (habits.salesByDay()) {
            shop.sendSalesByDay();
        } else {
            shop.sendSalesByWeek(5);
        }
    }

    /** The rule: either the position is right, or the group has an alert and nothing is approved automatically. */
    private ProposalDetail runAndJudge(boolean counted) {
        Map<String, Double> truth = shop.truePositions();
        Set<String> before = Set.copyOf(approved);
        ProposalDetail week = shop.run();
        boolean automatic = week.proposal().status() == Status.APPROVED
                && !before.contains(week.proposal().key());
        boolean exact = SimulatedShop.positions(week).equals(truth);
        boolean asked = isAsked();
        boolean held = asked || shop.alerts().stream().anyMatch(alert -> HOLDING.contains(alert.kind()));
        if (!exact && (automatic || (!held && !week.proposal().touched()))) {
            fault((automatic ? "approved automatically" : "no alert") + " on " + SimulatedShop.positions(week)
                    + " for a true " + truth);
        }
        if (counted) {
            record.weeks++;
            record.exact += exact ? 1 : 0;
            record.held += held ? 1 : 0;
            if (asked) {
                record.count("weeks with a question about an order");
            }
        }
        record.automatic += automatic ? 1 : 0;
        collect();
        return week;
    }

    /** A planner who is not away sends what is missing, answers the questions truthfully, and approves what then stands. */
    private void plan(ProposalDetail week) {
        boolean asked = isAsked();
        if ((!asked && week.proposal().status() != Status.PROPOSED) || mishap("weeks with no planner", 2)) {
            return;
        }
        if (week.proposal().staleStock() || random.nextBoolean()) {
            shop.sendStock();
            sendSales();
        }
        shop.at(shop.today(), "07:10");
        for (OpenOrder order : shop.engine.openOrders().of(GROUP)) {
            if (order.question() != null
                    && shop.engine.openOrders().of(GROUP).stream()
                            .anyMatch(open -> open.key().equals(order.key()))) {
                answer(order);
            }
        }
        if (week.proposal().status() != Status.APPROVED) {
            Proposal again = runAndJudge(false).proposal();
            if (again.status() == Status.PROPOSED) {
                shop.engine.approvals().approve(again.id(), again.revision(), "pia");
                collect();
            }
        }
    }

    private boolean isAsked() {
        return shop.alerts().stream().anyMatch(alert -> alert.kind() == Alert.Kind.OPEN_ORDER)
                && shop.engine.openOrders().of(GROUP).stream().anyMatch(order -> order.question() != null);
    }

    private void answer(OpenOrder order) {
        OpenOrders orders = shop.engine.openOrders();
        Purchase purchase = shop.purchases.get(readded.getOrDefault(order.key(), order.key()));
        record.count("answers");
        if (forgotten.remove(order.key())) {
            importOrder(purchase, Acknowledging.AT_ONCE);
        }
        LocalDate due =
                nextDelivery.getOrDefault(purchase.order.key(), shop.today().plusDays(habits.leadDays() + 2L));
        Map<String, Double> received = new HashMap<>();
        order.items()
                .forEach(item -> received.put(
                        item.sku(), item.ordered() - purchase.open[SimulatedShop.SKUS.indexOf(item.sku())]));
        if (cancelled.contains(purchase)) {
            cancel(order, purchase); // A restore has lost the mark.
        } else if (!purchase.isOpen()) {
            orders.received(GROUP, order.key(), "pia");
        } else if (order.items().stream().anyMatch(item -> item.ordered() - item.open() != received.get(item.sku()))) {
            orders.partReceived(GROUP, order.key(), received, due, "pia");
        } else if (purchase.imported && habits.export() == StockExport.ON_HAND_ONLY && mishap("cancellations", 2)) {
            cancel(order, purchase);
            Arrays.setAll(purchase.openAtReading, i -> purchase.openAtReading[i] - purchase.open[i]);
            Arrays.fill(purchase.open, 0);
        } else {
            orders.delayed(GROUP, order.key(), due, "pia");
        }
    }

    private void cancel(OpenOrder order, Purchase purchase) {
        if (order.proposalId() != null) {
            shop.acknowledge(purchase);
        }
        shop.engine.openOrders().cancelled(GROUP, order.key(), "pia");
        cancelled.add(purchase);
    }

    /** Takes what is new in the outbox, to import it within two days unless that is forgotten. */
    private void collect() {
        for (Purchase purchase : shop.readOutbox()) {
            record.count("orders");
            if (shop.purchases.values().stream()
                    .anyMatch(other -> other != purchase && doubles(purchase.order, other.order))) {
                fault("an item was ordered twice in one week");
            }
            if (mishap("forgotten imports", 0.5)) {
                forgotten.add(purchase.order.key());
            } else {
                later(
                        habits.mishaps() == 0 ? 0 : random.nextInt(3),
                        () -> importOrder(purchase, habits.acknowledging()));
            }
        }
    }

    private static boolean doubles(PurchaseOrder order, PurchaseOrder other) {
        return new Week(order.date()).equals(new Week(other.date()))
                && order.lines().stream()
                        .anyMatch(line -> other.lines().stream()
                                .anyMatch(same -> same.sku().equals(line.sku())));
    }

    private void importOrder(Purchase purchase, Acknowledging acknowledging) {
        String key = purchase.order.key();
        if (!shop.purchases.containsKey(key)) {
            return;
        }
        purchase.imported = true;
        if (acknowledging != Acknowledging.NEVER && !mishap("missed acknowledgements", 1)) {
            later(acknowledging == Acknowledging.AT_ONCE ? 0 : 21, () -> {
                if (approved.contains(key)) {
                    shop.acknowledge(purchase);
                }
            });
        }
        int days = habits.leadDays();
        if (mishap("late deliveries", 1)) {
            days += random.nextInt(3, 29);
        } else if (mishap("early deliveries", 1)) {
            days = random.nextInt(2, days);
        }
        nextDelivery.put(key, shop.today().plusDays(days));
        later(days, () -> {
            if (!mishap("partial deliveries", 1)) {
                shop.receive(purchase, 1);
                return;
            }
            double[] shares = {1, 1, 1};
            if (random.nextBoolean()) {
                Arrays.fill(shares, random.nextDouble(0.3, 0.7));
            } else {
                shares[random.nextInt(3)] = random.nextBoolean() ? 0 : 0.5;
            }
            shop.receive(purchase, shares);
            int wait = random.nextInt(2, 22);
            nextDelivery.put(key, shop.today().plusDays(wait));
            later(wait, () -> shop.receive(purchase, 1));
        });
    }

    /** Sunday's backup comes back on Tuesday, and the administrator does what the pause asks. */
    private void restore() {
        shutDown();
        Database.Location location = newDatabase();
        Backup.restore(backup, location);
        backup = null;
        shop.database = Database.open(location);
        shop.engine = engine(shop.database);
        Set<String> known = shop.engine.proposals().list(GROUP, null, null, 0, 1000).items().stream()
                .filter(proposal -> proposal.delivery() != null)
                .map(Proposal::key)
                .collect(Collectors.toSet());
        approved.retainAll(known);
        // An order that only the lost database held was never placed.
        shop.purchases.values().removeIf(purchase -> !purchase.imported && !known.contains(purchase.order.key()));
        if (shop.run().proposal().status() == Status.APPROVED
                || !shop.readOutbox().isEmpty()) {
            fault("an order went out before the administrator resumed");
        }
        shop.at(shop.today(), "07:40");
        shop.sendStock();
        sendSales();
        for (Purchase purchase : shop.purchases.values()) {
            String key = purchase.order.key();
            if (!known.contains(key)
                    && !readded.containsValue(key)
                    && purchase.isOpen()
                    && habits.export() == StockExport.ON_HAND_ONLY) {
                readded.put(
                        shop.engine
                                .openOrders()
                                .add(GROUP, SimulatedShop.bySku(purchase.open), nextDelivery.get(key), "ada"),
                        key);
            }
        }
        shop.engine.pauses().resume("ada");
        shop.at(shop.today(), "07:50");
        runAndJudge(false);
    }

    private Engine engine(Database database) {
        return Engine.open(database, EngineOptions.of(clock).withListener(proposal -> {
            if (proposal.status() == Status.APPROVED) {
                approved.add(proposal.key());
            }
        }));
    }

    /** In memory, which is several times as fast as a file. It lasts until it is shut down. */
    private static Database.Location newDatabase() {
        return new Database.Location(
                "jdbc:h2:mem:" + UUID.randomUUID()
                        + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH"
                        + ";QUERY_CACHE_SIZE=200;DB_CLOSE_DELAY=-1",
                "jointly",
                "");
    }

    private void shutDown() {
        shop.engine.close();
        shop.database.jdbi().useHandle(handle -> handle.execute("SET DB_CLOSE_DELAY 0"));
        shop.database.close();
    }

    private void later(int days, Runnable event) {
        diary.computeIfAbsent(shop.today().plusDays(days), day -> new ArrayList<>())
                .add(event);
    }

    private boolean mishap(String name, double weight) {
        boolean happens = random.nextDouble() < weight * habits.mishaps();
        if (happens) {
            record.count(name);
        }
        return happens;
    }

    private void fault(String what) {
        record.faults.add("Seed " + seed + " on " + shop.today() + ": " + what + ". " + habits);
    }
}
