package org.jointly.training;

import java.util.List;
import org.jointly.bsde.Sample;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.simulation.Score;

/**
 * The outcome of {@link Training}.
 *
 * @param curve the network's training curves; empty when none was trained
 */
public record Trained(Bundle bundle, List<Sample> curve) {
    public List<Score> scores() {
        return bundle.manifest().policies().stream().map(MeasuredPolicy::score).toList();
    }
}
