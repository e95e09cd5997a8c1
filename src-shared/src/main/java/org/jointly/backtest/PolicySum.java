package org.jointly.backtest;

import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointly.backtest.ReplayedPolicy.PlacedOrder;
import org.jointly.problem.Numbers;

/** Adds up one policy's results over a site's groups. */
final class PolicySum {
    private final List<ReplayedPolicy> parts;

    /** @param parts one for each group, all over the same weeks */
    PolicySum(List<ReplayedPolicy> parts) {
        this.parts = parts;
    }

    double cost() {
        return sum(ReplayedPolicy::cost);
    }

    /** @param demanded each group's units, by which its fill rate is weighed */
    ReplayedPolicy total(double[] demanded, double baselineCost) {
        double units = 0;
        double met = 0;
        for (int group = 0; group < demanded.length; group++) {
            units += demanded[group];
            met += demanded[group] * parts.get(group).fillRate();
        }
        return new ReplayedPolicy(
                parts.get(0).name(),
                cost(),
                sum(ReplayedPolicy::orderCost),
                sum(ReplayedPolicy::holdingCost),
                sum(ReplayedPolicy::backlogCost),
                sum(ReplayedPolicy::purchases),
                units == 0 ? 1 : met / units,
                parts.stream().mapToInt(ReplayedPolicy::orders).sum(),
                sum(ReplayedPolicy::averageStock),
                sum(ReplayedPolicy::averageStockValue),
                baselineCost == 0 ? 0 : 1 - cost() / baselineCost,
                parts.stream().mapToInt(ReplayedPolicy::refitWeeks).max().orElseThrow(),
                weekly(ReplayedPolicy::weeklyCost),
                weekly(ReplayedPolicy::weeklyStockValue),
                placedByWeek(),
                parts.stream()
                        .map(ReplayedPolicy::terms)
                        .filter(Objects::nonNull)
                        .reduce(TermFigures::plus)
                        .orElse(null));
    }

    private double sum(ToDoubleFunction<ReplayedPolicy> figure) {
        return Numbers.tidy(parts.stream().mapToDouble(figure).sum());
    }

    private List<Double> weekly(Function<ReplayedPolicy, List<Double>> series) {
        return IntStream.range(0, series.apply(parts.get(0)).size())
                .mapToObj(week -> sum(part -> series.apply(part).get(week)))
                .toList();
    }

    private List<PlacedOrder> placedByWeek() {
        TreeMap<String, PlacedOrder> byWeek = new TreeMap<>();
        for (ReplayedPolicy part : parts) {
            part.placed().forEach(order -> byWeek.merge(order.week(), order, PolicySum::together));
        }
        return List.copyOf(byWeek.values());
    }

    private static PlacedOrder together(PlacedOrder a, PlacedOrder b) {
        return new PlacedOrder(a.week(), Numbers.tidy(a.units() + b.units()), Numbers.tidy(a.value() + b.value()));
    }
}
