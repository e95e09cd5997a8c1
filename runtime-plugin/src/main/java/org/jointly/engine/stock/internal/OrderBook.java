package org.jointly.engine.stock.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.site.Week;
import org.jspecify.annotations.Nullable;

/**
 * What is stored of a group's open orders. A week's first count takes {@code latest} as settled. Every further count in
 * that week starts from {@code settled} again, so a wrong upload that is corrected leaves no trace.
 *
 * @param week that of the latest count
 * @param added the orders that planners added, which no proposal holds
 */
record OrderBook(@Nullable Week week, BookPage settled, BookPage latest, List<PlacedOrder> added) {
    static final GroupPart<OrderBook> PART = new GroupPart<>("orders", OrderBook.class);
    static final OrderBook EMPTY = new OrderBook(null, BookPage.BLANK, BookPage.BLANK, List.of());

    /**
     * The orders at one point.
     *
     * @param baselines by sku, the last reading up to which the item's lines are accounted for
     */
    record BookPage(List<LineProgress> lines, Map<String, StockReading> baselines) {
        static final BookPage BLANK = new BookPage(List.of(), Map.of());
    }

    /** The stored form of a {@link TrackedLine}, whose fields say what these mean. */
    record LineProgress(
            String key,
            String sku,
            double unseen,
            double shown,
            double arriving,
            boolean vouchedFor,
            boolean unconfirmed,
            @Nullable StockReading answeredFor,
            @Nullable LocalDate delayedUntil) {}

    BookPage startOf(Week counted) {
        return week != null && week.isBefore(counted) ? latest : settled;
    }
}
