package org.jointly.history.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/** Tells the rows of an items file whose items are no longer bought, or never were. */
final class RetiredItems {
    private final Table table;
    private final LocalDate today;
    private final StatusColumn status;

    RetiredItems(Table table, LocalDate today) {
        this.table = table;
        this.today = today;
        this.status = new StatusColumn(table, Vocabulary.LIVE, List.of(Vocabulary.RETIRED));
    }

    /**
     * Why the current row's item is left out, or null if it is bought.
     *
     * @throws BadRowException if a column says neither
     */
    @Nullable
    String why() {
        String notKept = table.whyNotKept();
        if (notKept != null) {
            return notKept;
        }
        if (!status.counts() || isInactive() || hasEnded(KnownColumns.ARCHIVED)) {
            return "archived";
        }
        if (hasEnded(KnownColumns.END_OF_LIFE)) {
            return "past its end of life";
        }
        if (Boolean.FALSE.equals(Vocabulary.yesOrNo(table, KnownColumns.STOCKED))) {
            return "not kept in stock";
        }
        return Boolean.FALSE.equals(Vocabulary.yesOrNo(table, KnownColumns.PURCHASABLE)) ? "not purchased" : null;
    }

    /** Call after the last row. With {@code faults}, a stray unknown status goes there. */
    List<ColumnDoubt> doubts(@Nullable Consumer<RowFault> faults) {
        return faults == null ? status.doubts() : status.doubts(faults);
    }

    private boolean isInactive() {
        String cell = table.text(KnownColumns.ACTIVE);
        return !cell.isEmpty()
                && !Vocabulary.says(Vocabulary.LIVE, cell)
                && (Vocabulary.says(Vocabulary.RETIRED, cell)
                        || Boolean.FALSE.equals(Vocabulary.yesOrNo(table, KnownColumns.ACTIVE)));
    }

    /** Such a column holds a yes, a word or the day of the end. */
    private boolean hasEnded(Field field) {
        String cell = table.text(field);
        if (cell.isEmpty() || Vocabulary.says(Vocabulary.LIVE, cell) || Vocabulary.meansNever(cell)) {
            return false;
        }
        LocalDate end = table.dateOrNull(field);
        if (end != null) {
            return !end.isAfter(today);
        }
        return Vocabulary.says(Vocabulary.RETIRED, cell) || Boolean.TRUE.equals(Vocabulary.yesOrNo(table, field));
    }
}
