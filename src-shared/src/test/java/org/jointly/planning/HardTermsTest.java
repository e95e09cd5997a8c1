package org.jointly.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.policy.Decision;
import org.jointly.policy.Stock;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.SupplierCalendar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random groups, from dead and slow items to very fast ones. */
class HardTermsTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 3, 3);

    @ParameterizedTest
    @ValueSource(strings = {Planner.FORECAST, Planner.COVER})
    void noOrderBreaksATermAndTheSameInputsGiveTheSameOrder(String policy) {
        int orders = 0;
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<CatalogueItem> items = new ArrayList<>();
            List<ItemForecast> forecasts = new ArrayList<>();
            List<ItemSupply> supplies = new ArrayList<>();
            Map<String, ItemBuyingTerms> further = new HashMap<>();
            for (int i = random.nextInt(6); i >= 0; i--) {
                double price = random.nextDouble(1, 30);
                double mean = pick(random, 0, 0.01, 0.5, 4, 30, 1e6);
                items.add(CatalogueItem.of("item-" + i, price, price / 4, price * pick(random, 0.5, 5, 50))
                        .withTerms(new ItemTerms(
                                random.nextInt(7), pick(random, 0, 0, 2.5, 12), pick(random, 0, 0, 30), 1, 0)));
                further.put(
                        "item-" + i,
                        seed % 3 == 0
                                ? ItemBuyingTerms.NONE
                                : new ItemBuyingTerms(
                                        pick(random, 0, price),
                                        pick(random, 0, 0, 0.97),
                                        pick(random, 0, 3),
                                        random.nextBoolean()
                                                ? List.of()
                                                : List.of(new PriceBreak(pick(random, 10, 200), 0.9 * price)),
                                        pick(random, 0, 1.5),
                                        (int) pick(random, 0, 0, 2, 12)));
                double[] means = new double[52];
                Arrays.setAll(means, week -> mean * pick(random, 0, 1, 1, 1, 5));
                forecasts.add(new ItemForecast(
                        means,
                        new double[] {0, 0, 0, pick(random, 0, 0, 40)},
                        pick(random, 0, 1, 40),
                        pick(random, 0, 0.3),
                        pick(random, 0, 0.3),
                        pick(random, 1, 1, 0.01)));
                supplies.add(new ItemSupply(
                        Math.rint(mean * random.nextDouble(-2, 8)),
                        List.of(new ItemSupply.Arrival(random.nextInt(12), Math.rint(mean * pick(random, 0, 3))))));
            }
            OrderTerms order = new OrderTerms(pick(random, 0, 0, 300), pick(random, 0, 0, 400), 0, 0);
            PlanningTerms terms = new PlanningTerms(new Catalogue(items), pick(random, 0, 5, 100), 0.05, order)
                    .withBuying(
                            new BuyingTerms(
                                    further,
                                    seed % 4 == 1 ? new Freight(25, pick(random, 0, 500, 5000)) : Freight.NONE,
                                    new SupplierCalendar(
                                            (int) pick(random, 1, 1, 2),
                                            TODAY,
                                            List.of(new SupplierCalendar.Closure(
                                                    TODAY.plusWeeks(seed % 9),
                                                    TODAY.plusWeeks(seed % 9 + 3)
                                                            .minusDays(1))))),
                            TODAY);

            Decision decision = Planner.decide(policy, terms, forecasts, supplies, Stock.NO_ORDER_YET);

            assertThat(Planner.decide(policy, terms, forecasts, supplies, Stock.NO_ORDER_YET))
                    .isEqualTo(decision);
            assertThat(Arrays.stream(Planner.quantities(policy, terms, forecasts, supplies, Stock.NO_ORDER_YET))
                            .filter(units -> units != 0))
                    .isEqualTo(decision.lines().stream()
                            .map(Decision.Line::quantity)
                            .toList());
            assertThat(decision.testValue() + decision.threshold()).isFinite();
            obeys(terms, decision, "seed " + seed);
            assertThat(seed % 9 == 0 && decision.order())
                    .as("ordered in a closure, seed " + seed)
                    .isFalse();
            for (Decision.Line line : decision.lines()) {
                int i = terms.catalogue().skus().indexOf(line.sku());
                int life = further.get(line.sku()).shelfLifeWeeks();
                int weeks = items.get(i).terms().leadTimeWeeks() + life;
                double stockAtExpiry =
                        Planner.projectedStock(forecasts.get(i), supplies.get(i), weeks + 1)[Math.max(0, weeks - 1)];
                assertThat(life == 0 ? 0 : stockAtExpiry + line.quantity())
                        .as("outlasts its shelf life, seed " + seed)
                        .isLessThan(0.01);
            }
            orders += decision.order() ? 1 : 0;
        }
        assertThat(orders).isBetween(50, 145);
    }

    private static void obeys(PlanningTerms terms, Decision decision, String name) {
        double weight = 0;
        for (Decision.Line line : decision.lines()) {
            ItemTerms own = terms.catalogue().find(line.sku()).orElseThrow().terms();
            assertThat(line.quantity()).as(name).isPositive().isGreaterThanOrEqualTo(own.minOrder());
            if (own.packSize() > 0) {
                double packs = line.quantity() / own.packSize();
                assertThat(packs).as(name).isCloseTo(Math.rint(packs), within(1e-6));
            }
            weight += line.quantity() * own.weight();
        }
        if (decision.order()) {
            assertThat(decision.value()).as(name).isGreaterThan(terms.order().minValue() - 1e-6);
        }
        if (terms.order().maxWeight() > 0) {
            assertThat(weight).as(name).isLessThan(terms.order().maxWeight() + 1e-6);
        }
    }

    private static double pick(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
