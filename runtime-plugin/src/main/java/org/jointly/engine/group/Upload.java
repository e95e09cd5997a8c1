package org.jointly.engine.group;

import org.jointly.engine.port.StockReport;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;
import org.jspecify.annotations.Nullable;

/** Data pushed for a group. Each part that is given replaces the stored one, and a null part leaves it as it is. */
public record Upload(
        @Nullable Details details,
        @Nullable Catalogue items,
        @Nullable DemandHistory demand,
        @Nullable StockReport stock) {

    public static final Upload NOTHING = new Upload(null, null, null, null);

    public Upload withDetails(Details part) {
        return new Upload(part, items, demand, stock);
    }

    public Upload withItems(Catalogue part) {
        return new Upload(details, part, demand, stock);
    }

    public Upload withDemand(DemandHistory part) {
        return new Upload(details, items, part, stock);
    }

    public Upload withStock(StockReport part) {
        return new Upload(details, items, demand, part);
    }
}
