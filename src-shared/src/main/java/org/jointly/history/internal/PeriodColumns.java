package org.jointly.history.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.jointly.problem.InputException;
import org.jointly.tables.Header;
import org.jointly.tables.Table;

/**
 * The columns of a table with one row an item, each of which is a day, week or month.
 *
 * @param days the first day of each
 * @param months whether the headers name months
 */
record PeriodColumns(List<Integer> columns, List<LocalDate> days, boolean months) {

    static PeriodColumns of(Table table, String file) {
        Header header = table.header();
        int[] dated = header.dateColumns();
        SortedMap<Integer, YearMonth> months = header.monthColumns();
        PeriodColumns periods = months.size() > dated.length
                ? new PeriodColumns(
                        List.copyOf(months.keySet()),
                        months.values().stream().map(month -> month.atDay(1)).toList(),
                        true)
                : new PeriodColumns(
                        Arrays.stream(dated).boxed().toList(),
                        Arrays.stream(dated).mapToObj(table::dateOfColumn).toList(),
                        false);
        periods.check(header.titles(), file);
        periods.columns.forEach(header::useAsData);
        return periods;
    }

    /** A column that is doubled, or not understood, would silently change a week. */
    private void check(List<String> titles, String file) {
        Set<LocalDate> seen = new HashSet<>();
        for (int i = 0; i < columns.size(); i++) {
            int column = columns.get(i);
            if (!seen.add(days.get(i))) {
                throw new InputException(file + ", column " + (column + 1) + ": " + Table.quoted(titles.get(column))
                        + " is there twice. Keep one column a " + (months ? "month." : "week."));
            }
            long apart = i == 0
                    ? 0
                    : months
                            ? ChronoUnit.MONTHS.between(days.get(i - 1), days.get(i))
                            : TradingDays.week(days.get(i)) - TradingDays.week(days.get(i - 1));
            if (months && Math.abs(apart) > 12) {
                throw new InputException(
                        file + ", column " + (column + 1) + ": the header " + Table.quoted(titles.get(column))
                                + " is years from the one before it, if it is a month. Give one such as 2026-03 or 2026-03-02.");
            }
            if (Math.abs(apart) > 1 && column > columns.get(i - 1) + 1) {
                throw new InputException(
                        file + ", column " + column + ": the header " + Table.quoted(titles.get(column - 1))
                                + " stands among the weeks, but is no date. Give one such as 2026-W10 or 2026-03-02.");
            }
        }
    }
}
