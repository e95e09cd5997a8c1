package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jointly.engine.Engine;
import org.jointly.engine.group.Group;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Approvals;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Overview.Filter;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.run.Run;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jointly.security.Role;
import org.jointly.store.ConflictException;

/** This week's list, and acting on several proposals at once. */
final class WeekPages {
    private static final int FAILURES_NAMED = 3;

    private final Engine engine;
    private final long uploadLimit;

    WeekPages(Engine engine, long uploadLimit) {
        this.uploadLimit = uploadLimit;
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/", PLANNER, this::show);
        routes.post("/", PLANNER, this::act, this::show);
        routes.post("/resume", Role.ADMINISTRATOR, this::resume);
    }

    private Response show(Visit visit) {
        Overview.Totals totals = engine.overview().totals();
        Run running = engine.runs().list(0, 1).items().stream()
                .filter(run -> !run.finished() || (run.failure() != null && !run.dryRun()))
                .findFirst()
                .orElse(null);
        if (totals.groups() == 0 && running == null) {
            return visit.view("welcome").with("limit", uploadLimit).show();
        }
        String search = visit.query().text("q");
        Filter filter = visit.query().choice("show", Filter.class).orElse(Filter.ALL);
        Page<Overview.Row> page = ListPage.of(visit.query())
                .read((offset, limit) -> engine.overview().list(search, filter, offset, limit));
        return visit.view("week")
                .with("week", engine.site().thisWeek())
                .with("nextRun", engine.site().nextScheduledStart().orElse(null))
                .with("pause", engine.pauses().current().orElse(null))
                .with("run", running)
                .with("erpFault", engine.erpFault().orElse(null))
                .with("totals", totals)
                .with("page", page)
                .with("search", search)
                .with("filter", filter)
                .show();
    }

    private Response resume(Visit visit) {
        engine.pauses().resume(visit.actor());
        return visit.goTo(
                Link.HOME,
                Notice.good(
                        "Automatic approval and delivery have resumed. Run the week again to decide what was held."));
    }

    /** Whether a group that is kept up to date by files still waits for a decision on fresh ones. */
    static boolean needsUpload(Overview.Row row) {
        return row.group().origin() == Group.Origin.PUSHED
                && row.proposal() != null
                && ProposalPages.isOpen(row.proposal())
                && row.alerts().stream().anyMatch(alert -> alert.kind() == Alert.Kind.STALE_STOCK);
    }

    static String link(Filter filter, String search) {
        return Link.with(Link.with(Link.HOME, "show", filter == Filter.ALL ? "" : Form.key(filter)), "q", search);
    }

    /** Each proposal stands alone: one that has moved on is reported, and the others go ahead. */
    private Response act(Visit visit) {
        Form form = visit.form();
        boolean single = form.has("approve");
        List<ProposalRevision> tickets = form.all(single ? "approve" : "proposal").stream()
                .map(ProposalRevision::parse)
                .toList();
        if (tickets.isEmpty()) {
            throw new InputException("No proposal is ticked. Tick at least one, then try again.");
        }
        String verb = single ? "approve" : form.text("do");
        Function<ProposalRevision, Proposal> action = action(verb, visit);
        List<String> closed = new ArrayList<>();
        List<Proposal> done = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (ProposalRevision ticket : tickets) {
            String group = engine.proposals().get(ticket.id()).proposal().group();
            if (verb.equals("approve")
                    && engine.approvals().supplierClosed(group).isPresent()) {
                closed.add(engine.groups().get(group).name());
                continue;
            }
            try {
                done.add(action.apply(ticket));
            } catch (ConflictException e) {
                Proposal now = engine.proposals().get(ticket.id()).proposal();
                failures.add(engine.groups().get(group).name() + " ("
                        + Wording.status(now.status()).text().toLowerCase(Locale.ROOT) + ")");
            }
        }
        return visit.goTo(visit.request().link(), summary(done, failures, closed));
    }

    private Function<ProposalRevision, Proposal> action(String name, Visit visit) {
        Approvals approvals = engine.approvals();
        String reason = visit.form().text("reason");
        return switch (name) {
            case "approve" -> ticket -> approvals.approve(ticket.id(), ticket.revision(), visit.actor());
            case "reject" -> ticket -> approvals.reject(ticket.id(), ticket.revision(), reason, visit.actor());
            case "snooze" -> {
                int weeks = visit.form().whole("weeks", "The snooze");
                yield ticket -> approvals.snooze(ticket.id(), ticket.revision(), weeks, reason, visit.actor());
            }
            default -> throw new InputException("Choose whether to approve, reject or snooze.");
        };
    }

    private static Notice summary(List<Proposal> done, List<String> failures, List<String> closed) {
        String text = done.isEmpty()
                ? ""
                : Wording.status(done.get(0).status()).text() + " " + Figures.count(done.size(), "proposal")
                        + " worth "
                        + Figures.money(
                                done.stream().mapToDouble(Proposal::value).sum()) + ". ";
        if (!closed.isEmpty()) {
            text += "Not approved, because the supplier is closed or takes no orders this week: " + some(closed)
                    + ". To order all the same, open the proposal and approve it there. ";
        }
        if (!failures.isEmpty()) {
            text += "Out of date or changed since you loaded the list, and left as they are: " + some(failures)
                    + ". Look at them again.";
        }
        return failures.isEmpty() && closed.isEmpty() ? Notice.good(text.strip()) : Notice.warning(text.strip());
    }

    private static String some(List<String> names) {
        int more = names.size() - FAILURES_NAMED;
        return String.join(", ", names.subList(0, Math.min(FAILURES_NAMED, names.size())))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
