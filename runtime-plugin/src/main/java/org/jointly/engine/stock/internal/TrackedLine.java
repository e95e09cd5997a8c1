package org.jointly.engine.stock.internal;

import java.time.LocalDate;
import org.jointly.engine.stock.internal.OrderBook.LineProgress;
import org.jointly.engine.stock.internal.PlacedOrder.PlacedLine;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/** One item of one order, on its way into the stock figures. Quantities are in stock units. For one thread. */
final class TrackedLine {
    final PlacedOrder order;
    final PlacedLine placed;

    /** Neither on hand nor on order in the stock figures. */
    double unseen;

    /** On order in the stock figures. */
    double shown;

    /** Received, by a planner's word, since the stock was read. */
    double arriving;

    /** Whether the ERP has said that its figures account for the order. */
    boolean vouchedFor;

    /** Whether only a planner or the goods themselves can now settle it. */
    boolean unconfirmed;

    /** The reading about which a planner has said what became of it. */
    @Nullable
    StockReading answeredFor;

    @Nullable
    LocalDate delayedUntil;

    /** While in doubt: the part of {@link #unseen} that has most likely arrived. */
    double likelyArrived;

    /** While in doubt: whether known sales bear out {@link #likelyArrived}. */
    boolean partlyArrived;

    /** While in doubt: whether it is not due yet, and what arrived is put down to a line that is asked about first. */
    boolean waitsItsTurn;

    /** While in doubt: the part of {@link #shown} that is no longer shown, and has not arrived. */
    double vanished;

    /** Why the evidence does not settle it, or null. */
    @Nullable
    String doubt;

    TrackedLine(PlacedOrder order, PlacedLine placed, @Nullable LineProgress stored) {
        this.order = order;
        this.placed = placed;
        if (stored == null) {
            unseen = placed.quantity();
            return;
        }
        unseen = stored.unseen();
        shown = stored.shown();
        arriving = stored.arriving();
        vouchedFor = stored.vouchedFor();
        unconfirmed = stored.unconfirmed();
        answeredFor = stored.answeredFor();
        delayedUntil = stored.delayedUntil();
    }

    LineProgress progress() {
        return new LineProgress(
                order.key(), sku(), unseen, shown, arriving, vouchedFor, unconfirmed, answeredFor, delayedUntil);
    }

    String sku() {
        return placed.sku();
    }

    LocalDate due() {
        return delayedUntil == null ? placed.due() : delayedUntil;
    }

    boolean isOpen() {
        return unseen + shown + arriving > 0;
    }

    /** What must be added to the stock figures. */
    double pending() {
        return Numbers.tidyUnits(unseen - likelyArrived + vanished + arriving);
    }

    /** What is not known to have arrived. */
    double outstanding() {
        return Numbers.tidyUnits(unseen - (partlyArrived ? likelyArrived : 0) + shown);
    }

    /** The stock figures now hold the whole of it, on order or on hand. */
    void enterFigures() {
        shown += unseen;
        unseen = 0;
        unconfirmed = false;
    }
}
