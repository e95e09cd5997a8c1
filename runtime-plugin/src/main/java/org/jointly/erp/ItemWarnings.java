package org.jointly.erp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warnings about items. Items that share one are named in one sentence. */
final class ItemWarnings {
    private static final int SKUS_IN_A_SENTENCE = 5;

    private final Map<String, List<String>> skusByWarning = new LinkedHashMap<>();

    void add(String sku, String warning) {
        skusByWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(sku);
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        skusByWarning.forEach((warning, skus) -> {
            int shown = Math.min(skus.size(), SKUS_IN_A_SENTENCE);
            String others = skus.size() > shown ? " and " + (skus.size() - shown) + " more" : "";
            sentences.add(String.join(", ", skus.subList(0, shown)) + others + ": " + warning + ".");
        });
        return sentences;
    }
}
