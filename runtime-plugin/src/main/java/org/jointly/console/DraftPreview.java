package org.jointly.console;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jointly.console.UploadDrafts.Draft;
import org.jointly.engine.site.Settings;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandFile;
import org.jointly.history.DemandHistory;
import org.jointly.history.ItemsFile;
import org.jointly.history.StockFile;
import org.jointly.history.StockLevel;
import org.jointly.problem.InputException;
import org.jointly.tables.DateOrder;
import org.jointly.tables.DecimalMark;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A draft's files as they read with the options in a form. A part with no file is null.
 *
 * @param readings by the heading of each file
 * @param catalogue the uploaded items, or else the group's own
 * @param fault why a file cannot be used, or null
 */
record DraftPreview(
        Map<String, Reading> readings,
        @Nullable Catalogue catalogue,
        @Nullable DemandHistory history,
        @Nullable List<StockLevel> stock,
        @Nullable String fault) {
    static final String ITEMS = "items";
    static final String SALES = "sales";
    static final String STOCK = "stock";

    /** @param present the group's items, for a draft that brings none */
    static DraftPreview of(Draft draft, Form form, Settings settings, Supplier<Catalogue> present) {
        Map<String, Reading> readings = new LinkedHashMap<>();
        try {
            ReadOptions options = options(form, settings.schedule().zone());
            Optional<ItemsFile> items =
                    draft.table(ITEMS).map(table -> ItemsFile.read(table, options, settings.costDefaults()));
            items.ifPresent(file -> readings.put("Items", file.reading()));
            Catalogue catalogue = items.map(ItemsFile::catalogue).orElseGet(present);
            Optional<DemandFile> sales =
                    draft.table(SALES).map(table -> DemandFile.read(table, catalogue.skus(), options));
            sales.ifPresent(file -> readings.put("Sales", file.reading()));
            Optional<StockFile> stock = draft.table(STOCK)
                    .map(table -> StockFile.read(table, options).only(catalogue.skus()));
            stock.ifPresent(file -> readings.put("Stock", file.reading()));
            return new DraftPreview(
                    readings,
                    catalogue,
                    sales.map(DemandFile::history).orElse(null),
                    stock.map(StockFile::levels).orElse(null),
                    null);
        } catch (InputException e) {
            return new DraftPreview(Map.of(), null, null, null, Wording.withoutFlags(e.getMessage()));
        }
    }

    /** The average of the weeks with known demand. */
    double weeklySales(String sku) {
        return history == null
                ? Double.NaN
                : Arrays.stream(history.demand(sku))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
    }

    Map<String, StockLevel> stockBySku() {
        return stock == null ? Map.of() : stock.stream().collect(Collectors.toMap(StockLevel::sku, level -> level));
    }

    private static ReadOptions options(Form form, ZoneId zone) {
        Function<String, Optional<String>> given =
                name -> Optional.of(form.text(name)).filter(text -> !text.isEmpty());
        return ReadOptions.DEFAULT
                .withZone(zone)
                .withColumns(given.apply("columns").orElse(null))
                .withDateOrder(form.choice("dateOrder", DateOrder.class).orElse(null))
                .withDecimalMark(form.choice("decimal", DecimalMark.class).orElse(null))
                .withEncoding(given.apply("encoding").orElse(null))
                .withSheet(given.apply("sheet").orElse(null))
                .withWarehouse(given.apply("warehouse").orElse(null));
    }
}
