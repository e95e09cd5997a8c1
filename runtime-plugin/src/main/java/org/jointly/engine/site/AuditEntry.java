package org.jointly.engine.site;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One change, and who made it.
 *
 * @param action a stable name, such as {@code proposal.approved}
 * @param group null for a change to the whole site
 * @param detail what changed, with the figures before and after
 */
public record AuditEntry(
        long id,
        Instant at,
        String actor,
        String action,
        @Nullable String group,
        String detail) {}
