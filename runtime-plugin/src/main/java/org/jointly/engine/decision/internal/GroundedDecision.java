package org.jointly.engine.decision.internal;

import java.util.List;
import org.jointly.engine.decision.Explanation;
import org.jointly.forecast.ForecastNote;
import org.jspecify.annotations.Nullable;

/**
 * A decision with what its {@link Explanation} has no place for.
 *
 * @param inputs null unless it was made on a forecast
 * @param notes what the forecast assumed
 */
public record GroundedDecision(
        Explanation explanation, @Nullable PlanInputs inputs, List<ForecastNote> notes) {
    public static GroundedDecision of(Explanation explanation) {
        return new GroundedDecision(explanation, null, List.of());
    }
}
