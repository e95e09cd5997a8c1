package org.jointly.onnx;

import org.jointly.policy.OrderUpToPolicy;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policy;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;

/** The policy {@code neural}: a network says when to order, and the quantities are chosen as for every other policy. */
public final class NeuralPolicy {
    private NeuralPolicy() {}

    /**
     * A policy that is good for as long as the graph is open. Its decisions throw {@link NetworkException} when the graph
     * gives no finite answer.
     */
    public static Policy of(WeeklyModel model, Parameters parameters, NetworkRule rule, PolicyGraph graph) {
        Double threshold = parameters.threshold();
        if (threshold == null) {
            throw new InputException("Policy " + parameters.name() + " has no threshold. Train again.");
        }
        NetworkGauge gauge = new NetworkGauge(model, parameters.levels(), rule, graph);
        return OrderUpToPolicy.of(model, parameters, new NetworkTrigger(model, gauge, threshold));
    }
}
