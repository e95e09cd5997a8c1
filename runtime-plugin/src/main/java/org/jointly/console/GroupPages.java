package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.engine.Engine;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.GroupReport;
import org.jointly.engine.group.Groups;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.StockWeek;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
import org.jointly.history.CatalogueItem;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;

/** The list of groups, and one group's overview. */
final class GroupPages {
    private static final int WEEKS_LISTED = 13;
    private static final int WEEKS_OF_STOCK = 52;

    private final Engine engine;

    GroupPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/groups", PLANNER, this::list);
        routes.get("/group", PLANNER, this::show);
        routes.post("/group", PLANNER, this::act, this::show);
    }

    /** The name of each of these groups, by its id. */
    static Map<String, String> names(Groups groups, Stream<String> ids) {
        return ids.distinct()
                .collect(Collectors.toMap(id -> id, id -> groups.get(id).name()));
    }

    /** Decides one group now, and leads to its proposal. */
    static Response decide(Engine engine, Visit visit, String group, String done) {
        RunResult result = engine.runs().runGroup(group, visit.actor());
        if (result.policy() == null || result.proposalId() == null) {
            return visit.goTo(
                    Link.group(group), Notice.warning(done + " No decision could be made. " + result.reason()));
        }
        boolean kept = engine.proposals().get(result.proposalId()).proposal().touched();
        return visit.goTo(
                Link.proposal(result.proposalId()),
                Notice.good(done
                        + (kept
                                ? " This week's proposal has been acted on, so it stays as it is."
                                : " This is the decision for this week.")));
    }

    private Response list(Visit visit) {
        String search = visit.query().text("q");
        Page<Group> page = ListPage.of(visit.query())
                .read((offset, limit) -> engine.groups().list(search, true, offset, limit));
        return visit.view("groups").with("page", page).with("search", search).show();
    }

    private Response show(Visit visit) {
        String id = visit.groupId();
        Week week = engine.site().thisWeek();
        GroupReport report = engine.groups().report(id);
        List<CatalogueItem> items =
                report.costs() == null ? List.of() : report.costs().items();
        Overview.Row row = engine.overview().of(id);
        String policy = row.proposal() == null ? null : row.proposal().policy();
        boolean steady = policy != null && PolicyNames.ALL.contains(policy);
        GroupCharts charts = new GroupCharts(items);
        List<StockWeek> stock = engine.proposals().stockHistory(id, week.plus(-WEEKS_OF_STOCK));
        Page<Proposal> weeks = ListPage.of(visit.query(), WEEKS_LISTED)
                .read((offset, limit) -> engine.proposals().list(id, null, null, offset, limit));
        return visit.view("group")
                .with("report", report)
                .with("row", row)
                .with("week", week)
                .with("items", ListPage.named(visit.query(), "items").cut(GroupItemRow.of(report, items, steady)))
                .with("demand", report.history() == null ? null : charts.demand(report.history()))
                .with("stock", stock.isEmpty() ? null : charts.stock(stock))
                .with("weeks", weeks)
                .show();
    }

    private Response act(Visit visit) {
        String id = visit.groupId();
        return switch (visit.form().text("do")) {
            case "run" -> decide(engine, visit, id, "The group was run.");
            case "archive" -> {
                engine.groups().setArchived(id, true, visit.actor());
                yield visit.goTo(Link.group(id), Notice.good("The group is archived, and its records are kept."));
            }
            case "restore" -> {
                engine.groups().setArchived(id, false, visit.actor());
                yield visit.goTo(Link.group(id), Notice.good("The group takes part in the weekly run again."));
            }
            case "wake" -> {
                engine.approvals().endSnooze(id, visit.actor());
                yield visit.goTo(Link.group(id), Notice.good("The snooze is over."));
            }
            default -> throw new InputException("Choose what to do with the group.");
        };
    }
}
