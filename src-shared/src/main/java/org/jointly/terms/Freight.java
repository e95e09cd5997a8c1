package org.jointly.terms;

import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * What the supplier charges for delivery, beside the order cost.
 *
 * @param freeFrom an order whose goods are worth at least this, at the prices paid, is delivered free; 0 if none is
 */
public record Freight(double charge, double freeFrom) {
    public static final Freight NONE = new Freight(0, 0);

    public Freight {
        TermRanges.require("The freight charge", charge, TermRanges.LARGEST, "Give the charge for one delivery.");
        TermRanges.require("The value for free freight", freeFrom, TermRanges.LARGEST, "Give an order's value.");
        if (freeFrom > 0 && charge == 0) {
            throw new InputException("Freight is free from " + Numbers.money(freeFrom)
                    + ", but no freight charge is given. Give what a smaller order pays, or leave both out.");
        }
    }

    /** How much more an order of this value must be worth to be delivered free; 0 if it is, or if none is. */
    public double shortOfFree(double value) {
        return freeFrom > 0 && on(value) > 0 ? freeFrom - value : 0;
    }

    /** The charge on an order of this value. */
    public double on(double value) {
        return freeFrom > 0 && value >= freeFrom * (1 - 1e-9) ? 0 : charge;
    }
}
