package org.jointly.api;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.jointly.engine.port.ItemStock;
import org.jspecify.annotations.Nullable;

/** One item's stock in a request, in stock units. */
public record StockFields(
        String sku,
        Double onHand,
        @Nullable Double onOrder,
        @Nullable Double reserved,
        @Nullable LocalDate firstDue,
        @Nullable LocalDate lastDue) {
    static List<ItemStock> levels(List<StockFields> stock) {
        return stock.stream().map(StockFields::level).toList();
    }

    private ItemStock level() {
        return new ItemStock(
                sku, onHand, requireNonNullElse(onOrder, 0.0), requireNonNullElse(reserved, 0.0), firstDue, lastDue);
    }
}
