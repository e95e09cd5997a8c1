package org.jointly.engine.decision.internal;

import org.jointly.engine.decision.Fallback;
import org.jointly.engine.forecast.internal.SeriesReader;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.site.Week;
import org.jointly.forecast.GroupForecast;
import org.jointly.forecast.PlannerInput;
import org.jointly.planning.PlanningTerms;
import org.jspecify.annotations.Nullable;

/** The policies that plan on a forecast, for one group in one week. It forecasts once, and only when it must. For one thread. */
final class ForecastPolicies {
    private final GroupInWeek group;
    private final Week week;
    private final SeriesReader series;
    private final SitePatterns patterns;
    private @Nullable PlannerInput input;
    private @Nullable GroupForecast forecast;

    ForecastPolicies(GroupInWeek group, Week week, SeriesReader series, SitePatterns patterns) {
        this.group = group;
        this.week = week;
        this.series = series;
        this.patterns = patterns;
    }

    /** Whether there is anything to forecast from. */
    boolean usable() {
        return SeriesReader.canForecast(group, input());
    }

    MatchedStock match(CountedStock counted) {
        return new MatchedStock(group.costs().skus(), counted);
    }

    GroundedDecision decide(String policy, MatchedStock stock, boolean chosen, @Nullable Fallback fallback) {
        if (forecast == null) {
            forecast = patterns.forecast(series.withLikeItems(group, input(), week), week);
        }
        PlanningTerms terms = PlanInputs.termsOf(group, week);
        PlanInputs inputs = new PlanInputs(terms, forecast.items(), stock.supplies(terms.catalogue(), week));
        return new GroundedDecision(stock.explain(inputs, policy, group, chosen, fallback), inputs, forecast.notes());
    }

    private PlannerInput input() {
        if (input == null) {
            input = series.input(group);
        }
        return input;
    }
}
