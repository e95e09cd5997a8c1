package org.jointly.tables;

import java.util.List;
import java.util.function.Predicate;

/**
 * What a reader expects of a table.
 *
 * @param name such as "demand", the prefix that limits a pair in {@code --columns} to this kind
 * @param fields the first of them names a row in messages
 * @param complete whether a row has enough of the fields to be the header
 * @param needs the required columns in words, for the message when no header is found
 */
public record TableKind(String name, List<Field> fields, Predicate<Header> complete, String needs) {
    public TableKind {
        fields = List.copyOf(fields);
    }
}
