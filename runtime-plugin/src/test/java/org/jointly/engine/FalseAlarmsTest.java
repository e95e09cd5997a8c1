package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Status;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With tidy habits and generated steady demand, at most 1 group-week in 50 is held. Nobody accepts any alert. */
class FalseAlarmsTest {
    private static final int WEEKS = Integer.getInteger("jointly.weeks", 26);
    private static final int GROUPS_OF_EACH_PACE = Integer.getInteger("jointly.groups", 1);

    /** Weekly means are drawn between the two figures. Demand is Poisson, or has this many times the variance. */
    private enum Pace {
        FAST(10, 200, 1),
        SLOW(0.03, 1, 1),
        LUMPY(0.5, 10, 15);

        final double least;
        final double most;
        final double dispersion;

        Pace(double least, double most, double dispersion) {
            this.least = least;
            this.most = most;
            this.dispersion = dispersion;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 50})
    void atMostOneGroupWeekInFiftyIsHeld(int items) {
        TestClock clock = new TestClock(EngineFixture.START, EngineFixture.PARIS);
        try (TestDatabase store = TestDatabase.h2();
                Engine engine = Engine.open(store.database(), EngineOptions.of(clock))) {
            engine.site().change(engine.site().settings().withAutoApproveBelow(1e9), "ada");
            List<TidyShop> shops = shops(engine, items, items == 3 ? 3 * GROUPS_OF_EACH_PACE : GROUPS_OF_EACH_PACE);
            Map<String, Integer> alerts = new TreeMap<>();
            int held = 0;
            int orders = 0;
            for (int week = 0; week < WEEKS; week++) {
                shops.forEach(TidyShop::sendFiles);
                engine.runs().runToEnd(false, "pia");
                for (TidyShop shop : shops) {
                    Overview.Row row = engine.overview().of(shop.id);
                    assertThat(row.proposal().status())
                            .as(row.proposal().reason())
                            .isNotEqualTo(Status.FAILED);
                    row.alerts().stream()
                            .filter(alert -> alert.kind() != Alert.Kind.NOTE)
                            .forEach(alert -> alerts.merge(
                                    alert.kind() + " " + alert.check() + " " + shop.id.replaceAll("\\d", ""),
                                    1,
                                    Integer::sum));
                    held += isHeld(row) ? 1 : 0;
                    orders += row.proposal().lineCount() > 0 ? 1 : 0;
                    shop.place(engine.proposals().get(row.proposal().id()));
                    shop.trade();
                }
                clock.advance(Duration.ofDays(7));
            }
            int groupWeeks = WEEKS * shops.size();
            System.out.printf(
                    "Groups of %d: %d of %d group-weeks held, %d orders. %s%n",
                    items, held, groupWeeks, orders, alerts);
            assertThat(orders).isGreaterThan(groupWeeks / 20);
            assertThat(held).as(alerts.toString()).isLessThanOrEqualTo(groupWeeks / 50);
        }
    }

    private static boolean isHeld(Overview.Row row) {
        return row.proposal().status().awaitsApproval()
                || row.alerts().stream().anyMatch(alert -> alert.kind() == Alert.Kind.HELD);
    }

    private static List<TidyShop> shops(Engine engine, int items, int ofEachPace) {
        SplittableRandom random = new SplittableRandom(Long.getLong("jointly.seed", 1) * 1000 + items);
        List<TidyShop> shops = new ArrayList<>();
        for (Pace pace : Pace.values()) {
            for (int number = 0; number < ofEachPace; number++) {
                ItemTerms terms = new ItemTerms(random.nextInt(4), 0, 0, 0, 0);
                List<Item> stocked = IntStream.range(0, items)
                        .mapToObj(i -> item("item" + i, pace, random).withTerms(terms))
                        .toList();
                // The order cost at which the textbook cycle is from two to eight weeks.
                double holding = stocked.stream()
                        .mapToDouble(
                                item -> item.holdingCost() / 52 * item.demand().weeklyMean())
                        .sum();
                double orderCost = holding * Math.pow(random.nextDouble(2, 8), 2) / 2;
                Problem problem = TidyShop.problem(orderCost, stocked);
                shops.add(new TidyShop(engine, pace.name() + number, problem, random.nextLong()));
            }
        }
        return shops;
    }

    private static Item item(String sku, Pace pace, SplittableRandom random) {
        double yearly = 52 * pace.least * Math.pow(pace.most / pace.least, random.nextDouble());
        double price = Math.rint(2 * Math.pow(25, random.nextDouble()));
        Demand demand = pace.dispersion == 1
                ? Demand.poisson(yearly)
                : Demand.negativeBinomial(yearly, pace.dispersion * yearly, 1);
        return Item.of(sku, price, price / 4, 19 * price / 4, demand);
    }
}
