package org.jointly.history;

import java.util.List;
import org.jointly.history.internal.ItemsReader;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;

/**
 * One group's items file as it was read. One bad row refuses the whole file, since a wrong cost buys the wrong amount.
 *
 * @param listed the catalogue's items in the same order, with their suppliers and units
 * @param retired the codes of those left out as no longer bought
 */
public record ItemsFile(Catalogue catalogue, Reading reading, List<ListedItem> listed, List<String> retired) {
    public ItemsFile {
        listed = List.copyOf(listed);
        retired = List.copyOf(retired);
    }

    public ItemsFile(Catalogue catalogue, Reading reading) {
        this(catalogue, reading, catalogue.items().stream().map(ListedItem::of).toList(), List.of());
    }

    public static ItemsFile read(TableSource source, ReadOptions options) {
        return read(source, options, CostDefaults.NONE);
    }

    public static ItemsFile read(TableSource source, ReadOptions options, CostDefaults defaults) {
        ItemsReader.ItemRows rows = ItemsReader.readGroup(source, options, defaults);
        Catalogue catalogue =
                new Catalogue(rows.items().stream().map(ListedItem::item).toList());
        return new ItemsFile(catalogue, rows.reading(), rows.items(), rows.retired());
    }
}
