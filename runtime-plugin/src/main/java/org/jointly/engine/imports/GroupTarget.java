package org.jointly.engine.imports;

import java.util.Map;
import org.jointly.engine.group.Details;
import org.jspecify.annotations.Nullable;

/**
 * The one group that files are for.
 *
 * @param details make the group if it is new, and replace its own otherwise. Null for a group that exists
 * @param onHand what a planner typed, by sku, for items that no file gives the stock of
 * @param takesItems whether a new item that another group lists at the same warehouse moves here
 */
public record GroupTarget(String id, @Nullable Details details, Map<String, Double> onHand, boolean takesItems) {
    public GroupTarget {
        onHand = Map.copyOf(onHand);
    }

    /** A group that exists. */
    public static GroupTarget of(String id) {
        return new GroupTarget(id, null, Map.of(), true);
    }

    public GroupTarget withDetails(@Nullable Details changed) {
        return new GroupTarget(id, changed, onHand, takesItems);
    }

    public GroupTarget withOnHand(Map<String, Double> typed) {
        return new GroupTarget(id, details, typed, takesItems);
    }

    public GroupTarget takingItems(boolean takes) {
        return new GroupTarget(id, details, onHand, takes);
    }
}
