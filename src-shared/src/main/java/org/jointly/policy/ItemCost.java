package org.jointly.policy;

import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jspecify.annotations.Nullable;

/**
 * What one item is expected to cost in one week, given its inventory position x after ordering:
 *
 * <pre>g(x) = γ^L E[h (x − D)⁺ + p (D − x)⁺] + (1 − γ) c x + γ c μ</pre>
 *
 * D is the demand of the lead time L and one more week. The last two terms are the purchases, spread over the weeks.
 * All results are in money per week, and all positions in stock units.
 */
public final class ItemCost {
    private final Item item;
    private final double spacing;
    private final Shortfall shortfall;
    private final double holdingRate;
    private final double backlogRate;
    private final double interestRate;
    private final double purchases;
    private final double perShortfall;
    private final double perUnit;
    private final double constant;
    private final int cheapestPoint;

    /** Only fill rates need it. A race builds two equal, immutable tables. */
    private @Nullable Shortfall leadTimeShortfall;

    ItemCost(Item item, double discount) {
        this.item = item;
        int weeks = item.terms().leadTimeWeeks() + 1;
        spacing = DemandTable.spacingFor(item.demand(), weeks);
        shortfall = new Shortfall(DemandTable.of(item.demand(), weeks, spacing));
        double onArrival = Math.pow(discount, weeks - 1) / Demand.WEEKS_A_YEAR;
        holdingRate = onArrival * item.holdingCost();
        backlogRate = onArrival * item.backlogCost();
        interestRate = (1 - discount) * item.unitCost();
        purchases = discount * item.unitCost() * weeklyMean();
        perShortfall = holdingRate + backlogRate;
        perUnit = holdingRate + interestRate;
        constant = purchases - holdingRate * shortfall.mean();
        int point = shortfall.firstPoint();
        while (point < shortfall.lastPoint() && gAtPoint(point + 1) < gAtPoint(point)) {
            point++;
        }
        cheapestPoint = point;
    }

    public Item item() {
        return item;
    }

    public double g(double position) {
        return perShortfall * shortfall.at(position) + perUnit * position + constant;
    }

    /** g at {@code point * spacing()}, with no interpolation. */
    public double gAtPoint(int point) {
        return perShortfall * shortfall.atPoint(point) + perUnit * spacing * point + constant;
    }

    /** The holding part of g. */
    public double holding(double position) {
        return holdingRate * (shortfall.at(position) + position - shortfall.mean());
    }

    /** The backlog part of g. */
    public double backlog(double position) {
        return backlogRate * shortfall.at(position);
    }

    /** The purchase part of g. */
    public double purchase(double position) {
        return interestRate * position + purchases;
    }

    /** The units of demand, in the week when this week's order arrives, that are expected not to be met from stock. */
    public double unmet(double position) {
        Shortfall before = leadTimeShortfall;
        if (before == null) {
            before = new Shortfall(DemandTable.of(item.demand(), item.terms().leadTimeWeeks(), spacing));
            leadTimeShortfall = before;
        }
        return shortfall.at(position) - before.at(position);
    }

    /** The position at which g is lowest. */
    public double argMin() {
        return cheapestPoint * spacing;
    }

    public int cheapestPoint() {
        return cheapestPoint;
    }

    /** The position at or below {@link #argMin} where g has risen to {@code level}. */
    public double positionBelow(double level) {
        return crossing(level, -spacing);
    }

    /** The position at or above {@link #argMin} where g has risen to {@code level}. */
    public double positionAbove(double level) {
        return crossing(level, spacing);
    }

    /** Stock units between the points of this item's grid. */
    public double spacing() {
        return spacing;
    }

    public double weeklyMean() {
        return item.demand().weeklyMean();
    }

    /** Builds the table of one week's demand on this item's grid. */
    public DemandTable weeklyDemand() {
        return DemandTable.of(item.demand(), 1, spacing);
    }

    private double crossing(double level, double firstStep) {
        double near = 0;
        double far = firstStep;
        while (g(argMin() + far) < level && Math.abs(far) < 1e30) {
            near = far;
            far *= 2;
        }
        for (int halving = 0; halving < 40; halving++) {
            double middle = (near + far) / 2;
            if (g(argMin() + middle) < level) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return argMin() + far;
    }
}
