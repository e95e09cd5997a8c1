package org.jointly.engine.forecast;

import java.time.Instant;
import org.jointly.bundle.DemandCard;
import org.jointly.bundle.Provenance;

/**
 * A published demand network. It never changes, but is replayed again while it has a role.
 *
 * @param checksum the bundle's SHA-256
 * @param size the bundle's bytes
 * @param card what the bundle says of its training. Its own score decides nothing
 * @param replay the server's latest
 */
public record DemandVersion(
        int number,
        String checksum,
        int size,
        Instant publishedAt,
        String publishedBy,
        DemandCard card,
        Provenance provenance,
        DemandReplay replay) {}
