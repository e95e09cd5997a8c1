package org.jointly.engine.proposal;

import org.jointly.engine.decision.Shadow;

/** A challenger's decision beside the live proposal of the same week. */
public record ShadowWeek(Shadow shadow, Proposal proposal) {}
