package org.jointly.history;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches the item codes in a file with a group's own. Letter case may differ, but leading zeros may not. */
final class Codes {
    private final Set<String> exact;

    /** Null where two of the group's codes differ only in case. */
    private final Map<String, @Nullable String> byFolded = new HashMap<>();

    private final Map<String, String> byUnpadded = new HashMap<>();

    Codes(List<String> skus) {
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

    /** The name that follows a code in brackets, or nothing. */
    static String name(String cell) {
        return code(cell).equals(cell)
                ? ""
                : cell.substring(cell.indexOf(']') + 1).strip();
    }

    /** The group's code for a cell, or null if the item is not in the group. */
    @Nullable
    String match(String cell) {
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
    @Nullable
    String butForZeros(String cell) {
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
