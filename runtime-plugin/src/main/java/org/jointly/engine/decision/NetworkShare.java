package org.jointly.engine.decision;

/**
 * The demand network's part in a decision.
 *
 * @param weight its share of the forecast, above 0 and at most 1
 */
public record NetworkShare(int version, double weight) {}
