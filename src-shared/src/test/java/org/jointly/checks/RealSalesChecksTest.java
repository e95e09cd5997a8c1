package org.jointly.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.ItemForecast;
import org.jointly.forecast.PlannerInput;
import org.jointly.forecast.RollingForecast;
import org.jointly.history.DemandFile;
import org.jointly.history.DemandHistory;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often the checks on sales hold a group of a real company, in each week after its first year. */
class RealSalesChecksTest {
    private record Listed(String sku, String supplier, double unitCost) {}

    private record Supplier(List<Listed> items, GroupSeries series) {}

    @ParameterizedTest
    @ValueSource(strings = {"pasta", "walmart", "vn2", "juice", "gadgets", "spares"})
    void plannerWhoAcceptsEachAlertIsAskedInAtMostOneGroupWeekInTwenty(String company) throws IOException {
        Path folder = Path.of(System.getProperty("jointly.shared", "absent"), "data", "companies", company);
        assumeTrue(Files.isDirectory(folder), "The real sales are not here");
        List<Listed> items = Files.readAllLines(folder.resolve("items.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> new Listed(row[0], row[1], Double.parseDouble(row[2])))
                .toList();
        List<String> skus = items.stream().map(Listed::sku).toList();
        DemandHistory sales = DemandFile.read(TableSource.of(folder.resolve("demand.csv")), skus, ReadOptions.DEFAULT)
                .history();
        Path events = folder.resolve("events.csv");
        PlannerInput input = Files.exists(events)
                ? EventsFile.input(List.of(EventsFile.read(TableSource.of(events), skus, ReadOptions.DEFAULT)))
                : PlannerInput.NONE;
        List<Supplier> suppliers = suppliers(items, sales, input);
        RollingForecast forecast =
                new RollingForecast(suppliers.stream().map(Supplier::series).toList());

        int weeks = 0;
        int held = 0;
        int asked = 0;
        Set<String> accepted = new HashSet<>();
        for (int week = 52; week <= sales.weeks(); week++) {
            LocalDate today = sales.weekStart(week);
            DemandHistory known = sales.before(today);
            for (Supplier supplier : suppliers) {
                List<String> causes = OrderChecks.of(
                                CheckedWeek.of(today, "forecast", checked(supplier, forecast, today))
                                        .withSales(known, List.of())
                                        .withPromotions((sku, monday) -> promoted(input, sku, monday)))
                        .stream()
                        .filter(Finding::holds)
                        .flatMap(finding -> finding.causes().stream().map(cause -> finding.check() + " " + cause))
                        .toList();
                weeks++;
                held += causes.isEmpty() ? 0 : 1;
                asked += accepted.addAll(causes) ? 1 : 0;
            }
        }
        System.out.printf(
                "%s: %d group-weeks, %.1f%% held if each alert is accepted, %.1f%% if none is%n",
                company, weeks, 100.0 * asked / weeks, 100.0 * held / weeks);
        assertThat(asked).as(accepted.toString()).isLessThanOrEqualTo(weeks / 20);
    }

    private static List<Supplier> suppliers(List<Listed> all, DemandHistory sales, PlannerInput input) {
        Map<String, Double> costs = all.stream().collect(Collectors.toMap(Listed::sku, Listed::unitCost));
        List<Supplier> suppliers = new ArrayList<>();
        all.stream()
                .collect(Collectors.groupingBy(Listed::supplier, TreeMap::new, Collectors.toList()))
                .forEach((name, items) -> {
                    List<String> skus = items.stream().map(Listed::sku).toList();
                    DemandHistory own = DemandHistory.of(
                            sales.firstWeek(),
                            skus,
                            skus.stream().map(sales::netSales).toArray(double[][]::new));
                    suppliers.add(new Supplier(items, GroupSeries.of(name, own, costs::get, input)));
                });
        return suppliers;
    }

    /** No shelf is empty, so that none excuses a stop in sales. */
    private static List<CheckedItem> checked(Supplier supplier, RollingForecast forecast, LocalDate today) {
        List<ItemForecast> expected =
                forecast.forecast(supplier.series(), today).items();
        return IntStream.range(0, expected.size())
                .mapToObj(i -> new CheckedItem(
                        supplier.items().get(i).sku(),
                        supplier.items().get(i).unitCost(),
                        2,
                        expected.get(i).mean(0, 4) / 4,
                        1e9,
                        0,
                        0))
                .toList();
    }

    private static boolean promoted(PlannerInput input, String sku, LocalDate monday) {
        return input.events(sku).stream()
                .anyMatch(event -> event.kind() == DemandEvent.Kind.PROMOTION
                        && event.amount() > 0
                        && event.date().with(DayOfWeek.MONDAY).equals(monday));
    }
}
