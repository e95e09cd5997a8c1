package org.jointly.tables;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Finds a table in a file: the separator or sheet, and the row below any titles, that show the columns wanted. */
final class HeaderSearch {
    private static final int TITLES_SHOWN = 12;

    /** The table's place. */
    record TablePlace(RowSource grid, Header header) {}

    private final TableSource source;
    private final TableKind kind;
    private final ReadOptions options;
    private @Nullable Header likeliest;
    private @Nullable RowSource likeliestGrid;
    private long likeliestScore;

    private HeaderSearch(TableSource source, TableKind kind, ReadOptions options) {
        this.source = source;
        this.kind = kind;
        this.options = options;
    }

    static TablePlace find(TableSource source, TableKind kind, ReadOptions options) throws IOException {
        return new HeaderSearch(source, kind, options).find();
    }

    private TablePlace find() throws IOException {
        InputException firstFault = null;
        for (RowSource grid : source.grids(options, this::candidates)) {
            Header header = null;
            try {
                header = search(grid);
            } catch (InputException e) {
                // Quotes can look unbalanced under the wrong separator.
                firstFault = firstFault == null ? e : firstFault;
            }
            if (header != null && header.faults().isEmpty()) {
                return new TablePlace(grid, header);
            } else if (header != null) {
                throw stopped(
                        source.name() + ", row " + header.row() + ": "
                                + header.faults().get(0),
                        grid,
                        header);
            }
        }
        boolean recognised = likeliest != null && !likeliest.titlesByField().isEmpty();
        throw firstFault != null && !recognised ? firstFault : notFound();
    }

    private List<RowSource> candidates() throws IOException {
        if (source.size() > TableLimits.BYTES) {
            throw new InputException(source.name() + " is " + (source.size() >> 20) + " MB, but the limit is "
                    + (TableLimits.BYTES >> 20) + " MB. Export a shorter period, or fewer columns.");
        }
        String start = HexFormat.of().formatHex(source.head(4));
        if (start.equals("504b0304")) {
            return SheetRows.candidates(source, options);
        }
        if (start.equals("d0cf11e0")) {
            throw new InputException(source.name()
                    + " is an old .xls workbook, or one with a password. Save it as xlsx without one, or as CSV.");
        }
        if (start.startsWith("1f8b")) {
            throw new InputException(source.name() + " is compressed with gzip. Unpack it first.");
        }
        return DelimitedRows.candidates(source, options);
    }

    private @Nullable Header search(RowSource grid) throws IOException {
        try (RowSource.Cursor rows = grid.open()) {
            RawRow above = null;
            for (int i = 0; i < TableLimits.HEADER_ROWS; i++) {
                RawRow cells = rows.next();
                if (cells == null) {
                    break;
                }
                if (cells.size() > TableLimits.COLUMNS) {
                    throw new InputException(source.name() + ", row " + cells.number() + " has " + cells.size()
                            + " columns, but the limit is " + TableLimits.COLUMNS + ". Give one row a sale.");
                }
                RawRow stacked = above == null ? null : StackedHeader.join(above, cells);
                above = cells;
                Header header = new Header(stacked == null ? cells : stacked, kind, options);
                if (kind.complete().test(header)) {
                    return header;
                }
                remember(grid, header);
            }
        }
        return null;
    }

    /** Keeps the row with the most known headers, or failing that the most cells, to quote in the message. */
    private void remember(RowSource grid, Header header) {
        long filled = header.titles().stream().filter(title -> !title.isEmpty()).count();
        long score = (long) header.titlesByField().size() * TableLimits.COLUMNS + filled;
        if (score > likeliestScore) {
            likeliest = header;
            likeliestGrid = grid;
            likeliestScore = score;
        }
    }

    private InputException stopped(String message, RowSource grid, Header header) throws IOException {
        return new StoppedReadingException(message, TableSample.of(source, kind, grid, header), List.of());
    }

    private InputException notFound() throws IOException {
        if (likeliest == null || likeliestGrid == null) {
            return new InputException(source.name() + " is empty. It needs " + kind.needs() + ".");
        }
        String titles = likeliest.titles().stream()
                .limit(TITLES_SHOWN)
                .map(RawRow::shown)
                .collect(Collectors.joining(", ", "", likeliest.titles().size() > TITLES_SHOWN ? ", ..." : ""));
        Header closest = likeliest;
        String lacking = kind.fields().stream()
                .filter(field -> !closest.has(field))
                .map(Field::name)
                .findFirst()
                .orElse("sku");
        String remedy = closest.faults().isEmpty()
                ? "Rename the headers, or map yours, as in --columns \"" + lacking + "=Your header\"."
                : closest.faults().get(0);
        return stopped(
                source.name() + " needs a header row with " + kind.needs() + ", but row " + closest.row() + " has: "
                        + titles + ". " + remedy,
                likeliestGrid,
                closest);
    }
}
