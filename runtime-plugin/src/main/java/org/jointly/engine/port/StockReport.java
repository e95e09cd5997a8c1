package org.jointly.engine.port;

import java.util.List;
import java.util.Set;
import org.jointly.history.StockLevel;

/**
 * A group's stock, with what it takes to count each of the engine's own orders exactly once.
 *
 * @param countedKeys the {@link PurchaseOrder#key() keys} of the orders that the levels include or have finished with,
 *     read in the same transaction as the levels. The engine never adds those.
 * @param coverage what holds for a delivered order whose key is not listed
 * @param warnings sentences for the planner, shown with the decision
 */
public record StockReport(List<ItemStock> levels, Set<String> countedKeys, Coverage coverage, List<String> warnings) {
    /** Which of the orders delivered to the ERP its stock levels include. */
    public enum Coverage {
        /** All that it received before the reading, drafts too. A draft deleted there stops counting. */
        ALL_DELIVERED,
        /** Only those listed. The engine counts every other one until it is listed or withdrawn. */
        LISTED_KEYS,
        /**
         * Not known, as with a file. Until an order is due, the engine counts the part of it that the levels do not
         * show as on order.
         */
        UNKNOWN
    }

    public StockReport {
        levels = List.copyOf(levels);
        countedKeys = Set.copyOf(countedKeys);
        warnings = List.copyOf(warnings);
    }

    /** Levels that say nothing about the engine's orders. */
    public static StockReport of(List<ItemStock> levels) {
        return new StockReport(levels, Set.of(), Coverage.UNKNOWN, List.of());
    }

    /** The rows of a stock file. */
    public static StockReport ofFile(List<StockLevel> rows) {
        return of(rows.stream()
                .map(row -> ItemStock.of(row.sku(), row.onHand(), row.onOrder(), row.reserved()))
                .toList());
    }

    /** Levels that include exactly the listed orders. */
    public static StockReport of(List<ItemStock> levels, Set<String> countedKeys) {
        return new StockReport(levels, countedKeys, Coverage.LISTED_KEYS, List.of());
    }
}
