package org.jointly.bsde;

import java.util.List;
import java.util.OptionalDouble;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/** Three correlated items, with settings that train in a moment. */
final class SmallProblem {
    static final Torch TORCH = Torch.on(Torch.Choice.CPU);
    static final Problem PROBLEM = Problem.of(
                    "three",
                    50,
                    0.05,
                    List.of(
                            Item.of("a", 0.1, 2, 50, Demand.negativeBinomial(40, 400)),
                            Item.of("b", 0.4, 2, 50, Demand.negativeBinomial(20, 100)),
                            Item.of("c", 1, 3, 20, Demand.negativeBinomial(30, 225))))
            .withCovariance(
                    List.of(List.of(400.0, 120.0, -90.0), List.of(120.0, 100.0, 0.0), List.of(-90.0, 0.0, 225.0)));
    static final Diffusion DIFFUSION = Diffusion.of(PROBLEM);
    static final GuidingHeuristic GUIDE = new GuidingHeuristic(new double[] {32, 18, 20}, 1.6, 260);

    private SmallProblem() {}

    /** @param overrides JSON fields, each followed by a comma */
    static LearningSettings settings(String overrides, int steps) {
        String json = "{" + overrides + "\"width\": 12, \"paths\": 96}";
        return Preset.DEFAULT.settings(
                DIFFUSION,
                GUIDE,
                OptionalDouble.empty(),
                LearningSettingsFile.parse("test", json).withSteps(steps));
    }

    static Learning learning(String overrides, int steps, long seed) {
        return new Learning(TORCH, DIFFUSION, GUIDE, settings(overrides, steps), seed);
    }
}
