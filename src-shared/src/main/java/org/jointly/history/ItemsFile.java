package org.jointly.history;

import java.util.ArrayList;
import java.util.List;
import org.jointly.history.internal.ItemsReader;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.jointly.terms.SupplierQuote;

/**
 * One group's items file as it was read. One bad row refuses the whole file, since a wrong cost buys the wrong amount.
 *
 * @param listed the catalogue's items in the same order, with their suppliers, units and prices as quoted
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
        try {
            return new ItemsFile(priced(rows.items()), rows.reading(), rows.items(), rows.retired());
        } catch (InputException contradiction) {
            throw contradiction.at(source.name());
        }
    }

    private static Catalogue priced(List<ListedItem> items) {
        SupplierQuote supplier = SupplierQuote.NONE.forItems(
                items.stream().map(ListedItem::quote).toList());
        List<CatalogueItem> priced = new ArrayList<>();
        for (ListedItem item : items) {
            try {
                priced.add(item.priced(supplier));
            } catch (InputException contradiction) {
                throw contradiction.at("sku " + item.sku());
            }
        }
        return new Catalogue(priced);
    }
}
