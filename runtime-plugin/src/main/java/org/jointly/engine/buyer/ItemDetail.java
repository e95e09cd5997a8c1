package org.jointly.engine.buyer;

import java.time.LocalDate;
import java.util.List;
import org.jointly.engine.group.Group;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.projection.ProjectedItem;
import org.jointly.engine.site.Week;
import org.jointly.forecast.ItemSetting;
import org.jointly.history.CatalogueItem;
import org.jointly.terms.ItemBuyingTerms;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one item in one group. Quantities are in stock units, and money is in the site's currency.
 *
 * @param terms with the fill-rate target in force, which may be the supplier's or the site's
 * @param past up to a year of sales, the earliest week first
 * @param coming from this week on, and well past the lead time
 * @param openOrders the earliest first
 * @param why one sentence on why it is or is not ordered this week
 * @param proposalId this week's, or null if the group has none
 * @param notes what the forecast assumed
 */
public record ItemDetail(
        Group group,
        ProjectedItem item,
        CatalogueItem costs,
        ItemBuyingTerms terms,
        ItemSetting setting,
        List<SoldWeek> past,
        List<ComingWeek> coming,
        List<OpenOrderLine> openOrders,
        LocalDate today,
        String why,
        @Nullable Long proposalId,
        List<String> notes) {
    /** Its {@code sold} is null if the week is unknown, or the item was out of stock. */
    public record SoldWeek(Week week, @Nullable Double sold) {}

    /**
     * One week ahead.
     *
     * @param low the 10% quantile of demand, as {@code high} is the 90%
     * @param arriving of the open orders. What is late counts as arriving this week
     * @param stock expected at the close; negative when customers are owed
     */
    public record ComingWeek(
            Week week,
            double expected,
            double low,
            double high,
            double arriving,
            double stock,
            double stockWithProposal) {}

    public ItemDetail {
        past = List.copyOf(past);
        coming = List.copyOf(coming);
        openOrders = List.copyOf(openOrders);
        notes = List.copyOf(notes);
    }
}
