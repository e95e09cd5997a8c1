package org.jointly.tables;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** A text file split at one separator. */
record DelimitedRows(TableSource source, TextEncoding encoding, char separator, String style) implements RowSource {

    /** One grid for each separator in use. The one that shows a header is the right one. */
    static List<RowSource> candidates(TableSource source, ReadOptions options) throws IOException {
        TextEncoding encoding = TextEncoding.of(source, options.encoding());
        return List.of(
                new DelimitedRows(source, encoding, ',', "CSV, commas"),
                new DelimitedRows(source, encoding, ';', "CSV, semicolons"),
                new DelimitedRows(source, encoding, '\t', "TSV"),
                new DelimitedRows(source, encoding, '|', "CSV, bars"));
    }

    static InputException rowTooLong(TableSource source, long row) {
        return new InputException(String.format(
                Locale.ROOT,
                "%s, row %d is longer than %,d characters, which is the limit. Look there for a quote that is never"
                        + " closed, and check that the file is a table.",
                source.name(),
                row,
                TableLimits.ROW_LENGTH));
    }

    @Override
    public String format() {
        return style + ", " + encoding.charset().name();
    }

    @Override
    public boolean commaSeparated() {
        return separator == ',';
    }

    @Override
    public boolean encodingGuessed() {
        return encoding.guessed();
    }

    @Override
    public boolean cellsCanShift() {
        return true;
    }

    @Override
    public Cursor open() throws IOException {
        return new TextCursor(encoding.open(source));
    }

    /** Also the parser's input, so that it can stop an open quote from drawing the whole file into one cell. */
    private final class TextCursor extends FilterReader implements Cursor {
        private final Iterator<CSVRecord> records;
        private long row;
        private long charsInRow;

        TextCursor(Reader text) throws IOException {
            super(text);
            records = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(separator != '\t')
                    .setTrailingData(true)
                    .get()
                    .parse(this)
                    .iterator();
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (charsInRow > TableLimits.ROW_LENGTH) {
                throw rowTooLong(source, row);
            }
            int count = super.read(buffer, offset, length);
            charsInRow += count;
            return count;
        }

        @Override
        public @Nullable RawRow next() throws IOException {
            row++;
            charsInRow = 0;
            try {
                return records.hasNext() ? new RawRow(row, records.next().values()) : null;
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw new InputException(
                            source.name() + ", row " + row + ": a quote is opened and never closed, so the file may"
                                    + " be cut short. Close the quote, or export the file again.",
                            e);
                }
                throw new IOException(e.getMessage(), e);
            }
        }
    }
}
