package org.jointly.erp;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jointly.engine.port.GoodsReceipt;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockOutWeek;
import org.jointly.forecast.DemandEvent;

/** Collects the rows of a group's receipts, promotions and stock-outs. */
final class DatedRows {
    /** A forecast looks no further. */
    private static final int WEEKS_AHEAD = 53;

    /** The days of a period that fall in one week. */
    private record WeekPart(LocalDate monday, LocalDate first, LocalDate last) {}

    private record ItemWeek(String sku, LocalDate monday) {}

    private final LocalDate since;
    private final LocalDate today;
    private final ZoneId zone;
    private final List<GoodsReceipt> receipts = new ArrayList<>();
    private final Map<ItemWeek, Set<LocalDate>> promoted = new LinkedHashMap<>();
    private final List<StockOutWeek> stockOuts = new ArrayList<>();

    DatedRows(LocalDate since, LocalDate today, ZoneId zone) {
        this.since = since;
        this.today = today;
        this.zone = zone;
    }

    void addReceipt(QueryRow row) {
        receipts.add(new GoodsReceipt(
                row.text("order_name"),
                row.text("sku"),
                row.date("ordered_at", zone),
                row.optionalDate("due", zone),
                row.date("received_at", zone)));
    }

    /** Promotions that overlap count each day once. */
    void addPromotion(QueryRow row) {
        for (WeekPart part : weeks(row, today.plusWeeks(WEEKS_AHEAD))) {
            promoted.computeIfAbsent(new ItemWeek(row.text("sku"), part.monday()), week -> new HashSet<>())
                    .addAll(part.first().datesUntil(part.last().plusDays(1)).toList());
        }
    }

    void addStockOut(QueryRow row) {
        weeks(row, today).forEach(part -> stockOuts.add(new StockOutWeek(row.text("sku"), part.monday())));
    }

    /** Whether a lead time can be learned. */
    boolean hasReceipts() {
        return receipts.stream()
                .anyMatch(receipt -> receipt.received().isAfter(receipt.ordered())
                        && receipt.received().isBefore(today.with(DayOfWeek.MONDAY)));
    }

    Snapshot addedTo(Snapshot snapshot) {
        List<DemandEvent> promotions = new ArrayList<>();
        promoted.forEach((week, days) -> promotions.add(
                new DemandEvent(week.sku(), week.monday(), DemandEvent.Kind.PROMOTION, days.size() / 7.0)));
        return snapshot.withReceipts(receipts).withEvents(promotions).withStockOuts(stockOuts);
    }

    /** A row with no last day stands for the whole week of its first. */
    private List<WeekPart> weeks(QueryRow row, LocalDate horizon) {
        LocalDate given = row.date("first_day", zone);
        LocalDate until = row.optionalDate("last_day", zone);
        LocalDate first = until == null ? given.with(DayOfWeek.MONDAY) : given;
        LocalDate last = Objects.requireNonNullElse(until, given.with(DayOfWeek.SUNDAY));
        if (last.isBefore(first)) {
            throw row.refusal("last_day", "cannot be before first_day");
        }
        LocalDate from = later(first, since);
        LocalDate to = earlier(last, horizon);
        Stream<LocalDate> mondays = to.isBefore(from)
                ? Stream.empty()
                : from.with(DayOfWeek.MONDAY).datesUntil(to.plusDays(1), Period.ofWeeks(1));
        return mondays.map(monday -> new WeekPart(monday, later(monday, first), earlier(monday.plusDays(6), last)))
                .toList();
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }

    private static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }
}
