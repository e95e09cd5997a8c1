package org.jointly.policy;

import java.util.OptionalDouble;

/** Decides when to order and how much. Simulators, back-tests and live runs all call this. Safe for several threads. */
public interface Policy {

    WeeklyModel model();

    Parameters parameters();

    default String name() {
        return parameters().name();
    }

    /** Whether every order returns all items to {@link Parameters#orderUpTo}, so that cycles are independent. */
    boolean renews();

    /** Fills in the outputs of every row in use. */
    void decide(Batch batch);

    /** The same decision as {@link #decide} makes, with its reasons. */
    Decision explain(Stock stock);

    /** The discounted cost from zero stock, where it is known without simulation. */
    default OptionalDouble knownCost() {
        return OptionalDouble.empty();
    }
}
