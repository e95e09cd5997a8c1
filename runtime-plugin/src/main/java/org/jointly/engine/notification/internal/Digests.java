package org.jointly.engine.notification.internal;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jointly.engine.group.Groups;
import org.jointly.engine.notification.RunDigest;
import org.jointly.engine.notification.RunDigest.Entry;
import org.jointly.engine.notification.RunDigest.Outcome;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Pause;
import org.jointly.engine.proposal.Pauses;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.run.Runs;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes a digest from a run's results and the week's list as it stands. */
public final class Digests {
    private static final int LISTED = 20;

    private final Site site;
    private final Groups groups;
    private final Runs runs;
    private final Overview overview;
    private final Pauses pauses;

    public Digests(Site site, Groups groups, Runs runs, Overview overview, Pauses pauses) {
        this.site = site;
        this.groups = groups;
        this.runs = runs;
        this.overview = overview;
        this.pauses = pauses;
    }

    Run run(long id) {
        return runs.get(id);
    }

    static Outcome outcome(Run run) {
        Run.Progress progress = run.progress();
        if (!run.finished()) {
            return Outcome.STALLED;
        }
        if (run.failure() != null || (progress.failed() > 0 && progress.failed() == progress.groups())) {
            return Outcome.FAILED;
        }
        return progress.failed() > 0 ? Outcome.PARTLY_FAILED : Outcome.FINISHED;
    }

    /** @param run null for a test */
    RunDigest of(@Nullable Run run) {
        Overview.Totals totals = overview.totals();
        return new RunDigest(
                UUID.randomUUID().toString(),
                run == null ? Outcome.TEST : outcome(run),
                site.now(),
                run == null ? null : run.id(),
                run == null ? site.thisWeek() : run.week(),
                run == null ? null : run.failure(),
                run == null ? null : run.retryAt(),
                pauses.current().map(Pause::reason).orElse(null),
                run == null ? totals.groups() : run.progress().groups(),
                run == null ? 0 : run.progress().failed(),
                totals.exceptions(),
                sum(totals.of(Status.PROPOSED), totals.of(Status.EDITED)),
                sum(totals.of(Status.APPROVED), totals.of(Status.DELIVERED)),
                run == null ? List.of() : failures(run),
                exceptions(),
                orders());
    }

    private List<Entry> failures(Run run) {
        return runs.results(run.id(), 0, LISTED).items().stream()
                .filter(result -> result.outcome() == RunResult.Outcome.FAILED
                        || result.outcome() == RunResult.Outcome.ERP_UNAVAILABLE)
                .map(result -> new Entry(
                        result.group(), groups.get(result.group()).name(), result.proposalId(), 0, result.reason()))
                .toList();
    }

    /** The failed groups head the week's list, so more rows are read than are listed. */
    private List<Entry> exceptions() {
        return overview.list("", Overview.Filter.EXCEPTIONS, 0, Page.MAX_LIMIT).items().stream()
                .flatMap(row -> row.alerts().stream()
                        .limit(1)
                        .filter(alert -> alert.kind() != Alert.Kind.FAILED)
                        .map(alert -> entry(row, row.proposal(), reason(row, alert))))
                .limit(LISTED)
                .toList();
    }

    private static String reason(Overview.Row row, Alert alert) {
        Proposal proposal = row.proposal();
        return proposal != null && row.waitsThoughShort() ? "Running out. " + proposal.reason() : alert.reason();
    }

    private List<Entry> orders() {
        return overview.list("", Overview.Filter.TO_APPROVE, 0, LISTED).items().stream()
                .flatMap(row -> Stream.concat(Stream.ofNullable(row.proposal()), row.urgent().stream())
                        .filter(order -> order.status().awaitsApproval())
                        .map(order -> entry(row, order, order.reason())))
                .limit(LISTED)
                .toList();
    }

    private static Entry entry(Overview.Row row, @Nullable Proposal proposal, String reason) {
        return new Entry(
                row.group().id(),
                row.group().name(),
                proposal == null ? null : proposal.id(),
                proposal == null ? 0 : proposal.value(),
                reason);
    }

    private static RunDigest.Orders sum(Overview.Tally some, Overview.Tally more) {
        return new RunDigest.Orders(some.groups() + more.groups(), Numbers.tidy(some.value() + more.value()));
    }
}
