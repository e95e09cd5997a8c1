package org.jointly.engine.group.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jointly.history.DemandHistory;

/** Lays recent weeks over a stored history. */
public final class HistoryMerge {
    private HistoryMerge() {}

    /** A week that neither covers is unknown, and so is left out of fits. An item that one of them lacks sold nothing. */
    public static DemandHistory of(DemandHistory stored, DemandHistory recent) {
        if (stored.weeks() == 0 || recent.weeks() == 0) {
            return recent.weeks() == 0 ? stored : recent;
        }
        LocalDate first = stored.firstWeek().isBefore(recent.firstWeek()) ? stored.firstWeek() : recent.firstWeek();
        LocalDate end = stored.end().isAfter(recent.end()) ? stored.end() : recent.end();
        List<String> skus = Stream.concat(stored.skus().stream(), recent.skus().stream())
                .distinct()
                .toList();
        double[][] sales = new double[skus.size()][weeks(first, end)];
        for (int i = 0; i < sales.length; i++) {
            Arrays.fill(sales[i], Double.NaN);
            for (DemandHistory layer : List.of(stored, recent)) {
                double[] row =
                        layer.skus().contains(skus.get(i)) ? layer.netSales(skus.get(i)) : new double[layer.weeks()];
                System.arraycopy(row, 0, sales[i], weeks(first, layer.firstWeek()), row.length);
            }
        }
        return DemandHistory.of(first, skus, sales);
    }

    private static int weeks(LocalDate from, LocalDate to) {
        return (int) ChronoUnit.WEEKS.between(from, to);
    }
}
