package org.jointly.forecast;

import java.time.LocalDate;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * Something that a planner knows about one item in one week.
 *
 * @param warehouse empty for every one
 * @param date any day of the week
 * @param amount see {@link Kind}
 */
public record DemandEvent(String sku, String warehouse, LocalDate date, Kind kind, double amount) {
    private static final double LARGEST = 1e12;

    public enum Kind {
        /** The amount is the share of the week on promotion, from 0 to 1. The largest of a week counts. */
        PROMOTION,
        /** A customer's order for the amount, on top of usual demand. Once past, it is no part of usual demand. */
        CUSTOMER_ORDER,
        /** A past sale of the amount that will not come again. An amount of 0 leaves out the whole week. */
        LEAVE_OUT,
        /** The ERP's own forecast for the week, which takes the place of Jointly's. */
        GIVEN_FORECAST
    }

    /** For every warehouse. */
    public DemandEvent(String sku, LocalDate date, Kind kind, double amount) {
        this(sku, "", date, kind, amount);
    }

    public DemandEvent {
        if (sku.isBlank()) {
            throw new InputException("An event on " + date + " has no sku. Name its item.");
        }
        if (date.getYear() < 1900 || date.getYear() > 2999) {
            throw new InputException(
                    "An event of sku " + sku + " is dated " + date + ", but must be in 1900 to 2999. Check the year.");
        }
        if (kind == Kind.PROMOTION && !(amount >= 0 && amount <= 1)) {
            throw new InputException("The promotion of sku " + sku + " on " + date + " is " + Numbers.plain(amount)
                    + ", but must be from 0 to 1. Give the share of the week on promotion.");
        }
        if (!(amount >= 0 && amount <= LARGEST)) {
            throw new InputException("The quantity of sku " + sku + " on " + date + " is " + Numbers.plain(amount)
                    + ", but must be from 0 to 1e12. Give it in the item's own unit.");
        }
    }
}
