package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Header;
import org.jointly.tables.Table;

/** A column of statuses, some of which leave a row out. An unknown one among others stops the reading. */
final class StatusColumn {
    private static final int MOST_VALUES = 50;

    private final Table table;
    private final int column;
    private final Pattern counted;
    private final List<Pattern> leftOut;
    private final Map<String, Boolean> countsByValue = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();

    StatusColumn(Table table, Pattern counted, List<Pattern> leftOut) {
        this.table = table;
        this.column = table.header().column(KnownColumns.STATUS);
        this.counted = counted;
        this.leftOut = leftOut;
    }

    /** Whether the current row counts, as far as is known. */
    boolean counts() {
        String cell = table.text(column);
        Boolean known = cell.isEmpty() ? Boolean.TRUE : countsByValue.get(cell);
        if (known != null) {
            return known;
        }
        boolean counts = leftOut.stream().noneMatch(words -> Vocabulary.says(words, cell));
        if (countsByValue.size() < MOST_VALUES) {
            countsByValue.put(cell, counts);
            if (counts && !Vocabulary.says(counted, cell)) {
                unknown.add(cell);
            }
        }
        return counts;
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
