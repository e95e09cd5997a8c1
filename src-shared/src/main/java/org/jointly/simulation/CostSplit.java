package org.jointly.simulation;

/** A yearly cost by its causes. */
public record CostSplit(double order, double purchase, double holding, double backlog) {

    public double total() {
        return order + purchase + holding + backlog;
    }

    /** The same shares of a slightly different estimate of the total. */
    CostSplit scaledTo(double total) {
        double scale = total() > 0 ? total / total() : 0;
        return new CostSplit(order * scale, purchase * scale, holding * scale, backlog * scale);
    }
}
