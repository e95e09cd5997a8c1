package org.jointly.history.internal;

import org.jointly.tables.Field;

/** The fields of the further terms, in the items and suppliers files. */
final class TermColumns {
    static final Field SELLING_PRICE = Field.number(
            "selling_price", "sales price|sale price|sell price|retail price|standard selling rate|verkaufspreis");
    static final Field LOST_SALES = Field.text("sales_are_lost", "loses sales");
    static final Field PRICE_BREAKS = Field.text("price_breaks", "price break|quantity breaks|staffelpreise");
    static final Field SHELF_LIFE_WEEKS = Field.number("shelf_life_weeks", "shelf life in weeks");
    static final Field SHELF_LIFE_DAYS = Field.number("shelf_life_days", "shelf life in days");
    static final Field SHELF_LIFE_MONTHS = Field.number("shelf_life_months", "shelf life in months");

    static final Field FILL_RATE = Field.number(
                    "fill_rate", "fill rate %|fill rate target|fill rate target %|target fill rate|target fill rate %")
            .inSeveralFiles();
    static final Field LINE_COST =
            Field.number("line_cost", "order line cost|cost per line").inSeveralFiles();
    static final Field SPREAD_WEEKS = Field.number("lead_time_spread_weeks", "lead time sd weeks|lead time std weeks")
            .inSeveralFiles();
    static final Field SPREAD_DAYS = Field.number("lead_time_spread_days", "lead time sd days|lead time std days")
            .inSeveralFiles();
    static final Field CURRENCY =
            Field.text("currency", "currency code|währung|devise|moneda|valuta").inSeveralFiles();
    static final Field EXCHANGE_RATE =
            Field.number("exchange_rate", "fx rate|wechselkurs").inSeveralFiles();

    static final Field FREIGHT = Field.number("freight", "freight cost|freight charge|shipping cost|frachtkosten");
    static final Field FREE_FREIGHT = Field.number(
            "free_freight_from",
            "free freight|free freight above|free freight value|free shipping from|free shipping above|frachtfrei ab");
    static final Field ORDER_EVERY = Field.number("order_every_weeks", "order cycle weeks");
    static final Field ORDER_WEEK = Field.text("order_week", "");
    static final Field CLOSURES = Field.text("closures", "closure");
    static final Field CLOSED_FROM = Field.text("closed_from", "");
    static final Field CLOSED_UNTIL = Field.text("closed_until", "closed to");

    private TermColumns() {}
}
