package org.jointly.engine.group.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jointly.engine.site.internal.Phrases;

/**
 * What imports found wrong with a group's rows, in sentences that name the cause and the remedy.
 *
 * @param bySource by the kind of file, or other source, whose next import replaces them
 */
public record ImportFaults(Map<String, List<String>> bySource) {
    public static final ImportFaults NONE = new ImportFaults(Map.of());

    /** The source of doubts about stock figures that no file gave. The next reading of stock replaces them. */
    public static final String STOCK_FIGURES = "STOCK figures";

    public static String noStockFor(List<String> skus) {
        return "No file has given the stock of " + Phrases.some(skus) + ", so it is taken as 0. Send the stock.";
    }

    public ImportFaults with(String source, List<String> faults) {
        Map<String, List<String>> changed = new HashMap<>(bySource);
        changed.compute(source, (key, earlier) -> faults.isEmpty() ? null : List.copyOf(faults));
        return new ImportFaults(changed);
    }

    public List<String> all() {
        return new TreeMap<>(bySource)
                .values().stream().flatMap(List::stream).distinct().toList();
    }
}
