package org.jointly.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointly.history.StockFile;

/** Tells {@code decide} which items {@code fit} left out as no longer bought, so that their stock rows do no harm. */
final class RetiredNote {
    private static final String NAME = "notBought";

    /** With more, the stock file needs {@code --ignore-other-items}. */
    private static final int MOST = 1_000;

    private RetiredNote() {}

    static Map<String, String> addedTo(Map<String, String> notes, List<String> retired) {
        Map<String, String> all = new HashMap<>(notes);
        if (!retired.isEmpty()) {
            all.put(NAME, String.join("\n", retired.subList(0, Math.min(MOST, retired.size()))));
        }
        return all;
    }

    /** The stock without the rows of the items that the notes name. */
    static StockFile without(Map<String, String> notes, StockFile stock) {
        Set<String> retired = notes.getOrDefault(NAME, "").lines().collect(Collectors.toSet());
        return new StockFile(
                stock.levels().stream()
                        .filter(level -> !retired.contains(level.sku()))
                        .toList(),
                stock.reading());
    }
}
