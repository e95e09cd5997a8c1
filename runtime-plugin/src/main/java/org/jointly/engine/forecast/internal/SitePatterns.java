package org.jointly.engine.forecast.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.Week;
import org.jointly.forecast.BlendedForecast;
import org.jointly.forecast.GroupForecast;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.ItemSeries;
import org.jointly.forecast.NetworkBlend;
import org.jointly.forecast.SiteForecaster;
import org.jointly.forecast.SitePattern;
import org.jointly.forecast.SiteSample;
import org.jointly.internal.digest.Sha256;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.store.Database;

/** What the site's items share. Each run learns it from a sample of the groups and stores it, and every node forecasts with that. */
public final class SitePatterns {
    /** Groups are read until they hold as many items as a {@link SiteSample} keeps. */
    private static final int SAMPLED_ITEMS = 1500;

    /** A large group counts as this many items, so that a few cannot make up the sample. */
    private static final int ITEMS_A_GROUP = 50;

    private static final int MOST_GROUPS = 300;

    /** Between runs a pattern serves for this long, as it does in a back-test. */
    private static final int WEEKS_SERVED = 4;

    private final Database database;
    private final SeriesReader series;

    public SitePatterns(Database database, SeriesReader series) {
        this.database = database;
        this.series = series;
    }

    /** With the stored pattern. Only if there is none is one learned, from the stored sales. */
    public GroupForecast forecast(GroupSeries group, Week week) {
        return new SiteForecaster(pattern(week)).forecast(group, week.monday());
    }

    /** The same with the demand network, if that can be used. */
    public BlendedForecast forecast(GroupSeries group, Week week, NetworkBlend network) {
        return network.forecast(pattern(week), group, week.monday());
    }

    /**
     * Learns and stores the week's pattern, unless every group has a champion or a steady policy of a planner's choice.
     *
     * @param refresh called before each sampled group is read
     */
    public void learnForRun(Week week, Consumer<String> refresh) {
        boolean wanted = database.read(handle -> handle.select(
                        "SELECT 1 FROM item_group LEFT JOIN model_role ON group_id = id WHERE " + GroupTable.ACTIVE
                                + " AND (chosen_policy IN (?, ?, ?) OR COALESCE(chosen_policy, ?) = ? AND champion IS NULL"
                                + " OR EXISTS (SELECT 1 FROM proposal p WHERE p.id = proposal_id AND p.policy IN (?, ?))) LIMIT 1",
                        PolicyNames.FORECAST,
                        PolicyNames.COVER,
                        PolicyNames.NEURAL_FORECAST,
                        PolicyNames.NEURAL,
                        PolicyNames.NEURAL,
                        PolicyNames.FORECAST,
                        PolicyNames.NEURAL_FORECAST)
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
        if (wanted) {
            learn(week, refresh);
        }
    }

    /** The stored sales before {@code week} of a bounded number of groups, chosen by their ids alone. */
    public SiteSample sample(Week week) {
        return sample(week, group -> {});
    }

    private SiteSample sample(Week week, Consumer<String> refresh) {
        List<String> groups =
                database.read(handle -> handle.select("SELECT id FROM item_group WHERE " + GroupTable.ACTIVE)
                        .mapTo(String.class)
                        .list());
        Map<String, String> byLot = new TreeMap<>();
        groups.forEach(id -> byLot.put(Sha256.hex(id), id));
        SiteSample sample = new SiteSample();
        int items = 0;
        for (String id : byLot.values().stream().limit(MOST_GROUPS).toList()) {
            if (items < SAMPLED_ITEMS) {
                refresh.accept(id);
                List<ItemSeries> sold = series.withSales(id, week);
                sample.add(new GroupSeries(id, sold));
                items += Math.min(ITEMS_A_GROUP, sold.size());
            }
        }
        return sample;
    }

    /** Call it before forecasting inside a transaction, which must not wait for another thread to store a pattern. */
    public void prepare(Week week) {
        learnOnce(week);
    }

    private SitePattern pattern(Week week) {
        return stored(week).orElseGet(() -> learnOnce(week));
    }

    private synchronized SitePattern learnOnce(Week week) {
        return stored(week).orElseGet(() -> learn(week, group -> {}));
    }

    private SitePattern learn(Week week, Consumer<String> refresh) {
        SitePattern pattern = sample(week, refresh).learn(week.monday());
        String json = pattern.toJson();
        database.update(handle -> {
            handle.execute(
                    "DELETE FROM site_pattern WHERE week <= ?",
                    week.plus(-WEEKS_SERVED).monday());
            handle.execute(
                    "INSERT INTO site_pattern (week, content) VALUES (?, ?) ON CONFLICT DO NOTHING",
                    week.monday(),
                    json);
            handle.execute(
                    "UPDATE site_pattern SET content = ? WHERE week = ? AND content <> ?", json, week.monday(), json);
        });
        return pattern;
    }

    private Optional<SitePattern> stored(Week week) {
        Optional<String> json = database.read(handle -> handle.select(
                        "SELECT content FROM site_pattern WHERE week <= ? AND week > ? ORDER BY week DESC LIMIT 1",
                        week.monday(),
                        week.plus(-WEEKS_SERVED).monday())
                .mapTo(String.class)
                .findOne());
        try {
            return json.map(SitePattern::fromJson);
        } catch (InputException fromAnotherRelease) {
            return Optional.empty();
        }
    }
}
