package org.jointly.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Counts the rows left out by reason, keeping a few examples of each. */
final class LeftOutRows {
    private static final int EXAMPLES = 3;

    private static final class CountedExamples {
        long rows;
        final Map<String, String> examples = new LinkedHashMap<>();
    }

    private final Map<String, CountedExamples> reasons = new LinkedHashMap<>();
    private long total;

    /** @param subject examples are kept for different subjects, so that they show more than one item */
    void add(String reason, String subject, Supplier<String> example) {
        CountedExamples found = reasons.computeIfAbsent(reason, key -> new CountedExamples());
        found.rows++;
        total++;
        if (found.examples.size() < EXAMPLES) {
            found.examples.computeIfAbsent(subject, key -> example.get());
        }
    }

    long total() {
        return total;
    }

    List<Reading.LeftOut> leftOut() {
        List<Reading.LeftOut> leftOut = new ArrayList<>();
        reasons.forEach((reason, found) ->
                leftOut.add(new Reading.LeftOut(reason, found.rows, List.copyOf(found.examples.values()))));
        return leftOut;
    }
}
