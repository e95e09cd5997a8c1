package org.jointly.training;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A chart with two axes as inline SVG. Its callers give coordinates in their own units. */
final class Plot {
    private static final int LEFT = 70;
    private static final int TOP = 12;
    private static final int RIGHT_MARGIN = 24;
    private static final int BOTTOM_MARGIN = 46;
    private static final int MOST_TICKS = 7;

    /** The range of one axis. */
    record Axis(String label, double from, double to) {
        /** A range that holds all the values, and is never a single point. */
        static Axis around(String label, double[] values) {
            double from = Arrays.stream(values).min().orElse(0);
            double to = Arrays.stream(values).max().orElse(0);
            double margin = to > from ? (to - from) / 25 : 1;
            return new Axis(label, from - margin, to + margin);
        }

        private double share(double value) {
            return (value - from) / (to - from);
        }

        /** The multiples within the range of 1, 2 or 5 times a power of ten. */
        private double[] ticks() {
            double least = (to - from) / MOST_TICKS;
            double power = Math.pow(10, Math.floor(Math.log10(least)));
            double step = power * (2 * power >= least ? 2 : 5 * power >= least ? 5 : 10);
            return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                    .mapToDouble(multiple -> multiple * step)
                    .toArray();
        }
    }

    private final StringBuilder marks = new StringBuilder();
    private final int width;
    private final int height;
    private final Axis across;
    private final Axis up;

    Plot(int width, int height, Axis across, Axis up) {
        this.width = width;
        this.height = height;
        this.across = across;
        this.up = up;
    }

    /** A line through the points. {@code style} is a class of the page's style sheet. */
    Plot line(String style, double[] xs, double[] ys) {
        String points = IntStream.range(0, xs.length)
                .mapToObj(at -> x(xs[at]) + "," + y(ys[at]))
                .collect(Collectors.joining(" "));
        marks.append("<polyline class=\"" + style + "\" points=\"" + points + "\"/>\n");
        return this;
    }

    void box(String style, double left, double bottom, double right, double top) {
        marks.append("<path class=\"" + style + "\" d=\"M" + x(left) + " " + y(bottom) + "H" + x(right) + "V" + y(top)
                + "H" + x(left) + "z\"/>\n");
    }

    void dot(String style, double atX, double atY, int radius) {
        marks.append(
                "<circle class=\"" + style + "\" cx=\"" + x(atX) + "\" cy=\"" + y(atY) + "\" r=\"" + radius + "\"/>\n");
    }

    String svg(String title) {
        int bottom = height - BOTTOM_MARGIN;
        StringBuilder svg = new StringBuilder("<svg viewBox=\"0 0 " + width + " " + height + "\" style=\"max-width:"
                + width + "px\" role=\"img\" aria-label=\"" + escape(title) + "\">\n");
        for (double tick : up.ticks()) {
            svg.append("<path class=\"grid\" d=\"M" + LEFT + " " + y(tick) + "H" + (width - RIGHT_MARGIN) + "\"/>");
            svg.append(text("x=\"" + (LEFT - 6) + "\" y=\"" + y(tick) + "\" dy=\"4\" class=\"end\"", figure(tick)));
        }
        for (double tick : across.ticks()) {
            svg.append("<path class=\"grid\" d=\"M" + x(tick) + " " + TOP + "V" + bottom + "\"/>");
            svg.append(text("x=\"" + x(tick) + "\" y=\"" + (bottom + 17) + "\"", figure(tick)));
        }
        svg.append(text("x=\"" + (LEFT + width - RIGHT_MARGIN) / 2 + "\" y=\"" + (height - 6) + "\"", across.label));
        svg.append(text("transform=\"translate(14 " + (TOP + bottom) / 2 + ") rotate(-90)\"", up.label));
        return svg.append(marks).append("</svg>\n").toString();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A number with at most six significant digits and no exponent. */
    static String figure(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    private static String text(String attributes, String content) {
        return "<text " + attributes + ">" + escape(content) + "</text>\n";
    }

    private double x(double value) {
        return Math.rint(10 * (LEFT + across.share(value) * (width - LEFT - RIGHT_MARGIN))) / 10;
    }

    private double y(double value) {
        return Math.rint(10 * (TOP + (1 - up.share(value)) * (height - TOP - BOTTOM_MARGIN))) / 10;
    }
}
