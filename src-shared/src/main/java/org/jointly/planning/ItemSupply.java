package org.jointly.planning;

import java.util.List;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * What one item has and is about to get, in stock units.
 *
 * @param available on hand less reserved; negative when customers are owed
 */
public record ItemSupply(double available, List<Arrival> arrivals) {
    private static final double LARGEST = 1e15;

    /**
     * An open order.
     *
     * @param weeks until it arrives: 0 is this week, before this week's sales. An overdue order counts as 0
     */
    public record Arrival(int weeks, double quantity) {
        public Arrival {
            if (!(quantity >= 0 && quantity <= LARGEST)) {
                throw new InputException("An open order holds " + Numbers.plain(quantity)
                        + ", but must be from 0 to 1e15. Give the stock units that are still to come.");
            }
            weeks = Math.max(0, weeks);
        }
    }

    public ItemSupply {
        arrivals = List.copyOf(arrivals);
        if (!(Math.abs(available) <= LARGEST)) {
            throw new InputException("The stock is " + Numbers.plain(available)
                    + ", but must be a number within ±1e15. Give it in stock units.");
        }
    }

    /** This much, with nothing on order. */
    public static ItemSupply of(double available) {
        return new ItemSupply(available, List.of());
    }

    /** What is available and all that is on order. */
    public double position() {
        return available + arrivingAfter(-1);
    }

    /** What is on order and arrives later than this many weeks from now. */
    public double arrivingAfter(int weeks) {
        double total = 0;
        for (Arrival arrival : arrivals) {
            total += arrival.weeks() > weeks ? arrival.quantity() : 0;
        }
        return total;
    }
}
