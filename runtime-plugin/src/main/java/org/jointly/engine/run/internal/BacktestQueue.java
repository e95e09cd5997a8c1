package org.jointly.engine.run.internal;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jointly.backtest.GroupBacktest;
import org.jointly.backtest.GroupToReplay;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.engine.forecast.internal.SeriesReader;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.forecast.RollingForecast;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;

/** Works through the back-tests that are waiting, one at a time. */
public final class BacktestQueue {
    private static final System.Logger LOG = System.getLogger(BacktestQueue.class.getName());
    private static final double PROGRESS_STEP = 0.02;
    public static final String OPEN = "state IN ('QUEUED', 'RUNNING')";

    private final Database database;
    private final GroupReader reader;
    private final SeriesReader series;
    private final SitePatterns patterns;
    private final Site site;

    public BacktestQueue(Database database, GroupReader reader, SeriesReader series, SitePatterns patterns, Site site) {
        this.database = database;
        this.reader = reader;
        this.series = series;
        this.patterns = patterns;
        this.site = site;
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
                update(group, "state = 'FAILED', failure = ?", Phrases.of(e));
            }
        }
        if (!stopping.getAsBoolean() && companyWaits()) {
            runCompany(stopping);
        }
    }

    private void run(String group, BooleanSupplier stopping) {
        update(group, "state = 'RUNNING', progress = ?", 0.0);
        Week week = site.thisWeek();
        ReplayedGroup result = GroupBacktest.run(
                toReplay(group, week),
                new RollingForecast(patterns.sample(week)),
                ReplayOptions.DEFAULT.withAlsoOnForecast(true),
                inSteps(stopping, share -> update(group, "progress = ?", share)),
                GroupBacktest.NetworkSupplier.NONE);
        update(group, "state = 'DONE', progress = 1, result = ?", StoredJson.pack(result));
    }

    private void runCompany(BooleanSupplier stopping) {
        try {
            updateCompany("state = 'RUNNING', progress = ?", 0.0);
            Week week = site.thisWeek();
            List<String> groups =
                    database.read(handle -> handle.select("SELECT id FROM item_group WHERE " + GroupTable.ACTIVE)
                            .mapTo(String.class)
                            .list());
            CompanyReplayer replayer = new CompanyReplayer(
                    group -> toReplay(group, week),
                    new RollingForecast(patterns.sample(week)),
                    inSteps(stopping, share -> updateCompany("progress = ?", share)));
            updateCompany("state = 'DONE', progress = 1, result = ?", StoredJson.text(replayer.replay(groups, week)));
        } catch (CancellationException e) {
            LOG.log(Level.DEBUG, "The company's back-test is left for the next start");
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.log(e instanceof InputException ? Level.DEBUG : Level.ERROR, "The company's back-test failed", e);
            updateCompany("state = 'FAILED', failure = ?", Phrases.of(e));
        }
    }

    private GroupToReplay toReplay(String group, Week week) {
        GroupInWeek inWeek = reader.inWeek(reader.read(group), week);
        return new GroupToReplay(
                "",
                "",
                inWeek.costs().catalogue(),
                inWeek.requireHistory(),
                inWeek.fitOptions(),
                inWeek.costs().orderCost(),
                series.withLikeItems(inWeek, series.input(inWeek), week),
                inWeek.buying());
    }

    /** Passes on each step of progress that is worth storing, and cancels the job when the node stops. */
    private static DoubleConsumer inSteps(BooleanSupplier stopping, DoubleConsumer store) {
        return new DoubleConsumer() {
            private double stored;

            @Override
            public synchronized void accept(double share) {
                if (stopping.getAsBoolean()) {
                    throw new CancellationException();
                }
                if (share >= stored + PROGRESS_STEP) {
                    stored = share;
                    store.accept(share);
                }
            }
        };
    }

    private boolean companyWaits() {
        return database.read(handle -> handle.select("SELECT 1 FROM company_backtest WHERE " + OPEN)
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
    }

    private void updateCompany(String assignments, Object value) {
        database.update(handle -> handle.execute("UPDATE company_backtest SET " + assignments, value));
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
