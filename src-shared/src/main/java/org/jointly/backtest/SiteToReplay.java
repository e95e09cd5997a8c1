package org.jointly.backtest;

import java.util.List;
import org.jointly.backtest.ReplayedSite.GroupLeftOut;
import org.jointly.forecast.RollingForecast;
import org.jointly.history.DemandHistory;
import org.jointly.problem.InputException;

/**
 * All that a back-test knows of a site.
 *
 * @param groups with histories of the same weeks
 * @param leftOut the groups that are already known to be unusable
 * @param notes sentences to pass on with the result
 */
public record SiteToReplay(String name, List<GroupToReplay> groups, List<GroupLeftOut> leftOut, List<String> notes) {

    public SiteToReplay {
        groups = List.copyOf(groups);
        leftOut = List.copyOf(leftOut);
        notes = List.copyOf(notes);
        for (GroupToReplay group : groups) {
            DemandHistory first = groups.get(0).history();
            if (group.history().weeks() != first.weeks()
                    || !group.history().end().equals(first.end())) {
                throw new InputException("The history of " + group.name() + " has " + group.history() + ", and that of "
                        + groups.get(0).name() + " " + first + ". Give every group the same weeks.");
            }
        }
    }

    public static SiteToReplay of(String name, List<GroupToReplay> groups) {
        return new SiteToReplay(name, groups, List.of(), List.of());
    }

    /** The forecasts that this site would have had, week by week. */
    public RollingForecast forecast() {
        return new RollingForecast(groups.stream().map(GroupToReplay::series).toList());
    }
}
