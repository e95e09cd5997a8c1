package org.jointly.engine.group.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Net sales by item and week, in a table that grows as weeks are put into it. NaN is a week that is not known. */
final class WeeklySales {
    /** Ten years, as for a file. */
    private static final int MOST_WEEKS = 522;

    private final Map<String, double[]> rows = new LinkedHashMap<>();
    private LocalDate first = LocalDate.EPOCH.with(DayOfWeek.MONDAY);
    private int weeks;

    static WeeklySales of(GroupPart.Sales stored) {
        WeeklySales sales = new WeeklySales();
        sales.first = stored.firstWeek();
        for (int i = 0; i < stored.skus().size(); i++) {
            sales.rows.put(stored.skus().get(i), stored.netSales()[i].clone());
            sales.weeks = stored.netSales()[i].length;
        }
        return sales;
    }

    /** Gives each of these items a row. A new one sold nothing in the weeks that are known. */
    void list(Collection<String> skus) {
        double[] none = new double[weeks];
        Arrays.setAll(none, week -> knows(first.plusWeeks(week)) ? 0 : Double.NaN);
        skus.forEach(sku -> rows.computeIfAbsent(sku, key -> none.clone()));
    }

    boolean knows(LocalDate monday) {
        int week = index(monday);
        return week >= 0 && week < weeks && rows.values().stream().anyMatch(row -> !Double.isNaN(row[week]));
    }

    boolean hasSales(LocalDate monday) {
        return rows.keySet().stream().anyMatch(sku -> get(sku, monday) > 0);
    }

    double get(String sku, LocalDate monday) {
        int week = index(monday);
        double[] row = rows.get(sku);
        return row == null || week < 0 || week >= weeks ? Double.NaN : row[week];
    }

    void put(String sku, LocalDate monday, double sold) {
        reach(monday);
        rows.computeIfAbsent(sku, key -> unknown(weeks))[index(monday)] = sold;
    }

    /** Lays the known weeks of the item in {@code other} over its own. */
    void copy(String sku, WeeklySales other) {
        for (int week = 0; week < other.weeks; week++) {
            LocalDate monday = other.first.plusWeeks(week);
            if (!Double.isNaN(other.get(sku, monday))) {
                put(sku, monday, other.get(sku, monday));
            }
        }
    }

    Optional<LocalDate> end() {
        return weeks == 0 ? Optional.empty() : Optional.of(first.plusWeeks(weeks));
    }

    GroupPart.Sales toPart() {
        int from = Math.max(0, weeks - MOST_WEEKS);
        return new GroupPart.Sales(
                first.plusWeeks(from),
                List.copyOf(rows.keySet()),
                rows.values().stream()
                        .map(row -> Arrays.copyOfRange(row, from, weeks))
                        .toArray(double[][]::new));
    }

    private void reach(LocalDate monday) {
        first = weeks == 0 ? monday : first;
        int earlier = Math.max(0, -index(monday));
        int wanted = Math.max(weeks, index(monday) + 1) + earlier;
        if (wanted > weeks) {
            rows.replaceAll((sku, row) -> {
                double[] longer = unknown(wanted);
                System.arraycopy(row, 0, longer, earlier, row.length);
                return longer;
            });
            first = first.minusWeeks(earlier);
            weeks = wanted;
        }
    }

    private int index(LocalDate monday) {
        return (int) ChronoUnit.WEEKS.between(first, monday);
    }

    private static double[] unknown(int weeks) {
        double[] row = new double[weeks];
        Arrays.fill(row, Double.NaN);
        return row;
    }
}
