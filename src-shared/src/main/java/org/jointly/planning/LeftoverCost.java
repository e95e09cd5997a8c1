package org.jointly.planning;

/** What the stock that one item has left at a later order will cost from then on, against having none to spare. */
interface LeftoverCost {

    /**
     * The cost at an order in that week.
     *
     * @param left today's position less what was sold before that week
     * @param pace later demand on that path, against today's forecast
     */
    double at(int week, double left, double pace);
}
