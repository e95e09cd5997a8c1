package org.jointly.engine.checks.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Collectors;
import org.jointly.engine.decision.Explanation;
import org.jointly.internal.digest.Sha256;
import org.jspecify.annotations.Nullable;

/** Enough of a reading of stock to know the same figures again. */
public record StockImprint(String checksum, LocalDate readOn) {
    static StockImprint of(Explanation decision, ZoneId zone) {
        String figures = decision.items().stream()
                .map(item -> item.sku() + " " + item.onHand() + " " + item.onOrder() + " " + item.reserved())
                .sorted()
                .collect(Collectors.joining("\n"));
        return new StockImprint(Sha256.hex(figures), LocalDate.ofInstant(decision.stockAt(), zone));
    }

    boolean sameAs(@Nullable StockImprint other) {
        return other != null && checksum.equals(other.checksum);
    }
}
