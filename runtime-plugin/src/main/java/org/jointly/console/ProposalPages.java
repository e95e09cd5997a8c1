package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jointly.engine.Engine;
import org.jointly.engine.proposal.Approvals;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Proposals.Replay;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;

/** One proposal: its lines and reasons, and what a planner does with it. */
final class ProposalPages {
    private final Engine engine;

    ProposalPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/proposal", PLANNER, this::show);
        routes.get("/group/proposal", PLANNER, this::latest);
        routes.post("/proposal", PLANNER, this::act, this::showAgain);
        routes.post("/proposal/alert", PLANNER, this::answerAlert, this::show);
        routes.post("/proposal/urgent", PLANNER, this::raiseUrgent, this::show);
        routes.post("/proposal/review", PLANNER, this::review);
        routes.get("/proposal/replay", PLANNER, this::replay);
    }

    static boolean isOpen(Proposal proposal) {
        return proposal.status().awaitsApproval() || proposal.status() == Status.NO_ORDER;
    }

    private ProposalDetail asked(Visit visit) {
        return engine.proposals().get(visit.query().id("id"));
    }

    private Response latest(Visit visit) {
        Overview.Row row = engine.overview().of(visit.groupId());
        return row.proposal() == null
                ? visit.view("undecided").with("group", row.group()).show()
                : visit.goTo(Link.with(
                        Link.proposal(row.proposal().id()), "sku", visit.query().verbatim("sku")));
    }

    private Response show(Visit visit) {
        return show(visit, asked(visit));
    }

    private Response show(Visit visit, ProposalDetail detail) {
        Proposal proposal = detail.proposal();
        Overview.Row row = engine.overview().of(proposal.group());
        if (detail.explanation() == null) {
            return visit.view("undecided")
                    .with("group", row.group())
                    .with(
                            "title",
                            "No decision could be made in "
                                    + Figures.week(proposal.week()).toLowerCase(Locale.ROOT))
                    .with("text", proposal.reason())
                    .show();
        }
        List<ProposalRow> lines = ProposalRow.of(detail);
        return visit.view("proposal")
                .with("group", row.group())
                .with("alerts", row.alerts())
                .with("checks", engine.alerts().of(proposal.id()))
                .with("latest", row.proposal() != null && row.proposal().id() == proposal.id())
                .with("detail", detail)
                .with("lines", lines)
                .with("page", ListPage.of(visit.query()).cut(lines))
                .with("review", OrderTotals.of(engine.proposals(), detail, lines, visit.form()))
                .with("liveId", live(proposal).id())
                .with("today", engine.site().today())
                .with(
                        "closed",
                        isOpen(proposal)
                                ? engine.approvals()
                                        .supplierClosed(proposal.group())
                                        .orElse(null)
                                : null)
                .with(
                        "urgent",
                        proposal.delivery() == null
                                ? List.of()
                                : engine.urgentOrders().after(proposal.id()))
                .show();
    }

    /** After a refusal: the proposal as it is now, with this planner's unsaved quantities and note laid over it. */
    private Response showAgain(Visit visit) {
        ProposalDetail detail = asked(visit);
        Proposal proposal = detail.proposal();
        String kept = " Nothing of yours was saved, but what you typed is still below.";
        if (proposal.status() == Status.SUPERSEDED && !proposal.urgent()) {
            visit.refuse(409, "The week was decided again while you were working. This is the new proposal." + kept);
            return show(visit, engine.proposals().get(live(proposal).id()));
        }
        if (!ProposalRevision.of(proposal).text().equals(visit.form().text("ticket"))
                && !proposal.changedBy().equals(visit.actor())) {
            visit.refuse(409, proposal.changedBy() + " changed this proposal while you were working." + kept);
        }
        return show(visit, detail);
    }

    /** The proposal itself, or what replaced it: its own week's, or else the group's latest. */
    private Proposal live(Proposal proposal) {
        return proposal.status() != Status.SUPERSEDED
                ? proposal
                : engine.proposals().list(proposal.group(), proposal.week(), null, 0, Page.MAX_LIMIT).items().stream()
                        .filter(other -> other.urgent() == proposal.urgent())
                        .findFirst()
                        .or(() -> Optional.ofNullable(
                                engine.overview().of(proposal.group()).proposal()))
                        .orElse(proposal);
    }

    private Response act(Visit visit) {
        Form form = visit.form();
        ProposalDetail detail = asked(visit);
        long id = detail.proposal().id();
        int revision = ProposalRevision.parse(form.text("ticket")).revision();
        Approvals approvals = engine.approvals();
        String note = form.text("note");
        Notice message = switch (form.text("do")) {
            case "save" ->
                Notice.good(
                        save(visit, detail, revision) == revision ? "Nothing was changed." : "Your changes are saved.");
            case "approve" -> approve(visit, detail, revision);
            case "reject" -> {
                approvals.reject(id, revision, note, visit.actor());
                yield Notice.good("Rejected. It no longer counts as on order.");
            }
            case "snooze" -> {
                int weeks = form.whole("weeks", "The snooze");
                approvals.snooze(id, revision, weeks, note, visit.actor());
                yield Notice.good("Snoozed for " + Figures.count(weeks, "week") + ".");
            }
            case "reopen" -> {
                approvals.reopen(id, revision, visit.actor());
                yield Notice.good("The proposal is open again.");
            }
            default -> throw new InputException("Choose what to do with the proposal.");
        };
        return visit.goTo(Link.with(Link.proposal(id), "page", visit.query().text("page")), message);
    }

    private Notice approve(Visit visit, ProposalDetail detail, int revision) {
        if (detail.ordered().isEmpty()
                && ProposalRow.changes(ProposalRow.of(detail), visit.form()).isEmpty()) {
            throw new InputException("Every quantity is 0. Type what you want to order, then approve.");
        }
        Proposal approved =
                engine.approvals().approve(detail.proposal().id(), save(visit, detail, revision), visit.actor());
        String done = "Approved an order worth " + Figures.money(approved.value()) + ".";
        return engine.approvals()
                .supplierClosed(approved.group())
                .map(closed -> Notice.warning(done + " " + closed + " Ask them when it will arrive."))
                .orElse(Notice.good(done));
    }

    private Response raiseUrgent(Visit visit) {
        return visit.goTo(Link.proposal(engine.urgentOrders()
                .raise(asked(visit).proposal().group(), visit.actor())
                .id()));
    }

    private Response answerAlert(Visit visit) {
        Form form = visit.form();
        long id = visit.query().id("id");
        String message = switch (form.text("do")) {
            case "accept" -> {
                engine.alerts().accept(id, form.text("code"), form.text("why"), visit.actor());
                yield "Accepted until its cause changes. This approves no order.";
            }
            case "reopen" -> {
                engine.alerts().reopen(id, form.text("code"), visit.actor());
                yield "The alert counts again.";
            }
            default -> throw new InputException("Choose whether to accept the alert or to undo that.");
        };
        return visit.goTo(Link.proposal(id), Notice.good(message));
    }

    /** Saves what was typed, if anything was, and returns the revision that results. */
    private int save(Visit visit, ProposalDetail detail, int revision) {
        Form form = visit.form();
        Map<String, Double> changes = ProposalRow.changes(ProposalRow.of(detail), form);
        String note = form.text("note");
        if (changes.isEmpty() && note.isEmpty()) {
            return revision;
        }
        return engine.approvals()
                .edit(detail.proposal().id(), revision, changes, note, visit.actor())
                .revision();
    }

    private Response review(Visit visit) {
        ProposalDetail detail = asked(visit);
        return visit.view("review")
                .with("review", OrderTotals.of(engine.proposals(), detail, ProposalRow.of(detail), visit.form()))
                .with("withFigures", true)
                .show();
    }

    private Response replay(Visit visit) {
        long id = visit.query().id("id");
        Replay replay = engine.proposals().replay(id);
        return visit.goTo(
                Link.proposal(id),
                replay.same()
                        ? Notice.good("Decided again from the stored inputs, with the same answer.")
                        : Notice.warning("The stored inputs now give another answer. "
                                + replay.replayed().reason()));
    }
}
