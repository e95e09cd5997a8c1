package org.jointly.engine.buyer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.engine.buyer.ItemDetail.ComingWeek;
import org.jointly.engine.buyer.ItemDetail.SoldWeek;
import org.jointly.engine.buyer.ItemSearch.FoundItem;
import org.jointly.engine.forecast.internal.SettingTable;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.projection.ProjectedItem;
import org.jointly.engine.projection.internal.GroupProjection;
import org.jointly.engine.projection.internal.StoredProjection;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.internal.Projector;
import org.jointly.engine.proposal.internal.Projector.PresentGroup;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.DemandOverWeeks;
import org.jointly.forecast.ForecastNote;
import org.jointly.history.DemandHistory;
import org.jointly.planning.ItemSupply;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.store.Database;
import org.jointly.store.MissingException;
import org.jspecify.annotations.Nullable;

/** Finds items across the company, and tells what lies ahead of each. It reads nothing from the ERP. Public API. */
public final class Items {
    private static final int YEAR = 52;
    private static final int WEEKS_PAST_LEAD_TIME = 8;

    private final Database database;
    private final Projector projector;
    private final Site site;

    public Items(Database database, Projector projector, Site site) {
        this.database = database;
        this.projector = projector;
        this.site = site;
    }

    /**
     * An item is listed once for each active group that orders it. An item whose code is the search comes first. A group
     * with data newer than its latest decision is forecast on the spot, which takes longer.
     *
     * @param search words that the code or name must hold; empty for all
     * @param group null for all
     */
    public Page<ProjectedItem> list(String search, @Nullable String group, int offset, int limit) {
        Page<FoundItem> found = database.read(handle -> ItemSearch.page(handle, search, group, offset, limit));
        Week week = site.thisWeek();
        Map<FoundItem, ProjectedItem> projected = new HashMap<>();
        found.items().stream()
                .collect(
                        Collectors.groupingBy(FoundItem::group, Collectors.mapping(FoundItem::sku, Collectors.toSet())))
                .forEach((id, skus) -> database.read(handle -> StoredProjection.items(handle, id, week, skus))
                        .orElseGet(() -> projectNow(id))
                        .forEach(item -> projected.put(new FoundItem(id, item.sku()), item)));
        List<ProjectedItem> items = found.items().stream()
                .map(item -> projected.computeIfAbsent(item, Items::unprojected))
                .toList();
        return new Page<>(items, found.total(), offset, limit);
    }

    /** With a fresh forecast. */
    public ItemDetail get(String group, String sku) {
        PresentGroup present = projector.project(group);
        GroupProjection projection = present.projection();
        GroupInWeek inWeek = projection.group();
        int index = inWeek.costs().skus().indexOf(sku);
        if (index < 0) {
            throw new MissingException("Group " + group + " has no item \"" + Phrases.storable(sku)
                    + "\". Search for it by code or name: it may have moved to another supplier.");
        }
        // An urgent order speaks for the item if it holds it.
        ProposalDetail live = present.orders().stream()
                .reduce((earlier, urgent) ->
                        urgent.ordered().stream().anyMatch(item -> item.sku().equals(sku)) ? urgent : earlier)
                .orElse(null);
        return new ItemDetail(
                inWeek.data().group(),
                projection.projected(index),
                projection.item(index),
                projection.terms(index),
                database.read(handle -> SettingTable.get(handle, sku)),
                inWeek.history().map(history -> past(history.last(YEAR), sku)).orElse(List.of()),
                coming(projection, index),
                projection.arrivals(index),
                projection.today(),
                new ItemReason(projection, index).sentence(live),
                live == null ? null : live.proposal().id(),
                present.notes().stream()
                        .filter(note -> note.sku().equals(sku))
                        .map(ForecastNote::text)
                        .toList());
    }

    /** Everything that is on its way to a group, whoever ordered it. The earliest first. */
    public List<OpenOrderLine> dueIn(String group) {
        GroupProjection projection = projector.project(group).projection();
        return IntStream.range(0, projection.size())
                .mapToObj(projection::arrivals)
                .flatMap(List::stream)
                .sorted(Comparator.comparing(OpenOrderLine::due))
                .toList();
    }

    /** One group whose terms contradict each other must not hide the others' items. Its own page names the fault. */
    private List<ProjectedItem> projectNow(String group) {
        try {
            return projector.project(group).projection().allProjected();
        } catch (InputException unusable) {
            return List.of();
        }
    }

    private static ProjectedItem unprojected(FoundItem item) {
        return new ProjectedItem(item.group(), item.sku(), "", 0, 0, 0, 0, List.of(), List.of());
    }

    private static List<SoldWeek> past(DemandHistory history, String sku) {
        double[] sold = history.demand(sku);
        return IntStream.range(0, sold.length)
                .mapToObj(week ->
                        new SoldWeek(new Week(history.weekStart(week)), Double.isNaN(sold[week]) ? null : sold[week]))
                .toList();
    }

    private static List<ComingWeek> coming(GroupProjection projection, int index) {
        int weeks =
                Math.max(ProjectedItem.WEEKS, projection.item(index).terms().leadTimeWeeks() + WEEKS_PAST_LEAD_TIME);
        ItemSupply supply = projection.supply(index, false);
        double[] stock = projection.closingStock(index, false, weeks);
        double[] withProposal = projection.closingStock(index, true, weeks);
        List<ComingWeek> coming = new ArrayList<>();
        for (int week = 0; week < weeks; week++) {
            DemandOverWeeks demand = DemandOverWeeks.of(projection.forecast(index), week, week + 1);
            coming.add(new ComingWeek(
                    projection.group().week().plus(week),
                    GroupProjection.rounded(demand.mean() + demand.booked()),
                    demand.quantile(0.1),
                    demand.quantile(0.9),
                    Numbers.tidyUnits(supply.arrivingAfter(week - 1) - supply.arrivingAfter(week)),
                    GroupProjection.rounded(stock[week]),
                    GroupProjection.rounded(withProposal[week])));
        }
        return coming;
    }
}
