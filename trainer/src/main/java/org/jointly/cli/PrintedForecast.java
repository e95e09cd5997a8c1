package org.jointly.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jointly.company.CompanyGroup;
import org.jointly.forecast.DemandOverWeeks;
import org.jointly.forecast.ForecastAccuracy;
import org.jointly.forecast.GroupForecast;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.CatalogueItem;
import org.jointly.tables.CsvWriter;
import org.jspecify.annotations.Nullable;

/**
 * What {@code forecast} prints, as JSON, CSV or text.
 *
 * @param week the Monday of the first week
 */
record PrintedForecast(
        LocalDate week, List<PrintedGroup> groups, @Nullable ForecastAccuracy accuracy) {
    /** A terminal has room for this many weeks beside the totals. */
    private static final int WEEKS_SHOWN = 6;

    record PrintedGroup(
            String supplier, String warehouse, String name, List<PrintedItem> items, List<PrintedNote> notes) {
        static PrintedGroup of(CompanyGroup group, GroupForecast forecast, LocalDate monday, int weeks) {
            return new PrintedGroup(
                    group.supplier(),
                    group.warehouse(),
                    group.name(),
                    IntStream.range(0, group.items().size())
                            .mapToObj(i -> PrintedItem.of(
                                    group.items().get(i).item(),
                                    forecast.items().get(i),
                                    monday,
                                    weeks))
                            .toList(),
                    forecast.notes().stream()
                            .map(note -> new PrintedNote(
                                    note.sku(),
                                    note.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                                    note.text()))
                            .toList());
        }
    }

    /** One item's weeks, their total, and the total of its lead time and one week more. */
    record PrintedItem(String sku, List<PrintedWeeks> weeks, PrintedWeeks total, PrintedWeeks leadTime) {
        static PrintedItem of(CatalogueItem item, ItemForecast forecast, LocalDate monday, int weeks) {
            return new PrintedItem(
                    item.sku(),
                    IntStream.range(0, weeks)
                            .mapToObj(k -> PrintedWeeks.of(forecast, monday, k, 1))
                            .toList(),
                    PrintedWeeks.of(forecast, monday, 0, weeks),
                    PrintedWeeks.of(forecast, monday, 0, item.terms().leadTimeWeeks() + 1));
        }
    }

    /**
     * The demand of some weeks.
     *
     * @param forecast the mean, without what is booked
     * @param high the 90% quantile, with what is booked
     */
    record PrintedWeeks(LocalDate date, int weeks, double forecast, double booked, double deviation, double high) {
        static PrintedWeeks of(ItemForecast forecast, LocalDate monday, int from, int weeks) {
            DemandOverWeeks demand = DemandOverWeeks.of(forecast, from, from + weeks);
            return new PrintedWeeks(
                    monday.plusWeeks(from),
                    weeks,
                    thousandths(demand.mean()),
                    thousandths(demand.booked()),
                    thousandths(Math.sqrt(demand.variance())),
                    demand.quantile(ForecastAccuracy.QUANTILE));
        }

        private static double thousandths(double units) {
            return Math.rint(1000 * units) / 1000;
        }
    }

    record PrintedNote(String sku, String kind, String text) {}

    byte[] csv() {
        CsvWriter csv =
                new CsvWriter().row("sku", "supplier", "warehouse", "date", "forecast", "booked", "deviation", "high");
        for (PrintedGroup group : groups) {
            for (PrintedItem item : group.items()) {
                for (PrintedWeeks one : item.weeks()) {
                    csv.row(
                            item.sku(),
                            group.supplier(),
                            group.warehouse(),
                            one.date(),
                            one.forecast(),
                            one.booked(),
                            one.deviation(),
                            one.high());
                }
            }
        }
        return csv.toBytes();
    }

    void printItems(PrintWriter out, boolean withFigures) {
        for (PrintedGroup group : groups) {
            if (!group.items().isEmpty() && (withFigures || !group.notes().isEmpty())) {
                out.println(oneLine(group.name()) + ": demand from the week of " + week);
                if (withFigures) {
                    table(group.items()).print(out);
                }
                group.notes().forEach(note -> out.println("  " + oneLine(note.text())));
                out.println();
            }
        }
        if (withFigures) {
            out.println("Figures include customers' orders. The total stays within High nine times in ten.");
        }
    }

    void printAccuracy(PrintWriter out) {
        if (accuracy == null) {
            out.println("Accuracy is not measured: the history has no sales after the warm-up and a lead time.");
            return;
        }
        out.printf(
                Locale.ROOT,
                "Accuracy of %,d forecasts of lead-time demand, made in the weeks of %s to %s:%n",
                accuracy.forecasts(),
                accuracy.firstWeek(),
                accuracy.lastWeek());
        out.println(
                "  Demand stayed within High in " + Output.percent(accuracy.coverage()) + " of them. The aim is 90%.");
        out.println("  Errors came to " + Output.percent(accuracy.error()) + " of sales by value, against "
                + Output.percent(accuracy.steadyError()) + " for the mean of the last 52 weeks.");
        out.println("  In all, forecasts were " + Output.percent(Math.abs(accuracy.bias()))
                + (accuracy.bias() < 0 ? " below" : " above") + " sales.");
    }

    private static TextTable table(List<PrintedItem> items) {
        List<PrintedWeeks> weeks = items.get(0).weeks();
        List<String> headings = new ArrayList<>(List.of("Item"));
        weeks.stream()
                .limit(WEEKS_SHOWN)
                .forEach(one -> headings.add(one.date().toString().substring("2026-".length())));
        headings.addAll(List.of(weeks.size() == 1 ? "1 week" : weeks.size() + " weeks", "High"));
        TextTable table = new TextTable(headings.toArray(String[]::new));
        for (PrintedItem item : items) {
            List<String> cells = new ArrayList<>(List.of(item.sku()));
            item.weeks().stream().limit(WEEKS_SHOWN).forEach(one -> cells.add(units(one.forecast() + one.booked())));
            cells.add(units(item.total().forecast() + item.total().booked()));
            cells.add(Output.quantity(item.total().high()).toPlainString());
            table.row(cells.toArray());
        }
        return table;
    }

    private static String units(double units) {
        BigDecimal exact = BigDecimal.valueOf(units);
        return (units > 0 && units < 0.1
                        ? exact.round(new MathContext(1))
                        : exact.setScale(units < 100 ? 1 : 0, RoundingMode.HALF_UP))
                .toPlainString();
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
