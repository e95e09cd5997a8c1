package org.jointly.engine.run;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jointly.engine.group.GroupReader;
import org.jointly.engine.group.GroupTable;
import org.jointly.engine.group.Outlook;
import org.jointly.engine.run.BacktestJob.State;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Columns;
import org.jointly.engine.site.Json;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Words;
import org.jointly.history.Backtest;
import org.jointly.history.BacktestOptions;
import org.jointly.history.BacktestResult;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;

/** Back-tests of groups against min-max, run in the background one at a time. Public API. */
public final class Backtests {
    private static final System.Logger LOG = System.getLogger(Backtests.class.getName());
    private static final double PROGRESS_STEP = 0.02;
    private static final String OPEN = "state IN ('QUEUED', 'RUNNING')";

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
    public BacktestJob start(String group, String actor) {
        reader.thisWeek(group).requireHistory();
        database.update(handle -> {
            GroupTable.lock(handle, group);
            handle.execute("DELETE FROM backtest_job WHERE group_id = ? AND NOT " + OPEN, group);
            int added = handle.execute(
                    "INSERT INTO backtest_job (group_id, state, progress, requested_at, requested_by)"
                            + " VALUES (?, 'QUEUED', 0, ?, ?) ON CONFLICT DO NOTHING",
                    group,
                    site.now(),
                    actor);
            if (added == 1) {
                audit.record(actor, "backtest.started", group, "");
            }
        });
        wake.run();
        return latest(group).orElseThrow();
    }

    public Optional<BacktestJob> latest(String group) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM backtest_job WHERE group_id = ?",
                        GroupTable.get(handle, group).id())
                .map((row, context) -> {
                    byte[] result = row.getBytes("result");
                    return new BacktestJob(
                            group,
                            State.valueOf(row.getString("state")),
                            row.getDouble("progress"),
                            Columns.instant(row, "requested_at"),
                            row.getString("requested_by"),
                            row.getString("failure"),
                            result == null ? null : Json.unpack(result, BacktestResult.class));
                })
                .findOne());
    }

    /** Only one node is ever in here, so a job that is found running was left by one that stopped. */
    void drain(BooleanSupplier stopping) {
        for (Optional<String> next = next(); next.isPresent() && !stopping.getAsBoolean(); next = next()) {
            String group = next.get();
            try {
                run(group, stopping);
            } catch (CancellationException e) {
                return;
            } catch (DatabaseUnavailableException e) {
                throw e;
            } catch (RuntimeException e) {
                LOG.log(
                        e instanceof InputException ? Level.DEBUG : Level.ERROR,
                        "Back-test of " + group + " failed",
                        e);
                update(group, "state = 'FAILED', failure = ?", Words.of(e));
            }
        }
    }

    private void run(String group, BooleanSupplier stopping) {
        update(group, "state = 'RUNNING', progress = ?", 0.0);
        Outlook outlook = reader.thisWeek(group);
        DoubleConsumer progress = new DoubleConsumer() {
            private double stored;

            @Override
            public synchronized void accept(double share) {
                if (stopping.getAsBoolean()) {
                    throw new CancellationException();
                }
                if (share >= stored + PROGRESS_STEP) {
                    stored = share;
                    update(group, "progress = ?", share);
                }
            }
        };
        BacktestResult result = Backtest.run(
                outlook.costs().catalogue(),
                outlook.requireHistory(),
                BacktestOptions.of(outlook.fitOptions()),
                progress);
        update(group, "state = 'DONE', progress = 1, result = ?", Json.pack(result));
    }

    private Optional<String> next() {
        return database.read(handle -> handle.select(
                        "SELECT group_id FROM backtest_job WHERE " + OPEN + " ORDER BY requested_at LIMIT 1")
                .mapTo(String.class)
                .findOne());
    }

    private void update(String group, String assignments, Object value) {
        database.update(handle ->
                handle.execute("UPDATE backtest_job SET " + assignments + " WHERE group_id = ?", value, group));
    }
}
