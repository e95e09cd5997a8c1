package org.jointly.example;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.history.StockLevel;
import org.jointly.tables.CsvWriter;
import org.jspecify.annotations.Nullable;

/** Writes a generated group as the three files, as in {@code examples/}. */
public final class ExampleFiles {
    private static final String LABEL = "# Generated example data";
    private static final int WORKING_DAYS = 5;

    private record Column(String title, Function<CatalogueItem, @Nullable Object> cell) {}

    private static final List<Column> ITEM_COLUMNS = List.of(
            new Column("sku", CatalogueItem::sku),
            new Column("description", CatalogueItem::description),
            new Column("unit_cost", CatalogueItem::unitCost),
            new Column("holding_cost", CatalogueItem::holdingCost),
            new Column("backlog_cost", CatalogueItem::backlogCost),
            new Column("lead_time_weeks", item -> given(item.terms().leadTimeWeeks())),
            new Column("pack_size", item -> given(item.terms().packSize())),
            new Column("min_order", item -> given(item.terms().minOrder())),
            new Column("weight", item -> given(item.terms().weight())),
            new Column(
                    "min_level",
                    item -> item.levels() == null ? null : item.levels().min()),
            new Column(
                    "max_level",
                    item -> item.levels() == null ? null : item.levels().max()));

    private ExampleFiles() {}

    /** The items file, with only the columns that the group uses. */
    public static String items(Catalogue catalogue) {
        List<Column> used = ITEM_COLUMNS.stream()
                .filter(column -> catalogue.items().stream()
                        .anyMatch(item -> column.cell().apply(item) != null))
                .toList();
        CsvWriter csv = labelled().row(used.stream().map(Column::title).toList());
        for (CatalogueItem item : catalogue.items()) {
            List<@Nullable Object> cells = new ArrayList<>();
            used.forEach(column -> cells.add(column.cell().apply(item)));
            csv.row(cells);
        }
        return csv.toString();
    }

    /** Dated sales lines that read back as {@code history}. Each item sells on one working day of a week. */
    public static String sales(DemandHistory history) {
        CsvWriter csv = labelled().row("sku", "date", "quantity");
        List<String> skus = history.skus();
        List<double[]> sales = skus.stream().map(history::netSales).toList();
        for (int week = 0; week < history.weeks(); week++) {
            // The weeks at the ends keep their empty lines, which show that they are whole.
            boolean atEnd = week == 0 || week == history.weeks() - 1;
            for (int weekday = 0; weekday < WORKING_DAYS; weekday++) {
                LocalDate day = history.weekStart(week).plusDays(weekday);
                for (int i = 0; i < skus.size(); i++) {
                    if ((i + week) % WORKING_DAYS == weekday && (atEnd || sales.get(i)[week] != 0)) {
                        csv.row(skus.get(i), day, sales.get(i)[week]);
                    }
                }
            }
        }
        return csv.toString();
    }

    public static String stock(List<StockLevel> stock) {
        CsvWriter csv = labelled().row("sku", "on_hand", "on_order", "reserved");
        stock.forEach(level -> csv.row(level.sku(), level.onHand(), level.onOrder(), level.reserved()));
        return csv.toString();
    }

    private static CsvWriter labelled() {
        return new CsvWriter().row(LABEL);
    }

    private static @Nullable Double given(double term) {
        return term == 0 ? null : term;
    }
}
