package org.jointly.engine.buyer;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointly.engine.buyer.CompanyFigures.FillEstimate;
import org.jointly.engine.buyer.CompanyFigures.ServiceCost;
import org.jointly.engine.buyer.CompanyFigures.WeekSpend;
import org.jointly.engine.projection.internal.GroupFigures;
import org.jointly.engine.projection.internal.GroupProjection;
import org.jointly.engine.projection.internal.StoredProjection;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.planning.StockProjection;
import org.jointly.problem.Numbers;
import org.jointly.store.Database;

/** Adds up the groups' stored projections. Public API. */
public final class CompanyTotals {
    private record DatedFigures(Week week, GroupFigures figures) {}

    private final Database database;
    private final Site site;

    public CompanyTotals(Database database, Site site) {
        this.database = database;
        this.site = site;
    }

    public CompanyFigures figures() {
        Week week = site.thisWeek();
        List<DatedFigures> groups = database.read(handle -> handle.select(
                        "SELECT week, figures FROM group_projection WHERE " + ItemSearch.ACTIVE)
                .map((row, context) -> new DatedFigures(
                        TimeColumns.week(row, "week"), StoredJson.parse(row.getString("figures"), GroupFigures.class)))
                .list());
        List<WeekSpend> spend = IntStream.range(0, GroupFigures.WEEKS)
                .mapToObj(week::plus)
                .map(ahead -> new WeekSpend(ahead, sum(groups, group -> spendIn(ahead, group))))
                .toList();
        List<ServiceCost> service = IntStream.range(0, StockProjection.FILL_RATES.size())
                .mapToObj(point -> new ServiceCost(
                        StockProjection.FILL_RATES.get(point),
                        sum(groups, group -> group.figures().stockByFillRate().get(point))))
                .toList();
        return new CompanyFigures(
                groups.size(),
                groups.stream().mapToLong(group -> group.figures().items()).sum(),
                sum(groups, group -> group.figures().onHand()),
                fill(week).orElse(null),
                spend,
                sum(groups, group -> group.figures().usualStock()),
                service);
    }

    private Optional<FillEstimate> fill(Week week) {
        return database.read(handle -> handle.select(
                        "SELECT COUNT(DISTINCT week), SUM(met), SUM(demand), SUM(targeted_wanted), SUM(targeted_met),"
                                + " SUM(targeted_demand) FROM group_fill WHERE week > ? AND " + ItemSearch.ACTIVE
                                + " HAVING SUM(demand) > 0",
                        week.plus(-StoredProjection.WEEKS_OF_FILL).monday())
                .map((row, context) -> {
                    double targeted = row.getDouble(6);
                    return new FillEstimate(
                            row.getInt(1),
                            Numbers.tidy(row.getDouble(2) / row.getDouble(3)),
                            targeted > 0 ? Numbers.tidy(row.getDouble(4) / targeted) : null,
                            targeted > 0 ? Numbers.tidy(row.getDouble(5) / targeted) : null);
                })
                .findOne());
    }

    private static double spendIn(Week week, DatedFigures group) {
        int ahead = week.since(group.week());
        List<Double> spend = group.figures().spend();
        return ahead >= 0 && ahead < spend.size() ? spend.get(ahead) : 0;
    }

    private static double sum(List<DatedFigures> groups, ToDoubleFunction<DatedFigures> figure) {
        return GroupProjection.rounded(groups.stream().mapToDouble(figure).sum());
    }
}
