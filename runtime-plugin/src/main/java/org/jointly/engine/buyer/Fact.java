package org.jointly.engine.buyer;

import java.time.LocalDate;
import java.util.List;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Something that a planner knows. What its kind does not use is null or empty.
 *
 * @param group the group that it is about. Null means wherever the items are ordered
 * @param skus the items' codes
 * @param search for a target with no {@code skus}: words that each item's code or name holds, or empty for every item
 * @param date its day, or its first day
 * @param until its last day
 * @param like the code of an item that a new one sells like
 */
public record Fact(
        FactKind kind,
        @Nullable String group,
        List<String> skus,
        @Nullable String search,
        @Nullable LocalDate date,
        @Nullable LocalDate until,
        @Nullable Double amount,
        @Nullable String like) {
    /** Later releases may add kinds. */
    public enum FactKind {
        /** The items are on promotion from the date until the last day, or else for the date's whole week. */
        PROMOTION,
        /** A customer takes the amount on the date. */
        CUSTOMER_ORDER,
        /** The items sell the amount in a usual week, or sell like another, until their own sales take over. */
        NEW_ITEM,
        /** Nothing is sold after the date. */
        PHASE_OUT,
        /** The amount that was sold in the date's week will not come again. With no amount, the whole week is ignored. */
        IGNORE_SALE,
        /** The amount takes the place of the forecast in the date's week. */
        OWN_FORECAST,
        /** The group's supplier takes no orders from the date until the last day, for any warehouse. */
        CLOSURE,
        /** The amount is the items' fill-rate target, in percent. 0 takes their own target away. */
        SERVICE_TARGET
    }

    public Fact {
        skus = skus.stream().distinct().toList();
    }

    LocalDate requireDate() {
        if (date == null) {
            throw new InputException("The date is missing. Give a day, such as 2026-03-16.");
        }
        return date;
    }

    double requireAmount(String what) {
        if (amount == null) {
            throw new InputException(what + " is missing. Give a number.");
        }
        return amount;
    }
}
