package org.jointly.engine.port;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointly.history.StockLevel;
import org.jointly.problem.Numbers;

/**
 * A group's stock, with what it takes to count each of the engine's own orders exactly once.
 *
 * @param countedKeys the {@link PurchaseOrder#key() keys} of the orders that the levels include or have finished with,
 *     read in the same transaction as the levels. The engine never adds those.
 * @param coverage what holds for a delivered order whose key is not listed
 * @param warnings sentences for the planner, shown with the decision
 * @param openOrders the dates of what the levels show as on order, as far as they are known
 */
public record StockReport(
        List<ItemStock> levels,
        Set<String> countedKeys,
        Coverage coverage,
        List<String> warnings,
        List<OpenOrderLine> openOrders) {
    /** Which of the orders delivered to the ERP its stock levels include. */
    public enum Coverage {
        /** All that it received before the reading, drafts too. A draft deleted there stops counting. */
        ALL_DELIVERED,
        /** Only those listed. The engine counts every other one until it is listed or withdrawn. */
        LISTED_KEYS,
        /**
         * Not known, as with a file. The engine works it out from what the levels show as on order, and from the
         * balance of stock and sales since the order.
         */
        UNKNOWN
    }

    public StockReport {
        levels = List.copyOf(levels);
        countedKeys = Set.copyOf(countedKeys);
        warnings = List.copyOf(warnings);
        openOrders = openOrders == null ? List.of() : List.copyOf(openOrders);
    }

    /** With no dated open orders. */
    public StockReport(List<ItemStock> levels, Set<String> countedKeys, Coverage coverage, List<String> warnings) {
        this(levels, countedKeys, coverage, warnings, List.of());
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

    /** The same report with other levels. Open orders of items that they lack are left out. */
    public StockReport withLevels(List<ItemStock> changed) {
        Set<String> skus = changed.stream().map(ItemStock::sku).collect(Collectors.toSet());
        return new StockReport(
                changed,
                countedKeys,
                coverage,
                warnings,
                openOrders.stream().filter(line -> skus.contains(line.sku())).toList());
    }

    /**
     * Takes the ERP's list of open orders. An item that it names has their total as on order, unless its level shows
     * more. Lines of items that have no level are left out.
     */
    public StockReport withOpenOrders(List<OpenOrderLine> lines) {
        Map<String, List<OpenOrderLine>> bySku = lines.stream()
                .filter(line -> line.quantity() > 0)
                .sorted(Comparator.comparing(OpenOrderLine::due))
                .collect(Collectors.groupingBy(OpenOrderLine::sku));
        List<ItemStock> dated = new ArrayList<>();
        List<OpenOrderLine> kept = new ArrayList<>();
        for (ItemStock level : levels) {
            List<OpenOrderLine> own = bySku.get(level.sku());
            if (own == null) {
                dated.add(level);
                continue;
            }
            kept.addAll(own);
            double total = Numbers.tidy(
                    own.stream().mapToDouble(OpenOrderLine::quantity).sum());
            dated.add(new ItemStock(
                    level.sku(),
                    level.onHand(),
                    Math.max(level.onOrder(), total),
                    level.reserved(),
                    own.get(0).due(),
                    own.get(own.size() - 1).due()));
        }
        return new StockReport(dated, countedKeys, coverage, warnings, kept);
    }
}
