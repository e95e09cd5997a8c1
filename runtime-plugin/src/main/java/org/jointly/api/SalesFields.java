package org.jointly.api;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jointly.history.DemandHistory;
import org.jointly.history.HistoryBuilder;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Dated sales in a request. Only whole weeks count.
 *
 * @param from the first day that the sales cover, or null for that of the first sale
 * @param until the first day that they no longer cover, or null for the day after the last sale
 */
public record SalesFields(
        @Nullable LocalDate from, @Nullable LocalDate until, List<SaleFields> sales) {

    private static final int MOST_YEARS = 40;

    /** A sale, or with a negative quantity a return. */
    public record SaleFields(String sku, LocalDate date, Double quantity) {}

    DemandHistory history(List<String> skus, LocalDate today, ZoneId zone) {
        LocalDate earliest = LocalDate.of(today.getYear() - MOST_YEARS, 1, 1);
        LocalDate latest = today.plusWeeks(1);
        HistoryBuilder history = DemandHistory.builder(skus, zone);
        if (from != null) {
            history.from(within("from", from, earliest, latest));
        }
        if (until != null) {
            history.until(within("until", until, requireNonNullElse(from, earliest), latest));
        }
        Set<String> known = Set.copyOf(skus);
        for (int i = 0; i < sales.size(); i++) {
            SaleFields sale = sales.get(i);
            if (!known.contains(sale.sku())) {
                throw new InputException(
                        "sales[%d].sku is %s, which is not an item of the group. Push the item first, or leave it out."
                                .formatted(i, sale.sku()));
            }
            history.add(sale.sku(), within("sales[" + i + "].date", sale.date(), earliest, latest), sale.quantity());
        }
        DemandHistory weeks = history.build();
        if (weeks.weeks() == 0) {
            throw new InputException(
                    "The sales cover no whole week from Monday to Sunday. Give the days they cover in from and until.");
        }
        return weeks;
    }

    private static LocalDate within(String field, LocalDate date, LocalDate first, LocalDate last) {
        if (date.isBefore(first) || date.isAfter(last)) {
            throw new InputException("%s is %s, but must be from %s to %s.".formatted(field, date, first, last));
        }
        return date;
    }
}
