package org.jointly.planning;

/**
 * How the total of some later weeks depends on what was sold before them, by regression. Paths that sold more go on
 * selling more.
 *
 * @param slope the share by which the total's mean rises for each unit sold above the forecast
 * @param rest the total's distribution on a path that sold as forecast
 */
record LaterDemand(double slope, TotalDemand rest) {
    private static final double LOWEST_PACE = 0.1;
    private static final double HIGHEST_PACE = 10;

    /** @param lateness more variance, which has nothing to do with earlier sales */
    static LaterDemand of(PlannedItem item, int from, int to, double lateness) {
        double mean = item.forecast.mean(from, to);
        double before = item.forecast.variance(0, from);
        double own = item.forecast.variance(from, to);
        double covariance = Math.max(0, item.forecast.variance(0, to) - before - own) / 2;
        if (mean <= 0 || covariance <= 1e-9 * before || before <= 0) {
            return new LaterDemand(0, TotalDemand.of(mean, own + lateness, item.step));
        }
        double explained = Math.min(0.9 * own, covariance * covariance / before);
        double rest = (own - explained) / (1 + Math.min(1, explained / (mean * mean)));
        return new LaterDemand(covariance / before / mean, TotalDemand.of(mean, rest + lateness, item.step));
    }

    /** The total against today's forecast of it, on a path that has sold this much above the forecast. */
    double pace(double surprise) {
        double pace = 1 + slope * surprise;
        return pace < LOWEST_PACE ? LOWEST_PACE : pace > HIGHEST_PACE ? HIGHEST_PACE : pace;
    }
}
