package org.jointly.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableLimits;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that are too large, cut short or built to exhaust memory. */
class HostileTablesTest {
    private static final String HEADER = "sku,date,quantity\n";
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @Test
    void oversizedFileIsRefusedByItsSizeAlone(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(TableLimits.BYTES + 1);
        }
        assertRefused(TableSource.of(file), "the limit is 1024 MB");
    }

    @Test
    void endlessStreamIsCutOffAtTheLimit() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> TableSource.of("upload", endless)).hasMessageContaining("over 64 MB");
    }

    @Test
    void tooManyRowsColumnsOrItemsAreRefused() {
        assertRefused(HEADER + "\n".repeat(TableLimits.ROWS), "more than 10,000,000 rows");
        assertRefused("x,".repeat(20_000), "the limit is 16384");
        String items = IntStream.range(0, 5_001).mapToObj(i -> i + ",1,1,9\n").collect(Collectors.joining());
        assertThatThrownBy(() -> Samples.items("sku,unit_cost,holding_cost,backlog_cost\n" + items))
                .hasMessageContaining("more than 5000 items");
    }

    @Test
    void endlessLineOrOpenQuoteCannotFillMemory() {
        assertRefused(HEADER + "x".repeat(2 << 20), "row 2 is longer than");
        assertRefused(HEADER + "\"A,2026-01-05,1\n" + "A,2026-01-05,1\n".repeat(100_000), "row 2 is longer than");
    }

    @Test
    void textCutShortIsRefused() {
        assertRefused(HEADER + "A,2026-01-05,1\n\"A\",\"2026-01", "row 3: a quote is opened and never closed");
        assertThatThrownBy(() -> Samples.stock("sku,on_hand,on_order\nA,1,0\nB,1,0\nC,1"))
                .hasMessageContainingAll("row 4 (sku C)", "cut short");
    }

    @Test
    void workbookCutShortIsRefused() {
        byte[] whole = Samples.workbook(workbook -> workbook.newWorksheet("A").value(0, 0, "sku"));
        assertRefused(Arrays.copyOf(whole, whole.length / 2), "not a complete xlsx workbook");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        assertRefused(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}, "old .xls");
        assertRefused("%PDF-1.7\n\0\0\1\2", "binary data");
        assertRefused(HEADER + "A,2026-01-05,1" + "\0".repeat(4096), "binary data");
        assertRefused("", "is empty");
        assertThatThrownBy(() -> TableSource.of(Path.of("absent.csv")))
                .hasMessage("absent.csv: there is no such file. Check the path.");
    }

    @Test
    void zipBombIsRefusedWhetherOrNotItDeclaresItsSize() throws IOException {
        byte[] bomb = zip(SHEET, "<worksheet><sheetData>", "<row></row>".repeat(100_000), 30);
        assertThat(bomb).hasSizeLessThan(100_000);
        assertRefused(bomb, "unpacks to over");

        int directory = ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).getInt(bomb.length - 6);
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1000);
        assertRefused(bomb, "unpacks to over");
    }

    @Test
    void workbookBuiltToExhaustTheReaderIsRefused() throws IOException {
        assertRefused(zip(SHEET, "", "<a>", 1000), "nested too deeply");
        assertRefused(zip(SHEET, "<worksheet><sheetData><row><c r=\"ZZZZZZ1\"/>", "", 0), "beyond the last column");
        assertRefused(zip(SHEET, "<!DOCTYPE a [<!ENTITY b \"bb\">]><a>&b;</a>", "", 0), "document type");
        assertRefused(zip(SHEET, "<worksheet><sheetData><row><c><v>", "1".repeat(1 << 20), 17), "too large");
    }

    private static byte[] zip(String part, String start, String repeated, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(start.getBytes(UTF_8));
            for (int i = 0; i < times; i++) {
                zip.write(repeated.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static void assertRefused(String text, String message) {
        assertRefused(text.getBytes(UTF_8), message);
    }

    private static void assertRefused(byte[] bytes, String message) {
        assertRefused(TableSource.of("sales", bytes), message);
    }

    private static void assertRefused(TableSource source, String message) {
        assertThatThrownBy(() -> DemandFile.read(source, List.of("A"), ReadOptions.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(source.name(), message);
    }
}
