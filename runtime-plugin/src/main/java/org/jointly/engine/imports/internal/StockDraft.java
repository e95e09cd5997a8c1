package org.jointly.engine.imports.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.group.internal.ImportFaults;
import org.jointly.engine.group.internal.SalesLedger;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.StockLevel;
import org.jointly.problem.Numbers;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;

/** A group's stock while an import changes its items, or brings a new reading. */
final class StockDraft {
    /**
     * What the files say of a group's stock.
     *
     * @param rows by sku, for the items that have one
     * @param unreadable the items whose rows could not be used, which is reported elsewhere
     * @param openOrders null when no file of open orders came with it
     * @param showsOnOrder whether the stock file has a column for what is on order
     */
    record StockRows(
            Map<String, StockLevel> rows,
            Set<String> unreadable,
            @Nullable List<OpenOrderLine> openOrders,
            boolean showsOnOrder,
            boolean noRowIsZero,
            Instant readAt) {}

    private final Map<String, ItemStock> levels = new HashMap<>();
    private final List<OpenOrderLine> openOrders = new ArrayList<>();
    private final Set<String> olderThanTheRest = new TreeSet<>();
    private final List<String> faults = new ArrayList<>();
    private StockReport report = StockReport.of(List.of());
    private @Nullable Instant readAt;
    private boolean read;

    StockDraft(Optional<GroupData> stored) {
        stored.flatMap(GroupData::stock).ifPresent(stock -> {
            report = stock;
            stock.levels().forEach(level -> levels.put(level.sku(), level));
            openOrders.addAll(stock.openOrders());
        });
        readAt = stored.map(data -> data.group().stockAt()).orElse(null);
    }

    static boolean showsOnOrder(Reading stockFile) {
        return Stream.of("on_order", "requested", "more_on_order").anyMatch(stockFile.columns()::containsKey);
    }

    boolean isRead() {
        return read;
    }

    boolean exists() {
        return readAt != null;
    }

    /** Gives one item a figure, with no new reading of the others. */
    void put(String sku, double onHand) {
        levels.put(sku, ItemStock.of(sku, onHand, 0, 0));
    }

    boolean isNewerThan(Instant moment) {
        return readAt != null && readAt.isAfter(moment);
    }

    Optional<ItemStock> level(String sku) {
        return Optional.ofNullable(levels.get(sku));
    }

    void copy(String sku, StockDraft from) {
        ItemStock level = from.levels.get(sku);
        if (level == null || from.readAt == null) {
            return;
        }
        levels.put(sku, level);
        openOrders.removeIf(line -> line.sku().equals(sku));
        from.openOrders.stream().filter(line -> line.sku().equals(sku)).forEach(openOrders::add);
        if (readAt == null) {
            readAt = from.readAt;
        } else if (Duration.between(from.readAt, readAt).toDays() >= 1) {
            olderThanTheRest.add(sku);
        }
    }

