package org.jointly.tables;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of a text file, settled by one pass over all of it. The same pass refuses a file with too many lines
 * before any is parsed.
 *
 * @param markLength bytes of the byte-order mark
 * @param guessed whether letters beyond ASCII may be wrong: the code page is a guess, or some bytes do not fit it
 */
record TextEncoding(Charset charset, int markLength, boolean guessed) {
    static final char UNDECODED = '\uFFFD';

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 400;
    private static final int WIDEST_PADDING = 255;

    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<ByteOrderMark> MARKS = List.of(
            new ByteOrderMark("efbbbf", UTF_8),
            new ByteOrderMark("fffe0000", Charset.forName("UTF-32LE")),
            new ByteOrderMark("0000feff", Charset.forName("UTF-32BE")),
            new ByteOrderMark("fffe", UTF_16LE),
            new ByteOrderMark("feff", UTF_16BE));

    private record ByteOrderMark(String hex, Charset charset) {}

    /** What one pass found: characters beyond ASCII that decoded, and byte sequences that did not. */
    private record DecodedCounts(long sound, long broken) {}

    static TextEncoding of(TableSource source, @Nullable Charset given) throws IOException {
        TextEncoding declared = declared(source.head(SNIFFED_BYTES), given);
        TextEncoding first = declared == null ? new TextEncoding(UTF_8, 0, false) : declared;
        DecodedCounts count = first.scan(source);
        if (count.broken() == 0) {
            return first;
        }
        // Text in a code page is hardly ever valid UTF-8 by chance, so mostly valid UTF-8 has only stray bytes.
        boolean strayBytes = declared != null || count.sound() >= count.broken();
        return strayBytes
                ? new TextEncoding(first.charset, first.markLength, true)
                : new TextEncoding(WESTERN, 0, true);
    }

    /** Bytes that do not decode become U+FFFD. */
    Reader open(TableSource source) throws IOException {
        InputStream in = source.open();
        try {
            in.skipNBytes(markLength);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return new InputStreamReader(in, charset);
    }

    private static @Nullable TextEncoding declared(byte[] head, @Nullable Charset given) {
        String start = HexFormat.of().formatHex(Arrays.copyOf(head, Math.min(4, head.length)));
        for (ByteOrderMark mark : MARKS) {
            if (start.startsWith(mark.hex())) {
                return new TextEncoding(mark.charset(), mark.hex().length() / 2, false);
            }
        }
        if (given != null) {
            return new TextEncoding(given, 0, false);
        }
        // Digits and separators in UTF-16 leave every other byte zero.
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 8 + 4 * Math.min(zeros[0], zeros[1])) {
            return new TextEncoding(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE, 0, false);
        }
        return null;
    }

    private DecodedCounts scan(TableSource source) throws IOException {
        char[] buffer = new char[1 << 16];
        long lines = 0;
        int lineLength = 0;
        char previous = '\n';
        int nulRun = 0;
        long sound = 0;
        long broken = 0;
        try (Reader reader = open(source)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char c = buffer[i];
                    lineLength++;
                    if (c == '\r' || c == '\n') {
                        lines += c == '\n' && previous == '\r' ? 0 : 1;
                        lineLength = 0;
                    } else if (c >= 0x80) {
                        broken += c == UNDECODED ? 1 : 0;
                        sound += c == UNDECODED ? 0 : 1;
                    } else if (c < '\t' && isBinary(c, previous, nulRun)) {
                        throw new InputException(source.name() + " is not a table: line " + (lines + 1)
                                + " holds binary data. Give a CSV, TSV or xlsx file.");
                    }
                    nulRun = c == 0 ? nulRun + 1 : 0;
                    previous = c;
                }
                checkLimits(source, lines, lineLength);
            }
        }
        return new DecodedCounts(sound, broken);
    }

    /** Fixed-width exports pad a cell with NULs. A crash leaves longer runs of them, and a binary file other codes. */
    private static boolean isBinary(char control, char previous, int nulRun) {
        return control == 0 ? previous == '\n' || nulRun >= WIDEST_PADDING : previous == 0;
    }

    private static void checkLimits(TableSource source, long lines, int lineLength) {
        if (lines > TableLimits.ROWS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s has more than %,d rows, which is the limit. Export a shorter period, or weekly totals.",
                    source.name(),
                    TableLimits.ROWS));
        }
        if (lineLength > TableLimits.ROW_LENGTH) {
            throw DelimitedRows.rowTooLong(source, lines + 1);
        }
    }
}
