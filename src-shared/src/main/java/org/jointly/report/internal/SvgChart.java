package org.jointly.report.internal;

import static org.jointly.report.internal.Html.escape;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.report.internal.ChartAxis.Tick;

/**
 * A chart with two axes as inline SVG, so that its page needs no script and no other file. Callers give coordinates in
 * the axes' units. A {@code style} is a class of the page's style sheet, and a {@code hint} shows under the pointer
 * unless it is empty. Later marks cover earlier ones.
 */
public final class SvgChart {
    private static final int LEFT = 100;
    private static final int TOP = 12;
    private static final int RIGHT_MARGIN = 45;
    private static final int BOTTOM_MARGIN = 46;

    private final StringBuilder marks = new StringBuilder();
    private final int width;
    private final int height;
    private final ChartAxis across;
    private final ChartAxis up;

    public SvgChart(int width, int height, ChartAxis across, ChartAxis up) {
        this.width = width;
        this.height = height;
        this.across = across;
        this.up = up;
    }

    public SvgChart line(String style, String hint, double[] xs, double[] ys) {
        String points = IntStream.range(0, xs.length)
                .mapToObj(at -> x(xs[at]) + "," + y(ys[at]))
                .collect(Collectors.joining(" "));
        return mark("polyline", style, hint, "points=\"" + points + "\"");
    }

    /** A cell of a map, between two opposite corners. */
    public SvgChart cell(String style, double x1, double y1, double x2, double y2) {
        return mark("path", style, "", "d=\"M" + x(x1) + " " + y(y1) + "H" + x(x2) + "V" + y(y2) + "H" + x(x1) + "z\"");
    }

    /** A bar between two opposite corners. */
    public SvgChart bar(String style, String hint, double x1, double y1, double x2, double y2) {
        return mark(
                "rect",
                style,
                hint,
                at(Math.min(x(x1), x(x2)), Math.min(y(y1), y(y2))) + " width=\"" + tenths(Math.abs(x(x2) - x(x1)))
                        + "\" height=\"" + tenths(Math.abs(y(y2) - y(y1))) + "\"");
    }

    public SvgChart dot(String style, double atX, double atY, int radius) {
        return mark("circle", style, "", "cx=\"" + x(atX) + "\" cy=\"" + y(atY) + "\" r=\"" + radius + "\"");
    }

    /** Text just to the right of a point. */
    public SvgChart caption(String content, double atX, double atY) {
        marks.append(text(at(x(atX) + 8, y(atY) + 4), "start", content));
        return this;
    }

    /** The chart, with {@code title} for readers who cannot see it. */
    public String svg(String title) {
        int right = width - RIGHT_MARGIN;
        int bottom = height - BOTTOM_MARGIN;
        StringBuilder svg = new StringBuilder("<svg viewBox=\"0 0 " + width + " " + height + "\" style=\"max-width:"
                + width + "px\" role=\"img\" aria-label=\"" + escape(title) + "\">\n");
        for (Tick tick : up.ticks()) {
            svg.append(up.ruled() ? rule(LEFT + " " + y(tick.at()) + "H" + right) : "");
            svg.append(text(at(LEFT - 8, y(tick.at()) + 4), "end", tick.text()));
        }
        for (Tick tick : across.ticks()) {
            svg.append(across.ruled() ? rule(x(tick.at()) + " " + TOP + "V" + bottom) : "");
            svg.append(text(at(x(tick.at()), bottom + 18), "middle", tick.text()));
        }
        svg.append(text(at((LEFT + right) / 2.0, height - 6), "middle", across.label()));
        svg.append(text("transform=\"translate(24 " + (TOP + bottom) / 2 + ") rotate(-90)\"", "middle", up.label()));
        return svg.append(marks).append("</svg>\n").toString();
    }

    private SvgChart mark(String tag, String style, String hint, String attributes) {
        marks.append("<" + tag + " class=\"" + style + "\" " + attributes)
                .append(hint.isEmpty() ? "/>\n" : "><title>" + escape(hint) + "</title></" + tag + ">\n");
        return this;
    }

    private static String rule(String path) {
        return "<path class=\"grid\" d=\"M" + path + "\"/>";
    }

    private static String text(String place, String anchor, String content) {
        return content.isEmpty()
                ? ""
                : "<text " + place + " text-anchor=\"" + anchor + "\">" + escape(content) + "</text>\n";
    }

    private static String at(double x, double y) {
        return "x=\"" + tenths(x) + "\" y=\"" + tenths(y) + "\"";
    }

    private double x(double value) {
        return tenths(LEFT + across.share(value) * (width - LEFT - RIGHT_MARGIN));
    }

    private double y(double value) {
        return tenths(TOP + (1 - up.share(value)) * (height - TOP - BOTTOM_MARGIN));
    }

    private static double tenths(double pixels) {
        return Math.rint(10 * pixels) / 10;
    }
}
