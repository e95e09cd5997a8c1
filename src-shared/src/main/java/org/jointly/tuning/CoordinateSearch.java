package org.jointly.tuning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Direct search: takes any move that lowers the cost, and makes the moves smaller when none does. */
final class CoordinateSearch<T> {

    /** A step from a candidate. An amount of 1 is a large step, and a negative one goes the other way. */
    interface Move<T> {
        T apply(T from, double amount);
    }

    private final ToDoubleFunction<T> objective;
    private final Map<T, Double> costs = new HashMap<>();
    private T best;

    CoordinateSearch(T start, ToDoubleFunction<T> objective) {
        this.objective = objective;
        this.best = start;
    }

    T best() {
        return best;
    }

    /** Keeps the candidate if it is the cheapest so far. */
    boolean offer(T candidate) {
        if (cost(candidate) < cost(best)) {
            best = candidate;
            return true;
        }
        return false;
    }

    /** Halves the amount from 1 until it is below {@code finest}, or until that many candidates have been scored. */
    T run(List<Move<T>> moves, double finest, int mostCandidates) {
        double amount = 1;
        while (amount >= finest && costs.size() < mostCandidates) {
            boolean improved = false;
            for (Move<T> move : moves) {
                improved |= follow(move, amount, mostCandidates) || follow(move, -amount, mostCandidates);
            }
            amount = improved ? amount : amount / 2;
        }
        return best;
    }

    private boolean follow(Move<T> move, double amount, int mostCandidates) {
        boolean improved = false;
        while (costs.size() < mostCandidates && offer(move.apply(best, amount))) {
            improved = true;
        }
        return improved;
    }

    private double cost(T candidate) {
        return costs.computeIfAbsent(candidate, objective::applyAsDouble);
    }
}
