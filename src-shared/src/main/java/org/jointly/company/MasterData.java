package org.jointly.company;

import java.util.List;
import org.jointly.history.KitPart;
import org.jointly.history.ListedItem;

/**
 * What stays true from week to week, so that the next import needs only sales and stock.
 *
 * @param items one entry for each warehouse that an item is in
 */
public record MasterData(List<ListedItem> items, List<SupplierTerms> suppliers, List<KitPart> kits) {
    public static final MasterData NONE = new MasterData(List.of(), List.of(), List.of());

    public MasterData {
        items = List.copyOf(items);
        suppliers = List.copyOf(suppliers);
        kits = List.copyOf(kits);
    }
}
