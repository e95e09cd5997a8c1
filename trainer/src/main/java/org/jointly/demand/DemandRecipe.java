package org.jointly.demand;

/**
 * How a demand network is trained. Users have no settings: only tests and benchmarks take other than {@link #USUAL}.
 *
 * @param members how many networks are trained from different seeds, and averaged
 * @param width of both hidden layers
 * @param steps of each member. With none, the network is untrained
 * @param decay the share of each weight that is lost in a step, over the learning rate
 */
public record DemandRecipe(int members, int width, int steps, double learningRate, double decay) {
    public static final DemandRecipe USUAL = new DemandRecipe(4, 32, 160, 0.004, 0.5);

    /** The examples in a step. */
    static final int BATCH = 96;

    public DemandRecipe withSteps(int count) {
        return new DemandRecipe(members, width, count, learningRate, decay);
    }
}
