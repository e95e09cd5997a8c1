package org.jointly.api;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.TermField;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A group's further terms. In an answer, a term that does not apply is null. In a change, null leaves a term as it is,
 * and 0 or empty text ends it.
 *
 * @param fillRatePercent for items with none, as are {@code lineCost} and {@code leadTimeSpreadWeeks}
 * @param closures such as "2026-07-27 to 2026-08-14; 2026-W52"
 */
public record FurtherTermFields(
        @Nullable Double fillRatePercent,
        @Nullable Double lineCost,
        @Nullable Double leadTimeSpreadWeeks,
        @Nullable Double freight,
        @Nullable Double freeFreightFrom,
        @Nullable Double orderEveryWeeks,
        @Nullable String orderWeek,
        @Nullable String closures,
        @Nullable String currency,
        @Nullable Double exchangeRate,
        @Nullable List<ItemTermFields> items) {

    /** One item has its price breaks as in "100=9.50; 500=9". */
    public record ItemTermFields(
            String sku,
            @Nullable Double lostSaleCost,
            @Nullable Double sellingPrice,
            @Nullable Double fillRatePercent,
            @Nullable Double lineCost,
            @Nullable String priceBreaks,
            @Nullable Double leadTimeSpreadWeeks,
            @Nullable Double shelfLifeWeeks) {

        private static ItemTermFields of(String sku, Map<TermField, String> terms) {
            return new ItemTermFields(
                    sku,
                    number(terms, TermField.LOST_SALE_COST),
                    number(terms, TermField.SELLING_PRICE),
                    number(terms, TermField.FILL_RATE_PERCENT),
                    number(terms, TermField.LINE_COST),
                    text(terms, TermField.PRICE_BREAKS),
                    number(terms, TermField.LEAD_TIME_SPREAD_WEEKS),
                    number(terms, TermField.SHELF_LIFE_WEEKS));
        }

        private Map<TermField, String> changes() {
            Map<TermField, String> changes = new EnumMap<>(TermField.class);
            put(changes, TermField.LOST_SALE_COST, lostSaleCost);
            put(changes, TermField.SELLING_PRICE, sellingPrice);
            put(changes, TermField.FILL_RATE_PERCENT, fillRatePercent);
            put(changes, TermField.LINE_COST, lineCost);
            put(changes, TermField.PRICE_BREAKS, priceBreaks);
            put(changes, TermField.LEAD_TIME_SPREAD_WEEKS, leadTimeSpreadWeeks);
            put(changes, TermField.SHELF_LIFE_WEEKS, shelfLifeWeeks);
            return changes;
        }
    }

    static FurtherTermFields of(FurtherTerms all) {
        Map<TermField, String> terms = all.group();
        return new FurtherTermFields(
                number(terms, TermField.FILL_RATE_PERCENT),
                number(terms, TermField.LINE_COST),
                number(terms, TermField.LEAD_TIME_SPREAD_WEEKS),
                number(terms, TermField.FREIGHT),
                number(terms, TermField.FREE_FREIGHT_FROM),
                number(terms, TermField.ORDER_EVERY_WEEKS),
                text(terms, TermField.ORDER_WEEK),
                text(terms, TermField.CLOSURES),
                text(terms, TermField.CURRENCY),
                number(terms, TermField.EXCHANGE_RATE),
                all.items().keySet().stream()
                        .map(sku -> ItemTermFields.of(sku, all.of(sku)))
                        .toList());
    }

    FurtherTerms changes() {
        Map<TermField, String> changes = new EnumMap<>(TermField.class);
        put(changes, TermField.FILL_RATE_PERCENT, fillRatePercent);
        put(changes, TermField.LINE_COST, lineCost);
        put(changes, TermField.LEAD_TIME_SPREAD_WEEKS, leadTimeSpreadWeeks);
        put(changes, TermField.FREIGHT, freight);
        put(changes, TermField.FREE_FREIGHT_FROM, freeFreightFrom);
        put(changes, TermField.ORDER_EVERY_WEEKS, orderEveryWeeks);
        put(changes, TermField.ORDER_WEEK, orderWeek);
        put(changes, TermField.CLOSURES, closures);
        put(changes, TermField.CURRENCY, currency);
        put(changes, TermField.EXCHANGE_RATE, exchangeRate);
        Map<String, Map<TermField, String>> byItem = new HashMap<>();
        for (ItemTermFields item : Objects.requireNonNullElse(items, List.<ItemTermFields>of())) {
            byItem.computeIfAbsent(item.sku(), sku -> new EnumMap<>(TermField.class))
                    .putAll(item.changes());
        }
        return new FurtherTerms(changes, byItem);
    }

    private static void put(Map<TermField, String> changes, TermField field, @Nullable Object value) {
        if (value instanceof Double figure) {
            changes.put(field, figure == 0 ? "" : Numbers.plain(figure));
        } else if (value instanceof String text) {
            changes.put(field, text);
        }
    }

    private static @Nullable String text(Map<TermField, String> terms, TermField field) {
        String text = terms.getOrDefault(field, "");
        return text.isEmpty() ? null : text;
    }

    private static @Nullable Double number(Map<TermField, String> terms, TermField field) {
        String text = text(terms, field);
        return text == null ? null : Double.valueOf(text);
    }
}
