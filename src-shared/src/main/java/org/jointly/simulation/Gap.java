package org.jointly.simulation;

/**
 * How much more a policy costs than a baseline, measured on the same random demand.
 *
 * @param difference in discounted total cost; below 0 when the policy is cheaper
 */
public record Gap(String baseline, double difference, double stdError) {}
