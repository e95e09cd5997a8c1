package org.jointly.planning;

import java.time.LocalDate;
import java.util.BitSet;
import org.jointly.terms.SupplierCalendar;

/** The coming weeks in which the supplier takes orders. Week 0 is this week. */
final class OrderWeeks {
    /** Weeks further off than this count as open. */
    private static final int AHEAD = 156;

    private final BitSet closed = new BitSet();

    OrderWeeks(SupplierCalendar calendar, LocalDate today) {
        for (int week = 0; week < AHEAD && calendar.restricts(); week++) {
            closed.set(week, !calendar.takesOrders(today.plusWeeks(week)));
        }
    }

    /** The first order week from this one on. */
    int from(int week) {
        return closed.nextClearBit(week);
    }

    /** The last order week up to this one, or 0. */
    int upTo(int week) {
        return Math.max(0, closed.previousClearBit(week));
    }
}
