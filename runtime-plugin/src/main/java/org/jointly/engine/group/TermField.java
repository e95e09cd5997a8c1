package org.jointly.engine.group;

import java.util.List;

/** One of the further terms that a planner can set, for a whole group or for one item. */
public enum TermField {
    LOST_SALE_COST("Cost of a lost sale"),
    SELLING_PRICE("Selling price, if sales are lost"),
    FILL_RATE_PERCENT("Fill-rate target, %"),
    LINE_COST("Cost of a line"),
    PRICE_BREAKS("Price breaks"),
    LEAD_TIME_SPREAD_WEEKS("Lead-time spread in weeks"),
    SHELF_LIFE_WEEKS("Shelf life in weeks"),
    FREIGHT("Freight charge"),
    FREE_FREIGHT_FROM("Free freight from"),
    ORDER_EVERY_WEEKS("Weeks between order weeks"),
    ORDER_WEEK("A day of an order week"),
    CLOSURES("Closures"),
    CURRENCY("Currency"),
    EXCHANGE_RATE("Exchange rate");

    public static final List<TermField> OF_ITEM = List.of(
            LOST_SALE_COST,
            SELLING_PRICE,
            FILL_RATE_PERCENT,
            LINE_COST,
            PRICE_BREAKS,
            LEAD_TIME_SPREAD_WEEKS,
            SHELF_LIFE_WEEKS);

    public static final List<TermField> OF_GROUP = List.of(
            FILL_RATE_PERCENT,
            LINE_COST,
            LEAD_TIME_SPREAD_WEEKS,
            FREIGHT,
            FREE_FREIGHT_FROM,
            ORDER_EVERY_WEEKS,
            ORDER_WEEK,
            CLOSURES,
            CURRENCY,
            EXCHANGE_RATE);

    private final String label;

    TermField(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
