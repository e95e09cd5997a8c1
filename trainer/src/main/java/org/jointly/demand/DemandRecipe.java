package org.jointly.demand;

/**
 * How a demand network is trained. Users have no settings: only tests and benchmarks take other than {@link #USUAL}.
 *
 * @param members how many networks are trained from different seeds, and averaged
 * @param width of both hidden layers
 * @param steps the most that a member takes. A site with few examples takes fewer
 * @param decay the share of each weight that is lost in a step, over the learning rate
 * @param costShare from 0 to train on likelihood alone, to 1 for the cost of the decision alone
 */
public record DemandRecipe(int members, int width, int steps, double learningRate, double decay, double costShare) {
    public static final DemandRecipe USUAL = new DemandRecipe(3, 32, 400, 0.004, 0.5, 0.7);

    /** The examples in a step. */
    static final int BATCH = 96;

    public DemandRecipe withMembers(int count) {
        return new DemandRecipe(count, width, steps, learningRate, decay, costShare);
    }

    public DemandRecipe withSteps(int count) {
        return new DemandRecipe(members, width, count, learningRate, decay, costShare);
    }

    public DemandRecipe withCostShare(double share) {
        return new DemandRecipe(members, width, steps, learningRate, decay, share);
    }
}
