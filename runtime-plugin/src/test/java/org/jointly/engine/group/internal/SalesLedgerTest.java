package org.jointly.engine.group.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.jointly.history.DemandHistory;
import org.junit.jupiter.api.Test;

/** Days are counted from a Monday. The shop sells from Monday to Friday. */
class SalesLedgerTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
    private static final List<String> SKUS = List.of("A", "B");
    private static final double UNKNOWN = Double.NaN;

    private final SalesLedger ledger = SalesLedger.empty();

    @Test
    void aWeekThatArrivesInTwoPartsCountsOnceItIsWhole() {
        upload(0, 31, 31);
        assertThat(weeks("A")).containsExactly(10, 10, 10, 10);
        assertThat(ledger.notes()).singleElement().asString().contains("2026-02-02 is not complete");

        upload(31, 35, 35);
        assertThat(weeks("A")).containsExactly(10, 10, 10, 10, 10);
    }

    @Test
    void exportsCutAndOverlappedAtRandomAddUpToTheSalesThatWereMade() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            double[] truth = new double[30];
            NavigableMap<LocalDate, Map<String, Double>> all = new TreeMap<>();
            for (int day = 0; day < 210; day++) {
                if (day % 7 < 5) {
                    double sold = random.nextInt(4);
                    truth[day / 7] += sold;
                    all.put(MONDAY.plusDays(day), sold == 0 ? Map.of() : Map.of("A", sold));
                }
            }
            SalesLedger merged = SalesLedger.empty();
            for (int sent = 0; sent < 210; ) {
                int from = Math.max(0, sent - (random.nextBoolean() ? 0 : random.nextInt(120)));
                sent = Math.min(210, sent + 1 + random.nextInt(12));
                LocalDate today = MONDAY.plusDays(sent);
                add(merged, all.subMap(MONDAY.plusDays(from), true, today, false), today);
            }
            assertThat(merged.history(SKUS).netSales("A")).as("seed %d", seed).containsExactly(truth);
        }
    }

    @Test
    void aMissedWeekIsUnknownUntilItIsSent() {
        upload(0, 28, 28);
        upload(35, 42, 42);
        assertThat(weeks("A")).containsExactly(10, 10, 10, 10, UNKNOWN, 10);
        assertThat(ledger.notes()).anyMatch(note -> note.contains("from 2026-02-02 to 2026-02-08 are missing"));

        upload(28, 35, 42);
        assertThat(weeks("A")).containsExactly(10, 10, 10, 10, 10, 10);
    }

    @Test
    void aHolidayBetweenTwoUploadsIsADayWithNoSales() {
        upload(0, 70, 70);
        upload(71, 77, 77);

        assertThat(weeks("A")).hasSize(11).endsWith(10, 8);
    }

    @Test
    void anItemThatAFileDoesNotNameKeepsItsOldWeeksAndSoldNothingInTheNewOnes() {
        upload(0, 14, 14);
        add(ledger, lines(0, 21, Map.of("A", 3.0)), MONDAY.plusDays(21));

        assertThat(weeks("A")).containsExactly(15, 15, 15);
        assertThat(weeks("B")).containsExactly(5, 5, 0);
    }

    @Test
    void partOfAWeekNeverReplacesItsStoredTotal() {
        DemandHistory totals = DemandHistory.of(MONDAY, SKUS, new double[][] {{7, 9}, {1, 1}});
        ledger.addWeeks(totals, SKUS, Set.copyOf(SKUS), Instant.EPOCH);
        upload(10, 21, 21);

        assertThat(weeks("A")).containsExactly(7, 9, 10);
    }

    private void upload(int from, int until, int today) {
        add(ledger, lines(from, until, Map.of("A", 2.0, "B", 1.0)), MONDAY.plusDays(today));
    }

    private static void add(SalesLedger to, NavigableMap<LocalDate, Map<String, Double>> lines, LocalDate today) {
        Set<String> named = new HashSet<>();
        lines.values().forEach(sold -> named.addAll(sold.keySet()));
        if (!lines.isEmpty()) {
            to.addDays(lines.firstKey(), lines.lastKey(), lines, SKUS, named, today, Instant.EPOCH);
        }
    }

    private static NavigableMap<LocalDate, Map<String, Double>> lines(int from, int until, Map<String, Double> sold) {
        NavigableMap<LocalDate, Map<String, Double>> lines = new TreeMap<>();
        for (int day = from; day < until; day++) {
            if (day % 7 < 5) {
                lines.put(MONDAY.plusDays(day), sold);
            }
        }
        return lines;
    }

    private double[] weeks(String sku) {
        return ledger.history(SKUS).netSales(sku);
    }
}
