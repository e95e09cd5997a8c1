package org.jointly.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How a table was read, for a person to check.
 *
 * @param format for example "CSV, semicolons, UTF-8"
 * @param layout for example "one column a week"
 * @param headerRow counted from 1, as a spreadsheet does
 * @param columns the header that each field was taken from
 * @param rows rows below the header that are not blank
 * @param notes what the reader had to assume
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
        List<String> notes) {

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
