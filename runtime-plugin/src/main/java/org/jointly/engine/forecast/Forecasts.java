package org.jointly.engine.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.engine.forecast.internal.EventTable;
import org.jointly.engine.forecast.internal.SeriesReader;
import org.jointly.engine.forecast.internal.SettingTable;
import org.jointly.engine.forecast.internal.SiteNetwork;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.forecast.ForecastNote;
import org.jointly.forecast.GroupForecast;
import org.jointly.forecast.ItemSetting;
import org.jointly.forecast.NetworkBlend;
import org.jointly.forecast.PlannerInput;
import org.jointly.history.CatalogueItem;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** Reads forecasts, and the events and item settings that they allow for. Public API. */
public final class Forecasts {
    private final Database database;
    private final GroupReader reader;
    private final SeriesReader series;
    private final SitePatterns patterns;
    private final SiteNetwork network;
    private final Site site;

    public Forecasts(
            Database database,
            GroupReader reader,
            SeriesReader series,
            SitePatterns patterns,
            SiteNetwork network,
            Site site) {
        this.database = database;
        this.reader = reader;
        this.series = series;
        this.patterns = patterns;
        this.network = network;
        this.site = site;
    }

    /**
     * The group's forecast from this week on, as a decision made now would see it. It reads nothing from the ERP.
     *
     * @throws InputException if there is nothing to forecast from
     */
    public List<ForecastItem> of(String group) {
        Week week = site.thisWeek();
        GroupInWeek inWeek = reader.inWeek(reader.read(group), week);
        PlannerInput input = series.input(inWeek);
        if (!SeriesReader.canForecast(inWeek, input)) {
            throw new InputException(SeriesReader.NOTHING_TO_FORECAST);
        }
        String chosen = inWeek.data().group().chosenPolicy();
        boolean plain = chosen != null && PolicyNames.ON_FORECAST.contains(chosen);
        GroupForecast forecast = patterns.forecast(
                        series.withLikeItems(inWeek, input, week),
                        week,
                        plain ? NetworkBlend.NONE : network.in(week).blend())
                .forecast();
        Map<String, List<ForecastNote>> notes =
                forecast.notes().stream().collect(Collectors.groupingBy(ForecastNote::sku));
        List<ForecastItem> items = new ArrayList<>();
        for (CatalogueItem item : inWeek.costs().items()) {
            items.add(new ForecastItem(
                    item.sku(),
                    item.description(),
                    week,
                    forecast.items().get(items.size()),
                    input.setting(item.sku()),
                    notes.getOrDefault(item.sku(), List.of())));
        }
        return items;
    }

    /** The latest date first. A null filter keeps all. */
    public Page<StoredEvent> events(@Nullable String group, @Nullable String sku, int offset, int limit) {
        return database.read(handle -> EventTable.page(handle, group, sku, offset, limit));
    }

    /** By sku. A null group keeps all. */
    public Page<ItemSetting> settings(@Nullable String group, int offset, int limit) {
        return database.read(handle -> SettingTable.page(handle, group, offset, limit));
    }
}
