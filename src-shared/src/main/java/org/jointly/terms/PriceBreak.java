package org.jointly.terms;

/**
 * A lower price for every unit of a line that holds at least this quantity.
 *
 * @param quantity in stock units
 * @param unitCost of one stock unit
 */
public record PriceBreak(double quantity, double unitCost) {
    public PriceBreak {
        TermRanges.require("A price break's quantity", quantity, TermRanges.LARGEST, "Give it in stock units.");
        TermRanges.require("A price break's price", unitCost, TermRanges.LARGEST, "Give the price of one stock unit.");
    }
}
