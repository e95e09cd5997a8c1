package org.jointly.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table. On meeting one such as 1,234 it looks through the file for what settles it. */
final class NumberReader {
    /** Columns that no field reads still show the file's decimal mark, if they hold money or quantities. */
    private static final Pattern NUMERIC_TITLE =
            Pattern.compile("price|cost|amount|value|rate|total|qty|quantity|preis|betrag|wert|prix|montant|precio");

    /** Rows in which to look for a contradiction, once a mark has shown itself. */
    private static final int ROWS_COMPARED = 10_000;

    private static final int REMEMBERED = 1 << 14;

    private final RowSource grid;
    private final Header header;
    private final int[] witnesses;
    private final @Nullable DecimalMark given;
    private final Consumer<String> notes;
    private final Map<Integer, Set<DecimalMark>> shownByColumn = new HashMap<>();
    private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    private final Map<String, NumberSpelling> remembered = new HashMap<>();
    private boolean searched;

    NumberReader(RowSource grid, Header header, TableKind kind, @Nullable DecimalMark given, Consumer<String> notes) {
        this.grid = grid;
        this.header = header;
        this.given = given;
        this.notes = notes;
        boolean[] text = new boolean[header.titles().size()];
        boolean[] numeric = new boolean[text.length];
        for (Field field : kind.fields()) {
            if (header.has(field)) {
                (field.numeric() ? numeric : text)[header.column(field)] = true;
            }
        }
        // With no numeric field the layout is wide, and every other column holds quantities.
        boolean wide = IntStream.range(0, text.length).noneMatch(column -> numeric[column]);
        witnesses = IntStream.range(0, text.length)
                .filter(column -> !text[column])
                .filter(column -> wide
                        || numeric[column]
                        || NUMERIC_TITLE
                                .matcher(Header.key(header.titles().get(column)))
                                .find())
                .toArray();
    }

    /** The value of a cell's text, or NaN if it is no number. */
    double read(String text, int column) throws IOException {
        if (remembered.size() == REMEMBERED) {
            remembered.clear();
        }
        NumberSpelling spelling = remembered.computeIfAbsent(text, NumberSpelling::of);
        if (given != null) {
            return spelling.under(given);
        }
        if (spelling.ambiguous()) {
            return spelling.under(settle(text, spelling, column));
        }
        return Double.isNaN(spelling.withPoint()) ? spelling.withComma() : spelling.withPoint();
    }

    private DecimalMark settle(String text, NumberSpelling spelling, int column) throws IOException {
        if (!searched) {
            search();
            searched = true;
        }
        Set<DecimalMark> marks = shownByColumn.getOrDefault(column, shown);
        if (marks.isEmpty() && grid.commaSeparated() && text.indexOf('.') >= 0) {
            return DecimalMark.POINT;
        }
        if (marks.size() != 1) {
            throw new InputException("\"" + text + "\" is ambiguous: it is " + plain(spelling.withPoint())
                    + " if the decimal mark is a point, and " + plain(spelling.withComma())
                    + " if it is a comma, and the file shows " + (marks.isEmpty() ? "neither" : "both")
                    + " elsewhere. Pass --decimal point or --decimal comma.");
        }
        DecimalMark mark = marks.iterator().next();
        if (mark == DecimalMark.COMMA || text.indexOf(',') >= 0) {
            notes.accept("The decimal mark is a " + mark.word() + ", going by the file's other numbers.");
        }
        return mark;
    }

    private void search() throws IOException {
        try (RowSource.Cursor rows = grid.open()) {
            for (RawRow row = rows.next(); row != null; row = rows.next()) {
                if (row.number() > ROWS_COMPARED && !shown.isEmpty()) {
                    return;
                }
                for (int i = 0; i < witnesses.length && row.number() > header.row(); i++) {
                    int column = witnesses[i];
                    DecimalMark mark = row.isExactNumber(column)
                            ? null
                            : NumberSpelling.of(row.text(column).replace("%", ""))
                                    .proves();
                    if (mark != null) {
                        shown.add(mark);
                        shownByColumn
                                .computeIfAbsent(column, key -> EnumSet.noneOf(DecimalMark.class))
                                .add(mark);
                    }
                }
            }
        }
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
