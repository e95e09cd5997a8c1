package org.jointly.engine.decision;

import org.jointly.policy.Decision;
import org.jointly.simulation.Score;
import org.jspecify.annotations.Nullable;

/**
 * One policy, to set beside the others.
 *
 * @param score on steady demand; null when the policy is unavailable or plans on a forecast
 * @param today what it would do with the present stock; null when it is unavailable or there is no stock
 * @param unavailable why the group cannot use it, or null
 * @param cheapest of those with a score
 * @param inUse whether the next run would decide by it
 */
public record PolicyOption(
        String name,
        @Nullable Score score,
        @Nullable Decision today,
        @Nullable String unavailable,
        boolean cheapest,
        boolean inUse) {}
