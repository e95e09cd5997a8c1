package org.jointly.engine.group;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.Json;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;

/** One stored part of a group's data. */
record Part<T>(String name, Class<T> type) {
    static final Part<Items> ITEMS = new Part<>("items", Items.class);
    static final Part<Sales> DEMAND = new Part<>("demand", Sales.class);
    static final Part<StockReport> STOCK = new Part<>("stock", StockReport.class);
    static final Part<Adjustments> ADJUSTMENTS = new Part<>("adjustments", Adjustments.class);

    record Items(Catalogue catalogue, Map<String, PurchaseUnit> purchaseUnits) {}

    /** @param netSales by item and week; NaN marks a stock-out */
    @SuppressWarnings("ArrayRecordComponent")
    record Sales(LocalDate firstWeek, List<String> skus, double[][] netSales) {
        static Sales of(DemandHistory history) {
            return new Sales(
                    history.firstWeek(),
                    history.skus(),
                    history.skus().stream().map(history::netSales).toArray(double[][]::new));
        }

        /** The history of these items. One that has none sold nothing. */
        DemandHistory history(List<String> wanted) {
            int weeks = netSales.length == 0 ? 0 : netSales[0].length;
            double[][] rows = wanted.stream()
                    .mapToInt(skus::indexOf)
                    .mapToObj(index -> index < 0 ? new double[weeks] : netSales[index])
                    .toArray(double[][]::new);
            return DemandHistory.of(firstWeek, wanted, rows);
        }
    }

    /** Stores the value, under the lock of the group's row, and tells whether it differs from the one before. */
    boolean write(Handle handle, String group, T value) {
        byte[] content = Json.pack(value);
        String checksum = Json.checksum(content);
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
        return true;
    }
}
