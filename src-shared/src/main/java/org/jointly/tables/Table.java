package org.jointly.tables;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the rows of data in a file, one in memory at a time. It passes over blank rows, totals and notes, and
 * keeps the account of them that {@link #reading} returns.
 */
public final class Table implements AutoCloseable {
    /** The note in a reading whose {@link #encodingGuessed encoding is a guess}. */
    public static final String ENCODING_GUESSED = "The encoding is a best guess. If names look wrong, pass --encoding.";

    /** Western words have an accent here and there. A run of them is another alphabet in the wrong code page. */
    private static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7f]{3}|" + TextEncoding.UNDECODED);

    private static final int DOUBTS_IN_WORDS = 6;
    private static final int CELLS_AHEAD = 20_000;

    private final TableSource source;
    private final TableKind kind;
    private final ReadOptions options;
    private final RowSource grid;
    private final Header header;
    private final Field key;
    private final int keyColumn;
    private final int width;
    private final RowFilter filter;
    private final NumberReader numbers;
    private final DateReader dates;
    private final RowSource.Cursor cursor;
    private final LeftOutRows leftOut = new LeftOutRows();
    private final IdentityHashMap<ColumnRules.ColumnRule, Set<String>> valuesMet = new IdentityHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private RawRow row = new RawRow(0, new String[0]);
    private @Nullable RawRow following;
    private @Nullable List<List<String>> firstRows;
    private boolean started;
    private long rows;
    private long rowsOfOtherWidth;

    private Table(TableSource source, TableKind kind, ReadOptions options) throws IOException {
        this.source = source;
        this.kind = kind;
        this.options = options;
        HeaderSearch.TablePlace found = HeaderSearch.find(source, kind, options);
        grid = found.grid();
        header = found.header();
        key = kind.fields().stream()
                .filter(header::has)
                .findFirst()
                .orElse(kind.fields().get(0));
        keyColumn = Math.max(0, header.column(key));
        width = header.titles().size();
        filter = new RowFilter(header, keyColumn);
        numbers = new NumberReader(grid, header, kind, options.decimalMark(), notes::add);
        dates = new DateReader(options, notes::add);
        if (grid.encodingGuessed()) {
            notes.add(ENCODING_GUESSED);
        }
        cursor = grid.open();
    }

    /** Finds the table in the file, and stands before its first row. */
    public static Table open(TableSource source, TableKind kind, ReadOptions options) {
        try {
            return new Table(source, kind, options);
        } catch (IOException e) {
            throw TableSource.unreadable(source.name(), e);
        }
    }

    public Header header() {
        return header;
    }

    /** Moves to the next row of data, if there is one. */
    public boolean next() {
        if (!started) {
            following = nextFilled();
            started = true;
        }
        while (following != null) {
            row = following;
            following = nextFilled();
            rows++;
            String reason = filter.reason(row, following);
            if (reason == null) {
                rowsOfOtherWidth += row.size() == width ? 0 : 1;
                return true;
            }
            leftOut.add(reason, String.valueOf(row.number()), () -> "row " + row.number());
        }
        return false;
    }

    /** The top of the table, wherever the cursor stands. */
    public TableSample sample() {
        try {
            return TableSample.of(source, kind, grid, header);
        } catch (IOException e) {
            throw TableSource.unreadable(source.name(), e);
        }
    }

    /** As many of the first rows as it takes to tell a column by its values. The cursor does not move. */
    public List<List<String>> firstRows() {
        try {
            if (firstRows == null) {
                firstRows = List.copyOf(TableSample.rowsBelow(header, grid, Math.max(1, CELLS_AHEAD / width)));
            }
            return firstRows;
        } catch (IOException e) {
            throw TableSource.unreadable(source.name(), e);
        }
    }

    /**
     * Ends the reading if there are doubts.
     *
     * @throws StoppedReadingException unless there are none
     */
    public void stopOn(List<ColumnDoubt> doubts) {
        if (!doubts.isEmpty()) {
            String message = doubts.stream()
                    .limit(DOUBTS_IN_WORDS)
                    .map(doubt -> doubt.inWords(kind.name()))
                    .collect(Collectors.joining(
                            " ",
                            source.name() + ": ",
                            doubts.size() > DOUBTS_IN_WORDS ? " More columns are in doubt." : ""));
            throw new StoppedReadingException(message, sample(), doubts);
        }
    }

    /** Why the mapping's {@code keep} rules leave this row out, or null if they do not. */
    public @Nullable String whyNotKept() {
        for (Map.Entry<Integer, List<ColumnRules.ColumnRule>> rules :
                header.filters().entrySet()) {
            String cell = text(rules.getKey());
            if (rules.getValue().stream().anyMatch(rule -> rule.verb().equals(ColumnRules.KEEP))
                    && rules.getValue().stream().noneMatch(rule -> lists(rule, cell))) {
                return "not a chosen value of " + quoted(header.titles().get(rules.getKey()));
            }
        }
        return null;
    }

    /** Whether one of the mapping's {@code returns} rules lists this row. */
    public boolean isListedAsReturn() {
        for (Map.Entry<Integer, List<ColumnRules.ColumnRule>> rules :
                header.filters().entrySet()) {
            for (ColumnRules.ColumnRule rule : rules.getValue()) {
                if (rule.verb().equals(ColumnRules.RETURNS) && lists(rule, text(rules.getKey()))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What a cell would be as a number, under either decimal mark, or NaN. For judging a column, not reading it. */
    public static double roughNumber(String text) {
        NumberSpelling spelling = NumberSpelling.of(text.endsWith("%") ? text.substring(0, text.length() - 1) : text);
        return Double.isNaN(spelling.withPoint()) ? spelling.withComma() : spelling.withPoint();
    }

    /** The earliest day that a cell could be, or null. For judging a column, not reading it. */
    public static @Nullable LocalDate roughDate(String text) {
        DateSpelling spelling = DateSpelling.of(text);
        return spelling == null
                ? null
                : Stream.of(spelling.dmy(), spelling.mdy())
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null);
    }

    /** The month in a cell that names no day, or null. */
    public static @Nullable YearMonth month(String text) {
        return MonthSpelling.of(text);
    }

    public boolean isLastRow() {
        return following == null;
    }

    /**
     * Refuses the row if its cells do not line up with the header.
     *
     * @throws BadRowException if it has too many cells, or is the last and the only one with too few
     */
    public void checkShape() {
        if (!grid.cellsCanShift()) {
            return;
        }
        if (row.firstFilled(width) >= 0) {
            throw bad(
                    "the row has " + row.size() + " cells, but the header has " + width,
                    "Put quotes around any cell that holds the separator, such as \"1,234\".");
        }
        if (row.size() < width && isLastRow() && rowsOfOtherWidth == 1 && rows > 2) {
            throw bad(
                    "the last row has only " + row.size() + " of " + width + " cells",
                    "The file may be cut short: export it again.");
        }
    }

    /** The text in a column of this row. Empty for column -1, which is where absent fields are. */
    public String text(int column) {
        return row.text(column);
    }

    public String text(Field field) {
        return row.text(header.column(field));
    }

    /** As {@link #text}, for text that must be matched letter for letter with other files. */
    public String code(int column) {
        String code = text(column);
        if (grid.encodingGuessed() && GARBLED.matcher(code).find()) {
            throw new InputException(place() + ": the code is garbled, because the file's encoding cannot be told."
                    + " Name it, such as --encoding windows-1251, or save the file as UTF-8.");
        }
        return code;
    }

    /** Whether letters beyond ASCII may have been decoded wrongly. */
    public boolean encodingGuessed() {
        return grid.encodingGuessed();
    }

    /**
     * The finite number in a column. A percent sign divides it by 100.
     *
     * @param label what messages call the column
     * @throws BadRowException if the cell holds no number
     */
    public double number(int column, String label) {
        return number(text(column), row.isExactNumber(column), column, label);
    }

    /** One of several numbers in the field's cell, read with the table's decimal mark. */
    public double numberWithin(Field field, String part) {
        return number(part, false, header.column(field), "a figure in " + field.name());
    }

    private double number(String text, boolean exact, int column, String label) {
        boolean percent = text.endsWith("%");
        double value;
        try {
            value = exact
                    ? Double.parseDouble(text)
                    : numbers.read(percent ? text.substring(0, text.length() - 1) : text, column);
        } catch (InputException ambiguous) {
            throw new InputException(place() + ": " + label + " " + ambiguous.getMessage(), ambiguous);
        } catch (IOException e) {
            throw TableSource.unreadable(source.name(), e);
        }
        if (!Double.isFinite(value)) {
            DecimalMark given = options.decimalMark();
            throw bad(
                    label + " is " + quoted(text) + ", but must be a number",
                    given == null
                            ? "Give digits, such as 12 or 0.5."
                            : "Give digits with a decimal " + given.word() + ", as --decimal says.");
        }
        // Adding zero turns -0.0 into 0.0.
        return (percent ? value / 100 : value) + 0.0;
    }

    public double number(Field field) {
        return number(header.column(field), field.name());
    }

    /** The field's number, or {@code otherwise} when the cell is empty or the column absent. */
    public double number(Field field, double otherwise) {
        return text(field).isEmpty() ? otherwise : number(field);
    }

    /**
     * The field's date in the site's time zone. A week gives its Monday.
     *
     * @throws BadRowException if the cell holds no date
     */
    public LocalDate date(Field field) {
        LocalDate day = dateOrNull(field);
        if (day == null) {
            throw bad(
                    field.name() + " is " + quoted(text(field)) + ", but must be a date",
                    "Give a day such as 2026-03-04, or a week such as 2026-W10, from 1970 to 2100.");
        }
        return day;
    }

    /** As {@link #date(Field)}, but null where that would refuse the row. */
    public @Nullable LocalDate dateOrNull(Field field) {
        int column = header.column(field);
        return date(text(column), () -> searchDateOrder(column));
    }

    /** The date in the title of one of the header's {@link Header#dateColumns date columns}. */
    public LocalDate dateOfColumn(int column) {
        String title = header.titles().get(column);
        LocalDate day = date(
                title,
                () -> header.titles().stream()
                        .map(Table::provenOrder)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
        if (day == null) {
            throw new InputException(source.name() + ", column " + (column + 1) + ": the header " + quoted(title)
                    + " is no date in this order of day, month and year. Pass the --date-order that fits.");
        }
        return day;
    }

    /** A refusal of this row, for the caller to throw. */
    public BadRowException bad(String fault, String remedy) {
        return new BadRowException(place(), fault, remedy);
    }

    /** A refusal of this row for a reason that names no place, for the caller to throw. */
    public BadRowException bad(InputException refusal) {
        String[] sentences = refusal.getMessage().split("\\. ", 2);
        return bad(sentences[0], sentences.length > 1 ? sentences[1] : "");
    }

    /** The file and row, and the row's item. */
    public String place() {
        return row.number() == 0 ? source.name() + ", row " + header.row() : source.name() + ", " + rowName();
    }

    /** Counts this row as left out. */
    public void leaveOut(String reason) {
        leftOut.add(reason, row.text(keyColumn), this::rowName);
    }

    /** Counts this row as left out because of a fault in it. */
    public void leaveOut(BadRowException fault) {
        leftOut.add("unreadable", String.valueOf(row.number()), () -> rowName() + ", where " + fault.fault());
    }

    /** Adds a sentence to the reading, once. */
    public void note(String note) {
        notes.add(note);
    }

    /** The account of the rows seen so far. */
    public Reading reading(String layout) {
        header.filters().values().stream().flatMap(List::stream).forEach(this::noteValuesNotMet);
        return new Reading(
                source.name(),
                grid.format(),
                layout,
                header.row(),
                header.titlesByField(),
                rows,
                rows - leftOut.total(),
                leftOut.leftOut(),
                new ArrayList<>(notes),
                header.unusedTitles());
    }

    /** Text from a file as a message should show it: in quotes, short, and on one line. */
    public static String quoted(String text) {
        return text.isEmpty() ? "empty" : "\"" + RawRow.shown(text) + "\"";
    }

    @Override
    public void close() {
        try {
            cursor.close();
        } catch (IOException e) {
            throw TableSource.unreadable(source.name(), e);
        }
    }

    private boolean lists(ColumnRules.ColumnRule rule, String cell) {
        Set<String> met = valuesMet.computeIfAbsent(rule, key -> new HashSet<>());
        String value = rule.listing(cell);
        if (value != null) {
            met.add(value);
        }
        return value != null;
    }

    /** A misspelt value would leave sales out, or count returns as sales. */
    private void noteValuesNotMet(ColumnRules.ColumnRule rule) {
        Set<String> met = valuesMet.get(rule);
        rule.values().stream()
                .filter(value -> met != null && !met.contains(value))
                .forEach(value -> note("The mapping lists " + quoted(value) + " under " + quoted(rule.title())
                        + ", but no row has it. If some should, check its spelling."));
    }

    private String rowName() {
        String name = row.text(keyColumn);
        return "row " + row.number() + (name.isEmpty() ? "" : " (" + key.name() + " " + RawRow.shown(name) + ")");
    }

    private @Nullable RawRow nextFilled() {
        try {
            RawRow cells = cursor.next();
            while (cells != null && (cells.number() <= header.row() || cells.firstFilled(0) < 0)) {
                cells = cursor.next();
            }
            return cells;
        } catch (IOException e) {
            throw TableSource.unreadable(source.name(), e);
        }
    }

    private @Nullable LocalDate date(String text, DateReader.OrderEvidence evidence) {
        try {
            return dates.read(text, evidence);
        } catch (InputException ambiguous) {
            throw new InputException(place() + ": the date " + ambiguous.getMessage(), ambiguous);
        } catch (IOException e) {
            throw TableSource.unreadable(source.name(), e);
        }
    }

    private @Nullable DateOrder searchDateOrder(int column) throws IOException {
        try (RowSource.Cursor again = grid.open()) {
            for (RawRow cells = again.next(); cells != null; cells = again.next()) {
                DateOrder proven = cells.number() > header.row() ? provenOrder(cells.text(column)) : null;
                if (proven != null) {
                    return proven;
                }
            }
            return null;
        }
    }

    private static @Nullable DateOrder provenOrder(String text) {
        DateSpelling spelling = DateSpelling.of(text);
        return spelling == null ? null : spelling.proves();
    }
}
