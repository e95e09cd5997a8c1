package org.jointly.engine.forecast.internal;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointly.bundle.DemandBundle;
import org.jointly.bundle.LoadedDemandNetwork;
import org.jointly.engine.forecast.DemandReplay;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.Forecaster;
import org.jointly.forecast.JoinedScore;
import org.jointly.forecast.NetworkForecaster;
import org.jointly.forecast.SitePast;
import org.jointly.onnx.Provider;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.DemandRegistry;
import org.jointly.store.ModelRegistry;
import org.jointly.store.Roles;
import org.jspecify.annotations.Nullable;

/** Replays demand networks on the site's stored sales. Of a bundle it believes only where its training ended. */
public final class DemandJudge {
    /** A network may lose this much against the champion, since it has seen newer weeks. */
    private static final double GATE = 1.01;

    /** A smaller change in the loss is level with the plain forecast. */
    public static final double LEVEL = 0.002;

    private static final int STALE_WEEKS = 8;

    /** One replay at a time, because each holds the site's sample. */
    private final Object turn = new Object();

    private final Database database;
    private final DemandRegistry versions;
    private final ModelRegistry registry;
    private final SitePatterns patterns;
    private final Site site;
    private final Provider provider;

    public DemandJudge(Database database, ModelRegistry registry, SitePatterns patterns, Site site, Provider provider) {
        this.database = database;
        this.versions = new DemandRegistry(database, registry);
        this.registry = registry;
        this.patterns = patterns;
        this.site = site;
        this.provider = provider;
    }

    /**
     * Judges a bundle against the plain forecast and against this champion. Nothing is stored.
     *
     * @throws InputException if it cannot be run
     */
    public DemandReplay judge(DemandBundle bundle, @Nullable Integer champion) {
        synchronized (turn) {
            Week week = site.thisWeek();
            try (LoadedDemandNetwork network = LoadedDemandNetwork.of(bundle, provider)) {
                return judge(new SitePast(patterns.sample(week)), network.forecaster(), champion, week, week);
            }
        }
    }

    /** Once a week. The new weights serve from the next, so that this week's run can be repeated with the same result. */
    public void replayRoles() {
        Week week = site.thisWeek();
        replayRoles(week, week.plus(1), 1);
    }

    /** Before a run and after a rollback, in case the champion's weight is from long ago. */
    public void replayRolesIfStale() {
        Week week = site.thisWeek();
        replayRoles(week, week, STALE_WEEKS);
    }

    private void replayRoles(Week week, Week servesFrom, int afterWeeks) {
        Roles roles = registry.roles(DemandRegistry.SITE);
        List<Integer> due = Stream.of(roles.champion(), roles.challenger())
                .filter(Objects::nonNull)
                .filter(version -> week.since(Week.of(
                                latest(version).at(), site.settings().schedule().zone()))
                        >= afterWeeks)
                .toList();
        if (due.isEmpty()) {
            return;
        }
        synchronized (turn) {
            SitePast past = new SitePast(patterns.sample(week));
            for (int version : due) {
                DemandReplay replay = replay(past, version, roles.champion(), week, servesFrom);
                database.update(handle -> ReplayTable.write(handle, version, replay));
            }
        }
    }

    private DemandReplay latest(int version) {
        return database.read(handle -> ReplayTable.latest(handle, version, 1)).get(0);
    }

    private DemandReplay replay(SitePast past, int version, @Nullable Integer champion, Week week, Week servesFrom) {
        try (LoadedDemandNetwork network = versions.load(version, provider)) {
            return judge(
                    past, network.forecaster(), Objects.equals(champion, version) ? null : champion, week, servesFrom);
        } catch (InputException damaged) {
            return new DemandReplay(
                    site.now(), servesFrom, JoinedScore.failed(Phrases.of(damaged)), Phrases.of(damaged));
        }
    }

    private DemandReplay judge(
            SitePast past, Forecaster network, @Nullable Integer champion, Week week, Week servesFrom) {
        JoinedScore score = past.score(network, week.monday());
        String objection = againstPlain(score);
        if (objection == null && champion != null) {
            objection = against(champion, past, network, week);
        }
        return new DemandReplay(site.now(), servesFrom, score, objection);
    }

    private static @Nullable String againstPlain(JoinedScore score) {
        if (score.weight() == 0) {
            return score.describe();
        }
        return score.saving() >= LEVEL
                ? null
                : String.format(
                        Locale.ROOT,
                        "It showed no clear saving, which takes a loss at least %.1f%% below the plain forecast's.",
                        100 * LEVEL);
    }

    /** Compares the two on the weeks that neither was trained on. */
    private @Nullable String against(int champion, SitePast past, Forecaster network, Week week) {
        try (LoadedDemandNetwork loaded = versions.load(champion, provider)) {
            LocalDate from = Collections.max(
                    List.of(network.unseenFrom(), loaded.forecaster().unseenFrom()));
            JoinedScore own = past.score(seenUntil(from, network), week.monday());
            JoinedScore rival = past.score(seenUntil(from, loaded.forecaster()), week.monday());
            return rival.weight() == 0 || own.blendLoss() <= GATE * rival.blendLoss()
                    ? null
                    : String.format(
                            Locale.ROOT,
                            "In %d weeks that neither was trained on, its loss was %.1f%% above that of version %d, and the limit is 1%%.",
                            own.weeks(),
                            100 * (own.blendLoss() / rival.blendLoss() - 1),
                            champion);
        } catch (InputException championIsDamaged) {
            return null;
        }
    }

    private static Forecaster seenUntil(LocalDate monday, Forecaster network) {
        return new NetworkForecaster(network.name(), monday, ((NetworkForecaster) network).network());
    }
}
