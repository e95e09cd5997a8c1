package org.jointly.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A site's sample in the form in which a server hands it to a trainer. Dates are written as 2026-03-02. Not public API.
 *
 * @param week the Monday of the server's week. The sales are those before it
 */
public record SiteSales(String week, List<SoldGroup> groups) {

    /** Not public API. */
    public record SoldGroup(String name, List<SoldItem> items) {}

    /**
     * Not public API.
     *
     * @param sales net, for each week from {@code firstWeek}; null for a stock-out
     */
    public record SoldItem(
            String sku,
            double unitValue,
            String firstWeek,
            List<@Nullable Double> sales,
            List<KnownEvent> events,
            @Nullable Double expectedWeeklySales,
            @Nullable String like,
            @Nullable String lastSellingDate) {}

    /** Not public API. */
    public record KnownEvent(String warehouse, String date, String kind, double amount) {}

    public static SiteSales of(SiteSample sample, LocalDate week) {
        return new SiteSales(
                week.toString(),
                sample.groups().stream()
                        .map(group -> new SoldGroup(
                                group.name(),
                                group.items().stream().map(SiteSales::write).toList()))
                        .toList());
    }

    public SiteSample toSample() {
        return SiteSample.of(groups.stream()
                .map(group -> new GroupSeries(
                        group.name(),
                        group.items().stream().map(SiteSales::read).toList()))
                .toList());
    }

    private static SoldItem write(ItemSeries item) {
        List<@Nullable Double> sales = new ArrayList<>();
        for (double units : item.netSales()) {
            sales.add(Double.isNaN(units) ? null : units);
        }
        ItemSetting setting = item.setting();
        return new SoldItem(
                item.sku(),
                item.unitValue(),
                item.firstWeek().toString(),
                sales,
                item.events().stream()
                        .map(event -> new KnownEvent(
                                event.warehouse(),
                                event.date().toString(),
                                event.kind().name(),
                                event.amount()))
                        .toList(),
                setting.expectedWeeklySales(),
                setting.likeSku(),
                Objects.toString(setting.lastSellingDate(), null));
    }

    private static ItemSeries read(SoldItem item) {
        String last = item.lastSellingDate();
        return ItemSeries.of(
                item.sku(),
                item.unitValue(),
                LocalDate.parse(item.firstWeek()),
                item.sales().stream()
                        .mapToDouble(units -> units == null ? Double.NaN : units)
                        .toArray(),
                PlannerInput.of(
                        item.events().stream()
                                .map(event -> new DemandEvent(
                                        item.sku(),
                                        event.warehouse(),
                                        LocalDate.parse(event.date()),
                                        DemandEvent.Kind.valueOf(event.kind()),
                                        event.amount()))
                                .toList(),
                        List.of(new ItemSetting(
                                item.sku(),
                                item.expectedWeeklySales(),
                                item.like(),
                                last == null ? null : LocalDate.parse(last)))));
    }
}
