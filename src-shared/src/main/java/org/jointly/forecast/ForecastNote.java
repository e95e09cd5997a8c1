package org.jointly.forecast;

/**
 * Something that the forecast assumed about an item, and that a planner may want to correct.
 *
 * @param text whole sentences that name the item
 */
public record ForecastNote(String sku, Kind kind, String text) {
    public enum Kind {
        ONE_OFF_SALE,
        MARKED_STOCK_OUT,
        SUSPECTED_STOCK_OUT,
        /** It has lately sold nothing, for longer than chance explains. */
        STOPPED_SELLING,
        INTERMITTENT,
        NEW_ITEM,
        NO_SALES,
        LAST_SELLING_DATE,
        GIVEN_FORECAST,
        /** A promotion is planned, and the item has had none to learn its lift from. */
        FIRST_PROMOTION,
        UNKNOWN_LIKE_ITEM
    }
}
