package org.jointly.history.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** Tells each row's warehouse, and keeps the rows of the one that the user named. */
final class RowWarehouses {
    private static final int NAMED = 5;
    private static final int MOST = 10_000;

    /** Odoo may put all warehouses under one location, whose name is two words. */
    private static final Pattern ROOT = Pattern.compile("(?i)(?:physical locations|physische \\p{L}+)/");

    private final Table table;
    private final int column;
    private final @Nullable String wanted;
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> seen = new TreeMap<>(TypedNames.ORDER);

    /** @param hasPlaces whether the rows name locations, which start with their warehouse */
    RowWarehouses(Table table, TableSource source, ReadOptions options, boolean hasPlaces) {
        this.table = table;
        String name = options.warehouse();
        boolean tells = name == null || hasPlaces || table.header().has(KnownColumns.WAREHOUSE) || findColumn(name);
        if (name != null && !tells) {
            checkAllOf(name, source);
        }
        this.wanted = tells ? name : null;
        this.column = table.header().column(KnownColumns.WAREHOUSE);
    }

    /** The warehouse that a location such as WH/Stock/Shelf 1 is in. */
    static String ofPlace(String location) {
        Matcher root = ROOT.matcher(location);
        int start = root.lookingAt() ? root.end() : 0;
        int slash = location.indexOf('/', start);
        return location.substring(start, slash < 0 ? location.length() : slash).strip();
    }

    /** The current row's warehouse, spelt as when it was first seen. Empty if the row names none. */
    String name(String location) {
        String cell = column >= 0 ? table.text(column) : location;
        String known = cell.isEmpty() ? "" : spellings.get(cell);
        if (known != null) {
            return known;
        }
        String name = column >= 0 ? cell : ofPlace(cell);
        if (spellings.size() >= MOST) {
            return seen.getOrDefault(name, name);
        }
        String first = seen.computeIfAbsent(name, key -> name);
        spellings.put(cell, first);
        return first;
    }

    /** Whether the current row is of the warehouse that the user named, if any. */
    boolean isWanted(String location) {
        String name = name(location);
        return wanted == null
                || TypedNames.same(name, wanted)
                || TypedNames.same(ofPlace(location), wanted)
                || (location + "/").regionMatches(true, 0, wanted + "/", 0, wanted.length() + 1);
    }

    /** Call after the last row, if the warehouses' rows were added together. */
    void noteIfSeveral() {
        if (wanted == null && seen.size() > 1) {
            table.note("Several " + (column >= 0 ? "warehouses" : "locations") + " are added together, among them "
                    + names() + ". Pass --warehouse for one.");
        }
    }

    /** A sentence for the message when no row is left. */
    String hint() {
        return wanted == null || seen.isEmpty() ? "" : " Check --warehouse: the file has " + names() + ".";
    }

    /** Takes the unused column that holds the warehouse's name, whatever its header. */
    private boolean findColumn(String name) {
        if (table.header().isNamed(KnownColumns.WAREHOUSE)) {
            return false;
        }
        List<List<String>> rows = table.firstRows();
        int[] holding = Arrays.stream(table.header().unclaimed())
                .filter(other -> rows.stream().anyMatch(row -> TypedNames.same(row.get(other), name)))
                .toArray();
        // A number is too likely to turn up by chance.
        if (holding.length != 1 || !Double.isNaN(Table.roughNumber(name))) {
            return false;
        }
        table.header().take(KnownColumns.WAREHOUSE, holding[0]);
        return true;
    }

    /** A file that cannot be filtered must be known to hold that warehouse alone: by the mapping, or by its name. */
    private void checkAllOf(String name, TableSource source) {
        String file = source.name()
                .substring(
                        Math.max(source.name().lastIndexOf('/'), source.name().lastIndexOf('\\')) + 1);
        boolean inName = (" " + Vocabulary.words(file) + " ").contains(" " + Vocabulary.words(name) + " ");
        if (!inName && !table.header().isNamed(KnownColumns.WAREHOUSE)) {
            String field = table.sample().kind() + ".warehouse=";
            throw new InputException(source.name() + " has no warehouse column, so --warehouse cannot apply to it."
                    + " Name the column, as in --columns \"" + field + "Your header\". If all its rows are of "
                    + Table.quoted(name) + ", pass --columns \"" + field + "\".");
        }
        table.note("The file names no warehouse. All its rows are taken to be of " + Table.quoted(name) + ".");
    }

    private String names() {
        return seen.keySet().stream().limit(NAMED).map(Table::quoted).collect(Collectors.joining(", "));
    }
}
