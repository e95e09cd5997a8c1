package org.jointly.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;

class TermsPropertyTest {

    @Property(tries = 400, seed = "20261221")
    void noOrderEverBreaksATerm(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = problem(random);
        WeeklyModel model = WeeklyModel.of(problem);
        int size = problem.size();
        for (String name : DecisionTest.rules()) {
            double[] levels = random.doubles(size, 1, 90).map(Math::rint).toArray();
            Parameters parameters = Parameters.of(name, levels)
                    .withThreshold(0)
                    .withReviewWeeks(1)
                    .withAggregateQuantity(1);
            Policy policy = Policies.of(
                    model,
                    name.equals(PolicyNames.CAN_ORDER)
                                    || name.equals(PolicyNames.INDEPENDENT)
                                    || name.equals(PolicyNames.MIN_MAX)
                            ? parameters.withReorderPoints(Arrays.stream(levels)
                                    .map(level -> level / 2)
                                    .toArray())
                            : parameters);
            for (double spread : new double[] {30, 150, 1e7}) {
                Stock stock = Stock.of(random.doubles(size, -spread, spread).toArray());
                Batch batch = Batch.of(stock);
                policy.decide(batch);
                double[] explained = new double[size];
                policy.explain(stock).lines().forEach(line -> explained[problem.indexOf(line.sku())] = line.quantity());

                assertKeepsTerms(problem, explained);
                assertThat(batch.quantity()).containsExactly(explained, within(1e-4));
            }
            assertThat(policy.explain(Stock.of(random.doubles(size, -2e6, -1e6).toArray()))
                            .order())
                    .as("a deep backlog orders")
                    .isTrue();
        }
    }

    private static void assertKeepsTerms(Problem problem, double[] quantities) {
        double value = 0;
        double weight = 0;
        double volume = 0;
        double units = 0;
        for (int i = 0; i < quantities.length; i++) {
            Item item = problem.items().get(i);
            if (quantities[i] != 0) {
                assertThat(quantities[i])
                        .isPositive()
                        .isGreaterThanOrEqualTo(item.terms().minOrder());
                assertThat(Math.IEEEremainder(
                                quantities[i],
                                item.terms().packSize() > 0 ? item.terms().packSize() : 1))
                        .isCloseTo(0, within(1e-6));
            }
            value += quantities[i] * item.unitCost();
            weight += quantities[i] * item.terms().weight();
            volume += quantities[i] * item.terms().volume();
            units += quantities[i];
        }
        OrderTerms terms = problem.terms();
        assertThat(units == 0 || value >= terms.minValue() - 1e-6)
                .as("value %s under %s", value, terms)
                .isTrue();
        assertThat(terms.maxWeight() == 0 || weight <= terms.maxWeight() + 1e-6)
                .as("weight %s under %s", weight, terms)
                .isTrue();
        assertThat(terms.maxVolume() == 0 || volume <= terms.maxVolume() + 1e-6)
                .as("volume %s under %s", volume, terms)
                .isTrue();
        assertThat(terms.maxUnits() == 0 || units <= terms.maxUnits() + 1e-6)
                .as("units %s under %s", units, terms)
                .isTrue();
    }

    /** Terms built around one order that keeps them all, so that they never contradict each other. */
    private static Problem problem(SplittableRandom random) {
        List<Item> items = new ArrayList<>();
        for (int i = random.nextInt(6); i >= 0; i--) {
            ItemTerms terms = new ItemTerms(
                    random.nextInt(3),
                    new double[] {0, 0.4, 1, 6, 25}[random.nextInt(5)],
                    random.nextBoolean() ? 0 : random.nextInt(40),
                    random.nextDouble(0.1, 4),
                    random.nextDouble(0.1, 4));
            items.add(new Item(
                    "item-" + i,
                    random.nextDouble(0.5, 20),
                    random.nextDouble(0.5, 5),
                    random.nextDouble(5, 90),
                    Demand.poisson(random.nextInt(4) * 100),
                    terms));
        }
        ToDoubleFunction<ToDoubleFunction<Item>> total = perUnit -> items.stream()
                .mapToDouble(item -> perUnit.applyAsDouble(item) * item.smallestOrder())
                .sum();
        DoubleSupplier room = () -> random.nextBoolean() ? 0 : random.nextDouble(1, 4);
        return Problem.of("generated", 30, 0.05, items)
                .withTerms(new OrderTerms(
                        random.nextBoolean() ? 0 : random.nextDouble(0.3, 1) * total.applyAsDouble(Item::unitCost),
                        room.getAsDouble()
                                * total.applyAsDouble(item -> item.terms().weight()),
                        room.getAsDouble()
                                * total.applyAsDouble(item -> item.terms().volume()),
                        room.getAsDouble() * total.applyAsDouble(item -> 1)));
    }
}
