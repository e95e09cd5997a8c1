package org.jointly.planning;

import java.util.ArrayList;
import java.util.List;

/**
 * The shelf of an item whose unmet demand is lost, run forward through its open orders on every sample path. The
 * position alone cannot size such an order, since sales that are lost before it arrives use up no stock.
 */
final class LostSalesShelf {
    /** Orders sized on the shelf vary less than orders that replace sales, which lengthens runs of stock-outs. */
    private static final double LONGER_RUNS = 1.2;

    /** One week from the order's arrival on: what was used before it, and its own demand. */
    @SuppressWarnings("ArrayRecordComponent")
    private record ShelfWeek(PathBins used, double[] pace, TotalDemand demand) {}

    private final PlannedItem item;
    private final ItemPaths paths;
    private final double[] lost;
    private final List<ShelfWeek> weeks = new ArrayList<>();

    LostSalesShelf(PlannedItem item, ItemPaths paths) {
        this.item = item;
        this.paths = paths;
        lost = new double[paths.soldBefore(0).length];
        double position = item.supply.position();
        for (int week = 0; week < item.lead; week++) {
            double supplied = Math.max(0, position - item.supply.arrivingAfter(week) - item.booked(week + 1));
            double[] sold = paths.soldBefore(week + 1);
            for (int path = 0; path < lost.length; path++) {
                double beyond = sold[path] - supplied;
                lost[path] = beyond > lost[path] ? beyond : lost[path];
            }
        }
    }

    double meanLostBeforeArrival() {
        double total = 0;
        for (double units : lost) {
            total += units;
        }
        return total / lost.length;
    }

    /** The shelf from the order's arrival until the next one's, which comes when it did in the played cycle. */
    Cycle over(PlayedCycle played) {
        List<double[]> shares = new ArrayList<>();
        for (int number = 0; played.waitingIn(number) > 0; number++) {
            for (int week = paths.period(number).first; week < paths.period(number).end; week++) {
                shares.add(week(week).used().shares(played.order, 0, played.waitingIn(number)));
            }
        }
        return new Cycle(shares, lossCost(Math.max(1, (int) Math.rint(played.meanWeeks))));
    }

    /**
     * What a lost sale counts for when sizing an order. Stock-outs come in runs, and a unit that is sold in the first week
     * of a run cannot be replaced before the others. So one more unit saves one sale in a run, not one in each stock-out.
     *
     * <p>With orders every R weeks and m of them in the lead time, a unit pays for itself if it is sold once in p/(hR) + m
     * + 1 cycles. Each such sale comes with a run of c stock-outs, so the best chance of a stock-out is c times that
     * rate. This is the shortage cost at which a newsvendor accepts that chance.
     */
    private double lossCost(int cycleWeeks) {
        int inTransit = (item.lead + cycleWeeks - 1) / cycleWeeks;
        FixedCycle steady = FixedCycle.of(item, 0, cycleWeeks);
        double level = Math.max(0, steady.level() - item.claimed(cycleWeeks - 1));
        int cover = item.lead + cycleWeeks;
        double mean = item.forecast.mean(0, cover);
        double run = 1;
        for (int order = 1; order <= inTransit; order++) {
            // After a stock-out the shelf holds only what has arrived since, which is this share of the level.
            double share = Math.min(1, (double) order * cycleWeeks / cover);
            double variance = item.forecast.variance(0, cover) * share * (2 - share);
            run += LONGER_RUNS
                    * TotalDemand.of(share * mean, variance, item.step).chanceAbove(share * level);
        }
        double holding = item.holding * cycleWeeks;
        double cost = (item.shortageCost() + (inTransit + 1) * holding) / run - holding;
        return Math.max(0, Math.min(item.shortageCost(), cost));
    }

    private ShelfWeek week(int number) {
        while (weeks.size() <= number) {
            int week = weeks.size();
            int onShelf = week + item.lead;
            double[] sold = paths.soldBefore(onShelf);
            double claimed = item.claimed(week) + item.lostBeforeArrival();
            double[] used = new double[lost.length];
            for (int path = 0; path < used.length; path++) {
                used[path] = sold[path] - lost[path] + claimed;
            }
            PathBins bins = new PathBins(used, item.step);
            LaterDemand demand = LaterDemand.of(item, onShelf, onShelf + 1, item.lateness(week));
            double expected = item.forecast.mean(0, onShelf);
            double[] pace = new double[bins.mean.length];
            int[] count = new int[pace.length];
            for (int path = 0; path < used.length; path++) {
                pace[bins.bin[path]] += demand.pace(sold[path] - expected);
                count[bins.bin[path]]++;
            }
            for (int b = 0; b < pace.length; b++) {
                pace[b] = count[b] == 0 ? 1 : pace[b] / count[b];
            }
            weeks.add(new ShelfWeek(bins, pace, demand.rest()));
        }
        return weeks.get(number);
    }

    /** Costs by the position that today's order leaves, which is at least the present one. */
    final class Cycle {
        private final List<double[]> shares;
        private final double lossCost;

        private Cycle(List<double[]> shares, double lossCost) {
            this.shares = shares;
            this.lossCost = lossCost;
        }

        double cost(double position) {
            return sum(shares.size(), position, item.holding, lossCost);
        }

        double unmet(double position) {
            return sum(shares.size(), position, 0, 1);
        }

        /** The cost of the weeks before {@code end}, through which every path waits. */
        double costUntil(int end, double position) {
            return sum(end, position, item.holding, item.shortageCost());
        }

        private double sum(int end, double position, double holding, double loss) {
            double total = 0;
            for (int number = 0; number < end; number++) {
                ShelfWeek week = weeks.get(number);
                double[] share = shares.get(number);
                for (int b = 0; b < share.length; b++) {
                    if (share[b] > 0) {
                        double stock = Math.max(0, position - week.used().mean[b]) / week.pace()[b];
                        double unmet = week.demand().shortage(stock);
                        total += share[b]
                                * week.pace()[b]
                                * (holding * (stock - week.demand().mean() + unmet) + loss * unmet);
                    }
                }
            }
            return total;
        }
    }
}
