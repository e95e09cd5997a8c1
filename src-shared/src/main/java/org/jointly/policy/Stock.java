package org.jointly.policy;

import java.util.Arrays;
import java.util.List;
import org.jointly.problem.InputException;

/**
 * What a policy knows of a group at a review.
 *
 * @param position on hand plus on order less reserved, in stock units, in the order of the problem's items
 * @param weeksSinceOrder weeks since a decision was last {@linkplain Decision#due due}, or {@link #NO_ORDER_YET}
 */
public record Stock(List<Double> position, int weeksSinceOrder) {
    /** This many weeks or more means that no earlier order is known. */
    public static final int NO_ORDER_YET = 1_000_000_000;

    private static final double LARGEST_POSITION = 1e15;

    public Stock {
        position = List.copyOf(position);
        for (int i = 0; i < position.size(); i++) {
            if (!(Math.abs(position.get(i)) <= LARGEST_POSITION)) {
                throw new InputException("The position of item " + (i + 1) + " is " + position.get(i)
                        + ", but must be a number within ±1e15. Check its stock figures.");
            }
        }
        if (weeksSinceOrder < 0) {
            throw new InputException("weeksSinceOrder is " + weeksSinceOrder
                    + ", but must be 0 or more. Count the weeks since the last order.");
        }
        weeksSinceOrder = Math.min(weeksSinceOrder, NO_ORDER_YET);
    }

    public static Stock of(double[] position) {
        return of(position, NO_ORDER_YET);
    }

    public static Stock of(double[] position, int weeksSinceOrder) {
        return new Stock(Arrays.stream(position).boxed().toList(), weeksSinceOrder);
    }

    public double[] toArray() {
        return position.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
