package org.jointly.engine.group;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Further terms as a planner reads and types them: all that are in force, or those to change. Empty text means that
 * the term does not apply. Numbers have a decimal point, dates are as 2026-03-02, and lists are as {@link
 * org.jointly.terms.TermText} has them.
 *
 * @param items by sku
 */
public record FurtherTerms(Map<TermField, String> group, Map<String, Map<TermField, String>> items) {
    public static final FurtherTerms NONE = new FurtherTerms(Map.of(), Map.of());

    public FurtherTerms {
        group = Map.copyOf(group);
        Map<String, Map<TermField, String>> given = new TreeMap<>();
        items.forEach((sku, fields) -> given.put(sku, Map.copyOf(fields)));
        given.values().removeIf(Map::isEmpty);
        items = Collections.unmodifiableMap(given);
    }

    public Map<TermField, String> of(String sku) {
        return items.getOrDefault(sku, Map.of());
    }
}
