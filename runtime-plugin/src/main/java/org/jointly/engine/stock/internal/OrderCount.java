package org.jointly.engine.stock.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.group.internal.Receipts;
import org.jointly.engine.group.internal.Receipts.Receipt;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.Week;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.engine.stock.OpenOrder.OpenItem;
import org.jointly.engine.stock.internal.OrderBook.BookPage;
import org.jointly.engine.stock.internal.OrderBook.LineProgress;
import org.jointly.engine.stock.internal.PlacedOrder.PlacedLine;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A group's open orders, set against its latest stock figures so that each counts once until it is received or closed.
 * Nothing is stored before {@link #write}. For one thread.
 */
public final class OrderCount {
    /** The line of an item that has left the group is kept this long after its due date, for the item's new group. */
    private static final int WEEKS_KEPT = 8;

    private static final int LONGEST_GAP_DAYS = 10;

    private final String group;
    private final Receipts receipts;
    private final Week week;
    private final OrderBook stored;
    private final StockReport stock;
    private final Instant readAt;
    private final Instant now;
    private final ZoneId zone;
    private final Map<String, ItemStock> levels;
    private final List<PlacedOrder> added;
    private final Set<String> finished = new HashSet<>();
    private final Map<String, List<TrackedLine>> byOrder = new LinkedHashMap<>();
    private final Map<String, ItemBalance> balances = new HashMap<>();
    private final SalesBetweenReadings sales;
    private final List<Receipt> received;
    private BookPage start;
    private boolean answered;

    /**
     * Counts the orders.
     *
     * @param data of a group that has stock figures
     * @param approved the proposals that are approved and not yet {@link #finished}
     */
    public OrderCount(GroupData data, Week week, Instant now, List<PlacedOrder> approved) {
        this.group = data.id();
        this.receipts = data.part(GroupPart.RECEIPTS).orElse(Receipts.NONE);
        this.week = week;
        this.now = now;
        this.stored = data.part(OrderBook.PART).orElse(OrderBook.EMPTY);
        this.stock = data.stock().orElseThrow();
        this.readAt = Objects.requireNonNull(data.group().stockAt());
        this.zone = data.settings().schedule().zone();
        this.levels = stock.levels().stream()
                .collect(Collectors.toMap(ItemStock::sku, level -> level, (first, second) -> first));
        this.added = new ArrayList<>(stored.added());
        this.start = stored.startOf(week);
        track(Stream.concat(approved.stream(), added.stream()).toList());

        this.sales = new SalesBetweenReadings(data, week);
        lines().filter(TrackedLine::isOpen)
                .collect(Collectors.groupingBy(TrackedLine::sku))
                .forEach((sku, lines) -> {
                    ItemStock level = levels.get(sku);
                    if (level != null) {
                        StockReading baseline = start.baselines()
                                .getOrDefault(sku, lines.get(0).placed.before());
                        balances.put(
                                sku,
                                new ItemBalance(lines, baseline, StockReading.of(level, readAt), day(readAt), sales));
                    }
                });
        List<TrackedLine> awaited = lines().filter(
                        line -> line.isOpen() && line.answeredFor == null && followedClosely(line))
                .toList();
        settle();
        received = awaited.stream()
                .filter(line -> !line.isOpen())
                .map(line -> new Receipt(line.order.key(), line.placed.due(), day(readAt)))
                .toList();
    }

    /** The keys of the orders that need never be counted again. */
    public Set<String> finished() {
        return finished;
    }

    /** The oldest first. */
    public List<OpenOrder> open() {
        OrderQuestions questions = new OrderQuestions(now, day(readAt), zone);
        List<OpenOrder> open = new ArrayList<>();
        for (List<TrackedLine> all : byOrder.values()) {
            List<TrackedLine> lines = ofPresentItems(all);
            if (lines.stream().anyMatch(TrackedLine::isOpen)) {
                PlacedOrder order = lines.get(0).order;
                open.add(new OpenOrder(
                        order.key(),
                        order.proposalId(),
                        day(order.placedAt()),
                        questions.about(lines).orElse(null),
                        lines.stream().map(OrderCount::item).toList()));
            }
        }
        return open;
    }

    /**
     * Takes a planner's word about an open order.
     *
     * @param outstanding by sku, what is still to come; an item that is left out keeps what {@link #open} shows
     * @param due when the rest is expected, or null to keep its date
     * @param cancelled whether what is no longer outstanding was given up, and not received
     */
    public void answer(String key, Map<String, Double> outstanding, @Nullable LocalDate due, boolean cancelled) {
        for (TrackedLine line : ofPresentItems(Objects.requireNonNull(byOrder.get(key)))) {
            double left = outstanding.getOrDefault(line.sku(), line.outstanding());
            StockReading reading = StockReading.of(Objects.requireNonNull(levels.get(line.sku())), readAt);
            balances.computeIfAbsent(
                            line.sku(), sku -> new ItemBalance(List.of(line), reading, reading, day(readAt), sales))
                    .answer(line, left, cancelled);
            line.delayedUntil = due == null ? line.delayedUntil : due;
        }
        answered = true;
    }

    /** Adds an order that no proposal holds, and returns its key. Its goods are not in the latest stock figures. */
    public String add(List<OpenOrderLine> lines) {
        List<PlacedLine> placed = new ArrayList<>();
        for (OpenOrderLine line : lines) {
            ItemStock level = levels.get(line.sku());
            if (level == null) {
                throw new InputException("Item " + line.sku() + " is not in group " + group
                        + ". Give quantities for its own items only.");
            }
            placed.add(new PlacedLine(line.sku(), line.quantity(), line.due(), 0, StockReading.of(level, readAt)));
        }
        String key = UUID.randomUUID().toString();
        added.add(new PlacedOrder(key, null, "The order added on " + day(now), now, now, placed));
        answered = true;
        return key;
    }

    /** Stores the count, under the lock of the group's row. A planner's word is settled at once. */
    public void write(Handle handle) {
        if (byOrder.isEmpty() && added.isEmpty() && stored.week() == null) {
            return;
        }
        BookPage latest = page(sku -> Optional.ofNullable(balances.get(sku))
                .map(ItemBalance::baseline)
                .or(() -> Optional.ofNullable(start.baselines().get(sku)).filter(kept -> !levels.containsKey(sku))));
        writeReceipts(handle);
        added.removeIf(order -> finished.contains(order.key()));
        OrderBook.PART.write(handle, group, new OrderBook(week, answered ? latest : start, latest, added));
    }

    private void writeReceipts(Handle handle) {
        Set<String> awaited = new HashSet<>(byOrder.keySet());
        lines().filter(line -> !line.isOpen()).forEach(line -> awaited.remove(line.order.key()));
        Receipts known = receipts.with(received, awaited);
        if (!known.equals(receipts)) {
            GroupPart.RECEIPTS.write(handle, group, known);
        }
    }

    /** Whether the stock was read often enough to tell in which week the line came. */
    private boolean followedClosely(TrackedLine line) {
        Instant before =
                start.baselines().getOrDefault(line.sku(), line.placed.before()).at();
        return line.order.proposalId() != null && ChronoUnit.DAYS.between(before, readAt) <= LONGEST_GAP_DAYS;
    }

    private void track(List<PlacedOrder> orders) {
        Map<List<String>, LineProgress> progress =
                start.lines().stream().collect(Collectors.toMap(line -> List.of(line.key(), line.sku()), line -> line));
        for (PlacedOrder order : orders.stream()
                .sorted(Comparator.comparing(PlacedOrder::placedAt))
                .toList()) {
            List<TrackedLine> lines = order.lines().stream()
                    .map(line -> new TrackedLine(order, line, progress.get(List.of(order.key(), line.sku()))))
                    .toList();
            byOrder.put(order.key(), lines);
            if (lines.stream().allMatch(this::isDone)) {
                finished.add(order.key());
            }
        }
        // Only the baselines of lines that were being followed then: a new line brings its own.
        Set<String> followed = lines().filter(
                        line -> line.isOpen() && progress.containsKey(List.of(line.order.key(), line.sku())))
                .map(TrackedLine::sku)
                .collect(Collectors.toSet());
        BookPage before = start;
        start = page(sku -> Optional.ofNullable(before.baselines().get(sku)).filter(kept -> followed.contains(sku)));
    }

    private boolean isDone(TrackedLine line) {
        return !line.isOpen()
                || (!levels.containsKey(line.sku())
                        && line.due().plusWeeks(WEEKS_KEPT).isBefore(day(now)));
    }

    private void settle() {
        boolean showsOnOrder = stock.levels().stream().anyMatch(level -> level.onOrder() > 0);
        List<TrackedLine> unseen = lines().filter(line -> line.unseen > 0).toList();
        Map<Boolean, List<ItemBalance>> byEmptyShelf =
                balances.values().stream().collect(Collectors.partitioningBy(ItemBalance::hasNoneOnHand));
        byEmptyShelf.getOrDefault(false, List.of()).forEach(balance -> balance.settle(stock, showsOnOrder, Set.of()));
        // An empty shelf proves no delivery by itself, so those items are told which orders came.
        Set<String> delivered = unseen.stream()
                .filter(line -> !line.isOpen())
                .map(line -> line.order.key())
                .collect(Collectors.toSet());
        byEmptyShelf.getOrDefault(true, List.of()).forEach(balance -> balance.settle(stock, showsOnOrder, delivered));
    }

    private BookPage page(Function<String, Optional<StockReading>> baseline) {
        Map<String, StockReading> baselines = new HashMap<>();
        lines().filter(TrackedLine::isOpen)
                .forEach(line -> baseline.apply(line.sku()).ifPresent(reading -> baselines.put(line.sku(), reading)));
        return new BookPage(lines().map(TrackedLine::progress).toList(), baselines);
    }

    private Stream<TrackedLine> lines() {
        return byOrder.values().stream().flatMap(List::stream);
    }

    private List<TrackedLine> ofPresentItems(List<TrackedLine> lines) {
        return lines.stream().filter(line -> levels.containsKey(line.sku())).toList();
    }

    private static OpenItem item(TrackedLine line) {
        return new OpenItem(
                line.sku(),
                line.placed.quantity(),
                line.outstanding(),
                Numbers.tidyUnits(line.shown - line.vanished),
                line.pending(),
                line.due());
    }

    private LocalDate day(Instant moment) {
        return LocalDate.ofInstant(moment, zone);
    }
}
