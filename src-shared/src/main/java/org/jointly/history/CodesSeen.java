package org.jointly.history;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointly.problem.InputException;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Matches a demand file's codes and remembers the near misses. A code that a spreadsheet or a code page has changed
 * looks like another group's, and would quietly leave its item without demand.
 */
final class CodesSeen {
    private final List<String> skus;
    private final Codes codes;
    private final boolean encodingGuessed;
    private final Set<String> found = new HashSet<>();
    private final Map<String, String> lostZeros = new HashMap<>();
    private @Nullable String perhapsGarbled;

    CodesSeen(List<String> skus, boolean encodingGuessed) {
        this.skus = skus;
        this.codes = new Codes(skus);
        this.encodingGuessed = encodingGuessed;
    }

    /** The group's code for a cell, or null if the item is not in the group. */
    @Nullable
    String match(String cell) {
        String sku = codes.match(cell);
        if (sku != null) {
            found.add(sku);
            return sku;
        }
        String padded = codes.butForZeros(cell);
        if (padded != null) {
            lostZeros.put(padded, cell);
        }
        if (encodingGuessed && perhapsGarbled == null && !isAscii(Codes.code(cell))) {
            perhapsGarbled = cell;
        }
        return null;
    }

    /** Call after the last row. */
    void checkNoneIsMisspelt(String file) {
        for (String sku : skus) {
            if (found.contains(sku)) {
                continue;
            }
            String lacking = file + " has no sku " + Table.quoted(sku) + ", but has ";
            String unpadded = lostZeros.get(sku);
            if (unpadded != null) {
                throw new InputException(lacking + Table.quoted(unpadded)
                        + ", so one file may have lost its leading zeros. Save the codes as text. If these are two"
                        + " items, add a row with quantity 0 for the first.");
            }
            if (perhapsGarbled != null && !isAscii(sku)) {
                throw new InputException(lacking + Table.quoted(perhapsGarbled)
                        + ", and its encoding is a guess. Name it, such as --encoding windows-1250, or save the file"
                        + " as UTF-8.");
            }
        }
    }

    private static boolean isAscii(String code) {
        return code.chars().allMatch(c -> c < 0x80);
    }
}
