package org.jointly.company;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jointly.history.internal.RowFault;
import org.jointly.history.internal.SuppliersReader;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;

/** The sound rows of a suppliers file. */
public record SuppliersFile(List<SupplierTerms> rows, Reading reading) {
    public SuppliersFile {
        rows = List.copyOf(rows);
    }

    /** A bad row is left out, and the reading names it. */
    public static SuppliersFile read(TableSource source, ReadOptions options) {
        return read(source, options, fault -> {});
    }

    static SuppliersFile read(TableSource source, ReadOptions options, Consumer<RowFault> faults) {
        List<SupplierTerms> rows = new ArrayList<>();
        Reading reading = SuppliersReader.read(
                source,
                options,
                (supplier, warehouse, cost, terms, weeks, quote) ->
                        rows.add(new SupplierTerms(supplier, warehouse, cost, terms, weeks, quote)),
                faults);
        return new SuppliersFile(rows, reading);
    }
}
