package org.jointly.engine.decision.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.junit.jupiter.api.Test;

class CountedStockTest {
    private static final LocalDate TODAY = LocalDate.parse("2026-03-02");

    @Test
    void arrivalsHoldAllThatIsOnOrderOrPendingEachWithADate() {
        OpenOrderLine late = new OpenOrderLine("A", 30, TODAY.minusDays(3));
        OpenOrderLine pending = new OpenOrderLine("A", 60, TODAY.plusDays(20));
        ItemStock level = ItemStock.of("A", 5, 100, 0);
        CountedStock stock = new CountedStock(
                List.of(level),
                Map.of("A", 60.0),
                List.of(pending, late, new OpenOrderLine("B", 9, TODAY)),
                1,
                TODAY,
                Instant.EPOCH,
                false,
                List.of());

        assertThat(stock.arrivals(level, 2))
                .containsExactly(late, new OpenOrderLine("A", 70, TODAY.plusDays(14)), pending);
    }
}
