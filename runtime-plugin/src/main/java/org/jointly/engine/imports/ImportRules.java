package org.jointly.engine.imports;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.tables.ReadOptions;

/**
 * How the files of the company, or of one group, are read. They are remembered from one import to the next.
 *
 * @param read its zone and date are replaced by the site's
 * @param noRowIsZero the stock export leaves out the items that have none
 */
public record ImportRules(ReadOptions read, boolean noRowIsZero) {
    public static final ImportRules DEFAULT = new ImportRules(ReadOptions.DEFAULT, false);

    /**
     * A column mapping with more pairs. A pair for every kind of file replaces the earlier ones for that field, and
     * dismissed columns add up.
     */
    public static Map<String, String> overlay(Map<String, String> earlier, Map<String, String> later) {
        Map<String, String> mapping = new HashMap<>(earlier);
        mapping.keySet()
                .removeIf(key -> !key.endsWith("ignore") && later.containsKey(key.replaceFirst("^\\w+\\.", "")));
        later.forEach((key, value) -> mapping.merge(
                key,
                value,
                (before, now) -> !key.endsWith("ignore")
                        ? now
                        : Stream.of((before + "|" + now).split("\\|", -1))
                                .distinct()
                                .collect(Collectors.joining("|"))));
        return mapping;
    }

    public ImportRules withRead(ReadOptions changed) {
        return new ImportRules(changed, noRowIsZero);
    }
}
