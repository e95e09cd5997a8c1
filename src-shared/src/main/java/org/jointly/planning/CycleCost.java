package org.jointly.planning;

import java.util.ArrayList;
import java.util.List;

/**
 * What one item is expected to cost, by the position that today's order leaves it at, if the next order comes when it
 * did in a played cycle.
 */
final class CycleCost {
    /** @param waiting by bin, the share of all paths that wait through the period; {@code ordering} order at its start */
    @SuppressWarnings("ArrayRecordComponent")
    private record Stretch(PathPeriod period, double[] waiting, double[] ordering) {}

    private final LeftoverCost leftover;
    private final List<Stretch> stretches = new ArrayList<>();

    CycleCost(ItemPaths paths, PlayedCycle played, LeftoverCost leftover) {
        this.leftover = leftover;
        for (int number = 0, before = played.order.length; before > 0; number++) {
            PathPeriod period = paths.period(number);
            int count = played.waitingIn(number);
            stretches.add(new Stretch(
                    period,
                    period.sold.shares(played.order, 0, count),
                    period.sold.shares(played.order, count, before)));
            before = count;
        }
    }

    /** Until the next order. */
    double inCycle(double position) {
        double cost = 0;
        for (Stretch stretch : stretches) {
            cost += stretch.period().cost(stretch.waiting(), position);
        }
        return cost;
    }

    /** What one more unit adds to that. */
    double marginalInCycle(double position) {
        double cost = 0;
        for (Stretch stretch : stretches) {
            cost += stretch.period().marginalCost(stretch.waiting(), position);
        }
        return cost;
    }

    /** The demand that finds no stock until the next order arrives. */
    double unmet(double position) {
        double unmet = 0;
        for (Stretch stretch : stretches) {
            unmet += stretch.period().unmet(stretch.waiting(), position);
        }
        return unmet;
    }

    /** From the next order on. */
    double carried(double position) {
        double cost = 0;
        for (Stretch stretch : stretches) {
            PathPeriod period = stretch.period();
            double[] ordering = stretch.ordering();
            for (int b = 0; b < ordering.length; b++) {
                if (ordering[b] > 0) {
                    cost += ordering[b] * leftover.at(period.first, position - period.sold.mean[b], period.pace[b]);
                }
            }
        }
        return cost;
    }
}
