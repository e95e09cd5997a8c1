package org.jointly.planning;

/** A policy worked out for this week alone: when an order is due, and what each item's position is worth. */
interface WeekRule {

    /** Whether an order is due, and the figure and limit that say so. */
    record Verdict(boolean due, double value, double limit) {}

    /** Whether to order now, given what each item would get if an order were placed. */
    Verdict test(double[] position, double[] wanted);

    /** The position that an order would bring the item to, if the supplier's terms allowed any quantity. */
    double level(int item);

    PositionValue value(int item);

    /** How long an order placed today is expected to last. */
    double cycleWeeks();
}
