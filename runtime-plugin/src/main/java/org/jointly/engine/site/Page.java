package org.jointly.engine.site;

import java.util.List;

/**
 * A part of a long list.
 *
 * @param total the length of the whole list
 */
public record Page<T>(List<T> items, long total, int offset, int limit) {
    /** The most that one page holds. */
    public static final int MAX_LIMIT = 1000;

    public Page {
        items = List.copyOf(items);
    }
}
