package org.jointly.engine.checks.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jointly.checks.Finding;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.DemandHistory;
import org.jointly.problem.Numbers;

/**
 * Stock that fell far more than sales explain, or rose far more than orders do, as when a file lacks a warehouse or
 * counts in another unit. A rise matters too, since it makes the group wait.
 */
final class StockJump {
    static final String NAME = "stock-jump";

    private static final int YEAR = 52;
    private static final double OVER_SALES = 1.5;
    private static final double OVER_ORDERS = 3;
    private static final double FEWEST_UNITS = 10;

    /** A rise within this many days is taken for the correction of a wrong file. */
    private static final int DAYS_TO_CORRECT = 3;

    /** Single items are counted again or written off all the time. This share of a group's items is more than that. */
    private static final double HELD_SHARE = 0.3;

    private StockJump() {}

    static Optional<Finding> check(
            TrustedStock before,
            LocalDate readOn,
            List<ItemState> items,
            DemandHistory history,
            Supplier<List<EarlierOrder>> orders) {
        List<ItemState> known = items.stream()
                .filter(item -> before.onHand().containsKey(item.sku()))
                .toList();
        DemandHistory year = history.last(YEAR);
        List<ItemState> fallen = known.stream()
                .filter(item -> was(before, item) - Math.max(0, item.onHand()) > FEWEST_UNITS)
                .filter(item -> was(before, item) - Math.max(0, item.onHand())
                        > FEWEST_UNITS + OVER_SALES * mostSold(item.sku(), year, before.readOn(), readOn))
                .toList();
        if (fallen.size() > HELD_SHARE * known.size()) {
            return found(before, fallen, "fallen by far more than was sold");
        }
        List<ItemState> risen =
                known.stream().filter(item -> exceeds(item, before, 0)).toList();
        if (risen.size() > HELD_SHARE * known.size()
                && ChronoUnit.DAYS.between(before.readOn(), readOn) >= DAYS_TO_CORRECT) {
            // A planner may have ordered more than was proposed.
            List<EarlierOrder> approved = orders.get();
            risen = risen.stream()
                    .filter(item ->
                            approved.stream().allMatch(order -> exceeds(item, before, order.quantity(item.sku()))))
                    .toList();
            if (risen.size() > HELD_SHARE * known.size()) {
                return found(before, risen, "risen by far more than was ordered");
            }
        }
        return Optional.empty();
    }

    private static boolean exceeds(ItemState item, TrustedStock before, double ordered) {
        double supply = was(before, item) + before.expected().getOrDefault(item.sku(), 0.0) + ordered;
        return item.onHand() > FEWEST_UNITS + OVER_ORDERS * Math.max(supply, item.orderUpTo());
    }

    /** In the weeks that the two readings touch. One whose sales are unknown counts as the year's best. */
    private static double mostSold(String sku, DemandHistory year, LocalDate from, LocalDate until) {
        double[] sales = year.netSales(sku);
        double best = Arrays.stream(sales).filter(sold -> sold > 0).max().orElse(0);
        double total = 0;
        for (LocalDate monday = from.with(DayOfWeek.MONDAY); !monday.isAfter(until); monday = monday.plusWeeks(1)) {
            long week = ChronoUnit.WEEKS.between(year.firstWeek(), monday);
            total += week >= 0 && week < sales.length && sales[(int) week] >= 0 ? sales[(int) week] : best;
        }
        return total;
    }

    private static double was(TrustedStock before, ItemState item) {
        return before.onHand().getOrDefault(item.sku(), 0.0);
    }

    private static Optional<Finding> found(TrustedStock before, List<ItemState> items, String how) {
        List<String> changes = items.stream()
                .map(item -> item.sku() + " from " + Numbers.plain(was(before, item)) + " to "
                        + Numbers.plain(item.onHand()))
                .toList();
        return Optional.of(Finding.held(
                NAME,
                "Since " + before.readOn() + ", stock has " + how + ": " + Phrases.some(changes)
                        + ". If the file is of other warehouses or units, or lacks rows, send the right one.",
                items.stream().map(item -> item.sku() + " " + before.readOn()).toList()));
    }
}
