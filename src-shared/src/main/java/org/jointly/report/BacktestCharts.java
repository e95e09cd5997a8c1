package org.jointly.report;

import static org.jointly.report.internal.Html.whole;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.report.internal.ChartAxis;
import org.jointly.report.internal.SvgChart;

/** The two kinds of chart on a back-test's page. Values are 0 or more. */
final class BacktestCharts {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 316;
    private static final int BAR_PITCH = 32;
    private static final int AXIS_HEIGHT = 58;
    private static final int DATE_LABELS = 5;

    /** A line, or one part of every bar. {@code style} is a class of the page's style sheet. */
    record StyledValues(String label, String style, List<Double> values) {
        double[] toArray() {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    private BacktestCharts() {}

    /** One line a series, over the weeks. The first is on top. */
    static String lines(String title, List<String> weeks, List<StyledValues> series) {
        double highest = series.stream()
                .flatMapToDouble(line -> Arrays.stream(line.toArray()))
                .max()
                .orElse(0);
        SvgChart chart = new SvgChart(
                WIDTH,
                HEIGHT,
                ChartAxis.named(weeks, Math.max(1, weeks.size() / DATE_LABELS), 0, Math.max(1, weeks.size() - 1)),
                ChartAxis.fromZero("", highest));
        double[] xs = IntStream.range(0, weeks.size()).asDoubleStream().toArray();
        for (int s = series.size() - 1; s >= 0; s--) {
            StyledValues line = series.get(s);
            chart.line(line.style(), line.label(), xs, line.toArray());
        }
        return chart.svg(title);
    }

    /** One bar a row, made of that row's value in each of the parts. */
    static String stackedBars(String title, List<String> rows, List<StyledValues> parts) {
        double longest = IntStream.range(0, rows.size())
                .mapToDouble(row -> parts.stream()
                        .mapToDouble(part -> part.values().get(row))
                        .sum())
                .max()
                .orElse(0);
        SvgChart chart = new SvgChart(
                WIDTH,
                rows.size() * BAR_PITCH + AXIS_HEIGHT,
                ChartAxis.fromZero("", 1.05 * longest),
                ChartAxis.named(rows, 1, rows.size() - 0.5, -0.5));
        for (int row = 0; row < rows.size(); row++) {
            double end = 0;
            for (StyledValues part : parts) {
                double value = part.values().get(row);
                chart.bar(part.style(), part.label() + ": " + whole(value), end, row - 0.35, end + value, row + 0.35);
                end += value;
            }
            chart.caption(whole(end), end, row);
        }
        return chart.svg(title);
    }
}
