package org.jointly.bsde;

/**
 * One point of the training curves: means over the steps since the point before.
 *
 * @param step the steps taken so far
 * @param violations the share of paths that broke the paper's inequality
 * @param squaredSlack the mean square by which they broke it, where 1 is about the order cost squared
 */
public record TrainingCurvePoint(int step, double loss, double violations, double squaredSlack) {}
