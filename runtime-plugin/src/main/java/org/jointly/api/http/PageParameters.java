package org.jointly.api.http;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Which page of a list is asked for. The values are taken as text, so that a wrong one gets a clear refusal. */
public final class PageParameters {
    public static final int DEFAULT_LIMIT = 100;
    static final int MAX_LIMIT = 500;

    @QueryParam("offset")
    private @Nullable String offset;

    @QueryParam("limit")
    private @Nullable String limit;

    public int offset() {
        return offset == null ? 0 : number("offset", offset, 0, 999_999_999);
    }

    public int limit() {
        return limit == null ? DEFAULT_LIMIT : number("limit", limit, 1, MAX_LIMIT);
    }

    public <T> Page<T> of(List<T> items, long total) {
        return new Page<>(items, total, offset(), limit());
    }

    /** A query parameter as a whole number in a range. */
    public static int number(String name, String text, int min, int max) {
        int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (value < min || value > max) {
            throw new InputException(
                    "%s is '%s', but must be a whole number from %d to %d.".formatted(name, text, min, max));
        }
        return value;
    }
}
