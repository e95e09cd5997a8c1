package org.jointly.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointly.problem.InputException;

/**
 * The top of a table, for a person to say what its columns hold.
 *
 * @param kind the prefix of this kind of file in a mapping, such as "stock"
 * @param rows the first few, each as long as {@code headers}
 * @param mapped the column, counted from 0, that each field is taken from now
 * @param fields all that this kind of file can have
 */
public record TableSample(
        String file,
        String kind,
        List<String> headers,
        List<List<String>> rows,
        Map<String, Integer> mapped,
        List<String> fields) {
    private static final int ROWS = 5;

    public TableSample {
        headers = List.copyOf(headers);
        rows = rows.stream().map(List::copyOf).toList();
        mapped = Collections.unmodifiableMap(new LinkedHashMap<>(mapped));
        fields = List.copyOf(fields);
    }

    static TableSample of(TableSource source, TableKind kind, RowSource grid, Header header) throws IOException {
        return new TableSample(
                source.name(),
                kind.name(),
                header.titles(),
                rowsBelow(header, grid, ROWS).stream()
                        .map(row -> row.stream().map(RawRow::shown).toList())
                        .toList(),
                header.columnsByField(),
                kind.fields().stream().map(Field::name).toList());
    }

    /** The first rows that are not blank, cut or filled to the header's width. */
    static List<List<String>> rowsBelow(Header header, RowSource grid, int most) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (RowSource.Cursor cursor = grid.open()) {
            for (RawRow row = cursor.next(); row != null && rows.size() < most; row = cursor.next()) {
                if (row.number() > header.row() && row.firstFilled(0) >= 0) {
                    rows.add(IntStream.range(0, header.titles().size())
                            .mapToObj(row::text)
                            .map(text -> text.length() > 200 ? text.substring(0, 200) : text)
                            .toList());
                }
            }
        } catch (InputException brokenRow) {
            // The reading proper names the row. Those before it still show what the columns hold.
        }
        return rows;
    }
}
