package org.jointly.bundle;

import java.util.Objects;
import org.jointly.policy.Parameters;
import org.jointly.problem.InputException;
import org.jointly.simulation.Score;

/** A policy's parameters, and what it cost in simulation. */
public record MeasuredPolicy(Parameters parameters, Score score) {
    public MeasuredPolicy {
        Objects.requireNonNull(parameters, "parameters are missing");
        Objects.requireNonNull(score, "score is missing");
        if (!parameters.name().equals(score.name())) {
            throw new InputException("The parameters of " + parameters.name() + " come with the score of "
                    + score.name() + ". Train again.");
        }
        if (!Double.isFinite(score.cost()) || score.cost() < 0) {
            throw new InputException("The cost of " + score.name() + " is " + score.cost()
                    + ", but must be finite and not negative. Train again.");
        }
    }

    public String name() {
        return parameters.name();
    }
}
