package org.jointly.problem;

import java.util.Arrays;
import java.util.List;

/**
 * What the supplier asks of a whole order. A 0 means that the term does not apply.
 *
 * @param minValue the least that an order may be worth, at unit cost
 */
public record OrderTerms(double minValue, double maxWeight, double maxVolume, double maxUnits) {
    public static final OrderTerms NONE = new OrderTerms(0, 0, 0, 0);

    public OrderTerms {
        Numbers.requireNotNegative("minValue", minValue, "Give the supplier's minimum order value, or leave it out.");
        Numbers.requireNotNegative("maxWeight", maxWeight, "Give the most that an order may weigh, or leave it out.");
        Numbers.requireNotNegative("maxVolume", maxVolume, "Give the most room an order may take, or leave it out.");
        Numbers.requireNotNegative("maxUnits", maxUnits, "Give the most units in an order, or leave it out.");
    }

    /** The capacities that are set. */
    public List<Capacity> capacities() {
        return Arrays.stream(Capacity.values())
                .filter(capacity -> capacity.limit(this) > 0)
                .toList();
    }
}
