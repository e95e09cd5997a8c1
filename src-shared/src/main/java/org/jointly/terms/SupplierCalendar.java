package org.jointly.terms;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The weeks in which a supplier takes orders. An order that was placed arrives after its lead time, closure or not.
 *
 * @param everyWeeks 1 for every week, 2 for every other week, and so on
 * @param orderDay any day of one such week, past or future
 */
public record SupplierCalendar(int everyWeeks, LocalDate orderDay, List<Closure> closures) {
    public static final SupplierCalendar ALWAYS = new SupplierCalendar(1, LocalDate.of(2001, 1, 1), List.of());

    /** The supplier is closed from the first day to the last, both included. */
    public record Closure(LocalDate first, LocalDate last) {
        public Closure {
            if (last.isBefore(first) || last.isAfter(first.plusYears(1))) {
                throw new InputException("A closure runs from " + first + " to " + last
                        + ", but must end on or after its first day, and within a year. Correct the dates.");
            }
        }
    }

    public SupplierCalendar {
        closures = List.copyOf(closures);
        if (everyWeeks < 1 || everyWeeks > 52) {
            throw new InputException("Orders are taken every " + everyWeeks
                    + " weeks, but that must be from 1 to 52. Give 1 for a supplier that takes them every week.");
        }
    }

    /**
     * A calendar as users state it.
     *
     * @param everyWeeks 0 for every week
     * @param orderDay may be null if orders are taken every week
     */
    public static SupplierCalendar of(double everyWeeks, @Nullable LocalDate orderDay, List<Closure> closures) {
        if (everyWeeks != Math.rint(everyWeeks)) {
            throw new InputException("Orders are taken every " + Numbers.plain(everyWeeks)
                    + " weeks, but that must be a whole number. Give one from 1 to 52.");
        }
        if (everyWeeks == 0 || everyWeeks == 1) {
            return new SupplierCalendar(1, ALWAYS.orderDay(), closures);
        }
        if (orderDay == null && everyWeeks > 0) {
            throw new InputException("Orders are taken every " + Numbers.plain(everyWeeks)
                    + " weeks, but not which ones. Give any day of one such week as the order week.");
        }
        return new SupplierCalendar((int) everyWeeks, Objects.requireNonNullElse(orderDay, LocalDate.EPOCH), closures);
    }

    /** Whether orders are taken in the week of this day. A closure shuts a week when it covers Monday to Friday. */
    public boolean takesOrders(LocalDate day) {
        LocalDate monday = day.with(DayOfWeek.MONDAY);
        return ChronoUnit.WEEKS.between(orderDay.with(DayOfWeek.MONDAY), monday) % everyWeeks == 0
                && monday.datesUntil(monday.plusDays(5)).anyMatch(this::open);
    }

    /** Whether any week can be without orders. */
    public boolean restricts() {
        return everyWeeks > 1 || !closures.isEmpty();
    }

    private boolean open(LocalDate day) {
        return closures.stream().noneMatch(closure -> !day.isBefore(closure.first()) && !day.isAfter(closure.last()));
    }
}
