package org.jointly.engine.notification;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far one digest has come through one channel.
 *
 * @param nextAttemptAt null once it is sent or given up
 * @param failure that of the latest attempt, or why it was dropped
 */
public record Notification(
        String id,
        long runId,
        Channel channel,
        RunDigest.Outcome outcome,
        Instant queuedAt,
        int attempts,
        @Nullable Instant nextAttemptAt,
        @Nullable Instant sentAt,
        @Nullable String failure) {}
