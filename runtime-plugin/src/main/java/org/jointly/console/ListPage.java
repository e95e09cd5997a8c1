package org.jointly.console;

import java.util.List;
import java.util.function.BiFunction;
import org.jointly.engine.site.Page;

/**
 * Which part of a long list a page shows.
 *
 * @param number from 1
 */
record ListPage(int number, int size) {
    private static final int USUAL_SIZE = 50;
    private static final int LAST_NUMBER = 1_000_000;

    static ListPage of(Form query) {
        return of(query, USUAL_SIZE);
    }

    static ListPage of(Form query, int size) {
        return of(query, "page", size);
    }

    /** For a second list on one page, whose number goes by another name. */
    static ListPage named(Form query, String name) {
        return of(query, name, USUAL_SIZE);
    }

    private static ListPage of(Form query, String name, int size) {
        return new ListPage(query.has(name) ? (int) Math.max(1, Math.min(LAST_NUMBER, query.id(name))) : 1, size);
    }

    /** This part of a list that is in memory. */
    <T> Page<T> cut(List<T> all) {
        return read((offset, limit) ->
                new Page<>(all.stream().skip(offset).limit(limit).toList(), all.size(), offset, limit));
    }

    int offset() {
        return (number - 1) * size;
    }

    /** Reads this part by offset and limit, or the last part if the list has become shorter. */
    <T> Page<T> read(BiFunction<Integer, Integer, Page<T>> list) {
        Page<T> page = list.apply(offset(), size);
        boolean pastTheEnd = page.items().isEmpty() && page.total() > 0;
        return pastTheEnd ? list.apply((int) ((page.total() - 1) / size * size), size) : page;
    }
}
