package org.jointly.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointly.backtest.ReplayedSite.GroupLeftOut;
import org.jointly.company.Company;
import org.jointly.company.CompanyGroup;
import org.jointly.company.ImportFault;
import org.jointly.company.ImportFault.FaultEffect;
import org.jointly.forecast.CompanySeries;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.PlannerInput;
import org.jointly.forecast.RollingForecast;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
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

    /**
     * A company's groups. Those that its files hold are left out.
     *
     * @param fit how to fit each group's steady policies
     */
    public static SiteToReplay of(
            String name, Company company, PlannerInput input, Function<CompanyGroup, FitOptions> fit) {
        List<GroupSeries> series = CompanySeries.of(company, input);
        List<GroupToReplay> groups = new ArrayList<>();
        List<GroupLeftOut> leftOut = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int at = 0; at < series.size(); at++) {
            CompanyGroup group = company.groups().get(at);
            List<ImportFault> holding = group.faults().stream()
                    .filter(fault -> fault.effect() != FaultEffect.WARNING)
                    .toList();
            if (group.held()) {
                String reason = holding.stream().map(ImportFault::message).collect(Collectors.joining(" "));
                leftOut.add(new GroupLeftOut(group.name(), group.supplier(), group.warehouse(), reason));
            } else {
                holding.forEach(fault ->
                        notes.add("Item " + fault.sku() + " of " + group.name() + " is left out. " + fault.message()));
                groups.add(new GroupToReplay(
                        group.supplier(),
                        group.warehouse(),
                        group.catalogue(),
                        group.history(),
                        fit.apply(group),
                        group.orderCost(),
                        series.get(at),
                        group.buying()));
            }
        }
        return new SiteToReplay(name, groups, leftOut, notes);
    }

    /** The forecasts that this site would have had, week by week. */
    public RollingForecast forecast() {
        return new RollingForecast(groups.stream().map(GroupToReplay::series).toList());
    }
}
