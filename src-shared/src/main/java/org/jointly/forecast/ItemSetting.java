package org.jointly.forecast;

import java.time.LocalDate;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a planner knows about the start and the end of an item's life.
 *
 * @param expectedWeeklySales of a new item at each warehouse, until its own sales take over
 * @param likeSku an item whose forecast a new one borrows. With expected sales too, only its season is borrowed
 * @param lastSellingDate nothing is forecast after this day
 */
public record ItemSetting(
        String sku,
        @Nullable Double expectedWeeklySales,
        @Nullable String likeSku,
        @Nullable LocalDate lastSellingDate) {
    private static final double LARGEST = 1e12;

    public ItemSetting {
        if (sku.isBlank()) {
            throw new InputException("An item setting has no sku. Name its item.");
        }
        if (expectedWeeklySales != null && !(expectedWeeklySales >= 0 && expectedWeeklySales <= LARGEST)) {
            throw new InputException("The expected sales of sku " + sku + " are " + Numbers.plain(expectedWeeklySales)
                    + ", but must be from 0 to 1e12. Give the units of a usual week.");
        }
        if (sku.equals(likeSku)) {
            throw new InputException("Sku " + sku + " is given as its own like item. Name another item, or none.");
        }
    }
}
