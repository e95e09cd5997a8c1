package org.jointly.calibration;

import org.jointly.onnx.NetworkRule;
import org.jointly.onnx.NeuralPolicy;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policy;
import org.jointly.policy.WeeklyModel;

/**
 * One way to get a weekly policy out of a graph.
 *
 * @param orderUpToSource "value" or "gradient" for the paper's two ways to z*, "refined" when the cheaper of them was
 *     then moved by simulation, or "cost-rate" when that policy's levels were no worse
 */
public record ExtractedPolicy(Parameters parameters, NetworkRule rule, String orderUpToSource) {
    public Policy policy(WeeklyModel model, PolicyGraph graph) {
        return NeuralPolicy.of(model, parameters, rule, graph);
    }
}
