package org.jointly.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV in which text stays text. A spreadsheet runs a cell that starts with {@code = + - @} as a formula, so
 * such text gets a leading apostrophe, which Jointly's own reader takes off again. Numbers are written plainly.
 */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r']|[\\s\\p{Z}]*+[-=+@＝＋－＠]");

    /** Semicolons and tabs too: some spreadsheets split at them, which would start a new cell inside this one. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\\t\"\\r\\n]|^\\s|\\s$");

    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private final StringBuilder text = new StringBuilder();

    /** Adds a row. A {@link Number} is written as one, null as an empty cell, and anything else as text. */
    public CsvWriter row(@Nullable Object... cells) {
        return row(Arrays.asList(cells));
    }

    public CsvWriter row(List<? extends @Nullable Object> cells) {
        StringJoiner line = new StringJoiner(",", "", "\r\n");
        for (Object cell : cells) {
            line.add(cell == null ? "" : cell instanceof Number number ? plain(number) : safe(cell.toString()));
        }
        text.append(line);
        return this;
    }

    /** The file in UTF-8, without a byte-order mark, as ERP importers expect it. */
    public byte[] toBytes() {
        return toString().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String plain(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return "";
        }
        BigDecimal exact = new BigDecimal(number.toString());
        return (number instanceof Double ? exact.round(SPREADSHEET_DIGITS) : exact)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String safe(String cell) {
        String inert = FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
