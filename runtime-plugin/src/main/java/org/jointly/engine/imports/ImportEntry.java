package org.jointly.engine.imports;

import java.time.Instant;

/**
 * One company import in the log.
 *
 * @param refused files from the folder were not taken, and {@code summary} says why. It has no report
 */
public record ImportEntry(long id, Instant at, String actor, boolean refused, String summary) {}
