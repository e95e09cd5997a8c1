package org.jointly.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jointly.bsde.Torch;
import org.jointly.bsde.TrainingException;
import org.jointly.bundle.DemandBundle;
import org.jointly.bundle.DemandCard;
import org.jointly.bundle.Provenance;
import org.jointly.forecast.DemandNetwork;
import org.jointly.forecast.JoinedScore;
import org.jointly.forecast.NetworkExamples;
import org.jointly.forecast.NetworkForecaster;
import org.jointly.forecast.SitePast;
import org.jointly.onnx.DemandGraph;
import org.jointly.onnx.Layer;
import org.jointly.onnx.Provider;
import org.jointly.problem.InputException;
import org.jointly.training.TrainingProgress;

/** Trains a site's demand network. On the CPU, the same sales and seed give the same graph. */
public record DemandTraining(Torch torch, DemandRecipe recipe, long seed) {
    private static final int PARTS = 100;

    public static DemandTraining of(Torch.Choice device, long seed) {
        return new DemandTraining(Torch.on(device), DemandRecipe.USUAL, seed);
    }

    /**
     * Trains on the weeks before {@code today} but the latest, and scores the exported graph on those.
     *
     * @param progress throw from it to stop
     * @throws InputException if the history is too short or has no sales
     * @throws TrainingException if training diverges
     */
    public DemandBundle train(SitePast past, LocalDate today, TrainingProgress progress) {
        NetworkExamples examples =
                NetworkExamples.of(past, today, share -> progress.report("Replaying", (int) (share * PARTS), PARTS));
        byte[] onnx = graph(examples, progress);
        JoinedScore heldBack;
        try (DemandGraph graph = DemandGraph.load(onnx, Provider.CPU)) {
            progress.report("Scoring", 0, 1);
            heldBack = past.score(new NetworkForecaster("new", examples.unseenFrom(), graph), today);
            progress.report("Scoring", 1, 1);
        }
        return DemandBundle.of(
                new DemandCard(
                        DemandNetwork.FEATURE_SET, examples.firstWeek(), examples.unseenFrom(), past.items(), heldBack),
                Provenance.now(
                        seed,
                        Map.of(
                                "device", torch.deviceType(),
                                "pytorch", torch.version(),
                                "examples", String.valueOf(examples.size()),
                                "members", String.valueOf(recipe.members()),
                                "steps", String.valueOf(recipe.steps()))),
                onnx);
    }

    /** The ONNX graph of the trained members' average. */
    public byte[] graph(NetworkExamples examples, TrainingProgress progress) {
        int steps = recipe.steps();
        SplittableRandom seeds = new SplittableRandom(seed);
        List<List<Layer>> members = new ArrayList<>();
        for (int member = 0; member < recipe.members(); member++) {
            try (MemberDescent descent = new MemberDescent(torch, examples, recipe, seeds.split())) {
                for (int step = 0; step < steps; step++) {
                    if (!Double.isFinite(descent.step(step, steps))) {
                        throw new TrainingException("Training diverged. Train again with another --seed.");
                    }
                    progress.report("Training", member * steps + step + 1, recipe.members() * steps);
                }
                members.add(descent.layers());
            }
        }
        return DemandGraph.write(members);
    }
}
