package org.jointly.calibration;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * L-BFGS within a box, by projection: variables that press against a bound are held there, the two-loop recursion of
 * Nocedal and Wright gives a direction for the others, and a backtracking search follows it, clipped to the box.
 */
final class BoxLbfgs {
    /** A smooth function. */
    interface Objective {
        /** The value at {@code point}; the gradient is written to the second array. */
        double evaluate(double[] point, double[] gradient);
    }

    private static final int MEMORY = 10;
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_HALVINGS = 40;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double SMALLEST_MOVE = 1e-8;

    private record Change(RealVector move, RealVector slope) {}

    private record Point(RealVector at, double value, RealVector gradient) {}

    private final Objective objective;
    private final double[] lower;
    private final double[] upper;
    private final Deque<Change> newestFirst = new ArrayDeque<>();

    private BoxLbfgs(Objective objective, double[] lower, double[] upper) {
        this.objective = objective;
        this.lower = lower;
        this.upper = upper;
    }

    /** A local minimum. Variables should be scaled so that 1 is a fair first step. */
    static double[] minimise(Objective objective, double[] start, double[] lower, double[] upper) {
        return new BoxLbfgs(objective, lower, upper).descend(start);
    }

    private double[] descend(double[] start) {
        Point point = evaluate(new ArrayRealVector(start));
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            RealVector slope = free(point, point.gradient);
            if (!(slope.getNorm() > 0)) {
                break;
            }
            Point next = search(point, free(point, direction(point, slope)));
            RealVector move = next.at.subtract(point.at);
            if (move.getLInfNorm() >= SMALLEST_MOVE) {
                newestFirst.addFirst(new Change(move, next.gradient.subtract(point.gradient)));
                if (newestFirst.size() > MEMORY) {
                    newestFirst.removeLast();
                }
                point = next;
            } else if (newestFirst.isEmpty()) {
                break;
            } else {
                newestFirst.clear();
            }
        }
        return point.at.toArray();
    }

    private RealVector direction(Point point, RealVector slope) {
        Change[] changes = newestFirst.stream()
                .map(change -> new Change(free(point, change.move), free(point, change.slope)))
                .filter(change ->
                        change.move.dotProduct(change.slope) > 1e-10 * change.move.getNorm() * change.slope.getNorm())
                .toArray(Change[]::new);
        if (changes.length == 0) {
            return slope.mapDivide(-slope.getNorm());
        }
        double[] shares = new double[changes.length];
        RealVector direction = slope.mapMultiply(-1);
        for (int k = 0; k < changes.length; k++) {
            shares[k] = changes[k].move.dotProduct(direction) / changes[k].move.dotProduct(changes[k].slope);
            direction.combineToSelf(1, -shares[k], changes[k].slope);
        }
        Change newest = changes[0];
        direction.mapMultiplyToSelf(newest.move.dotProduct(newest.slope) / newest.slope.dotProduct(newest.slope));
        for (int k = changes.length - 1; k >= 0; k--) {
            double back = changes[k].slope.dotProduct(direction) / changes[k].move.dotProduct(changes[k].slope);
            direction.combineToSelf(1, shares[k] - back, changes[k].move);
        }
        return direction;
    }

    /** The first point along the clipped direction that is low enough, or the start if there is none. */
    private Point search(Point from, RealVector direction) {
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            Point trial = evaluate(from.at.combine(1, length, direction));
            double promised = from.gradient.dotProduct(trial.at.subtract(from.at));
            if (promised < 0 && trial.value <= from.value + SUFFICIENT_DECREASE * promised) {
                return trial;
            }
        }
        return from;
    }

    /** The vector, with zeros for the variables that the gradient presses against a bound. */
    private RealVector free(Point point, RealVector vector) {
        RealVector result = vector.copy();
        for (int i = 0; i < lower.length; i++) {
            double slope = point.gradient.getEntry(i);
            if ((point.at.getEntry(i) <= lower[i] && slope > 0) || (point.at.getEntry(i) >= upper[i] && slope < 0)) {
                result.setEntry(i, 0);
            }
        }
        return result;
    }

    private Point evaluate(RealVector unclipped) {
        double[] at = unclipped.toArray();
        for (int i = 0; i < at.length; i++) {
            at[i] = Math.max(lower[i], Math.min(upper[i], at[i]));
        }
        double[] gradient = new double[at.length];
        double value = objective.evaluate(at, gradient);
        return new Point(new ArrayRealVector(at), value, new ArrayRealVector(gradient));
    }
}
