package org.jointly.bsde;

import java.util.List;
import org.jointly.onnx.ValueFunction;

/**
 * The outcome of training.
 *
 * @param restarts how often it diverged and began again with a lower learning rate
 */
public record LearnedNetworks(
        ValueFunction function,
        ReferenceRegion region,
        LearningSettings settings,
        List<TrainingCurvePoint> curve,
        int restarts) {}
