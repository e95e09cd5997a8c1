package org.jointly.engine.imports.internal;

import java.util.Locale;
import org.jointly.engine.group.Details;

/** A supplier and a warehouse, whatever their letter case. */
record GroupKey(String supplier, String warehouse) {
    static GroupKey of(String supplier, String warehouse) {
        return new GroupKey(supplier.toLowerCase(Locale.ROOT), warehouse.toLowerCase(Locale.ROOT));
    }

    static GroupKey of(Details details) {
        return of(details.supplier(), details.warehouse());
    }
}
