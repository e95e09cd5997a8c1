package org.jointly.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;

/** Generated series with known means. */
final class GeneratedSales {
    static final LocalDate START = LocalDate.of(2022, 1, 3);

    private GeneratedSales() {}

    static LocalDate week(int index) {
        return START.plusWeeks(index);
    }

    static double[] poisson(long seed, int weeks, IntToDoubleFunction mean) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        return IntStream.range(0, weeks)
                .mapToDouble(t -> mean.applyAsDouble(t) > 0 ? random.nextPoisson(mean.applyAsDouble(t)) : 0)
                .toArray();
    }

    static ItemSeries item(String sku, double[] sales, PlannerInput input) {
        return ItemSeries.of(sku, 10, START, sales, input);
    }

    static ItemSeries item(String sku, double[] sales) {
        return item(sku, sales, PlannerInput.NONE);
    }

    /** Items with the same means, and draws of their own. */
    static GroupSeries group(String name, int items, int weeks, IntToDoubleFunction mean) {
        return new GroupSeries(
                name,
                IntStream.range(0, items)
                        .mapToObj(i -> item(name + i, poisson(1000L * name.hashCode() + i, weeks, mean)))
                        .toList());
    }

    /** Of a site that is these items alone. */
    static GroupForecast forecast(int week, ItemSeries... items) {
        return forecast(week, new GroupSeries("only", List.of(items)));
    }

    static GroupForecast forecast(int week, GroupSeries group) {
        return SiteForecaster.learn(List.of(group), week(week)).forecast(group, week(week));
    }
}
