package org.jointly.benchmark;

import java.util.List;
import java.util.Locale;

/** A Markdown table whose first column holds names and the rest figures. */
final class MarkdownTable {
    private final StringBuilder text = new StringBuilder();

    MarkdownTable(List<String> headings) {
        row(headings);
        text.append("|---|").append("--:|".repeat(headings.size() - 1)).append('\n');
    }

    MarkdownTable(String... headings) {
        this(List.of(headings));
    }

    void row(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    void row(String... cells) {
        row(List.of(cells));
    }

    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    static String withError(double value, double stdError) {
        return number(value, 1) + " ± " + number(stdError, 1);
    }

    /** A share as a signed percentage. */
    static String percent(double share, int decimals) {
        return String.format(Locale.ROOT, "%+." + decimals + "f%%", 100 * share);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
