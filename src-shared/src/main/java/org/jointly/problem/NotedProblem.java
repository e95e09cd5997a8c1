package org.jointly.problem;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a problem file holds.
 *
 * @param notes named sentences about the data behind the problem. They change no decision
 * @param erpLevels by code, for the items that have them
 */
public record NotedProblem(Problem problem, Map<String, String> notes, Map<String, OwnLevels> erpLevels) {

    /** The ERP's own rule for one item, which the policy {@code min-max} follows. */
    public record OwnLevels(double min, double max) {
        public OwnLevels {
            Numbers.require(true, "minLevel", min, "a number", "Give the reorder point.");
            Numbers.require(max >= min, "maxLevel", max, "at least minLevel", "Give the level to order up to.");
        }
    }

    public NotedProblem {
        notes = Collections.unmodifiableMap(new TreeMap<>(notes));
        erpLevels = Map.copyOf(erpLevels);
    }

    public NotedProblem(Problem problem, Map<String, String> notes) {
        this(problem, notes, Map.of());
    }
}
