package org.jointly.problem;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a problem file holds.
 *
 * @param notes named sentences about the data behind the problem. They change no decision
 */
public record NotedProblem(Problem problem, Map<String, String> notes) {
    public NotedProblem {
        notes = Collections.unmodifiableMap(new TreeMap<>(notes));
    }
}
