package org.jointly.engine.proposal;

import java.time.Instant;

/**
 * A stop to automatic approval and delivery, which lasts until an administrator resumes.
 *
 * @param reason the cause and the remedy
 */
public record Pause(Cause cause, String reason, Instant since) {
    public enum Cause {
        /** The database was restored from a backup, so it may lack orders that the ERP has. */
        RESTORE,
        /** The clock shows an earlier time than one at which Jointly has already decided. */
        CLOCK,
        ADMINISTRATOR
    }
}
