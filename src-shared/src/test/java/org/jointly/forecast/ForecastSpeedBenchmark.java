package org.jointly.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Times a site's forecast from a cold start, on generated groups of 50 items with three years of sales. Not in CI. */
class ForecastSpeedBenchmark {
    private static final int WEEKS = 156;

    @Test
    void wholeSite() {
        int groups = Integer.getInteger("jointly.groups", 1000);
        SplittableRandom random = new SplittableRandom(1);
        List<GroupSeries> site = new ArrayList<>();
        for (int g = 0; g < groups; g++) {
            site.add(group("g" + g, g % 5 == 0, random));
        }
        LocalDate today = GeneratedSales.week(WEEKS);

        double start = processorSeconds();
        SiteForecaster forecaster = SiteForecaster.learn(site, today);
        double learned = processorSeconds();
        int forecasts = site.stream()
                .mapToInt(group -> forecaster.forecast(group, today).items().size())
                .sum();
        double end = processorSeconds();

        assertThat(forecasts).isEqualTo(50 * groups);
        System.out.printf(
                "%,d items: %.1f s of processor time for the pattern, and %.1f s for the forecasts%n",
                forecasts, learned - start, end - learned);
    }

    /** Of the whole process, so with the compiler's and the collector's. */
    static double processorSeconds() {
        return ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime() / 1e9;
    }

    private static GroupSeries group(String name, boolean promoted, SplittableRandom random) {
        List<ItemSeries> items = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            String sku = name + "-" + i;
            double level = Math.exp(random.nextDouble(-2, 5));
            double[] sales = new double[WEEKS];
            List<DemandEvent> events = new ArrayList<>();
            for (int t = 0; t < WEEKS; t++) {
                double mean = level * (1 + 0.4 * Math.sin(2 * Math.PI * t / 52));
                if (promoted && random.nextInt(8) == 0) {
                    events.add(new DemandEvent(sku, GeneratedSales.week(t), DemandEvent.Kind.PROMOTION, 1));
                    mean *= 2;
                }
                sales[t] = Math.floor(mean * (0.5 + 0.5 * random.nextExponential()) + random.nextDouble());
            }
            items.add(GeneratedSales.item(sku, sales, PlannerInput.of(events, List.of())));
        }
        return new GroupSeries(name, items);
    }
}
