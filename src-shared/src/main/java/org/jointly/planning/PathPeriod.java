package org.jointly.planning;

import java.util.Arrays;

/** One item from one order week until the next, on every sample path. Without a calendar that is one week. */
final class PathPeriod {
    final int first;
    final int end;

    /** Of what was sold before the period. */
    final PathBins sold;

    /** By bin: later demand against today's forecast of it. */
    final double[] pace;

    private final PlannedItem item;
    private final WeekCost[] weeks;
    private final double[] claimed;
    private final double[] bestStock;
    private final double[] unavoidable;
    private double[] ownDemand = {};
    private double pricedAt = Double.NaN;

    PathPeriod(PlannedItem item, int first, int end, double[] soldByPath) {
        this.item = item;
        this.first = first;
        this.end = end;
        sold = new PathBins(soldByPath, item.step);
        pace = new double[sold.mean.length];
        weeks = new WeekCost[end - first];
        claimed = new double[weeks.length];
        bestStock = new double[weeks.length];
        unavoidable = new double[weeks.length];
        double expected = item.forecast.mean(0, first);
        for (int k = 0; k < weeks.length; k++) {
            int through = first + k + item.lead + 1;
            double late = item.lateness(first + k);
            LaterDemand demand = LaterDemand.of(item, first, through, late);
            weeks[k] = new WeekCost(
                    item,
                    demand.rest(),
                    item.countsUnmet()
                            ? LaterDemand.of(item, first, through - 1, late).rest()
                            : null);
            claimed[k] = item.claimed(first + k);
            for (int b = 0; b < pace.length && k == weeks.length - 1; b++) {
                pace[b] = demand.pace(sold.mean[b] - expected);
            }
        }
    }

    /**
     * Writes each bin's expected cost from today's position, above the unavoidable minimum, and the part of it that comes
     * from having too little.
     */
    void costs(double position, double[] total, double[] shortage) {
        price();
        for (int b = 0; b < pace.length; b++) {
            total[b] = 0;
            shortage[b] = 0;
            for (int k = 0; k < weeks.length; k++) {
                double stock = stock(b, k, position);
                double cost = pace[b] * (weeks[k].at(stock) - unavoidable[k]);
                total[b] += cost;
                shortage[b] += stock < bestStock[k] ? cost : 0;
            }
        }
    }

    /** That cost, summed over the bins with these weights. */
    double cost(double[] shares, double position) {
        price();
        double cost = 0;
        for (int k = 0; k < weeks.length; k++) {
            for (int b = 0; b < shares.length; b++) {
                cost += shares[b] == 0
                        ? 0
                        : shares[b] * pace[b] * (weeks[k].at(stock(b, k, position)) - unavoidable[k]);
            }
        }
        return cost;
    }

    double marginalCost(double[] shares, double position) {
        double cost = 0;
        for (int k = 0; k < weeks.length; k++) {
            for (int b = 0; b < shares.length; b++) {
                cost += shares[b] == 0 ? 0 : shares[b] * weeks[k].marginal(stock(b, k, position));
            }
        }
        return cost;
    }

    /** The period's demand that finds no stock. */
    double unmet(double[] shares, double position) {
        double unmet = 0;
        for (int k = 0; k < weeks.length; k++) {
            for (int b = 0; b < shares.length; b++) {
                unmet += shares[b] == 0 ? 0 : shares[b] * pace[b] * weeks[k].unmet(stock(b, k, position));
            }
        }
        return unmet;
    }

    /** The demand of the period's own weeks, as three outcomes. Each is its chance and then its size. */
    double[] ownDemand() {
        if (ownDemand.length == 0) {
            double[] slices = new double[16];
            LaterDemand.of(item, first, end, 0).rest().sliceMeans(slices);
            double low = Arrays.stream(slices, 0, 8).average().orElseThrow();
            double high = Arrays.stream(slices, 8, 15).average().orElseThrow();
            ownDemand = new double[] {8 / 16.0, low, 7 / 16.0, high, 1 / 16.0, slices[15]};
        }
        return ownDemand;
    }

    /** The cost that no position avoids, on a path that sold as forecast. */
    double unavoidable() {
        price();
        double total = 0;
        for (double cost : unavoidable) {
            total += cost;
        }
        return total;
    }

    /** What is left for a week, scaled to a path that sold as forecast. */
    private double stock(int bin, int week, double position) {
        return (position - sold.mean[bin] - claimed[week]) / pace[bin];
    }

    /** A fill-rate target moves the shortage cost while the plan is worked out. */
    private void price() {
        if (pricedAt != item.shortageCost()) {
            pricedAt = item.shortageCost();
            for (int k = 0; k < weeks.length; k++) {
                bestStock[k] = weeks[k].bestStock();
                unavoidable[k] = weeks[k].at(bestStock[k]);
            }
        }
    }
}
