package org.jointly.store;

import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A published bundle. It never changes. Costs are the discounted totals that the trainer measured.
 *
 * @param number from 1 in each group
 * @param checksum the bundle's SHA-256
 * @param size the bundle's bytes
 * @param networkCost null when no network was trained
 */
public record ModelVersion(
        String group,
        int number,
        String checksum,
        int size,
        Instant publishedAt,
        String publishedBy,
        @Nullable Double networkCost,
        @Nullable String bestHeuristic,
        @Nullable Double bestHeuristicCost) {
    private static final double GATE = 1.01;

    /** Why this version can be promoted only by force, or empty when it needs none. */
    public Optional<String> objection() {
        if (networkCost == null) {
            return Optional.empty();
        }
        if (bestHeuristicCost == null) {
            return Optional.of("it holds no heuristic to compare its network with");
        }
        if (networkCost <= GATE * bestHeuristicCost) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "its network costs %.2f%% more than %s (%,.0f against %,.0f), and the limit is 1%%",
                100 * (networkCost / bestHeuristicCost - 1),
                bestHeuristic,
                networkCost,
                bestHeuristicCost));
    }
}
