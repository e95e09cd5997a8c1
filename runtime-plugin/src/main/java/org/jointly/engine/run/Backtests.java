package org.jointly.engine.run;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.run.BacktestStatus.Phase;
import org.jointly.engine.run.internal.BacktestQueue;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.store.Database;
import org.jointly.store.DemandRegistry;

/** Back-tests of groups against min-max, run in the background one at a time. Public API. */
public final class Backtests {
    private static final Duration CURRENT_FOR = Duration.ofDays(28);

    private final Database database;
    private final GroupReader reader;
    private final Site site;
    private final AuditTrail audit;
    private final Runnable wake;

    /** Calls {@code wake} to tell the background threads that a job is waiting. */
    public Backtests(Database database, GroupReader reader, Site site, AuditTrail audit, Runnable wake) {
        this.database = database;
        this.reader = reader;
        this.site = site;
        this.audit = audit;
        this.wake = wake;
    }

    /** Queues a back-test in place of the group's last one. If one is already waiting or running, returns that. */
    public BacktestStatus request(String group, String actor) {
        return queue(group, actor, true);
    }

    /**
     * The back-test that ranks a group's policies. A new one is queued if the group has none, or if it is four weeks old or
     * older than the latest change to a network's role. Empty for a group with no sales.
     */
    public Optional<BacktestStatus> current(String group) {
        Optional<BacktestStatus> latest = status(group);
        Instant oldest = site.now().minus(CURRENT_FOR);
        if (latest.filter(job -> job.requestedAt().isAfter(oldest) && !promotedSince(group, job.requestedAt()))
                .isPresent()) {
            return latest;
        }
        return reader.thisWeek(group).history().isEmpty()
                ? Optional.empty()
                : Optional.of(queue(group, AuditTrail.ENGINE, false));
    }

    private boolean promotedSince(String group, Instant time) {
        return database.read(handle -> handle.select(
                        "SELECT 1 FROM model_log WHERE group_id IN (?, ?) AND logged_at > ?"
                                + " AND action IN ('PROMOTED', 'FORCED', 'ROLLED_BACK') LIMIT 1",
                        group,
                        DemandRegistry.SITE,
                        time)
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
    }

    private BacktestStatus queue(String group, String actor, boolean audited) {
        reader.thisWeek(group).requireHistory();
        database.update(handle -> {
            GroupTable.lock(handle, group);
            handle.execute("DELETE FROM backtest_job WHERE group_id = ? AND NOT " + BacktestQueue.OPEN, group);
            int added = handle.execute(
                    "INSERT INTO backtest_job (group_id, state, progress, requested_at, requested_by)"
                            + " VALUES (?, 'QUEUED', 0, ?, ?) ON CONFLICT DO NOTHING",
                    group,
                    site.now(),
                    actor);
            if (added == 1 && audited) {
                audit.record(actor, "backtest.started", group, "");
            }
        });
        wake.run();
        return status(group).orElseThrow();
    }

    public Optional<BacktestStatus> status(String group) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM backtest_job WHERE group_id = ?",
                        GroupTable.get(handle, group).id())
                .map((row, context) -> {
                    byte[] result = row.getBytes("result");
                    return new BacktestStatus(
                            group,
                            Phase.valueOf(row.getString("state")),
                            row.getDouble("progress"),
                            TimeColumns.instant(row, "requested_at"),
                            row.getString("requested_by"),
                            row.getString("failure"),
                            result == null ? null : StoredJson.unpack(result, ReplayedGroup.class));
                })
                .findOne());
    }

    /** Queues a back-test of the whole company in place of the last one, unless one is waiting or running. */
    public CompanyBacktest requestCompany(String actor) {
        database.update(handle -> {
            handle.execute("DELETE FROM company_backtest WHERE NOT " + BacktestQueue.OPEN);
            int added = handle.execute(
                    "INSERT INTO company_backtest (id, state, progress, requested_at) VALUES (1, 'QUEUED', 0, ?)"
                            + " ON CONFLICT DO NOTHING",
                    site.now());
            if (added == 1) {
                audit.record(actor, "backtest.started", null, "The whole company");
            }
        });
        wake.run();
        return company().orElseThrow();
    }

    public Optional<CompanyBacktest> company() {
        return database.read(handle -> handle.select("SELECT * FROM company_backtest")
                .map((row, context) -> {
                    String result = row.getString("result");
                    return new CompanyBacktest(
                            Phase.valueOf(row.getString("state")),
                            row.getDouble("progress"),
                            TimeColumns.instant(row, "requested_at"),
                            row.getString("failure"),
                            result == null ? null : StoredJson.parse(result, CompanyBacktest.CompanyReplay.class));
                })
                .findOne());
    }

    /**
     * As {@link #request}.
     *
     * @deprecated use {@link #request}
     */
    @Deprecated
    public BacktestJob start(String group, String actor) {
        return BacktestJob.of(request(group, actor));
    }

    /**
     * As {@link #status}.
     *
     * @deprecated use {@link #status}
     */
    @Deprecated
    public Optional<BacktestJob> latest(String group) {
        return status(group).map(BacktestJob::of);
    }
}
