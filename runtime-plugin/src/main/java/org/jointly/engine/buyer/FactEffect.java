package org.jointly.engine.buyer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a fact would do to this week's orders.
 *
 * @param items how many it is about, counted once in each group
 * @param groups how many it bears on
 * @param orders those of the first {@link Facts#PREVIEWED} groups
 */
public record FactEffect(int items, int groups, List<OrderEffect> orders) {
    /**
     * One group's order, as it would be decided now without the fact and with it.
     *
     * @param salesBefore the units of the fact's items that are expected to sell in the next {@link Facts#WEEKS} weeks
     * @param lines those whose quantity changes, the largest change in value first
     * @param note why the proposal will not follow, or null
     */
    public record OrderEffect(
            String group,
            String groupName,
            double valueBefore,
            double valueAfter,
            double salesBefore,
            double salesAfter,
            List<LineEffect> lines,
            @Nullable String note) {}

    /** One item's quantity on the order. */
    public record LineEffect(String sku, String name, double before, double after) {}

    public FactEffect {
        orders = List.copyOf(orders);
    }
}