    /** Takes a new reading. An item with no row has what the sales since the last reading have left of it. */
    void read(StockRows file, List<String> skus, SalesLedger sales, ZoneId zone) {
        LocalDate day = LocalDate.ofInstant(file.readAt(), zone);
        LocalDate before = readAt == null ? day : LocalDate.ofInstant(readAt, zone);
        List<String> zeroed = new ArrayList<>();
        List<String> carried = new ArrayList<>();
        List<String> unsure = new ArrayList<>();
        List<String> vanished = new ArrayList<>();
        List<ItemStock> fresh = new ArrayList<>();
        List<OpenOrderLine> stillOpen = new ArrayList<>();
        for (String sku : skus) {
            ItemStock last = levels.getOrDefault(sku, ItemStock.of(sku, 0, 0, 0));
            double left = Numbers.tidyUnits(Math.max(0, last.onHand() - sales.sold(sku, before, day)));
            StockLevel row = file.rows().get(sku);
            if (row == null) {
                boolean unreadable = file.unreadable().contains(sku);
                boolean none = !unreadable && (file.noRowIsZero() || left == 0);
                if (!unreadable) {
                    (none ? zeroed : carried).add(sku);
                }
                row = none
                        ? new StockLevel(sku, 0, 0, 0)
                        : new StockLevel(sku, left, file.showsOnOrder() ? last.onOrder() : 0, last.reserved());
            }
            fresh.add(ItemStock.of(sku, row.onHand(), row.onOrder(), row.reserved()));
            if (file.openOrders() == null) {
                if (!file.showsOnOrder() && last.onOrder() > 0 && last.firstDue() == null) {
                    vanished.add(sku);
                }
                stillOpen.addAll(stillOpen(row, row.onHand() - left, file.showsOnOrder(), day, unsure));
            }
        }
        List<String> warnings = zeroed.isEmpty() || file.noRowIsZero()
                ? List.of()
                : List.of("No stock was given for " + zeroed.size() + (zeroed.size() == 1 ? " item" : " items")
                        + ", so it is taken as 0: " + Phrases.some(zeroed) + ".");
        report = new StockReport(fresh, Set.of(), StockReport.Coverage.UNKNOWN, warnings)
                .withOpenOrders(file.openOrders() == null ? stillOpen : file.openOrders());
        levels.clear();
        report.levels().forEach(level -> levels.put(level.sku(), level));
        openOrders.clear();
        openOrders.addAll(report.openOrders());
        olderThanTheRest.clear();
        readAt = file.readAt();
        read = true;
        fault(
                vanished,
                "The last stock had %s on order, and this file has no column for that. Export the column again, or send the open orders with the stock.");
        fault(
                carried,
                "The stock file has no row for %s, of which some was left. The last figure less the sales since is"
                        + " used. Send a stock file with a row for each, or set the rule that no row means none in stock.");
        fault(
                unsure,
                "The open orders of %s come from an earlier file, and may have arrived since. Send the open orders"
                        + " again with the stock.");
    }

    /** Gives every item a level, and returns the doubts that this import has left. */
    List<String> complete(List<String> skus) {
        if (readAt != null) {
            List<String> unknown =
                    skus.stream().filter(sku -> !levels.containsKey(sku)).toList();
            unknown.forEach(sku -> levels.put(sku, ItemStock.of(sku, 0, 0, 0)));
            if (!unknown.isEmpty()) {
                faults.add(ImportFaults.noStockFor(unknown));
            }
            fault(
                    List.copyOf(olderThanTheRest),
                    "The stock of %s is an older figure from another group. Send a stock file.");
        }
        return faults;
    }

    /** Call after {@link #complete}. Levels that were only rearranged keep the time of their reading. */
    void write(Handle handle, String group, List<String> skus) {
        if (readAt != null) {
            List<ItemStock> own =
                    skus.stream().flatMap(sku -> level(sku).stream()).toList();
            StockReport all =
                    new StockReport(own, report.countedKeys(), report.coverage(), report.warnings(), openOrders);
            GroupTable.writeStock(handle, group, all.withLevels(own), readAt);
        }
    }

    /** What is left of an item's dated open orders from an earlier file. The earliest are taken to arrive first. */
    private List<OpenOrderLine> stillOpen(
            StockLevel row, double received, boolean showsOnOrder, LocalDate day, List<String> unsure) {
        List<OpenOrderLine> lines = openOrders.stream()
                .filter(line -> line.sku().equals(row.sku()))
                .sorted(Comparator.comparing(OpenOrderLine::due))
                .toList();
        double total = lines.stream().mapToDouble(OpenOrderLine::quantity).sum();
        double due = lines.stream()
                .filter(line -> !line.due().isAfter(day))
                .mapToDouble(OpenOrderLine::quantity)
                .sum();
        // The balance of stock and sales is never exact, so a tenth either way counts as agreement.
        boolean asPlanned = Math.abs(Math.max(0, received) - due) <= 0.1 * (due > 0 ? due : total);
        if (!lines.isEmpty() && !showsOnOrder && !asPlanned) {
            unsure.add(row.sku());
        }
        double gone = showsOnOrder ? total - row.onOrder() : asPlanned ? due : received;
        List<OpenOrderLine> open = new ArrayList<>();
        for (OpenOrderLine line : lines) {
            double rest = Numbers.tidyUnits(line.quantity() - Math.max(0, gone));
            gone -= line.quantity();
            if (rest > 0) {
                open.add(new OpenOrderLine(line.sku(), rest, line.due()));
            }
        }
        return open;
    }

    private void fault(List<String> skus, String sentence) {
        if (!skus.isEmpty()) {
            faults.add(sentence.replace("%s", Phrases.some(skus)));
        }
    }
}
