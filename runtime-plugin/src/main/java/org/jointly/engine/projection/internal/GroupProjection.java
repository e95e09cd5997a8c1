package org.jointly.engine.projection.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.decision.internal.CountedStock;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.projection.ProjectedItem;
import org.jointly.engine.site.Week;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.PlanningTerms;
import org.jointly.planning.StockProjection;
import org.jointly.problem.Numbers;
import org.jointly.terms.ItemBuyingTerms;
import org.jspecify.annotations.Nullable;

/** A group's coming weeks, from its forecast, its stock and this week's order. Items go by their index. For one thread. */
public final class GroupProjection {
    private static final int STEADY_WEEKS = 52;

    private final GroupInWeek group;
    private final List<ItemForecast> forecasts;
    private final LocalDate today;
    private final Map<String, Double> proposed;
    private final List<ItemStock> levels = new ArrayList<>();
    private final List<List<OpenOrderLine>> arrivals = new ArrayList<>();

    /**
     * @param counted with this week's approved orders; null for a group with no stock figures, which is taken as empty
     * @param proposed by sku, the order that waits for approval
     */
    public GroupProjection(
            GroupInWeek group,
            List<ItemForecast> forecasts,
            @Nullable CountedStock counted,
            Map<String, Double> proposed,
            LocalDate today) {
        this.group = group;
        this.forecasts = forecasts;
        this.proposed = proposed;
        this.today = today;
        Map<String, ItemStock> known = new HashMap<>();
        if (counted != null) {
            counted.levels().forEach(level -> known.put(level.sku(), level));
        }
        for (CatalogueItem item : group.costs().items()) {
            ItemStock level = known.computeIfAbsent(item.sku(), sku -> ItemStock.of(sku, 0, 0, 0));
            levels.add(level);
            arrivals.add(
                    counted == null
                            ? List.of()
                            : counted.arrivals(level, item.terms().leadTimeWeeks()));
        }
    }

    /** For a group that is not decided on a forecast: the last year's mean and spread, or else what its policy expects. */
    public static List<ItemForecast> steadyForecasts(GroupInWeek group, List<ItemState> decided) {
        Map<String, Double> expected =
                decided.stream().collect(Collectors.toMap(ItemState::sku, ItemState::weeklyDemand));
        Optional<DemandHistory> year = group.history().map(all -> all.last(STEADY_WEEKS));
        List<ItemForecast> forecasts = new ArrayList<>();
        for (String sku : group.costs().skus()) {
            double[] sold = Arrays.stream(year.map(sales -> sales.demand(sku)).orElse(new double[0]))
                    .filter(Double::isFinite)
                    .toArray();
            double mean = Arrays.stream(sold).average().orElse(expected.getOrDefault(sku, 0.0));
            double variance = Arrays.stream(sold)
                    .map(units -> (units - mean) * (units - mean))
                    .average()
                    .orElse(mean);
            forecasts.add(
                    new ItemForecast(new double[] {mean}, new double[0], mean > 0 ? variance / mean : 1, 0, 0, 1));
        }
        return forecasts;
    }

    public GroupInWeek group() {
        return group;
    }

    public LocalDate today() {
        return today;
    }

    public int size() {
        return levels.size();
    }

    public CatalogueItem item(int index) {
        return group.costs().items().get(index);
    }

    public ItemBuyingTerms terms(int index) {
        return group.buying().of(item(index).sku());
    }

    public ItemForecast forecast(int index) {
        return forecasts.get(index);
    }

    public ItemStock level(int index) {
        return levels.get(index);
    }

    public double available(int index) {
        return Numbers.tidyUnits(level(index).onHand() - level(index).reserved());
    }

    /** The earliest first, without what is only proposed. */
    public List<OpenOrderLine> arrivals(int index) {
        return arrivals.get(index);
    }

    public double proposed(int index) {
        return proposed.getOrDefault(item(index).sku(), 0.0);
    }

    /** Expected in this week and those after it, with what customers have booked. */
    public double demand(int index, int weeks) {
        double[] booked = forecast(index).booked();
        return forecast(index).mean(0, weeks)
                + Arrays.stream(booked).limit(weeks).sum();
    }

    /** What is late counts as arriving in this week. */
    public ItemSupply supply(int index, boolean withProposal) {
        List<ItemSupply.Arrival> due = new ArrayList<>();
        for (OpenOrderLine line : arrivals(index)) {
            due.add(new ItemSupply.Arrival(new Week(line.due()).since(group.week()), line.quantity()));
        }
        if (withProposal && proposed(index) > 0) {
            due.add(new ItemSupply.Arrival(item(index).terms().leadTimeWeeks(), proposed(index)));
        }
        return new ItemSupply(available(index), due);
    }

    public double[] closingStock(int index, boolean withProposal, int weeks) {
        return StockProjection.closingStock(
                forecast(index), supply(index, withProposal), terms(index).losesSales(), weeks);
    }

    /** With this week's proposal taken as approved. */
    StockProjection estimates() {
        CostsAndTerms costs = group.costs();
        return new StockProjection(
                new PlanningTerms(costs.catalogue(), costs.orderCost(), group.interestRate(), costs.terms())
                        .withBuying(group.buying(), group.week().monday()),
                forecasts,
                IntStream.range(0, size()).mapToObj(i -> supply(i, true)).toList());
    }

    public ProjectedItem projected(int index) {
        List<Double> stock = rounded(closingStock(index, false, ProjectedItem.WEEKS));
        return new ProjectedItem(
                group.data().id(),
                item(index).sku(),
                item(index).description(),
                available(index),
                Numbers.tidyUnits(arrivals(index).stream()
                        .mapToDouble(OpenOrderLine::quantity)
                        .sum()),
                rounded(demand(index, ProjectedItem.WEEKS) / ProjectedItem.WEEKS),
                proposed(index),
                stock,
                proposed(index) > 0 ? rounded(closingStock(index, true, ProjectedItem.WEEKS)) : stock);
    }

    public List<ProjectedItem> allProjected() {
        return IntStream.range(0, size()).mapToObj(this::projected).toList();
    }

    /** An estimate to two decimals. */
    public static double rounded(double figure) {
        return Math.rint(figure * 100) / 100 + 0.0;
    }

    public static List<Double> rounded(double[] figures) {
        return Arrays.stream(figures).mapToObj(GroupProjection::rounded).toList();
    }
}
