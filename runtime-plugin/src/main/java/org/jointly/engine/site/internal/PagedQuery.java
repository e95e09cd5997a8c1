package org.jointly.engine.site.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** A filtered query, read a page at a time. Users' text is only ever bound, never part of the SQL. */
public final class PagedQuery {
    private final String tables;
    private final List<String> conditions = new ArrayList<>(List.of("TRUE"));
    private final Map<String, Object> values = new HashMap<>();

    private PagedQuery(String tables) {
        this.tables = tables;
    }

    public static PagedQuery of(String tables) {
        return new PagedQuery(tables);
    }

    public static void requireRange(int offset, int limit) {
        if (offset < 0) {
            throw new InputException("offset is " + offset + ", but cannot be negative. The first page starts at 0.");
        }
        if (limit < 1 || limit > Page.MAX_LIMIT) {
            throw new InputException("limit is " + limit + ", but must be from 1 to " + Page.MAX_LIMIT + ".");
        }
    }

    public PagedQuery where(String condition) {
        conditions.add("(" + condition + ")");
        return this;
    }

    /** Keeps the rows whose column has the value, or all rows when it is null. */
    public PagedQuery equal(String column, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        return where(column + " = " + bound(value instanceof String text ? Phrases.typed("filter", text) : value));
    }

    /** Leaves out the rows whose column has the value, or none when it is null. */
    public PagedQuery differing(String column, @Nullable String value) {
        return value == null ? this : where(column + " <> " + bound(Phrases.typed("filter", value)));
    }

    /** Both ends are included. */
    public PagedQuery between(String column, Object first, Object last) {
        return where(column + " BETWEEN " + bound(first) + " AND " + bound(last));
    }

    /** Keeps the rows whose text holds every word of the search, in any letter case. */
    public PagedQuery matching(String text, String search) {
        return matchingLowerCase("LOWER(" + text + ")", search);
    }

    /** As {@link #matching}, for text that is in lower case already. */
    public PagedQuery matchingLowerCase(String text, String search) {
        Phrases.typed("search", search)
                .toLowerCase(Locale.ROOT)
                .replace(' ', '\n')
                .lines()
                .filter(word -> !word.isEmpty())
                .forEach(word -> where("POSITION(" + bound(word) + " IN " + text + ") > 0"));
        return this;
    }

    public <T> Page<T> page(Handle handle, String columns, String order, RowMapper<T> mapper, int offset, int limit) {
        requireRange(offset, limit);
        String from = " FROM " + tables + " WHERE " + String.join(" AND ", conditions);
        long total = handle.createQuery("SELECT COUNT(*)" + from)
                .bindMap(values)
                .mapTo(Long.class)
                .one();
        List<T> items = handle.createQuery(
                        "SELECT " + columns + from + " ORDER BY " + order + " LIMIT :limit OFFSET :offset")
                .bindMap(values)
                .bind("limit", limit)
                .bind("offset", offset)
                .map(mapper)
                .list();
        return new Page<>(items, total, offset, limit);
    }

    private String bound(Object value) {
        String name = "value" + values.size();
        values.put(name, value);
        return ":" + name;
    }
}
