package org.jointly.engine.decision.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.forecast.DemandOverWeeks;
import org.jointly.forecast.ItemForecast;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.PlanningTerms;
import org.jointly.planning.WeekPlan;
import org.jointly.problem.Numbers;

/** All that a decision on a forecast rests on, in the order of the group's items. A proposal stores it, and so replays. */
public record PlanInputs(PlanningTerms terms, List<ItemForecast> forecasts, List<ItemSupply> supplies) {
    private static final ObjectMapper JSON = StoredJson.mapperWith(PackedNumbers.module());

    /** An item's weekly demand is shown and checked as the mean over its lead time and this many weeks more. */
    private static final int SHOWN_WEEKS = 4;

    /** The one place where a group's stored costs and terms become those of planning. */
    static PlanningTerms termsOf(GroupInWeek group, Week week) {
        CostsAndTerms costs = group.costs();
        return new PlanningTerms(costs.catalogue(), costs.orderCost(), group.interestRate(), costs.terms())
                .withBuying(group.buying(), week.monday());
    }

    public void write(Handle handle, long proposal) {
        handle.execute(
                "INSERT INTO proposal_plan (proposal_id, content) VALUES (?, ?)",
                proposal,
                StoredJson.pack(JSON, this));
    }

    static PlanInputs read(Handle handle, long proposal) {
        return StoredJson.unpack(
                JSON,
                handle.select("SELECT content FROM proposal_plan WHERE proposal_id = ?", proposal)
                        .mapTo(byte[].class)
                        .one(),
                PlanInputs.class);
    }

    WeekPlan plan(String policy, int weeksSinceOrder) {
        return new WeekPlan(policy, terms, forecasts, supplies, weeksSinceOrder);
    }

    /** Customers' dated orders included. */
    double weeklyDemand(int item) {
        int weeks = terms.catalogue().items().get(item).terms().leadTimeWeeks() + SHOWN_WEEKS;
        DemandOverWeeks demand = DemandOverWeeks.of(forecasts.get(item), 0, weeks);
        return Numbers.tidy((demand.mean() + demand.booked()) / weeks);
    }
}
