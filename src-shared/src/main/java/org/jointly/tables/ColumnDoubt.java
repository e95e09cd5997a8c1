package org.jointly.tables;

import java.util.ArrayList;
import java.util.List;

/**
 * A column that may change what a table means, and that the reader will not guess about.
 *
 * @param column counted from 0
 * @param reason a sentence that names no flag
 * @param fields those that the column may be, likeliest first
 * @param values the column's different values, when the question is which rows count; otherwise none
 */
public record ColumnDoubt(int column, String header, String reason, List<String> fields, List<String> values) {
    public ColumnDoubt {
        fields = List.copyOf(fields);
        values = List.copyOf(values);
    }

    /** The reason and its remedies, for a table of this kind. */
    String inWords(String kind) {
        boolean plain = !header.isEmpty() && header.chars().noneMatch(c -> c == '=' || c == '|' || c == '"');
        String name = plain ? RawRow.shown(header) : "#" + (column + 1);
        List<String> remedies = new ArrayList<>();
        for (String field : fields) {
            remedies.add("--columns \"" + kind + "." + field + "=" + name + "\"");
        }
        if (!values.isEmpty()) {
            remedies.add("--columns \"" + kind + ".keep:" + name + "=VALUE|VALUE\" with the values that count");
        }
        String dismissal = "--columns \"" + kind + ".ignore=" + name + "\"";
        return reason
                + (remedies.isEmpty() ? "" : " Pass " + String.join(" or ", remedies) + ".")
                + " If it changes nothing, pass " + dismissal + ".";
    }
}
