package org.jointly.training;

import java.util.List;
import org.jointly.bsde.TrainingCurvePoint;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.simulation.Score;

/**
 * The outcome of {@link BundleTraining}.
 *
 * @param curve the network's training curves; empty when none was trained
 */
public record TrainedBundle(Bundle bundle, List<TrainingCurvePoint> curve) {
    public List<Score> scores() {
        return bundle.manifest().policies().stream().map(MeasuredPolicy::score).toList();
    }
}
