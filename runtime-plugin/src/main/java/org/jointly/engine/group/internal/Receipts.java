package org.jointly.engine.group.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jointly.engine.site.Week;

/** When a group's latest orders came, from which the spread of its lead time is learned. The oldest is first. */
public record Receipts(List<Receipt> orders) {
    public static final Receipts NONE = new Receipts(List.of());

    private static final int FEWEST = 8;
    private static final int KEPT = 30;

    /** One order that is held up for months says little about the others. */
    private static final int MOST_WEEKS_OFF = 8;

    /**
     * The first goods of one order.
     *
     * @param seen the day of the first stock figures that held them
     */
    public record Receipt(String key, LocalDate due, LocalDate seen) {
        private double weeksLate() {
            return Math.max(
                    -MOST_WEEKS_OFF, Math.min(MOST_WEEKS_OFF, Math.rint(ChronoUnit.DAYS.between(due, seen) / 7.0)));
        }
    }

    /** With the orders that have now come, and without those that turn out not to have. */
    public Receipts with(List<Receipt> come, Set<String> awaited) {
        Map<String, Receipt> byKey = new LinkedHashMap<>();
        Stream.concat(orders.stream(), come.stream()).forEach(receipt -> byKey.putIfAbsent(receipt.key(), receipt));
        byKey.keySet().removeAll(awaited);
        return new Receipts(
                byKey.values().stream().skip(Math.max(0, byKey.size() - KEPT)).toList());
    }

    /** The standard deviation in weeks, or 0 with too few receipts. The week's own are left out, so that a rerun agrees. */
    public double spreadBefore(Week week) {
        double[] late = orders.stream()
                .filter(receipt -> receipt.seen().isBefore(week.monday()))
                .mapToDouble(Receipt::weeksLate)
                .toArray();
        if (late.length < FEWEST) {
            return 0;
        }
        double mean = Arrays.stream(late).average().orElseThrow();
        double squares =
                Arrays.stream(late).map(weeks -> Math.pow(weeks - mean, 2)).sum();
        return Math.rint(10 * Math.sqrt(squares / (late.length - 1))) / 10;
    }
}
