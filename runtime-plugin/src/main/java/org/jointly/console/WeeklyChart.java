package org.jointly.console;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chart over weeks, which {@code charts.js} draws.
 *
 * @param description what the chart shows, for those who cannot see it
 * @param unit the label of the vertical axis
 */
record WeeklyChart(String description, String unit, List<String> labels, List<Series> series) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** How a series is drawn. */
    enum Shape {
        BARS,
        LINE,
        DASHES,
        /** The lower edge of a range, whose upper edge is the next series. */
        RANGE_FROM,
        RANGE_TO
    }

    /**
     * One value a label; null leaves a gap.
     *
     * @param colour the number of one of the stylesheet's series, or 0 for the next in turn
     */
    record Series(String name, Shape shape, int colour, List<@Nullable Double> values) {
        Series in(int other) {
            return new Series(name, shape, other, values);
        }

        /** Rounds to cents, and leaves a gap for each NaN. */
        static Series of(String name, Shape shape, double[] values) {
            return new Series(
                    name,
                    shape,
                    0,
                    Arrays.stream(values)
                            .<@Nullable Double>mapToObj(v -> Double.isFinite(v) ? Math.rint(v * 100) / 100 : null)
                            .toList());
        }
    }

    String json() {
        try {
            return JSON.writeValueAsString(this);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
