package org.jointly.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.proposal.Alert;
import org.jointly.policy.Decision;
import org.jspecify.annotations.Nullable;

/**
 * A decision in the form that {@code jointly decide --json} prints, with where it came from.
 *
 * @param modelVersion null unless a policy of a published model decided
 * @param fallback why the intended policy did not decide, or null when it did
 */
@Schema(name = "Answer")
public record DecisionAnswer(
        String policy,
        boolean order,
        List<Decision.Line> lines,
        double value,
        String reason,
        List<String> notes,
        double testValue,
        double threshold,
        @Nullable String guard,
        @Nullable Integer modelVersion,
        @Nullable Fallback fallback,
        List<String> warnings,
        List<Alert> alerts) {

    static DecisionAnswer of(Explanation explained, List<Alert> alerts) {
        Decision decision = explained.decision();
        return new DecisionAnswer(
                decision.policy(),
                decision.order(),
                decision.lines(),
                decision.value(),
                decision.reason(),
                decision.notes(),
                decision.testValue(),
                decision.threshold(),
                decision.guard(),
                explained.modelVersion(),
                explained.fallback(),
                explained.warnings(),
                alerts);
    }
}
