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
import org.jointly.policy.Decision;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.SupplierCalendar;
import org.junit.jupiter.api.Test;

class SteadyOrderTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 3, 3);

    @Test
    void noOrderBreaksAHardTermWhateverThePolicyWanted() {
        int orders = 0;
        int bent = 0;
        for (int seed = 0; seed < 500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(1, 6);
            List<Item> items = new ArrayList<>();
            Map<String, ItemBuyingTerms> further = new HashMap<>();
            double[] position = new double[size];
            double[] min = new double[size];
            double[] max = new double[size];
            for (int i = 0; i < size; i++) {
                double price = random.nextDouble(1, 30);
                double mean = pick(random, 0, 0.5, 4, 30);
                items.add(Item.of("item-" + i, price, price / 4, 5 * price, Demand.poisson(52 * mean))
                        .withTerms(new ItemTerms(
                                random.nextInt(4), pick(random, 0, 0, 12), pick(random, 0, 0, 30), 1, 0)));
                further.put(
                        "item-" + i,
                        ItemBuyingTerms.NONE
                                .withShelfLife((int) pick(random, 0, 2, 12))
                                .withPriceBreaks(
                                        random.nextBoolean() ? List.of() : List.of(new PriceBreak(20, 0.7 * price))));
                position[i] = Math.rint(mean * random.nextDouble(-2, 6));
                min[i] = Math.rint(4 * mean);
                max[i] = Math.rint(mean * random.nextDouble(5, 20)) + 1;
            }
            OrderTerms limits = new OrderTerms(pick(random, 0, 300), pick(random, 0, 0, 400), 0, 0);
            Problem problem = Problem.of("", 50, 0.05, items).withTerms(limits);
            BuyingTerms buying = new BuyingTerms(further, Freight.NONE, new SupplierCalendar(4, TODAY, List.of()));
            boolean closed = seed % 5 == 0;
            Policy policy = Policies.of(WeeklyModel.of(problem), Parameters.minMax(min, max));
            SteadyOrder terms = new SteadyOrder(problem, buying, TODAY.plusWeeks(closed ? 1 : 4));

            Decision decision = terms.decide(policy, Stock.of(position));

            String name = "seed " + seed;
            double value = 0;
            double[] units = new double[size];
            for (Decision.Line line : decision.lines()) {
                int i = problem.indexOf(line.sku());
                Item item = items.get(i);
                ItemBuyingTerms own = buying.of(line.sku());
                units[i] = line.quantity();
                value += units[i] * item.unitCost() * (own.priceBreaks().isEmpty() || units[i] < 20 ? 1 : 0.7);
                assertThat(units[i])
                        .as(name)
                        .isGreaterThanOrEqualTo(item.terms().minOrder());
                assertThat(units[i] % Math.max(1, item.terms().packSize()))
                        .as(name)
                        .isZero();
                double sold = item.demand().weeklyMean() * (item.terms().leadTimeWeeks() + own.shelfLifeWeeks());
                assertThat(own.shelfLifeWeeks() == 0 ? 0 : position[i] + units[i] - sold)
                        .as(name)
                        .isLessThan(0.01);
            }
            assertThat(decision.value()).as(name).isCloseTo(value, within(1e-6));
            assertThat(decision.order() && (closed || value < limits.minValue() - 1e-6))
                    .as(name)
                    .isFalse();
            assertThat(limits.maxWeight() > 0 && Arrays.stream(units).sum() > 400)
                    .as(name)
                    .isFalse();
            assertThat(terms.brokenTerms(position, units)).as(name).isEmpty();
            orders += decision.order() ? 1 : 0;
            bent += decision.order()
                            && !decision.lines()
                                    .equals(policy.explain(Stock.of(position)).lines())
                    ? 1
                    : 0;
        }
        assertThat(orders).isGreaterThan(200);
        assertThat(bent).isGreaterThan(50);
    }

    @Test
    void anEditIsToldEachTermThatItBreaks() {
        Problem problem = Problem.of("", 50, 0.05, List.of(Item.of("A", 10, 2, 50, Demand.poisson(520))))
                .withTerms(new OrderTerms(500, 0, 0, 0));
        BuyingTerms buying = new BuyingTerms(
                Map.of("A", ItemBuyingTerms.NONE.withShelfLife(4).withPriceBreaks(List.of(new PriceBreak(50, 9)))),
                Freight.NONE,
                new SupplierCalendar(2, TODAY.plusWeeks(1), List.of()));

        assertThat(new SteadyOrder(problem, buying, TODAY).brokenTerms(new double[] {5}, new double[] {50}))
                .containsExactly(
                        "The order is worth 450.00, below the supplier's minimum of 500.00.",
                        "A: 50 would outlast its shelf life. About 35 will sell in time.",
                        "The supplier takes no orders this week.");
    }

    private static double pick(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
