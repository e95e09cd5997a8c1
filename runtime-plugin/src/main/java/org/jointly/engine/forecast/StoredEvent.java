package org.jointly.engine.forecast;

import java.time.Instant;
import org.jointly.forecast.DemandEvent;

/** An event, with who entered it or last changed its amount. */
public record StoredEvent(long id, DemandEvent event, Instant enteredAt, String enteredBy) {}
