package org.jointly.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the rows that reports put among the data: totals, group headings, notes and repeated headers. */
final class RowFilter {
    private static final String TOTAL = "(?:(?:grand|sub)[- ]?)?totals?|sum|summe|gesamt(?:summe|ergebnis)?|ergebnis"
            + "|zwischensumme|totale|totaal|total g[ée]n[ée]ral|итого|合计|opening|closing";
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern TOTAL_AS_CODE =
            Pattern.compile("(?:" + TOTAL + ") *(?:[:(].*)?|.* (?:total|ergebnis)", FLAGS);
    private static final Pattern TOTAL_AS_LABEL = Pattern.compile("\\b(?:" + TOTAL + ")\\b", FLAGS);

    /** How Odoo heads a group in an export: its name, then its number of rows. */
    private static final Pattern GROUP = Pattern.compile("(.+) \\(\\d+\\)");

    private static final int LONGEST_LABEL = 200;

    private final Header header;
    private final int keyColumn;

    /** @param keyColumn the column that every row of data fills */
    RowFilter(Header header, int keyColumn) {
        this.header = header;
        this.keyColumn = keyColumn;
    }

    /** Why a row that is not blank holds no data, or null if it does. */
    @Nullable
    String reason(RawRow row, @Nullable RawRow following) {
        String key = row.text(keyColumn);
        int first = row.firstFilled(0);
        String label = row.text(first);
        if (key.equals(header.titles().get(keyColumn)) && row.all().equals(header.titles())) {
            return "repeated header";
        }
        if (key.isEmpty() ? hasTotalLabel(row) : isTotalCode(key)) {
            return "total row";
        }
        if (row.firstFilled(first + 1) < 0 && (key.isEmpty() || isProse(label))) {
            return "title or note";
        }
        if (key.isEmpty() && row.all().stream().flatMapToInt(String::chars).noneMatch(Character::isDigit)) {
            return "title or note";
        }
        if (label.startsWith("# ") || (first == 0 && label.startsWith("---"))) {
            return "title or note";
        }
        if (label.endsWith(")") && label.length() <= LONGEST_LABEL) {
            Matcher group = GROUP.matcher(label);
            if (group.matches() && (key.isEmpty() || heads(group.group(1), following))) {
                return "group heading";
            }
        }
        return null;
    }

    private static boolean isTotalCode(String key) {
        // Most codes end in a digit, and no label does: that spares millions of matches.
        return key.length() <= LONGEST_LABEL
                && !Character.isDigit(key.charAt(key.length() - 1))
                && TOTAL_AS_CODE.matcher(key).matches();
    }

    private static boolean hasTotalLabel(RawRow row) {
        return row.all().stream()
                .anyMatch(cell -> cell.length() <= LONGEST_LABEL
                        && TOTAL_AS_LABEL.matcher(cell).find());
    }

    private static boolean isProse(String label) {
        return label.startsWith("#") || label.startsWith("```") || (label.indexOf(' ') >= 0 && !label.startsWith("["));
    }

    /** A heading is followed by a row of its group, or by the heading of a group inside it. */
    private static boolean heads(String name, @Nullable RawRow following) {
        if (following == null) {
            return false;
        }
        String inner = following.text(0);
        return following.all().contains(name)
                || (following.isIndented()
                        && inner.length() <= LONGEST_LABEL
                        && GROUP.matcher(inner).matches());
    }
}
