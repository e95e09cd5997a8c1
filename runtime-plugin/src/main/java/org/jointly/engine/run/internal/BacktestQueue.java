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
import org.jointly.engine.decision.internal.Decider;
import org.jointly.engine.forecast.internal.SeriesReader;
import org.jointly.engine.forecast.internal.SiteNetwork;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.forecast.RollingForecast;
import org.jointly.policy.PolicyNames;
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
    private final SiteNetwork network;
    private final Decider decider;
    private final Site site;

    public BacktestQueue(
            Database database,
            GroupReader reader,
            SeriesReader series,
            SitePatterns patterns,
            SiteNetwork network,
            Decider decider,
            Site site) {
        this.database = database;
        this.reader = reader;
        this.series = series;
        this.patterns = patterns;
        this.network = network;
        this.decider = decider;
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
        GroupToReplay replayed = toReplay(group, week);
        RollingForecast plain = new RollingForecast(patterns.sample(week));
        RollingForecast forecast = network.champion().map(plain::withNetwork).orElse(plain);
        ReplayOptions options = ReplayOptions.DEFAULT.withAlsoOnForecast(true);
        DoubleConsumer progress = inSteps(stopping, share -> update(group, "progress = ?", share));
        ReplayedGroup result = decider.withOwnNetwork(
                reader.read(group),
                week,
                own -> own == null
                        ? GroupBacktest.run(replayed, forecast, options, progress, GroupBacktest.NetworkSupplier.NONE)
                        : asNeverRetrained(GroupBacktest.run(replayed, forecast, options, progress, problem -> own)));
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

    private static ReplayedGroup asNeverRetrained(ReplayedGroup result) {
        List<String> notes = result.notes().stream()
                .map(note -> note.startsWith(PolicyNames.NEURAL + " is trained again")
                        ? PolicyNames.NEURAL
                                + " is the group's champion throughout. It was trained on these very weeks, which flatters it."
                        : note)
                .toList();
        return new ReplayedGroup(result.name(), result.weeks(), result.baseline(), notes, result.policies());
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
