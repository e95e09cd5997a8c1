package org.jointly.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jointly.forecast.DemandEvent;
import org.jointly.history.DemandHistory;
import org.jointly.problem.Numbers;

/** Customers' orders whose day has passed with no such sale. Stock is no longer planned for them. */
public final class UnsoldOrders {
    private static final int WEEKS_REMEMBERED = 4;

    private UnsoldOrders() {}

    public static Optional<Finding> check(CheckedWeek week, List<DemandEvent> events) {
        DemandHistory history = week.history();
        if (history == null) {
            return Optional.empty();
        }
        List<DemandEvent> unsold = events.stream()
                .filter(event -> event.kind() == DemandEvent.Kind.CUSTOMER_ORDER)
                .filter(event -> !event.date().isBefore(week.today().minusWeeks(WEEKS_REMEMBERED)))
                .filter(event -> event.date().isBefore(history.end()))
                .filter(event -> history.skus().contains(event.sku()))
                .filter(event -> soldAround(event, history) < event.amount() / 2)
                .toList();
        if (unsold.isEmpty()) {
            return Optional.empty();
        }
        DemandEvent first = unsold.get(0);
        return Optional.of(new Finding(
                "unsold-order",
                Finding.Severity.WARNING,
                "A customer was to take " + Numbers.plain(first.amount()) + " of " + first.sku() + " on " + first.date()
                        + ", but the sales do not show it, and no stock is kept for it now."
                        + (unsold.size() > 1 ? " There are " + unsold.size() + " such orders." : "")
                        + " If it is still to come, enter it with its new date.",
                unsold.stream().map(event -> event.sku() + " " + event.date()).toList()));
    }

    /** The best week's sales, from the week before the order's own. */
    private static double soldAround(DemandEvent order, DemandHistory history) {
        LocalDate from = order.date().minusWeeks(2);
        double[] sales = history.netSales(order.sku());
        double most = 0;
        for (int week = 0; week < sales.length; week++) {
            most = history.weekStart(week).isAfter(from) ? Math.max(most, sales[week]) : most;
        }
        return most;
    }
}
