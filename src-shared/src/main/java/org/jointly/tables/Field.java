package org.jointly.tables;

import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a reader looks for.
 *
 * @param headers the headers it goes by, best first, as {@link Header#key} spells them
 * @param shared whether other kinds of file have it too, so that a header named in {@code --columns} may be absent
 */
public record Field(String name, List<String> headers, boolean numeric, boolean shared) {

    public Field {
        headers = List.copyOf(headers);
    }

    /** A field found under its own name or any of the {@code |}-separated headers. */
    public static Field text(String name, String otherHeaders) {
        List<String> headers = Stream.of((name + "|" + otherHeaders).split("\\|"))
                .map(Header::key)
                .toList();
        return new Field(name, headers, false, false);
    }

    public static Field number(String name, String otherHeaders) {
        return new Field(name, text(name, otherHeaders).headers(), true, false);
    }

    public Field inSeveralFiles() {
        return new Field(name, headers, numeric, true);
    }
}
