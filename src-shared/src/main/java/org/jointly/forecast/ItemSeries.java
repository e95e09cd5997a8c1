package org.jointly.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jointly.history.DemandHistory;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** All that an item's forecast rests on: its weekly sales, and what a planner knows about it. Immutable. */
public final class ItemSeries {
    private final String sku;
    private final double unitValue;
    private final int first;
    private final double[] netSales;
    private final List<DemandEvent> events;
    private final ItemSetting setting;

    private ItemSeries(
            String sku, double unitValue, int first, double[] netSales, List<DemandEvent> events, ItemSetting setting) {
        this.sku = sku;
        this.unitValue = unitValue;
        this.first = first;
        this.netSales = netSales;
        this.events = events;
        this.setting = setting;
    }

    /**
     * From weekly totals.
     *
     * @param unitValue what one unit is worth, by which its errors are weighed against other items'
     * @param netSales by week: NaN for a stock-out, and negative where returns exceed sales
     */
    public static ItemSeries of(
            String sku, double unitValue, LocalDate firstWeek, double[] netSales, PlannerInput input) {
        if (!(unitValue >= 0 && Double.isFinite(unitValue))) {
            throw new InputException("The value of sku " + sku + " is " + Numbers.plain(unitValue)
                    + ", but must be 0 or more. Give its unit cost.");
        }
        for (double sales : netSales) {
            if (Double.isInfinite(sales)) {
                throw new InputException("A week's sales of sku " + sku + " are infinite. Check its lines.");
            }
        }
        return new ItemSeries(
                sku, unitValue, Weeks.of(firstWeek), netSales.clone(), input.events(sku), input.setting(sku));
    }

    public static ItemSeries of(String sku, double unitValue, DemandHistory history, PlannerInput input) {
        return of(sku, unitValue, history.firstWeek(), history.netSales(sku), input);
    }

    /** The same with other events, such as only one warehouse's. */
    public ItemSeries withEvents(List<DemandEvent> others) {
        return new ItemSeries(sku, unitValue, first, netSales, List.copyOf(others), setting);
    }

    public String sku() {
        return sku;
    }

    public double unitValue() {
        return unitValue;
    }

    /** The Monday of the first week. */
    public LocalDate firstWeek() {
        return Weeks.monday(first);
    }

    public double[] netSales() {
        return netSales.clone();
    }

    public List<DemandEvent> events() {
        return events;
    }

    public ItemSetting setting() {
        return setting;
    }

    /**
     * What was known as the week of this day began: the earlier weeks' sales, and the events of those and of the next
     * eight weeks.
     */
    public ItemSeries asKnownOn(LocalDate day) {
        int now = Weeks.of(day);
        LocalDate unknown = Weeks.monday(now + Weeks.NOTICE);
        double[] past = Arrays.copyOf(netSales, Math.max(0, Math.min(netSales.length, now - first)));
        List<DemandEvent> known = events.isEmpty()
                ? events
                : events.stream()
                        .filter(event -> event.date().isBefore(unknown))
                        .toList();
        return new ItemSeries(sku, unitValue, first, past, known, setting);
    }

    int first() {
        return first;
    }

    int end() {
        return first + netSales.length;
    }

    /** NaN outside the history. */
    double sales(int week) {
        return week < first || week >= end() ? Double.NaN : netSales[week - first];
    }
}
