package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Header;
import org.jointly.tables.Table;

/** A column of statuses, some of which leave a row out. An unknown one among others stops the reading. */
final class StatusColumn {
    private static final int MOST_VALUES = 50;
    private static final int FEW_ROWS = 20;

    private final Table table;
    private final int column;
    private final Pattern counted;
    private final List<Pattern> leftOut;
    private final Map<String, Boolean> countsByValue = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private final List<RowFault> unknownRows = new ArrayList<>();
    private long rows;

    StatusColumn(Table table, Pattern counted, List<Pattern> leftOut) {
        this.table = table;
        this.column = table.header().column(KnownColumns.STATUS);
        this.counted = counted;
        this.leftOut = leftOut;
    }

    /** Whether the current row counts, as far as is known. */
    boolean counts() {
        String cell = table.text(column);
        if (cell.isEmpty()) {
            return true;
        }
        Boolean counts = countsByValue.get(cell);
        if (counts == null) {
            counts = leftOut.stream().noneMatch(words -> Vocabulary.says(words, cell));
            if (countsByValue.size() < MOST_VALUES) {
                countsByValue.put(cell, counts);
                if (counts && !Vocabulary.says(counted, cell)) {
                    unknown.add(cell);
                }
            }
        }
        rows++;
        if (unknown.contains(cell) && unknownRows.size() <= FEW_ROWS) {
            unknownRows.add(new RowFault(
                    SkuMatcher.code(table.text(KnownColumns.SKU)),
                    "",
                    "",
                    table.bad(
                            "status is " + Table.quoted(cell) + ", which is not known",
                            "Correct it, or list the values whose rows count, as in --columns \"keep:"
                                    + table.header().titles().get(column) + "=VALUE|VALUE\".")));
        }
        return counts;
    }

    /** As {@link #doubts()}, but a stray word among many known ones is a fault of its row alone. */
    List<ColumnDoubt> doubts(Consumer<RowFault> faults) {
        boolean stray = countsByValue.size() > unknown.size()
                && unknownRows.size() <= Math.max(1, Math.min(FEW_ROWS, rows / 100));
        if (!stray) {
            return doubts();
        }
        unknownRows.forEach(faults);
        return List.of();
    }

    /** Call after the last row. */
    List<ColumnDoubt> doubts() {
        if (unknown.isEmpty()) {
            return List.of();
        }
        String title = table.header().titles().get(column);
        boolean statesOfACountry = Header.key(title).equals("state") && unknown.size() == countsByValue.size();
        if (statesOfACountry && !table.header().isNamed(KnownColumns.STATUS)) {
            table.header().release(KnownColumns.STATUS);
            return List.of();
        }
        if (countsByValue.size() == 1) {
            table.note("The only status is " + Table.quoted(unknown.get(0)) + ", and its rows count.");
            return List.of();
        }
        return List.of(new ColumnDoubt(
                column,
                title,
                "The column " + Table.quoted(title) + " holds " + ColumnProfile.listed(unknown)
                        + ", and it is not clear whether such rows count.",
                List.of(),
                List.copyOf(countsByValue.keySet())));
    }
}
