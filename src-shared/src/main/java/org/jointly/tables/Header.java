package org.jointly.tables;

import java.text.Normalizer;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointly.tables.ColumnRules.ColumnRule;
import org.jspecify.annotations.Nullable;

/** A row taken as the header: its titles, and the column that each field is in. */
public final class Header {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}%]");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");
    private static final Pattern POSITION = Pattern.compile("#[1-9]\\d{0,4}");

    private final long row;
    private final List<String> titles;
    private final List<String> keys;
    private final List<String> keysWithoutUnits;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Set<String> named = new HashSet<>();
    private final Map<Integer, List<ColumnRule>> filters = new TreeMap<>();
    private final BitSet dismissed = new BitSet();
    private final BitSet usedAsData = new BitSet();
    private final List<String> faults = new ArrayList<>();

    Header(RawRow cells, TableKind kind, ReadOptions options) {
        row = cells.number();
        titles = cells.all();
        keys = new ArrayList<>(titles.stream().map(Header::key).toList());
        keysWithoutUnits = new ArrayList<>(titles.stream()
                .map(title -> key(BRACKETED.matcher(title).replaceAll("")))
                .toList());
        // Named columns go first, so that no other field takes one of them by its usual header.
        List<Field> unnamed = new ArrayList<>();
        for (Field field : kind.fields()) {
            String here = named(options, kind.name() + "." + field.name());
            String title = here != null ? here : named(options, field.name());
            if (title != null && takeNamed(field, title, here != null || !field.shared())) {
                named.add(field.name());
            } else {
                unnamed.add(field);
            }
        }
        ColumnRules.of(options).stream()
                .filter(rule -> rule.kind().isEmpty() || rule.kind().equals(kind.name()))
                .forEach(this::apply);
        for (int column = 0; column < titles.size(); column++) {
            if (dismissed.get(column) || filters.containsKey(column)) {
                keys.set(column, "?");
                keysWithoutUnits.set(column, "?");
            }
        }
        unnamed.forEach(this::takeUsual);
    }

    /** A header reduced to what tells it apart: lower-case letters without accents, digits and the percent sign. */
    public static String key(String title) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return NOT_A_LETTER.matcher(plain).replaceAll("");
    }

    public boolean has(Field field) {
        return columns.containsKey(field.name());
    }

    /** The field's column, counted from 0, or -1. */
    public int column(Field field) {
        return columns.getOrDefault(field.name(), -1);
    }

    public List<String> titles() {
        return titles;
    }

    /** The title of the field's column, or nothing. */
    public String title(Field field) {
        return has(field) ? titles.get(column(field)) : "";
    }

    /** Whether the user's mapping gave the field a column, or said that it has none. */
    public boolean isNamed(Field field) {
        return named.contains(field.name());
    }

    /** The columns whose titles are dates or weeks. */
    public int[] dateColumns() {
        return IntStream.range(0, titles.size())
                .filter(column -> !dismissed.get(column) && DateSpelling.of(titles.get(column)) != null)
                .toArray();
    }

    /** The columns whose titles are months, from left to right. */
    public SortedMap<Integer, YearMonth> monthColumns() {
        SortedMap<Integer, YearMonth> months = new TreeMap<>();
        for (int column = 0; column < titles.size(); column++) {
            YearMonth month = dismissed.get(column) ? null : MonthSpelling.of(titles.get(column));
            if (month != null) {
                months.put(column, month);
            }
        }
        return months;
    }

    /** The columns that the reader does not use, and about which the user has said nothing. */
    public int[] unclaimed() {
        return unused().filter(column -> !dismissed.get(column)).toArray();
    }

    /** Gives a field the column that the reader has recognised by other means than its usual headers. */
    public void take(Field field, int column) {
        columns.put(field.name(), column);
    }

    /** Takes a field's column away, as one that holds something else or adds nothing. */
    public void release(Field field) {
        columns.remove(field.name());
    }

    /** Counts a column as used though it is no field's, such as one week of a wide table. */
    public void useAsData(int column) {
        usedAsData.set(column);
    }

    /** Whether the user has listed the values that count in this column. */
    public boolean isFiltered(int column) {
        return filters.containsKey(column);
    }

    long row() {
        return row;
    }

    /** What is wrong with this row, if it is the header. */
    List<String> faults() {
        return faults;
    }

    Map<String, Integer> columnsByField() {
        return columns;
    }

    Map<Integer, List<ColumnRule>> filters() {
        return filters;
    }

    Map<String, String> titlesByField() {
        Map<String, String> found = new LinkedHashMap<>();
        columns.forEach((field, column) -> found.put(field, RawRow.shown(titles.get(column))));
        filters.forEach((column, rules) ->
                rules.forEach(rule -> found.put(rule.verb() + ":" + rule.title(), String.join("|", rule.values()))));
        return found;
    }

    List<String> unusedTitles() {
        return unused().mapToObj(titles::get)
                .filter(title -> !title.isEmpty())
                .map(RawRow::shown)
                .toList();
    }

    private IntStream unused() {
        return IntStream.range(0, titles.size())
                .filter(column ->
                        !usedAsData.get(column) && !columns.containsValue(column) && !filters.containsKey(column));
    }

    private static @Nullable String named(ReadOptions options, String field) {
        return options.columns().entrySet().stream()
                .filter(pair -> key(pair.getKey()).equals(key(field)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    private int find(String title) {
        int column = POSITION.matcher(title).matches()
                ? Integer.parseInt(title.substring(1)) - 1
                : titles.contains(title) ? titles.indexOf(title) : keys.indexOf(key(title));
        return column < titles.size() ? column : -1;
    }

    private void apply(ColumnRule rule) {
        int column = rule.title().isEmpty() ? -1 : find(rule.title());
        if (column >= 0 && rule.verb().equals(ColumnRules.IGNORE)) {
            dismissed.set(column);
        } else if (column >= 0) {
            filters.computeIfAbsent(column, key -> new ArrayList<>()).add(rule);
        } else if (!rule.kind().isEmpty() && !rule.verb().equals(ColumnRules.IGNORE)) {
            faults.add("--columns chooses rows by \"" + rule.title()
                    + "\", but no column has that header. Check its spelling.");
        }
    }

    /** Whether the user's word settles the field. */
    private boolean takeNamed(Field field, String title, boolean mustExist) {
        if (title.isEmpty()) {
            IntStream.range(0, titles.size())
                    .filter(column -> field.headers().contains(keys.get(column))
                            || field.headers().contains(keysWithoutUnits.get(column)))
                    .findFirst()
                    .ifPresent(dismissed::set);
            return true;
        }
        int column = find(title);
        if (column >= 0) {
            columns.put(field.name(), column);
            return true;
        }
        if (mustExist) {
            faults.add("--columns maps " + field.name() + " to \"" + title
                    + "\", but no column has that header. Check its spelling.");
        }
        return false;
    }

    private void takeUsual(Field field) {
        for (String usual : field.headers()) {
            List<String> searched = keys.contains(usual) ? keys : keysWithoutUnits;
            int first = usual.isEmpty() ? -1 : searched.indexOf(usual);
            if (first >= 0 && !columns.containsValue(first)) {
                int last = searched.lastIndexOf(usual);
                if (last != first && field.numeric()) {
                    faults.add("columns " + (first + 1) + " and " + (last + 1) + " could both be " + field.name()
                            + ". Pick one, as in --columns " + field.name() + "=#" + (first + 1) + ".");
                }
                columns.put(field.name(), first);
                return;
            }
        }
    }
}
