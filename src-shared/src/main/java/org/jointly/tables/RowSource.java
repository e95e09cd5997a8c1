package org.jointly.tables;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One way to see a file as rows: a text file split at one separator, or one sheet of a workbook. */
interface RowSource {

    /** The format in words. */
    String format();

    /** Starts again from the first row. Several cursors may be open at once. */
    Cursor open() throws IOException;

    /** Whether commas part the cells, which programs do only where the decimal mark is a point. */
    default boolean commaSeparated() {
        return false;
    }

    /** Whether letters beyond ASCII may have been decoded wrongly. */
    default boolean encodingGuessed() {
        return false;
    }

    /** Whether a separator inside a cell that lacks quotes can push the later cells sideways. */
    default boolean cellsCanShift() {
        return false;
    }

    /** Rows in the order of the file. */
    interface Cursor extends Closeable {
        /** The next row, or null at the end. */
        @Nullable
        RawRow next() throws IOException;
    }
}
