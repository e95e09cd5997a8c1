package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jointly.problem.InputException;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Matches a demand file's codes and remembers the near misses. A code that a spreadsheet or a code page has changed
 * looks like another group's, and would quietly leave its item without demand.
 */
final class MisspeltCodes {
    private final List<String> skus;
    private final SkuMatcher codes;
    private final boolean encodingGuessed;
    private final Set<String> found = new HashSet<>();
    private final Map<String, String> skuByCell = new HashMap<>();
    private final Map<String, String> lostZeros = new HashMap<>();
    private @Nullable String perhapsGarbled;

    MisspeltCodes(List<String> skus, Set<String> kits, boolean encodingGuessed) {
        this.skus = skus;
        this.codes = new SkuMatcher(Stream.concat(skus.stream(), kits.stream()).toList());
        this.encodingGuessed = encodingGuessed;
    }

    /** The group's code for a cell, or null if the item is not in the group. */
    @Nullable
    String match(String cell) {
        String known = skuByCell.get(cell);
        if (known != null) {
            return known;
        }
        String sku = codes.match(cell);
        if (sku != null) {
            found.add(sku);
            if (skuByCell.size() < 4 * skus.size()) {
                skuByCell.put(cell, sku);
            }
            return sku;
        }
        String padded = codes.butForZeros(cell);
        if (padded != null) {
            lostZeros.put(padded, cell);
        }
        if (encodingGuessed && perhapsGarbled == null && !isAscii(SkuMatcher.code(cell))) {
            perhapsGarbled = cell;
        }
        return null;
    }

    /** Call after the last row. */
    List<RowFault> misspelt(String file) {
        List<RowFault> faults = new ArrayList<>();
        for (String sku : skus) {
            if (found.contains(sku)) {
                continue;
            }
            String lacking = file + " has no sku " + Table.quoted(sku) + ", but has ";
            String unpadded = lostZeros.get(sku);
            if (unpadded != null) {
                faults.add(fault(
                        sku,
                        lacking + Table.quoted(unpadded)
                                + ", so one file may have lost its leading zeros. Save the codes as text. If these are two"
                                + " items, add a row with quantity 0 for the first."));
            } else if (perhapsGarbled != null && !isAscii(sku)) {
                faults.add(fault(
                        sku,
                        lacking + Table.quoted(perhapsGarbled)
                                + ", and its encoding is a guess. Name it, such as --encoding windows-1250, or save the file"
                                + " as UTF-8."));
            }
        }
        return faults;
    }

    /** A note on items that have rows under their code, and others under it with different leading zeros. */
    Optional<String> partlyMisspelt() {
        List<String> pairs = skus.stream()
                .filter(found::contains)
                .flatMap(sku -> Stream.ofNullable(lostZeros.get(sku))
                        .map(cell -> Table.quoted(cell) + " is not counted for " + Table.quoted(sku)))
                .toList();
        return pairs.stream()
                .findFirst()
                .map(first -> "The code " + first
                        + (pairs.size() > 1 ? ", and " + (pairs.size() - 1) + " more are alike" : "")
                        + ". If some rows have lost their leading zeros, save the codes as text.");
    }

    private static RowFault fault(String sku, String message) {
        return new RowFault(sku, "", "", new InputException(message));
    }

    private static boolean isAscii(String code) {
        return code.chars().allMatch(c -> c < 0x80);
    }
}
