package org.jointly.engine.forecast;

import java.time.Instant;
import org.jointly.engine.site.Week;
import org.jointly.forecast.JoinedScore;
import org.jspecify.annotations.Nullable;

/**
 * How a version of the demand network did when the server replayed weeks that it was not trained on.
 *
 * @param servesFrom the first week in which a champion has this score's weight
 * @param objection why it could then be promoted only by force, or null
 */
public record DemandReplay(
        Instant at,
        Week servesFrom,
        JoinedScore score,
        @Nullable String objection) {}
