package org.jointly.console;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSample;

/**
 * One file's drop-downs, which say what each of its columns holds.
 *
 * @param file its number in the draft
 * @param options those that it was sampled with
 */
record ColumnChoices(int file, TableSample sample, List<ColumnDoubt> doubts, ReadOptions options) {
    /** A column in doubt, until a person answers. */
    static final String OPEN = "?";

    /** A column whose values say which rows count. */
    static final String FILTER = "*";

    /** Beyond these, only the columns that are used or in doubt are shown: the rest are most likely weeks. */
    private static final int FIRST_COLUMNS = 30;

    /** Those in doubt come first, so that they need no scrolling. */
    List<Integer> columns() {
        return IntStream.range(0, sample.headers().size())
                .filter(column -> column < FIRST_COLUMNS || !choice(column).isEmpty())
                .boxed()
                .sorted(Comparator.comparing(column -> doubt(column).isEmpty()))
                .toList();
    }

    Optional<ColumnDoubt> doubt(int column) {
        return doubts.stream().filter(doubt -> doubt.column() == column).findFirst();
    }

    /** A field's name, {@link #OPEN}, {@link #FILTER}, or empty for a column that is not used. */
    String choice(int column) {
        if (doubt(column).isPresent()) {
            return OPEN;
        }
        return fieldOf(column).orElse(options.columns().containsKey(rule("keep", column)) ? FILTER : "");
    }

    /** The likeliest first. */
    List<String> fields(int column) {
        List<String> likely = doubt(column).map(ColumnDoubt::fields).orElse(List.of());
        return sample.fields().stream()
                .sorted(Comparator.comparing(field -> !likely.contains(field)))
                .toList();
    }

    String name(String control, int column) {
        return control + "." + file + "." + column;
    }

    String title(int column) {
        String header = sample.headers().get(column);
        return header.isEmpty() ? "Column " + (column + 1) : header;
    }

    /** The options with what a person changed in the drop-downs. */
    ReadOptions answered(ReadOptions before, Form form) {
        List<Integer> changed = IntStream.range(0, sample.headers().size())
                .filter(column -> form.has(name("column", column)))
                .filter(column -> form.has(name("keep", column))
                        || !form.text(name("column", column)).equals(form.text(name("shown", column))))
                .boxed()
                .toList();
        ReadOptions after = before;
        // Every old meaning goes before any new one comes, so that two columns can swap.
        for (int column : changed) {
            after = forgotten(after, column);
        }
        for (int column : changed) {
            String field = form.text(name("column", column));
            List<String> returns = form.all(name("returns", column));
            if (form.has(name("keep", column))) {
                after = after.withKept(sample.kind(), header(column), form.all(name("keep", column)));
                after = returns.isEmpty() ? after : after.withReturns(sample.kind(), header(column), returns);
            } else if (field.isEmpty()) {
                after = after.withIgnored(sample.kind(), header(column));
            } else if (sample.fields().contains(field)) {
                after = after.withColumn(sample.kind(), field, header(column));
            }
        }
        return after;
    }

    private ReadOptions forgotten(ReadOptions before, int column) {
        Map<String, String> mapping = new HashMap<>(before.columns());
        mapping.remove(rule("keep", column));
        mapping.remove(rule("returns", column));
        mapping.computeIfPresent(sample.kind() + ".ignore", (key, headers) -> {
            String rest = Arrays.stream(headers.split("\\|", -1))
                    .filter(header -> !header.equals(header(column)))
                    .collect(Collectors.joining("|"));
            return rest.isEmpty() ? null : rest;
        });
        fieldOf(column).ifPresent(field -> mapping.put(sample.kind() + "." + field, ""));
        return before.withColumnMap(mapping);
    }

    private Optional<String> fieldOf(int column) {
        return sample.mapped().entrySet().stream()
                .filter(field -> field.getValue() == column)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private String rule(String verb, int column) {
        return sample.kind() + "." + verb + ":" + header(column);
    }

    /** By its header, which outlasts a change of the columns' order, or else by its place. */
    private String header(int column) {
        String header = sample.headers().get(column);
        boolean unique = Collections.frequency(sample.headers(), header) == 1;
        return unique && !header.isEmpty() && !header.contains("|") ? header : "#" + (column + 1);
    }
}
