package org.jointly.tables;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. Dates come out in ISO spelling, and formulas as their saved results. */
record SheetRows(TableSource source, int index, String name) implements RowSource {
    private static final int SHEETS_SEARCHED = 20;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DATE_LETTERS = Pattern.compile("[dDyY]");

    /** A spreadsheet keeps 15 digits; the rest of a stored number is binary noise. */
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    /** The named sheet, or else the visible ones. The first that shows a header is the right one. */
    static List<RowSource> candidates(TableSource source, ReadOptions options) {
        List<RowSource> grids = new ArrayList<>();
        List<String> names = new ArrayList<>();
        try {
            WorkbookCheck.check(source);
            try (ReadableWorkbook workbook = workbook(source)) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    names.add(RawRow.shown(sheet.getName()));
                    boolean wanted = options.sheet() == null
                            ? sheet.getVisibility() == SheetVisibility.VISIBLE
                            : sheet.getName().equalsIgnoreCase(options.sheet());
                    if (wanted && grids.size() < SHEETS_SEARCHED) {
                        grids.add(new SheetRows(source, sheet.getIndex(), sheet.getName()));
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(source, e);
        }
        if (grids.isEmpty() && names.size() == 1) {
            // One --sheet serves several files, and a workbook with a single sheet leaves no choice.
            return List.of(new SheetRows(source, 0, names.get(0)));
        }
        if (grids.isEmpty()) {
            throw new InputException(source.name() + " has no "
                    + (options.sheet() == null ? "visible sheet" : "sheet \"" + options.sheet() + "\"")
                    + ". Name one of " + names.subList(0, Math.min(names.size(), SHEETS_SEARCHED)) + " with --sheet.");
        }
        return grids;
    }

    @Override
    public String format() {
        return "xlsx, sheet \"" + RawRow.shown(name) + "\"";
    }

    @Override
    public Cursor open() throws IOException {
        ReadableWorkbook workbook = workbook(source);
        try {
            return new SheetCursor(
                    workbook,
                    workbook.getSheet(index).orElseThrow().openStream().iterator());
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw damaged(source, e);
        }
    }

    private static ReadableWorkbook workbook(TableSource source) throws IOException {
        ReadingOptions withFormats = new ReadingOptions(true, true);
        if (source.path().isPresent()) {
            return new ReadableWorkbook(source.path().get().toFile(), withFormats);
        }
        try (InputStream in = source.open()) {
            return new ReadableWorkbook(in, withFormats);
        }
    }

    /** The library reports a damaged workbook through many kinds of unchecked exception. */
    private static InputException damaged(TableSource source, Exception cause) {
        return cause instanceof InputException refusal
                ? refusal
                : new InputException(
                        source.name() + " is a zip file but not a complete xlsx workbook: it is cut short, damaged"
                                + " or of another kind. Save the table again as xlsx or CSV.",
                        cause);
    }

    private final class SheetCursor implements Cursor {
        private final ReadableWorkbook workbook;
        private final Iterator<Row> rows;
        private final Map<String, Boolean> dateFormats = new HashMap<>();

        SheetCursor(ReadableWorkbook workbook, Iterator<Row> rows) {
            this.workbook = workbook;
            this.rows = rows;
        }

        @Override
        public @Nullable RawRow next() {
            try {
                return rows.hasNext() ? cells(rows.next()) : null;
            } catch (RuntimeException e) {
                throw damaged(source, e);
            }
        }

        @Override
        public void close() throws IOException {
            workbook.close();
        }

        private RawRow cells(Row row) {
            String[] texts = new String[row.getCellCount()];
            BitSet exact = new BitSet();
            for (int column = 0; column < texts.length; column++) {
                Cell cell = row.getCell(column);
                if (cell == null) {
                    texts[column] = "";
                } else if (cell.getValue() instanceof BigDecimal number) {
                    boolean date = isDate(cell) && number.doubleValue() >= 1 && number.doubleValue() < 1e6;
                    texts[column] = date ? cell.asDate().toLocalDate().toString() : spelled(number, cell);
                    exact.set(column, !date);
                } else if (cell.getType() == CellType.ERROR) {
                    texts[column] = cell.getRawValue() == null ? "#ERROR" : cell.getRawValue();
                } else {
                    texts[column] = cell.getText();
                }
            }
            return new RawRow(row.getRowNum(), texts, exact);
        }

        private boolean isDate(Cell cell) {
            Integer id = cell.getDataFormatId();
            if (id != null && ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31))) {
                return true;
            }
            String format = cell.getDataFormatString();
            return format != null
                    && dateFormats.computeIfAbsent(
                            format,
                            key -> DATE_LETTERS
                                    .matcher(FORMAT_LITERALS.matcher(key).replaceAll(""))
                                    .find());
        }

        /** As the sheet shows it where that matters: a code formatted as 00000 keeps its zeros. */
        private String spelled(BigDecimal number, Cell cell) {
            if (Math.abs((long) number.scale()) > 100) {
                return number.toString();
            }
            String text = number.round(SPREADSHEET_DIGITS).stripTrailingZeros().toPlainString();
            String format = cell.getDataFormatString();
            boolean padded = format != null
                    && format.length() > text.length()
                    && format.chars().allMatch(c -> c == '0')
                    && text.chars().allMatch(Character::isDigit);
            return padded && format != null ? format.substring(text.length()) + text : text;
        }
    }
}
