package org.jointly.checks;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jointly.checks.Finding.Severity;

/** Sales that end long before today. */
final class OldSales {
    private static final int NOTED_WEEKS = 3;

    /** A site that exports its sales once a month is up to five weeks behind. */
    private static final int HELD_WEEKS = 6;

    private static final int ALWAYS_HELD_WEEKS = 26;
    private static final double BY_CHANCE = 0.001;

    private OldSales() {}

    /**
     * A file of sales lines ends at its last sale, so a slow group is allowed the silence that chance explains.
     *
     * @param end the Monday after the last week of sales
     * @param quietShare of weeks in which the group sells nothing
     */
    static Optional<Finding> check(LocalDate end, LocalDate today, double quietShare) {
        long missing = ChronoUnit.WEEKS.between(end, today);
        if (missing < NOTED_WEEKS
                || (missing < ALWAYS_HELD_WEEKS && Math.pow(quietShare, (double) missing) > BY_CHANCE)) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                "old-sales",
                missing < HELD_WEEKS ? Severity.NOTE : Severity.HELD,
                "The sales history ends on " + end.minusDays(1) + ", " + missing + " weeks ago, so demand may have"
                        + " changed unseen. Supply the sales since then.",
                List.of(end.toString())));
    }
}
