package org.jointly.terms;

import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** The range check of a term's figure. It refuses NaN too. */
final class TermRanges {
    static final double LARGEST = 1e15;

    private TermRanges() {}

    static void require(String name, double value, double most, String remedy) {
        if (!(value >= 0 && value <= most)) {
            throw new InputException(name + " is " + Numbers.plain(value) + ", but must be "
                    + (most == LARGEST ? "0 or more, and finite" : "from 0 to " + Numbers.plain(most)) + ". " + remedy);
        }
    }
}
