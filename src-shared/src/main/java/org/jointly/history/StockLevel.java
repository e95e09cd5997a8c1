package org.jointly.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointly.history.internal.SkuMatcher;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.tables.Table;

/**
 * One item's stock, in stock units.
 *
 * @param onHand negative for a backlog
 * @param onOrder ordered and not yet received. Less than 0, as after receiving 120 of 100, is kept as 0
 */
public record StockLevel(String sku, double onHand, double onOrder, double reserved) {
    private static final double LARGEST = 1e15;
    private static final int NAMED = 5;

    public StockLevel {
        for (double figure : new double[] {onHand, onOrder, reserved}) {
            if (!(Math.abs(figure) <= LARGEST)) {
                throw new InputException("The stock of sku " + sku + " holds " + Numbers.plain(figure)
                        + ", but must be a number within ±1e15. Give it in stock units.");
            }
        }
        if (reserved < 0) {
            throw new InputException("sku " + sku + ": reserved is " + Numbers.plain(reserved)
                    + ", but must be 0 or more. Give the units promised to customers.");
        }
        onOrder = Math.max(0, onOrder);
    }

    /** The inventory position, on which every policy decides. */
    public double position() {
        return Numbers.tidy(onHand + onOrder - reserved);
    }

    /** The stock of this item at two places together. */
    public StockLevel plus(StockLevel other) {
        return new StockLevel(
                sku,
                Numbers.tidy(onHand + other.onHand),
                Numbers.tidy(onOrder + other.onOrder),
                Numbers.tidy(reserved + other.reserved));
    }

    /**
     * The positions of {@code skus}, in that order. Several levels of one item are added up.
     *
     * @throws InputException if a level is of another item, or an item has no level
     */
    public static double[] positions(List<StockLevel> levels, List<String> skus) {
        SkuMatcher codes = new SkuMatcher(skus);
        Map<String, Double> found = new HashMap<>();
        for (StockLevel level : levels) {
            String sku = codes.match(level.sku());
            if (sku == null) {
                String padded = codes.butForZeros(level.sku());
                throw new InputException("sku " + Table.quoted(level.sku()) + " is not one of the group's items. "
                        + (padded == null
                                ? "Correct the code, or remove it from the stock."
                                : "The group has \"" + padded
                                        + "\": save the codes as text, so they keep their zeros."));
            }
            found.merge(sku, level.position(), Double::sum);
        }
        List<String> missing =
                skus.stream().filter(sku -> !found.containsKey(sku)).toList();
        if (!missing.isEmpty()) {
            throw new InputException("The stock is missing sku "
                    + String.join(", ", missing.subList(0, Math.min(NAMED, missing.size())))
                    + (missing.size() > NAMED ? " and " + (missing.size() - NAMED) + " more" : "")
                    + ". Give every item of the group, with 0 on hand if there is none.");
        }
        return skus.stream()
                .mapToDouble(sku -> Numbers.tidy(found.getOrDefault(sku, 0.0)))
                .toArray();
    }
}
