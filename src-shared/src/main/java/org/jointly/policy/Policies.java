package org.jointly.policy;

import org.jointly.problem.InputException;

/** Rebuilds policies from their stored parameters. */
public final class Policies {

    private Policies() {}

    /** Any policy but neural, whose trigger is in a bundle's network. */
    public static Policy of(WeeklyModel model, Parameters parameters) {
        return OrderUpToPolicy.of(model, parameters, trigger(model, parameters));
    }

    private static Trigger trigger(WeeklyModel model, Parameters p) {
        double[] levels = p.perItem("orderUpTo levels", p.orderUpTo(), model);
        return switch (PolicyNames.require(p.name())) {
            case PolicyNames.COST_RATE -> new CostRateTrigger(model, levels, p.required("threshold", p.threshold()));
            case PolicyNames.PERIODIC -> new PeriodicTrigger(p.required("reviewWeeks", p.reviewWeeks()));
            case PolicyNames.AGGREGATE ->
                new AggregateTrigger(
                        model,
                        levels,
                        p.required("aggregateQuantity", p.aggregateQuantity()),
                        AggregateTrigger.NO_DEADLINE);
            case PolicyNames.HYBRID ->
                new AggregateTrigger(
                        model,
                        levels,
                        p.required("aggregateQuantity", p.aggregateQuantity()),
                        p.required("reviewWeeks", p.reviewWeeks()));
            case PolicyNames.CAN_ORDER, PolicyNames.INDEPENDENT, PolicyNames.MIN_MAX ->
                new ReorderPointTrigger(model, p.perItem("reorderPoints", p.reorderPoints(), model));
            case PolicyNames.EXACT -> new ExactTrigger(model, levels, p.required("threshold", p.threshold()));
            default ->
                throw new InputException("Policy " + p.name() + " needs a trained network. Load it from a bundle.");
        };
    }
}
