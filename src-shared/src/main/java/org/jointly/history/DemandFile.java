package org.jointly.history;

import java.util.List;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;

/**
 * A demand file as it was read: one row a sale, one column a week, or one column an item.
 *
 * <p>A few unreadable rows are left out and reported. Many refuse the file.
 */
public record DemandFile(DemandHistory history, Reading reading) {

    /** Reads the sales of {@code skus}. Those of other items are left out. */
    public static DemandFile read(TableSource source, List<String> skus, ReadOptions options) {
        try (Table table = Columns.open(source, Columns.demandOf(new Codes(skus)), options)) {
            return new DemandReader(source, table, skus, options).read();
        }
    }
}
