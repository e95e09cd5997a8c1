package org.jointly.training;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jointly.policy.Batch;
import org.jointly.policy.ItemCost;
import org.jointly.policy.Policy;
import org.jointly.policy.WeeklyModel;
import org.jointly.report.internal.ChartAxis;
import org.jointly.report.internal.SvgChart;

/** For two items, the positions at which the network orders, drawn over those at which another policy does. */
final class RegionMap {
    private static final int MOST_CELLS = 150;
    /** The map reaches down to where one item alone lifts the weekly cost this far, relative to an order's trigger. */
    private static final double DEPTH = 1.6;

    private final Policy neural;
    private final Policy other;
    private final double[] columns;
    private final double[] rows;

    RegionMap(Policy neural, Policy other) {
        this.neural = neural;
        this.other = other;
        columns = positions(0);
        rows = positions(1);
    }

    String svg() {
        List<String> skus = neural.model().problem().skus();
        SvgChart plot = new SvgChart(620, 560, axis(skus.get(0), columns), axis(skus.get(1), rows));
        for (int row = 0; row < rows.length; row++) {
            List<String> styles = styles(rows[row]);
            int from = 0;
            for (int column = 1; column <= columns.length; column++) {
                if (column == columns.length || !styles.get(column).equals(styles.get(from))) {
                    plot.cell(
                            styles.get(from),
                            edge(columns, from),
                            edge(rows, row),
                            edge(columns, column),
                            edge(rows, row + 1));
                    from = column;
                }
            }
        }
        plot.dot("ring", other.parameters().levels()[0], other.parameters().levels()[1], 8);
        plot.dot("spot", neural.parameters().levels()[0], neural.parameters().levels()[1], 4);
        return plot.svg("Where neural and " + other.name() + " order");
    }

    private List<String> styles(double second) {
        boolean[] byNetwork = ordered(neural, second);
        boolean[] byOther = ordered(other, second);
        return IntStream.range(0, columns.length)
                .mapToObj(at -> byNetwork[at] ? byOther[at] ? "both" : "network" : byOther[at] ? "other" : "neither")
                .toList();
    }

    private boolean[] ordered(Policy policy, double second) {
        Batch batch = new Batch(2, columns.length);
        for (int at = 0; at < columns.length; at++) {
            batch.position()[2 * at] = columns[at];
            batch.position()[2 * at + 1] = second;
        }
        policy.decide(batch);
        return batch.ordered();
    }

    /** At least two evenly spaced positions that the item can take. */
    private double[] positions(int item) {
        WeeklyModel model = other.model();
        ItemCost cost = model.item(item);
        double trigger = Objects.requireNonNull(other.parameters().threshold()) - model.lowestWeeklyCost();
        double low = cost.positionBelow(cost.g(cost.argMin()) + DEPTH * Math.max(0, trigger));
        double high =
                Math.max(neural.parameters().levels()[item], other.parameters().levels()[item]);
        double unit = cost.item().demand().step();
        double span = Math.max(unit, high - low);
        double step = unit * Math.ceil(span / unit / MOST_CELLS);
        double first = step * (Math.floor((high - span) / step) - 2);
        return IntStream.rangeClosed(0, (int) Math.ceil(1.05 * span / step) + 4)
                .mapToDouble(at -> first + at * step)
                .toArray();
    }

    private static ChartAxis axis(String sku, double[] positions) {
        return ChartAxis.of("Position of " + sku, edge(positions, 0), edge(positions, positions.length));
    }

    private static double edge(double[] positions, int cell) {
        return positions[0] + (cell - 0.5) * (positions[1] - positions[0]);
    }
}
