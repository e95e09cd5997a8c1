package org.jointly.planning;

/**
 * One item in one coming week, on every sample path. Paths that have sold about as much share a bin, so costs are worked
 * out once a bin.
 */
final class PathWeek {
    private static final int MOST_BINS = 48;
    private static final double LOWEST_PACE = 0.1;
    private static final double HIGHEST_PACE = 10;

    /** By path. */
    final byte[] bin;

    /** By bin: what was sold before this week, with what is {@linkplain PlannedItem#claimed claimed}. */
    final double[] used;

    /** By bin: later demand against today's forecast of it. Paths that sold more go on selling more. */
    final double[] pace;

    private final PlannedItem item;
    private final TotalDemand demand;
    private final double bestStock;
    private final double unavoidable;

    /** @param sold by path, before this week */
    PathWeek(PlannedItem item, int week, double[] sold) {
        this.item = item;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double total : sold) {
            least = total < least ? total : least;
            most = total > most ? total : most;
        }
        double perWidth = 1 / Math.max(item.step, (most - least) / (MOST_BINS - 1));
        int bins = (int) ((most - least) * perWidth + 0.5) + 1;
        bin = new byte[sold.length];
        used = new double[bins];
        pace = new double[bins];
        int[] count = new int[bins];
        for (int path = 0; path < sold.length; path++) {
            int place = (int) ((sold[path] - least) * perWidth + 0.5);
            bin[path] = (byte) place;
            used[place] += sold[path];
            count[place]++;
        }
        Lasting lasting = Lasting.of(item, week, week + item.lead + 1);
        double expected = item.forecast.mean(0, week);
        double claimed = item.claimed(week);
        for (int b = 0; b < bins; b++) {
            double mean = used[b] / Math.max(1, count[b]);
            pace[b] = lasting.pace(mean - expected);
            used[b] = mean + claimed;
        }
        demand = lasting.rest();
        bestStock = item.bestStock(demand);
        unavoidable = item.cost(demand, bestStock);
    }

    /** The week's expected cost above its unavoidable minimum, in a bin, from today's position. */
    double cost(int bin, double position) {
        return pace[bin] * (item.cost(demand, (position - used[bin]) / pace[bin]) - unavoidable);
    }

    double marginalCost(int bin, double position) {
        return item.marginalCost(demand, (position - used[bin]) / pace[bin]);
    }

    /** Whether that cost comes from having too little. */
    boolean runsShort(int bin, double position) {
        return position - used[bin] < pace[bin] * bestStock;
    }

    /**
     * How the total of some later weeks depends on what was sold before them, by regression.
     *
     * @param slope the share by which the total's mean rises for each unit sold above the forecast
     * @param rest the total's distribution on a path that sold as forecast
     */
    record Lasting(double slope, TotalDemand rest) {
        static Lasting of(PlannedItem item, int from, int to) {
            double mean = item.forecast.mean(from, to);
            double before = item.forecast.variance(0, from);
            double own = item.forecast.variance(from, to);
            double covariance = Math.max(0, item.forecast.variance(0, to) - before - own) / 2;
            if (mean <= 0 || covariance <= 1e-9 * before || before <= 0) {
                return new Lasting(0, TotalDemand.of(mean, own, item.step));
            }
            double explained = Math.min(0.9 * own, covariance * covariance / before);
            double rest = (own - explained) / (1 + Math.min(1, explained / (mean * mean)));
            return new Lasting(covariance / before / mean, TotalDemand.of(mean, rest, item.step));
        }

        double pace(double surprise) {
            double pace = 1 + slope * surprise;
            return pace < LOWEST_PACE ? LOWEST_PACE : pace > HIGHEST_PACE ? HIGHEST_PACE : pace;
        }
    }
}
