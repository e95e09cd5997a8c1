package org.jointly.history.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jointly.problem.InputException;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** Matches the item codes in a file with a group's own. Letter case may differ, but leading zeros may not. */
public final class SkuMatcher {
    private final Set<String> exact;

    /** Null where two of the group's codes differ only in case. */
    private final Map<String, @Nullable String> byFolded = new HashMap<>();

    private final Map<String, String> byUnpadded = new HashMap<>();

    public SkuMatcher(List<String> skus) {
        exact = Set.copyOf(skus);
        for (String sku : exact) {
            byFolded.put(fold(sku), byFolded.containsKey(fold(sku)) ? null : sku);
            byUnpadded.put(unpadded(sku), sku);
        }
    }

    /** The code in a cell. Odoo writes a product as "[CODE] Name". */
    static String code(String cell) {
        int close = cell.startsWith("[") ? cell.indexOf(']') : -1;
        return close > 1 ? cell.substring(1, close).strip() : cell;
    }

    /** Refuses a report that gives an item's code on its first row only, since most of its rows would be lost. */
    static void checkCodesAreRepeated(TableSource source, long rowsWithCode, long rowsWithout) {
        if (rowsWithout >= Math.max(2, rowsWithCode / 2)) {
            throw new InputException(source.name() + " has " + rowsWithout + " rows with a quantity and no sku, beside "
                    + rowsWithCode + " with one. Repeat the item's code on each of its rows, or remove those rows.");
        }
    }

    /** The fault of a row whose code is {@code sku} but for leading zeros. */
    static InputException lostZeros(Table table, String sku) {
        return table.bad(
                "the items have " + Table.quoted(sku) + ", so one file may have lost its leading zeros",
                "Save the codes as text.");
    }

    /** The name that follows a code in brackets, or nothing. */
    static String name(String cell) {
        return code(cell).equals(cell)
                ? ""
                : cell.substring(cell.indexOf(']') + 1).strip();
    }

    /** The group's code for a cell, or null if the item is not in the group. */
    public @Nullable String match(String cell) {
        if (exact.contains(cell)) {
            return cell;
        }
        String code = code(cell);
        if (exact.contains(code)) {
            return code;
        }
        // A code that passed through a column of numbers gains ".0".
        if (code.endsWith(".0") && exact.contains(code.substring(0, code.length() - 2))) {
            return code.substring(0, code.length() - 2);
        }
        return byFolded.get(fold(code));
    }

    /** For a cell with no {@link #match}, the group's code that differs from it only in leading zeros. */
    public @Nullable String butForZeros(String cell) {
        return byUnpadded.get(unpadded(code(cell)));
    }

    private static String fold(String code) {
        return code.toLowerCase(Locale.ROOT);
    }

    private static String unpadded(String code) {
        int start = 0;
        while (start < code.length() - 1 && code.charAt(start) == '0') {
            start++;
        }
        return code.substring(start);
    }
}
