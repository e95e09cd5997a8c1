package org.jointly.history;

import java.util.List;
import java.util.Map;
import org.jointly.history.internal.SalesReader;
import org.jointly.history.internal.WantedItems;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;

/**
 * One group's demand file as it was read: one row a sale, one column a week or month, or one column an item.
 *
 * <p>A few unreadable rows are left out and reported. Many refuse the file.
 */
public record DemandFile(DemandHistory history, Reading reading) {

    /** Reads the sales of {@code skus}. Those of other items are left out. */
    public static DemandFile read(TableSource source, List<String> skus, ReadOptions options) {
        return SalesReader.readGroup(source, new WantedItems(skus, Map.of(), List.of()), options);
    }

    /** As {@link #read}, but each row is put into its item's stock unit, and the sale of a kit counts for its parts. */
    public static DemandFile readFor(
            TableSource source, List<ListedItem> items, List<KitPart> kits, ReadOptions options) {
        return SalesReader.readGroup(source, WantedItems.of(items, kits), options);
    }
}
