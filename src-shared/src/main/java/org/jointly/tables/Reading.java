package org.jointly.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a table was read, for a person to check.
 *
 * @param format for example "CSV, semicolons, UTF-8"
 * @param layout for example "one column a week"
 * @param headerRow counted from 1, as a spreadsheet does
 * @param columns the header that each field was taken from
 * @param rows rows below the header that are not blank
 * @param notes what the reader had to assume
 * @param unused the headers of the columns that were not read
 */
public record Reading(
        String file,
        String format,
        String layout,
        long headerRow,
        Map<String, String> columns,
        long rows,
        long rowsUsed,
        List<LeftOut> leftOut,
        List<String> notes,
        List<String> unused) {
    private static final int UNUSED_SHOWN = 30;

    /** The rows left out for one reason, with the first few of them named. */
    public record LeftOut(String reason, long rows, List<String> examples) {
        public LeftOut {
            examples = List.copyOf(examples);
        }
    }

    public Reading {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        leftOut = List.copyOf(leftOut);
        notes = List.copyOf(notes);
        unused = unused == null ? List.of() : List.copyOf(unused); // null in JSON that an older release wrote
    }

    public Reading(
            String file,
            String format,
            String layout,
            long headerRow,
            Map<String, String> columns,
            long rows,
            long rowsUsed,
            List<LeftOut> leftOut,
            List<String> notes) {
        this(file, format, layout, headerRow, columns, rows, rowsUsed, leftOut, notes, List.of());
    }

    /** The same with more rows left out, which the reader could tell only after the last row. */
    public Reading without(List<LeftOut> more) {
        List<LeftOut> all = Stream.concat(leftOut.stream(), more.stream()).toList();
        long used = rowsUsed - more.stream().mapToLong(LeftOut::rows).sum();
        return new Reading(file, format, layout, headerRow, columns, rows, used, all, notes, unused);
    }

    public Reading withNote(String note) {
        List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Reading(file, format, layout, headerRow, columns, rows, rowsUsed, leftOut, all, unused);
    }

    /** The same as plain text: a summary, then indented details. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(
                String.format(Locale.ROOT, "%s: %,d of %,d rows used (%s; %s)", file, rowsUsed, rows, format, layout));
        String renamed = columns.entrySet().stream()
                .filter(column -> !column.getKey().equalsIgnoreCase(column.getValue()))
                .map(column -> column.getKey() + " = " + column.getValue())
                .collect(Collectors.joining(", "));
        if (!renamed.isEmpty()) {
            lines.add("  columns: " + renamed);
        }
        if (!unused.isEmpty()) {
            int shown = Math.min(unused.size(), UNUSED_SHOWN);
            lines.add("  columns not used: " + String.join(", ", unused.subList(0, shown))
                    + (shown < unused.size() ? " and " + (unused.size() - shown) + " more" : ""));
        }
        for (LeftOut group : leftOut) {
            lines.add(String.format(
                    Locale.ROOT,
                    "  %,d %s left out, %s: %s",
                    group.rows(),
                    group.rows() == 1 ? "row" : "rows",
                    group.reason(),
                    String.join("; ", group.examples())));
        }
        notes.forEach(note -> lines.add("  " + note));
        return lines;
    }
}
