package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jointly.history.KitPart;
import org.jointly.history.KitsFile;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.tables.BadRowException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;

/** One pass over a file of kits' parts. A row with no kit continues the kit above it. */
public final class KitsReader {
    private static final int MOST_PARTS = 200_000;

    private KitsReader() {}

    public static KitsFile read(TableSource source, ReadOptions options, Consumer<RowFault> faults) {
        try (Table table = TableKinds.open(source, TableKinds.KITS, options)) {
            List<KitPart> parts = new ArrayList<>();
            String kit = "";
            while (table.next()) {
                String cell = SkuMatcher.code(table.code(table.header().column(KnownColumns.KIT)));
                kit = cell.isEmpty() ? kit : cell;
                String sku = SkuMatcher.code(table.code(table.header().column(KnownColumns.PART)));
                String notKept = table.whyNotKept();
                if (sku.isEmpty() || kit.isEmpty() || notKept != null) {
                    table.leaveOut(notKept != null ? notKept : "no kit or no part");
                    continue;
                }
                try {
                    parts.add(part(table, kit, sku));
                } catch (BadRowException fault) {
                    faults.accept(new RowFault(sku, "", "", fault));
                    table.leaveOut(fault);
                }
                if (parts.size() > MOST_PARTS) {
                    throw new InputException(source.name()
                            + " has more than 200,000 parts, which is the limit. List only the kits sold.");
                }
            }
            return new KitsFile(parts, table.reading("one row a part"));
        }
    }

    private static KitPart part(Table table, String kit, String sku) {
        table.checkShape();
        double quantity = table.number(KnownColumns.PART_QUANTITY);
        if (!(quantity > 0 && quantity <= 1e9)) {
            throw table.bad(
                    "quantity is " + Numbers.plain(quantity) + ", but must be above 0 and at most 1e9",
                    "Give the stock units in one kit.");
        }
        return new KitPart(kit, sku, quantity);
    }
}
