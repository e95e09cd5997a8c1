package org.jointly.engine.stock.internal;

import java.time.Instant;
import org.jointly.engine.port.ItemStock;

/** One item's stock figures at one moment, in stock units. */
public record StockReading(Instant at, double onHand, double onOrder, double reserved) {
    static StockReading of(ItemStock level, Instant at) {
        return new StockReading(at, level.onHand(), level.onOrder(), level.reserved());
    }

    double position() {
        return onHand + onOrder - reserved;
    }

    boolean shelfIsEmpty() {
        return onHand == 0 && reserved == 0;
    }

    /** What the figures show as owed to customers, by a negative stock or by more reserved than is on hand. */
    double backlog() {
        return Math.max(0, reserved - onHand);
    }

    /** As if these units had been there already, so that a later balance does not find them again. */
    StockReading plus(double units) {
        return new StockReading(at, onHand + units, onOrder, reserved);
    }
}
