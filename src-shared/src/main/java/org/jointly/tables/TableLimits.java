package org.jointly.tables;

/** The sizes past which a table is refused. Any table within them is read in a 512 MB heap. */
public final class TableLimits {
    /** A text file, or an xlsx workbook once unpacked. */
    public static final long BYTES = 1L << 30;

    /** A table that arrives as a stream, and so is held in memory. */
    public static final int BUFFERED_BYTES = 64 << 20;

    public static final int ROWS = 10_000_000;
    public static final int COLUMNS = 16_384;

    /** Characters in one row. */
    static final int ROW_LENGTH = 1 << 20;

    /** Rows searched for the header. */
    static final int HEADER_ROWS = 50;

    private TableLimits() {}
}
