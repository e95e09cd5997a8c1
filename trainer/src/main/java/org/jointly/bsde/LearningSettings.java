package org.jointly.bsde;

import java.util.List;
import org.jointly.problem.InputException;

/**
 * Everything that shapes a training run. The names are those of a settings file.
 *
 * @param layers hidden layers of H and of G
 * @param width units in each
 * @param paths K, the paths in a step
 * @param intervals N, the time steps in a path
 * @param horizon T, the length of a path in years
 * @param orderRate λ, the reference policy's orders a year
 * @param levelSpread ν, the coefficient of variation of its order-up-to levels
 * @param sharedSpread that of a further factor which all items of an order share. The paper has none. Without it, many
 *     items' deviations cancel, no path starts with more of everything, and z* comes out too high
 * @param extraOrder α, the mean of its smallest order as a share of one cycle's demand
 * @param levelFactor ψ, its mean levels as a multiple of the heuristic's
 * @param costScale κ, the factor on all costs in the loss
 * @param paperLoss true to reward H(x₀) whole, as the paper does; false to reward only the share 1 − e^(−rT) that falls
 *     within a path, which lets one penalty schedule serve every r and T
 * @param paperSteps true for the paper's time steps, with Gaussian shocks; false for shocks of plus or minus one standard
 *     deviation, which keep the error of a coarse step out of the slack
 * @param learningRate η
 * @param penalty β
 * @param searchFrom the lower corner of the box in which z* is sought, as a multiple of the mean levels
 * @param searchTo its upper corner
 * @param varianceShare the share of demand's variance that the diffusion has
 * @param weeklyCost true to take f at the end of the coming week, as the weekly model charges it; false for the paper's
 * @param refitSteps the steps that then learn H anew from the weekly model; 0 keeps the paper's H
 */
public record LearningSettings(
        int layers,
        int width,
        int paths,
        int intervals,
        int steps,
        double horizon,
        double orderRate,
        double levelSpread,
        double sharedSpread,
        double extraOrder,
        double levelFactor,
        double costScale,
        boolean paperLoss,
        boolean paperSteps,
        List<ScheduleStage> learningRate,
        List<ScheduleStage> penalty,
        double searchFrom,
        double searchTo,
        double varianceShare,
        boolean weeklyCost,
        int refitSteps) {

    public LearningSettings {
        within("layers", layers, 1, 8);
        within("width", width, 1, 1024);
        within("paths", paths, 1, 100_000);
        within("intervals", intervals, 1, 1_000);
        within("steps", steps, 0, 100_000_000);
        positive("horizon", horizon);
        positive("orderRate", orderRate);
        within("levelSpread", levelSpread, 0, 10);
        within("sharedSpread", sharedSpread, 0, 10);
        require(extraOrder >= 0 && extraOrder < 1, "extraOrder", extraOrder, "at least 0 and below 1");
        within("levelFactor", levelFactor, 1, 100);
        positive("costScale", costScale);
        require(orderRate * horizon <= intervals, "intervals", intervals, "at least orderRate × horizon");
        learningRate = schedule("learningRate", learningRate);
        penalty = schedule("penalty", penalty);
        within("searchFrom", searchFrom, 0, 100);
        require(searchTo >= searchFrom && searchTo <= 100, "searchTo", searchTo, "from searchFrom to 100");
        require(varianceShare > 0 && varianceShare <= 1, "varianceShare", varianceShare, "above 0 and at most 1");
        within("refitSteps", refitSteps, 0, 100_000_000);
    }

    /** The settings as a checkpoint names them. Stored checkpoints depend on every character. */
    String identity() {
        return toString()
                .replace("LearningSettings[", "Settings[")
                .replace("ScheduleStage[", "Stage[")
                .replace(", varianceShare=1.0, weeklyCost=false, refitSteps=0]", "]");
    }

    private static List<ScheduleStage> schedule(String name, List<ScheduleStage> stages) {
        require(!stages.isEmpty() && stages.get(0).from() == 0, name, stages, "a list of stages, the first from 0");
        for (int at = 0; at < stages.size(); at++) {
            ScheduleStage stage = stages.get(at);
            positive(name + "[" + at + "].value", stage.value());
            boolean later = at == 0 || stage.from() > stages.get(at - 1).from();
            require(later, name + "[" + at + "].from", stage.from(), "after the stage before it");
        }
        return List.copyOf(stages);
    }

    private static void within(String name, Number value, int least, int most) {
        require(
                value.doubleValue() >= least && value.doubleValue() <= most,
                name,
                value,
                "from " + least + " to " + most);
    }

    private static void positive(String name, double value) {
        require(value > 0 && Double.isFinite(value), name, value, "above 0");
    }

    private static void require(boolean holds, String name, Object value, String wanted) {
        if (!holds) {
            throw new InputException(name + " is " + value + ", but must be " + wanted + ".");
        }
    }
}
