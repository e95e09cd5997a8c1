package org.jointly.planning;

/** A policy worked out for this week alone: when an order is due, and what each item's position is worth. */
interface WeekRule {

    /** Whether an order is due, and the figure and limit that say so. */
    record Verdict(boolean due, double value, double limit) {}

    Verdict test(double[] position);

    /** The position that an order would bring the item to, if the supplier's terms allowed any quantity. */
    double level(int item);

    /** What the item is expected to cost from now on if the order leaves it at this position, up to a constant. */
    double cost(int item, double position);

    /** How long an order placed today is expected to last. */
    double cycleWeeks();
}
