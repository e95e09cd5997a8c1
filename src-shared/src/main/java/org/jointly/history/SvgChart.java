package org.jointly.history;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jointly.problem.Numbers;

/** The back-test page's charts as inline SVG, so that the page needs no script and no other file. */
final class SvgChart {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 300;
    private static final int LEFT = 100;
    private static final int RIGHT = WIDTH - 45;
    private static final int TOP = 12;
    private static final int BOTTOM = HEIGHT - 30;
    private static final int BAR_PITCH = 32;
    private static final int DATE_LABELS = 5;

    /** A line or a bar. {@code style} is a class of the page's style sheet. */
    record Series(String label, String style, List<Double> values) {}

    private final StringBuilder svg = new StringBuilder();

    private SvgChart(String title, int height) {
        add("<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">", WIDTH, height, escape(title));
    }

    /** One line a series, over the weeks. Values are 0 or more. */
    static String lines(String title, List<String> weeks, List<Series> series) {
        SvgChart chart = new SvgChart(title, HEIGHT);
        double highest = series.stream()
                .flatMap(line -> line.values().stream())
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        double tick = tick(highest);
        int ticks = Math.max(1, (int) Math.ceil(highest / tick));
        double perUnit = (BOTTOM - TOP) / (ticks * tick);
        double perWeek = (double) (RIGHT - LEFT) / Math.max(1, weeks.size() - 1);
        for (int k = 0; k <= ticks; k++) {
            double y = BOTTOM - k * tick * perUnit;
            chart.add("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y, RIGHT);
            chart.text(LEFT - 8, y + 4, "end", tick < 1 ? Numbers.plain(k * tick) : whole(k * tick));
        }
        for (int week = 0; week < weeks.size(); week += Math.max(1, weeks.size() / DATE_LABELS)) {
            chart.text(LEFT + week * perWeek, BOTTOM + 20, "middle", weeks.get(week));
        }
        // The first series is drawn last, on top.
        for (int s = series.size() - 1; s >= 0; s--) {
            Series line = series.get(s);
            StringJoiner points = new StringJoiner(" ");
            for (int week = 0; week < line.values().size(); week++) {
                points.add(format(
                        "%.1f,%.1f",
                        LEFT + week * perWeek, BOTTOM - line.values().get(week) * perUnit));
            }
            chart.add(
                    "<polyline class=\"%s\" points=\"%s\"><title>%s</title></polyline>",
                    line.style(), points, escape(line.label()));
        }
        return chart.end();
    }

    /** One bar a row, made of that row's value in each of the parts. */
    static String stackedBars(String title, List<String> rows, List<Series> parts) {
        SvgChart chart = new SvgChart(title, rows.size() * BAR_PITCH);
        double[] totals = new double[rows.size()];
        double longest = Double.MIN_NORMAL;
        for (int row = 0; row < totals.length; row++) {
            for (Series part : parts) {
                totals[row] += part.values().get(row);
            }
            longest = Math.max(longest, totals[row]);
        }
        for (int row = 0; row < totals.length; row++) {
            int y = row * BAR_PITCH + 4;
            double x = LEFT;
            chart.text(LEFT - 8, y + 16, "end", rows.get(row));
            for (Series part : parts) {
                double value = part.values().get(row);
                double width = value / longest * (RIGHT - LEFT - 50);
                chart.add(
                        "<rect class=\"%s\" x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"22\"><title>%s: %s</title></rect>",
                        part.style(), x, y, width, escape(part.label()), whole(value));
                x += width;
            }
            chart.text(x + 8, y + 16, "start", whole(totals[row]));
        }
        return chart.end();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String whole(double value) {
        return format("%,.0f", value);
    }

    /** 1, 2 or 5 times a power of ten, giving at most five steps. */
    private static double tick(double highest) {
        double power = Math.pow(10, Math.floor(Math.log10(highest > 0 ? highest / 5 : 1)));
        for (int factor : new int[] {1, 2, 5}) {
            if (5 * factor * power >= highest) {
                return factor * power;
            }
        }
        return 10 * power;
    }

    private void text(double x, double y, String anchor, String content) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, escape(content));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for two private methods.
    private void add(String pattern, Object... values) {
        svg.append(format(pattern, values)).append('\n');
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private String end() {
        return svg + "</svg>\n";
    }
}
