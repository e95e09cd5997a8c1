package org.jointly.benchmark;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a benchmark found.
 *
 * @param markdown its tables
 * @param results the measurements behind them, as records that can be written as JSON
 */
public record BenchmarkReport(String markdown, List<?> results) {

    public BenchmarkReport followedBy(BenchmarkReport next) {
        return new BenchmarkReport(
                markdown + "\n" + next.markdown,
                Stream.concat(results.stream(), next.results.stream()).toList());
    }
}
