package org.jointly.engine.decision;

import java.util.List;

/**
 * What a planner's quantities would mean.
 *
 * @param value of the order as edited
 * @param extraCost expected, against the policy's own order
 * @param brokenTerms a sentence for each supplier term that it breaks
 */
public record EditReview(double value, double extraCost, List<String> brokenTerms) {}
