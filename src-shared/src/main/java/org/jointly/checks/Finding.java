package org.jointly.checks;

import java.util.List;

/**
 * What one check found in a group's week.
 *
 * @param check its name, such as {@code stray-sale}. A decision has at most one finding of each check
 * @param reason the cause and the remedy, for a planner
 * @param causes one code for each thing that is wrong, which stays the same for as long as that thing does. Accepting
 *     the finding accepts these. A finding with none cannot be accepted
 */
public record Finding(String check, Severity severity, String reason, List<String> causes) {
    /** The gravest first. */
    public enum Severity {
        /** The decision rests on doubtful data, and must not be approved automatically. */
        HELD,
        /** A planner should look, but the order may go ahead. */
        WARNING,
        /** Worth knowing to whoever reads the decision. */
        NOTE
    }

    public Finding {
        causes = List.copyOf(causes);
    }

    public static Finding held(String check, String reason, List<String> causes) {
        return new Finding(check, Severity.HELD, reason, causes);
    }

    public boolean holds() {
        return severity == Severity.HELD;
    }
}
