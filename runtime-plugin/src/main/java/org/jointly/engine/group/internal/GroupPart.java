package org.jointly.engine.group.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandHistory;
import org.jointly.internal.digest.Sha256;
import org.jointly.terms.ItemQuote;
import org.jointly.terms.SupplierQuote;

/** One stored part of a group's data. */
public record GroupPart<T>(String name, Class<T> type) {
    public static final GroupPart<Items> ITEMS = new GroupPart<>("items", Items.class);
    public static final GroupPart<Sales> DEMAND = new GroupPart<>("demand", Sales.class);
    public static final GroupPart<RecentSales> RECENT_SALES = new GroupPart<>("recent-sales", RecentSales.class);
    public static final GroupPart<ImportFaults> FAULTS = new GroupPart<>("import-faults", ImportFaults.class);
    public static final GroupPart<SupplierQuote> SUPPLIER = new GroupPart<>("supplier-terms", SupplierQuote.class);
    public static final GroupPart<Receipts> RECEIPTS = new GroupPart<>("receipts", Receipts.class);
    public static final GroupPart<StockReport> STOCK = new GroupPart<>("stock", StockReport.class);
    public static final GroupPart<Adjustments> ADJUSTMENTS = new GroupPart<>("adjustments", Adjustments.class);

    /** An item with no entry in {@code links} has those that the site's present percentages show. */
    public record Items(
            Catalogue catalogue,
            Map<String, PurchaseUnit> purchaseUnits,
            Map<String, CostLinks> links,
            Map<String, ItemQuote> quotes) {
        public Items {
            // The first release stored neither.
            links = Objects.requireNonNullElse(links, Map.of());
            quotes = Objects.requireNonNullElse(quotes, Map.of());
        }

        public static Items of(Catalogue catalogue, CostDefaults defaults) {
            return new Items(
                    catalogue,
                    Map.of(),
                    catalogue.items().stream()
                            .collect(Collectors.toMap(CatalogueItem::sku, item -> CostLinks.of(item, defaults))),
                    Map.of());
        }

        /** With the units and further terms that these items had, which a catalogue has no place for. */
        public Items keeping(Items before) {
            return new Items(catalogue, listed(before.purchaseUnits), links, listed(before.quotes));
        }

        private <V> Map<String, V> listed(Map<String, V> bySku) {
            return catalogue.skus().stream()
                    .filter(bySku::containsKey)
                    .collect(Collectors.toMap(sku -> sku, bySku::get));
        }
    }

    /** Net sales by item and week. NaN marks a stock-out. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Sales(LocalDate firstWeek, List<String> skus, double[][] netSales) {
        public static Sales of(DemandHistory history) {
            return new Sales(
                    history.firstWeek(),
                    history.skus(),
                    history.skus().stream().map(history::netSales).toArray(double[][]::new));
        }

        /** The history of these items. One that has none sold nothing. */
        public DemandHistory history(List<String> wanted) {
            int weeks = netSales.length == 0 ? 0 : netSales[0].length;
            double[][] rows = wanted.stream()
                    .mapToInt(skus::indexOf)
                    .mapToObj(index -> index < 0 ? new double[weeks] : netSales[index])
                    .toArray(double[][]::new);
            return DemandHistory.of(firstWeek, wanted, rows);
        }
    }

    Optional<T> read(Handle handle, String group) {
        return handle.select("SELECT content FROM group_data WHERE group_id = ? AND part = ?", group, name)
                .map((row, context) -> StoredJson.unpack(row.getBytes("content"), type))
                .findOne();
    }

    /** Stores the value, under the lock of the group's row, and tells whether it differs from the one before. */
    public boolean write(Handle handle, String group, T value) {
        byte[] content = StoredJson.pack(value);
        String checksum = Sha256.hex(content);
        List<String> stored = handle.select(
                        "SELECT checksum FROM group_data WHERE group_id = ? AND part = ?", group, name)
                .mapTo(String.class)
                .list();
        if (stored.contains(checksum)) {
            return false;
        }
        handle.execute(
                stored.isEmpty()
                        ? "INSERT INTO group_data (checksum, content, group_id, part) VALUES (?, ?, ?, ?)"
                        : "UPDATE group_data SET checksum = ?, content = ? WHERE group_id = ? AND part = ?",
                checksum,
                content,
                group,
                name);
        handle.execute("UPDATE group_projection SET outdated = TRUE WHERE group_id = ? AND NOT outdated", group);
        return true;
    }
}
