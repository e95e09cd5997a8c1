package org.jointly.console;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jointly.console.WeeklyChart.Series;
import org.jointly.console.WeeklyChart.Shape;
import org.jointly.engine.proposal.StockWeek;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;

/** A group's sales and stock, in money where it can be, since its items' units may differ. */
final class GroupCharts {
    private static final int WEEKS_OF_DEMAND = 104;

    private final Map<String, Double> weights = new HashMap<>();
    private final String unit;

    GroupCharts(List<CatalogueItem> items) {
        boolean priced = items.stream().allMatch(item -> item.unitCost() > 0);
        items.forEach(item -> weights.put(item.sku(), priced ? item.unitCost() : 1));
        unit = priced ? "Value at cost" : "Units";
    }

    WeeklyChart demand(DemandHistory whole) {
        DemandHistory history = whole.last(WEEKS_OF_DEMAND);
        double[] sold = new double[history.weeks()];
        weights.forEach((sku, weight) -> {
            double[] demand = history.demand(sku);
            for (int week = 0; week < sold.length; week++) {
                sold[week] += Double.isNaN(demand[week]) && weights.size() > 1 ? 0 : weight * demand[week];
            }
        });
        List<Series> series = List.of(Series.of("Sold", Shape.BARS, sold));
        List<String> labels = IntStream.range(0, sold.length)
                .mapToObj(week -> Figures.day(history.weekStart(week)))
                .toList();
        return new WeeklyChart("Sales in each of the last " + Figures.count(sold.length, "week"), unit, labels, series);
    }

    WeeklyChart stock(List<StockWeek> weeks) {
        return new WeeklyChart(
                "Stock and orders in " + Figures.count(weeks.size(), "week"),
                unit,
                weeks.stream().map(week -> Figures.day(week.week().monday())).toList(),
                List.of(
                        series("On hand", Shape.LINE, weeks, StockWeek::onHand),
                        series("Ordered", Shape.BARS, weeks, StockWeek::ordered),
                        series("Available and on order", Shape.DASHES, weeks, StockWeek::position)));
    }

    private Series series(
            String name, Shape shape, List<StockWeek> weeks, Function<StockWeek, Map<String, Double>> figure) {
        return Series.of(
                name, shape, weeks.stream().map(figure).mapToDouble(this::total).toArray());
    }

    private double total(Map<String, Double> bySku) {
        return weights.entrySet().stream()
                .mapToDouble(item -> item.getValue() * bySku.getOrDefault(item.getKey(), 0.0))
                .sum();
    }
}
