package org.jointly.simulation.internal;

import java.util.List;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;

/**
 * A group's stock on hand and in transit, and the events of its week: an order may be {@linkplain #order placed}, then
 * {@linkplain #passWeek what is due arrives and demand is met}. Demand that finds no stock waits, unless it is {@linkplain #loseOwed lost}. All figures are in
 * stock units. For one thread.
 */
public final class Shelves {
    private final int[] leadTime;
    private final boolean rounded;

    /** By week of arrival, in a ring that starts at {@link #now}, then by item. */
    private final double[][] inTransit;

    private final double[] position;

    /** After the last week's arrivals and before its demand. Negative for a backlog, as is {@link #closing}. */
    private final double[] opening;

    private final double[] closing;
    private int now;

    private Shelves(List<Item> items, double[] onHand, boolean rounded, int longestDelay) {
        this.rounded = rounded;
        leadTime = new int[items.size()];
        int longest = 0;
        for (int i = 0; i < leadTime.length; i++) {
            leadTime[i] = items.get(i).terms().leadTimeWeeks();
            longest = Math.max(longest, leadTime[i]);
        }
        inTransit = new double[longest + longestDelay + 1][leadTime.length];
        position = onHand.clone();
        opening = onHand.clone();
        closing = onHand.clone();
    }

    /** Nothing on hand or in transit, for simulated demand. */
    public static Shelves empty(List<Item> items) {
        return new Shelves(items, new double[items.size()], false, 0);
    }

    /** This stock and nothing in transit, for recorded sales. Stock is kept to a millionth of a unit, as sales are.
     *
     * @param longestDelay the most weeks by which a line comes after its lead time
     */
    public static Shelves stocked(List<Item> items, double[] onHand, int longestDelay) {
        return new Shelves(items, onHand, true, longestDelay);
    }

    /** Orders {@code quantity[offset + i]} of each item. With no lead time it arrives before this week's demand. */
    public void order(double[] quantity, int offset) {
        for (int i = 0; i < leadTime.length; i++) {
            position[i] += quantity[offset + i];
            inTransit[(now + leadTime[i]) % inTransit.length][i] += quantity[offset + i];
        }
    }

    /** Orders one line that takes this many weeks, whatever the item's lead time. */
    public void orderLine(int item, double quantity, int weeks) {
        position[item] += quantity;
        inTransit[(now + weeks) % inTransit.length][item] += quantity;
    }

    /** The item's customers do not wait: gives up what is owed to them, and returns it. */
    public double loseOwed(int item) {
        double lost = owed(item);
        closing[item] += lost;
        position[item] = kept(position[item] + lost);
        return lost;
    }

    /** Receives what is due, meets demand and closes the week. A negative demand is a return to the shelf. */
    public void passWeek(double[] demand) {
        double[] arriving = inTransit[now];
        for (int i = 0; i < arriving.length; i++) {
            opening[i] = closing[i] + arriving[i];
            closing[i] = kept(opening[i] - demand[i]);
            position[i] = kept(position[i] - demand[i]);
            arriving[i] = 0;
        }
        now = (now + 1) % inTransit.length;
    }

    /** Writes each item's stock on hand and in transit, less its backlog, from {@code into[offset]} on. */
    public void copyPositions(double[] into, int offset) {
        for (int i = 0; i < position.length; i++) {
            into[offset + i] = kept(position[i]);
        }
    }

    /** On the shelf at the close of the last week, which is what holding cost is paid on. */
    public double held(int item) {
        return closing[item] + owed(item);
    }

    /** Owed to customers at the close of the last week, which is what backlog cost is paid on. */
    public double owed(int item) {
        return belowZero(closing[item]);
    }

    /** What the last week added to the backlog. */
    public double unmet(int item) {
        return owed(item) - belowZero(opening[item]);
    }

    /** How much of the last week's {@code demand} found stock. */
    public double met(int item, double demand) {
        return Math.max(0, Math.min(demand, opening[item]));
    }

    private double kept(double units) {
        return rounded ? Numbers.tidyUnits(units) : units;
    }

    /** max(0, −stock), with no branch for the processor to mispredict. */
    private static double belowZero(double stock) {
        return (Math.abs(stock) - stock) / 2;
    }
}
