package org.jointly.engine.stock.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jointly.engine.site.internal.Phrases;

/** What a planner must be asked about an open order, in a sentence that names the cause and the remedy. */
final class OrderQuestions {
    /** An order has this long to be acknowledged, and is never late sooner. */
    private static final int DAYS_OF_GRACE = 7;

    private static final String MARK = " Under Open orders, mark it received, part received, delayed or cancelled.";

    private final Instant now;
    private final LocalDate readOn;
    private final ZoneId zone;

    OrderQuestions(Instant now, LocalDate readOn, ZoneId zone) {
        this.now = now;
        this.readOn = readOn;
        this.zone = zone;
    }

    /** The question about the order that these lines belong to, if there is one. */
    Optional<String> about(List<TrackedLine> lines) {
        PlacedOrder order = lines.get(0).order;
        String name = order.name();
        List<TrackedLine> unseen =
                lines.stream().filter(line -> line.unseen > 0).toList();
        if (order.placedAt().isAfter(now.plus(Duration.ofDays(1)))
                && unseen.stream().anyMatch(line -> line.delayedUntil == null)) {
            return Optional.of(name + " was approved while the clock was wrong, so its due date is too." + MARK);
        }
        List<TrackedLine> doubtful = lines.stream()
                .filter(line -> line.doubt != null && !line.waitsItsTurn)
                .toList();
        if (!doubtful.isEmpty()) {
            return Optional.of(name + doubt(doubtful));
        }
        if (lines.stream().anyMatch(line -> line.unconfirmed && line.arriving > 0)) {
            return Optional.of(name + " is marked as received, but the stock figures do not show all of it."
                    + " Send the present stock, and run the group again.");
        }
        if (order.acknowledgedAt() == null
                && !unseen.isEmpty()
                && unseen.stream().allMatch(line -> line.delayedUntil == null)
                && !day(now).isBefore(day(order.placedAt()).plusDays(DAYS_OF_GRACE))) {
            return Optional.of(name
                    + " is not known to be placed. If it is, mark it as imported under Download. If not, place it or"
                    + " withdraw it. The stock shows no sign of it, so it counts as on order.");
        }
        List<TrackedLine> late = unseen.stream().filter(this::isLate).toList();
        if (!late.isEmpty()) {
            return Optional.of(name + " was due on " + late.get(0).due() + ", but the stock shows no sign of "
                    + skus(late) + ". It still counts as on order. Ask the supplier." + MARK);
        }
        List<TrackedLine> unconfirmed =
                unseen.stream().filter(line -> line.unconfirmed).toList();
        return unconfirmed.isEmpty()
                ? Optional.empty()
                : Optional.of(name + " may have arrived in part, but stock and sales cannot show it for "
                        + skus(unconfirmed) + ". It still counts as on order." + MARK);
    }

    private static String doubt(List<TrackedLine> lines) {
        String evidence = lines.get(0).doubt + (lines.size() == 1 ? "" : " (" + lines.size() + " items are in doubt)");
        if (lines.stream()
                .allMatch(line -> line.partlyArrived && line.likelyArrived > 0 && line.likelyArrived < line.unseen)) {
            return " seems to have arrived in part: " + evidence + ". The rest still counts as on order. If that is"
                    + " right, mark it part received under Open orders. If not, check the stock and sales files.";
        }
        return " may or may not have arrived: " + evidence
                + ". Send any missing sales and run the group again, or mark the order under Open orders.";
    }

    /** An order that reached the ERP a few days after its approval has as many days more. */
    private boolean isLate(TrackedLine line) {
        if (line.delayedUntil != null) {
            return readOn.isAfter(line.delayedUntil);
        }
        LocalDate placedOn = day(line.order.placedAt());
        Instant acknowledgedAt = line.order.acknowledgedAt();
        long wait = acknowledgedAt == null ? 0 : ChronoUnit.DAYS.between(placedOn, day(acknowledgedAt));
        return readOn.isAfter(line.due().plusDays(wait < DAYS_OF_GRACE ? wait : 0))
                && !readOn.isBefore(placedOn.plusDays(DAYS_OF_GRACE));
    }

    private LocalDate day(Instant moment) {
        return LocalDate.ofInstant(moment, zone);
    }

    private static String skus(List<TrackedLine> lines) {
        return Phrases.some(lines.stream().map(TrackedLine::sku).toList());
    }
}
