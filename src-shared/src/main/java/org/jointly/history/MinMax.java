package org.jointly.history;

import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** The ERP's own rule for one item: at or below {@code min}, order up to {@code max}. Both are in stock units. */
public record MinMax(double min, double max) {
    public MinMax {
        if (!Double.isFinite(min) || !Double.isFinite(max) || max < min) {
            throw new InputException("max_level is " + Numbers.plain(max) + ", but must be at least min_level, "
                    + Numbers.plain(min) + ". Give the reorder point and the level to order up to.");
        }
    }
}
