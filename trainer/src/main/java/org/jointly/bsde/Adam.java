package org.jointly.bsde;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;

/** Adam (Kingma and Ba, 2015) on one vector. DJL's own keeps its averages private, and a checkpoint needs them. */
public final class Adam {
    private static final float MEAN_DECAY = 0.9f;
    private static final float SQUARE_DECAY = 0.999f;
    private static final float EPSILON = 1e-8f;

    final NDArray mean;
    final NDArray square;

    public Adam(NDManager manager, float[] mean, float[] square) {
        this.mean = manager.create(mean);
        this.square = manager.create(square);
    }

    /** Takes step number {@code step}, counted from 0. Temporary tensors belong to the gradient's manager. */
    public void update(NDArray parameters, NDArray gradient, double learningRate, int step) {
        mean.addi(gradient.sub(mean).muli(1 - MEAN_DECAY));
        square.addi(gradient.square().subi(square).muli(1 - SQUARE_DECAY));
        double unbiased = Math.sqrt(1 - Math.pow(SQUARE_DECAY, step + 1)) / (1 - Math.pow(MEAN_DECAY, step + 1));
        NDArray size = gradient.zerosLike().addi(square).sqrt().addi(EPSILON);
        parameters.subi(gradient.zerosLike().addi(mean).divi(size).muli((float) (learningRate * unbiased)));
    }
}
