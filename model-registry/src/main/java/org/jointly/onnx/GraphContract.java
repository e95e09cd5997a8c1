package org.jointly.onnx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointly.forecast.DemandNetwork;
import org.jointly.problem.InputException;

/**
 * What one kind of graph takes and gives.
 *
 * @param command the one that writes it
 * @param column what the input has {@code columns} of, and {@code source} what sets their number
 * @param outputs the shape of each
 * @param mostComputed numbers in all the tensors that a run may compute for one row
 */
record GraphContract(
        String file,
        String command,
        String input,
        int columns,
        String column,
        String source,
        Map<String, List<Long>> outputs,
        long mostComputed) {

    /** Every item of a site takes several rows, so a row must be cheap. */
    static final GraphContract DEMAND = new GraphContract(
            "demand.onnx",
            "train-forecast",
            DemandGraph.FEATURES,
            DemandNetwork.INPUTS,
            "features",
            "this release",
            Map.of(DemandGraph.CORRECTIONS, List.of(GraphShapes.BATCH, (long) DemandNetwork.OUTPUTS)),
            1 << 14);

    /** One state may take 256 MB of floats. */
    static GraphContract ofPolicy(int items) {
        Map<String, List<Long>> outputs = new LinkedHashMap<>();
        PolicyGraph.OUTPUTS.forEach(name -> outputs.put(name, List.of(GraphShapes.BATCH)));
        outputs.put(PolicyGraph.GRADIENT, List.of(GraphShapes.BATCH, (long) items));
        return new GraphContract(
                "policy.onnx", "train", PolicyGraph.POSITION, items, "items", "the problem", outputs, 1 << 26);
    }

    InputException refusal(String reason) {
        return new InputException(file + " is refused: " + reason + ". Use a bundle as `jointly " + command
                + "` wrote it, or train again.");
    }
}
