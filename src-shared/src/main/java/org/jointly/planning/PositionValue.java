package org.jointly.planning;

import java.util.List;

/** How a rule weighs one item's quantities. */
interface PositionValue {

    /** What the item is expected to cost from now on if the order leaves it at this position, up to a constant. */
    double at(double position);

    /** What a line of these units costs beyond their usual price, as far as the rule weighs it. */
    default double linePrice(double units) {
        return 0;
    }

    /** Quantities that keep the item's pack size and minimum and are worth trying, beside those nearest its level. */
    default List<Double> candidates(double position) {
        return List.of();
    }
}
