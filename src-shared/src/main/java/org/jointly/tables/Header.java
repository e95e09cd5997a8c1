package org.jointly.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    private final List<String> faults = new ArrayList<>();

    Header(RawRow cells, TableKind kind, ReadOptions options) {
        row = cells.number();
        titles = cells.all();
        keys = titles.stream().map(Header::key).toList();
        keysWithoutUnits = titles.stream()
                .map(title -> key(BRACKETED.matcher(title).replaceAll("")))
                .toList();
        // Named columns go first, so that no other field takes one of them by its usual header.
        List<Field> unnamed = new ArrayList<>();
        for (Field field : kind.fields()) {
            String here = named(options, kind.name() + "." + field.name());
            String title = here != null ? here : named(options, field.name());
            if (title == null || !takeNamed(field, title, here != null || !field.shared())) {
                unnamed.add(field);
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

    /** The columns whose titles are dates or weeks. */
    public int[] dateColumns() {
        return IntStream.range(0, titles.size())
                .filter(column -> DateSpelling.of(titles.get(column)) != null)
                .toArray();
    }

    long row() {
        return row;
    }

    /** What is wrong with this row, if it is the header. */
    List<String> faults() {
        return faults;
    }

    Map<String, String> titlesByField() {
        Map<String, String> found = new LinkedHashMap<>();
        columns.forEach((field, column) -> found.put(field, RawRow.shown(titles.get(column))));
        return found;
    }

    private static @Nullable String named(ReadOptions options, String field) {
        return options.columns().entrySet().stream()
                .filter(pair -> key(pair.getKey()).equals(key(field)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** Whether the user's word settles the field. */
    private boolean takeNamed(Field field, String title, boolean mustExist) {
        if (title.isEmpty()) {
            return true;
        }
        int column = POSITION.matcher(title).matches()
                ? Integer.parseInt(title.substring(1)) - 1
                : titles.contains(title) ? titles.indexOf(title) : keys.indexOf(key(title));
        if (column >= 0 && column < titles.size()) {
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
            int first = searched.indexOf(usual);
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
