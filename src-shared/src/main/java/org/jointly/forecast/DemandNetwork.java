package org.jointly.forecast;

/**
 * A trained network that corrects the plain forecast. Each row that it is given describes one item in one coming week.
 * It is deterministic and safe to call from several threads.
 */
@FunctionalInterface
public interface DemandNetwork {
    /** The edition of the features that this release computes. A network trained on another cannot be used. */
    int FEATURE_SET = 1;

    /** The numbers in a row of features. */
    int INPUTS = ItemFeatures.OF_ITEM + ItemFeatures.OF_WEEK;

    /**
     * The numbers in a row of corrections: the logarithms of the factors for the week's mean, for its variance over its
     * mean, and for the level's rate. Zeros leave the plain forecast as it is.
     */
    int OUTPUTS = 3;

    /** A row of corrections for each row of features. Rows follow one another. */
    float[] corrections(float[] features);
}
