package org.jointly.history.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/** What the values of one unused column look like, gathered row by row in little memory. */
final class ColumnProfile {
    /** A column with more different values than this is no list of types or statuses. */
    private static final int FEW = 24;

    /** Cells after these are not parsed as numbers or dates. */
    private static final int PARSED = 5_000;

    private static final int LONGEST_VALUE = 60;
    private static final int LISTED = 6;

    /** The rows that share a value, and their quantities. */
    static final class ValueRows {
        long rows;
        double positive;
        double negative;
    }

    final int column;
    final String title;

    /** The title's {@link Vocabulary#words words}. */
    final String words;

    /** The first of its numbers. */
    final List<Double> numbers = new ArrayList<>();

    private final Map<String, ValueRows> values = new LinkedHashMap<>();
    private final Map<String, String> firstBySku = new HashMap<>();
    private final Set<String> examples = new LinkedHashSet<>();
    private @Nullable LocalDate latest;
    private boolean many;
    private boolean variesWithinItem;
    private int parsed;
    private int dates;
    private int startingWithDigit;

    ColumnProfile(int column, String title) {
        this.column = column;
        this.title = title;
        this.words = Vocabulary.words(title);
    }

    /** Values for a message. */
    static String listed(Collection<String> values) {
        return values.stream().limit(LISTED).map(Table::quoted).collect(Collectors.joining(", "))
                + (values.size() > LISTED ? " and more" : "");
    }

    /** Whether more rows could still change the picture. */
    boolean wantsMore() {
        return !many || parsed < PARSED;
    }

    void see(String cell, String sku, double quantity) {
        String value = cell.length() > LONGEST_VALUE ? cell.substring(0, LONGEST_VALUE) + "*" : cell;
        if (examples.size() <= LISTED) {
            examples.add(value);
        }
        if (!variesWithinItem && firstBySku.size() < PARSED) {
            variesWithinItem = !firstBySku.computeIfAbsent(sku, key -> value).equals(value);
        }
        if (!cell.isEmpty() && parsed < PARSED) {
            parse(cell);
        }
        if (!many) {
            ValueRows rows = values.computeIfAbsent(series(value), key -> new ValueRows());
            rows.rows++;
            rows.positive += Math.max(0, quantity);
            rows.negative -= Math.min(0, quantity);
            many = values.size() > FEW;
        }
    }

    boolean titleHas(Pattern stems) {
        return stems.matcher(words).find();
    }

    boolean anyValueHas(Pattern stems) {
        return !many && values.keySet().stream().anyMatch(value -> Vocabulary.says(stems, value));
    }

    /** Each value with its rows, if there are few. Numbered documents count by their series, as "PO-*". */
    Map<String, ValueRows> fewValues() {
        return many ? Map.of() : values;
    }

    /** Whether it has from 2 to {@code most} values, each of them words without digits, or empty. */
    boolean isFewWords(int most) {
        return !many
                && values.size() >= 2
                && values.size() <= most
                && values.keySet().stream()
                        .noneMatch(value -> value.endsWith("*") || value.chars().anyMatch(Character::isDigit));
    }

    boolean varies() {
        return examples.size() > 1;
    }

    boolean variesWithinItem() {
        return variesWithinItem;
    }

    /** Whether it holds nothing but zeros and empty cells. */
    boolean isBlank() {
        return numbers.size() == parsed && numbers.stream().allMatch(number -> number == 0);
    }

    /** A stray "n/a" does not make a column text. */
    boolean isNumeric() {
        return 2 * numbers.size() > parsed;
    }

    /** Numbers, with or without a unit, as in "14 days". */
    boolean isAmounts() {
        return isNumeric() || (2 * startingWithDigit > parsed && !isDates());
    }

    boolean isDates() {
        return 2 * dates > parsed;
    }

    boolean hasDateAfter(LocalDate day) {
        return latest != null && latest.isAfter(day);
    }

    /** A doubt about which field it is. */
    ColumnDoubt mayBe(String meaning, Field... fields) {
        return doubt(meaning, List.of(fields), List.of());
    }

    /** A doubt about which of its values count. */
    ColumnDoubt maySelect(String meaning, Field... fields) {
        return doubt(meaning, List.of(fields), List.copyOf(many ? examples : values.keySet()));
    }

    private ColumnDoubt doubt(String meaning, List<Field> fields, List<String> choices) {
        return new ColumnDoubt(
                column,
                title,
                (title.isEmpty() ? "Column " + (column + 1) : "The column " + Table.quoted(title))
                        + " is not used, but may " + meaning + ": it holds "
                        + listed(choices.isEmpty() ? examples : choices) + ".",
                fields.stream().map(Field::name).toList(),
                choices);
    }

    private void parse(String cell) {
        parsed++;
        double number = Table.roughNumber(cell);
        LocalDate day = Double.isNaN(number) ? Table.roughDate(cell) : null;
        startingWithDigit += Character.isDigit(cell.charAt(0)) ? 1 : 0;
        if (!Double.isNaN(number)) {
            numbers.add(number);
        } else if (day != null) {
            dates++;
            latest = latest == null || day.isAfter(latest) ? day : latest;
        }
    }

    private static String series(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (Character.isDigit(value.charAt(i))) {
                return i == 0 || !Character.isLetter(value.charAt(0)) ? value : value.substring(0, i) + "*";
            }
        }
        return value;
    }
}
