package org.jointly.history;

/**
 * Something in one item's history that a planner should look at. The fit goes ahead all the same.
 *
 * @param kind one of the constants here
 * @param message a sentence that does not repeat the sku
 */
public record FitWarning(String sku, String kind, String message) {
    public static final String NO_DEMAND = "no-demand";
    public static final String LITTLE_HISTORY = "little-history";
    public static final String OUTLIER = "outlier";
    public static final String TREND = "trend";
    public static final String SEASON = "season";
}
