package org.jointly.bsde;

import java.util.List;

/**
 * All that training needs to go on exactly as if it had not stopped. The random numbers of a step depend only on the seed
 * and the step, so no generator is stored.
 *
 * @param firstSquaredSlack of step 0, the yardstick for divergence
 * @param positions where each path stands
 */
@SuppressWarnings("ArrayRecordComponent")
record LearningState(
        int restarts,
        int step,
        double firstSquaredSlack,
        float[] parameters,
        float[] adamMean,
        float[] adamSquare,
        double[] positions,
        List<TrainingCurvePoint> curve) {}
