package org.jointly.history.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.TableKind;

/** The columns of a file of events and item settings. */
public final class EventColumns {
    public static final Field SKU = KnownColumns.SKU;
    public static final Field WAREHOUSE = KnownColumns.WAREHOUSE;
    public static final Field DATE = Field.text("date", "start date|start|from|due|due date|delivery date|week")
            .inSeveralFiles();
    public static final Field UNTIL = Field.text("until", "end date|end|to");
    public static final Field PROMOTION = Field.number("promotion", "promo|on promotion");
    public static final Field QUANTITY =
            Field.number("quantity", "qty|customer order").inSeveralFiles();
    public static final Field LEAVE_OUT = Field.number("leave_out", "exclude");
    public static final Field FORECAST = Field.number("forecast", "forecast quantity|forecast qty");
    public static final Field EXPECTED = Field.number("expected_sales", "expected weekly sales");
    public static final Field LIKE = Field.text("like", "like item|like sku");
    public static final Field LAST_DATE = Field.text("last_selling_date", "last sale date");

    public static final TableKind KIND = new TableKind(
            "events",
            List.of(SKU, WAREHOUSE, DATE, UNTIL, PROMOTION, QUANTITY, LEAVE_OUT, FORECAST, EXPECTED, LIKE, LAST_DATE),
            EventColumns::complete,
            "sku, with date and one of promotion, quantity, leave_out and forecast,"
                    + " or with one of expected_sales, like and last_selling_date");

    private EventColumns() {}

    private static boolean complete(Header header) {
        boolean dated = Stream.of(PROMOTION, QUANTITY, LEAVE_OUT, FORECAST).anyMatch(header::has);
        return header.has(SKU)
                && (dated
                        ? header.has(DATE)
                        : Stream.of(EXPECTED, LIKE, LAST_DATE).anyMatch(header::has));
    }
}
