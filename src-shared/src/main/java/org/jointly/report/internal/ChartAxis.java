package org.jointly.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jointly.problem.Numbers;

/**
 * The range of one axis of a chart, and the marks along it.
 *
 * @param label may be empty
 * @param ruled whether each tick has a grid line
 */
public record ChartAxis(String label, double from, double to, List<Tick> ticks, boolean ruled) {
    private static final int MOST_TICKS = 7;

    /** A labelled place on an axis. */
    public record Tick(double at, String text) {}

    public ChartAxis {
        ticks = List.copyOf(ticks);
    }

    /** Numbers, with ticks at the multiples of 1, 2 or 5 times a power of ten. */
    public static ChartAxis of(String label, double from, double to) {
        double step = step(to - from);
        List<Tick> ticks = LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step + 1e-9))
                .mapToObj(k -> new Tick(k * step, step < 1 ? Numbers.plain(k * step) : Html.whole(k * step)))
                .toList();
        return new ChartAxis(label, from, to, ticks, true);
    }

    /** A range that holds all the values, and is never a single point. */
    public static ChartAxis around(String label, double[] values) {
        double from = Arrays.stream(values).min().orElse(0);
        double to = Arrays.stream(values).max().orElse(0);
        double margin = to > from ? (to - from) / 25 : 1;
        return of(label, from - margin, to + margin);
    }

    /** From 0 to the first tick at or above {@code highest}. */
    public static ChartAxis fromZero(String label, double highest) {
        return of(label, 0, highest > 0 ? step(highest) * Math.ceil(highest / step(highest)) : 1);
    }

    /** The names at 0, 1, 2 and so on, of which one in {@code every} is written. */
    public static ChartAxis named(List<String> names, int every, double from, double to) {
        List<Tick> ticks = IntStream.range(0, names.size())
                .filter(at -> at % every == 0)
                .mapToObj(at -> new Tick(at, names.get(at)))
                .toList();
        return new ChartAxis("", from, to, ticks, false);
    }

    double share(double value) {
        return (value - from) / (to - from);
    }

    private static double step(double span) {
        double least = span / MOST_TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (2 * power >= least ? 2 : 5 * power >= least ? 5 : 10);
    }
}
