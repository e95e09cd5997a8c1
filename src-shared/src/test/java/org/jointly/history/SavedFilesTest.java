package org.jointly.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.jointly.history.Samples.demand;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.jointly.tables.DateOrder;
import org.jointly.tables.DecimalMark;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One demand table, saved in the ways that people and their programs save it. */
class SavedFilesTest {
    private static final List<String> SKUS = List.of("00123", "Mü-9");
    private static final DemandHistory EXPECTED =
            DemandHistory.of(LocalDate.of(2026, 1, 5), SKUS, new double[][] {{1200, 0, 7}, {0, 2.5, 1}});
    private static final String CLEAN = """
            sku,date,quantity
            00123,2026-01-05,1200
            Mü-9,2026-01-12,2.5
            00123,2026-01-19,7
            Mü-9,2026-01-19,1
            """;

    static Stream<Named<String>> spellings() {
        return Stream.of(
                Named.of("clean", CLEAN),
                Named.of("tabs", CLEAN.replace(',', '\t')),
                Named.of("Windows line ends", CLEAN.replace("\n", "\r\n")),
                Named.of("old Mac line ends", CLEAN.replace('\n', '\r')),
                Named.of("spaces after commas", CLEAN.replace(",", ", ")),
                Named.of("thousands comma", CLEAN.replace("1200", "\"1,200\"")),
                Named.of("codes kept as text", CLEAN.replace("00123", "\"=\"\"00123\"\"\"")),
                Named.of("decomposed accents", CLEAN.replace("ü", "u\u0308")),
                Named.of("padded with NULs", CLEAN.replace("00123", "00123\0\0\0")),
                Named.of("copied with its code fence", "```csv\n" + CLEAN + "```\n"),
                Named.of("German Excel", """
                        sep=;
                        Artikelnummer;Datum;Menge
                        00123;05.01.2026;1.200
                        Mü-9;12.01.2026;2,5
                        00123;19.01.2026;7
                        Mü-9;19.01.2026;1
                        """),
                Named.of("American report", """
                        Sales by item,,,
                        "Printed January 26, 2026",,,

                        ,QTY,Item Code,Posting Date
                        ,1200,00123,1/5/26 9:30 AM
                        ,2.5,MÜ-9,1/12/26 4:00 PM
                        ,,,
                        Subtotal,1202.5,,
                        ,QTY,Item Code,Posting Date
                        ,7,00123,1/19/26 1:00 PM
                        ,1,mü-9,1/19/26 1:00 PM
                        ,1210.5,Grand Total,
                        Page 1 of 1
                        """),
                Named.of("ISO weeks", """
                        sku,week,quantity
                        00123,2026-W02,1200
                        Mü-9,2026-W03,2.5
                        00123,2026-W04,7
                        Mü-9,2026-W04,1
                        """),
                Named.of("one column a week", """
                        Row Labels;Name;05/01/2026;12/01/2026;19/01/2026;Total
                        00123;Bolt;1.200;;7;1.207
                        Mü-9;Nut;-;2,5;1;3,5
                        Total;;1.200;2,5;8;1.210,5
                        """),
                Named.of("one column an item", """
                        Week,00123,Other,Mü-9
                        2026-W02,1200,5,
                        2026-W03,0,5,2.5
                        2026-W04,7,5,1
                        Total,1207,15,3.5
                        """));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameHistory(String text) {
        assertThat(read(text.getBytes(UTF_8))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void everyEncodingGivesTheSameHistory(String encoding, boolean marked) {
        assertThat(read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void strayByteInAnotherColumnDoesNotGarbleTheCodes() {
        String utf8 = new String(CLEAN.replace("\n", ",note\n").getBytes(UTF_8), ISO_8859_1);
        assertThat(read(utf8.replace("7,note", "7,café").getBytes(ISO_8859_1))).isEqualTo(EXPECTED);
    }

    @Test
    void workbookGivesTheSameHistoryFromBytesStreamAndFile(@TempDir Path folder) throws IOException {
        byte[] xlsx = Samples.workbook(workbook -> {
            workbook.newWorksheet("Cover").value(0, 0, "Sales report");
            Worksheet sheet = workbook.newWorksheet("Lines");
            sheet.value(0, 0, "January");
            List<String> titles = List.of("SKU", "Date", "Quantity");
            double[] quantities = {1200, 2.5, 7, 1};
            int[] days = {5, 12, 19, 19};
            titles.forEach(title -> sheet.value(2, titles.indexOf(title), title));
            for (int line = 0; line < 4; line++) {
                if (line % 2 == 0) {
                    sheet.value(3 + line, 0, 123);
                    sheet.style(3 + line, 0).format("00000").set();
                } else {
                    sheet.value(3 + line, 0, "Mü-9");
                }
                sheet.value(3 + line, 1, LocalDate.of(2026, 1, days[line]).atTime(23, 30));
                sheet.style(3 + line, 1).format("dd/mm/yyyy hh:mm").set();
                sheet.value(3 + line, 2, quantities[line]);
            }
            sheet.value(7, 0, "Total");
            sheet.formula(7, 2, "SUM(C4:C7)");
        });
        Path file = Files.write(folder.resolve("no extension"), xlsx);

        for (TableSource source : List.of(
                TableSource.of("a", xlsx), TableSource.of("b", new ByteArrayInputStream(xlsx)), TableSource.of(file))) {
            DemandFile read = DemandFile.read(source, SKUS, ReadOptions.DEFAULT);
            assertThat(read.history()).isEqualTo(EXPECTED);
            assertThat(read.reading().format()).isEqualTo("xlsx, sheet \"Lines\"");
        }
        assertThatThrownBy(() -> DemandFile.read(TableSource.of(file), SKUS, ReadOptions.DEFAULT.withSheet("Feb")))
                .hasMessageContainingAll("\"Feb\"", "[Cover, Lines]", "--sheet");
    }

    @Test
    void ambiguousDatesAreRefusedUntilTheFlagSettlesThem() {
        String text = "sku,date,quantity\nA,02/03/2026,1\nA,09/03/2026,2\n";
        assertThatThrownBy(() -> demand(text, "A"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("sales.csv, row 2", "02/03/2026", "2026-03-02", "2026-02-03", "--date-order");
        assertThat(demand(text, ReadOptions.DEFAULT.withDateOrder(DateOrder.DMY), "A")
                        .history())
                .isEqualTo(DemandHistory.of(LocalDate.of(2026, 3, 2), List.of("A"), new double[][] {{1, 2}}));
    }

    @Test
    void datesInBothOrdersAreRefused() {
        assertThatThrownBy(() -> demand("sku,date,quantity\nA,16/03/2026,1\nA,03/23/2026,2\n", "A"))
                .hasMessageContainingAll("row 3", "03/23/2026", "month first", "day first");
    }

    @Test
    void datesThatStartWithAShortYearAreNotMistakenForDecades() {
        StringBuilder text = new StringBuilder("sku,date,quantity\n");
        for (int day = 5; day <= 25; day++) {
            text.append("A,26/01/%02d,1\n".formatted(day));
        }
        assertThatThrownBy(() -> demand(text.toString(), "A")).hasMessageContaining("--date-order ymd");
        assertThat(demand(text.toString(), ReadOptions.DEFAULT.withDateOrder(DateOrder.YMD), "A")
                        .history()
                        .demand("A"))
                .containsExactly(7, 7, 7);
    }

    @Test
    void ambiguousNumberIsRefusedUntilTheFlagSettlesIt() {
        String text = "sku;date;quantity\nA;2026-01-05;1,234\nA;2026-01-12;2\n";
        assertThatThrownBy(() -> demand(text, "A"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("row 2", "quantity \"1,234\"", "1234", "1.234", "--decimal");
        assertThat(demand(text, ReadOptions.DEFAULT.withDecimalMark(DecimalMark.POINT), "A")
                        .history()
                        .demand("A"))
                .containsExactly(1234, 2);
        assertThat(demand(text, ReadOptions.DEFAULT.withDecimalMark(DecimalMark.COMMA), "A")
                        .history()
                        .demand("A"))
                .containsExactly(1.234, 2);
    }

    @Test
    void pricesSettleTheDecimalMarkOfQuantities() {
        assertThat(demand("sku;date;quantity;Unit Price\nA;2026-01-05;1.234;2,55\n", "A")
                        .history()
                        .demand("A"))
                .containsExactly(1234);
    }

    @Test
    void threeDecimalsInAPlainCsvAreDecimals() {
        assertThat(demand("sku,date,quantity\nA,2026-01-05,1.234\n", "A")
                        .history()
                        .demand("A"))
                .containsExactly(1.234);
    }

    @Test
    void codesInAnUnknownCodePageAreRefusedUntilTheFlagNamesIt() {
        TableSource source = TableSource.of(
                "sales.csv", "sku;date;quantity\nБолт;2026-01-05;3\n".getBytes(Charset.forName("windows-1251")));
        assertThatThrownBy(() -> DemandFile.read(source, List.of("Болт"), ReadOptions.DEFAULT))
                .hasMessageContainingAll("row 2", "--encoding");
        assertThat(DemandFile.read(source, List.of("Болт"), ReadOptions.DEFAULT.withEncoding("windows-1251"))
                        .history()
                        .demand("Болт"))
                .containsExactly(3);
    }

    @Test
    void oneWronglyDecodedLetterDoesNotLeaveAnItemWithoutDemand() {
        TableSource source =
                TableSource.of("sales.csv", CLEAN.replace('ü', 'ł').getBytes(Charset.forName("windows-1250")));
        List<String> skus = List.of("00123", "Mł-9");

        assertThatThrownBy(() -> DemandFile.read(source, skus, ReadOptions.DEFAULT))
                .hasMessageContainingAll("no sku \"Mł-9\"", "--encoding");
        assertThat(DemandFile.read(source, skus, ReadOptions.DEFAULT.withEncoding("windows-1250"))
                        .history()
                        .demand("Mł-9"))
                .containsExactly(0, 2.5, 1);
    }

    @Test
    void stockWithAWronglyDecodedCodeIsRefusedWithTheFlag() {
        StockFile stock = StockFile.read(
                TableSource.of("stock.csv", "sku,on_hand\nMł-9,3\n".getBytes(Charset.forName("windows-1250"))),
                ReadOptions.DEFAULT);
        Problem problem = Problem.of("test", 1, 0.05, List.of(Item.of("Mł-9", 1, 1, 9, Demand.poisson(1))));

        assertThatThrownBy(() -> stock.positions(problem)).hasMessageContainingAll("stock.csv", "--encoding");
    }

    @Test
    void noBreakSpaceInACodeIsASpace() {
        assertThat(demand("sku,date,quantity\nA\u00a01,2026-01-05,3\n", "A 1")
                        .history()
                        .demand("A 1"))
                .containsExactly(3);
    }

    @Test
    void unreadableQuantityOnTheFirstDayDoesNotCostTheFirstWeek() {
        String text = "sku,date,quantity\nA,2026-01-05,#DIV/0!\n"
                + "A,2026-01-06,1\nA,2026-01-12,1\nA,2026-01-13,1\n".repeat(10);

        assertThat(demand(text, "A").history().demand("A")).containsExactly(10, 20);
    }

    @Test
    void itemWithTwoColumnsIsRefused() {
        assertThatThrownBy(() -> demand("week,A,B,A\n2026-W02,1,2,3\n", "A", "B"))
                .hasMessageContainingAll("column 4", "\"A\" is there twice");
    }

    @Test
    void columnsFlagMapsOtherHeaders() {
        String text = CLEAN.replace("sku,date,quantity", "Ref,Booked,\"Sold, net\"");
        assertThatThrownBy(() -> demand(text, "00123")).hasMessageContainingAll("Ref, Booked", "--columns");
        ReadOptions mapped = ReadOptions.DEFAULT.withColumns("sku=ref, date=#2,quantity=Sold, net");
        assertThat(demand(text, mapped, "00123", "Mü-9").history()).isEqualTo(EXPECTED);
    }

    @Test
    void mistakesInTheColumnsFlagAreNamed() {
        assertThatThrownBy(() -> demand(CLEAN, ReadOptions.DEFAULT.withColumns("quantity=Shipped"), "00123"))
                .hasMessageContainingAll("\"Shipped\"", "no column has that header");
        assertThatThrownBy(() -> demand(CLEAN, ReadOptions.DEFAULT.withColumns("amount=quantity"), "00123"))
                .hasMessageContainingAll("\"amount\"", "sku, date, quantity");
    }

    @Test
    void twoColumnsThatCouldBothBeTheQuantityAreRefused() {
        assertThatThrownBy(() -> demand("sku,date,Qty (ordered),Qty (shipped)\nA,2026-01-05,5,4\n", "A"))
                .hasMessageContainingAll("columns 3 and 4", "--columns quantity=#3");
    }

    @Test
    void codeThatLostItsZerosIsNamedRatherThanLeftWithoutDemand() {
        assertThatThrownBy(() -> demand(CLEAN.replace("00123", "123"), "00123", "Mü-9"))
                .hasMessageContainingAll("\"00123\"", "\"123\"", "leading zeros");
    }

    @Test
    void codesThatDifferInZerosOrCaseStayApartWhenTheGroupHasBoth() {
        DemandHistory history = demand(
                        "sku,date,quantity\n01,2026-W02,1\n1,2026-W02,2\na,2026-W02,3\nA,2026-W02,4\n",
                        "01",
                        "1",
                        "a",
                        "A")
                .history();
        assertThat(history.skus()).map(sku -> history.demand(sku)[0]).containsExactly(1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void everyRowIsEitherUsedOrLeftOutWithItsReason() {
        Reading reading = demand(
                        "sku,date,quantity\n" + "A,2026-01-05,1\n".repeat(80)
                                + "B,2026-01-05,1\nA,soon,1\nA,2026-01-05,many\nA,2026-01-05,1,234\nA,2062-01-05,1\n"
                                + "Total,,84\n",
                        "A")
                .reading();
        assertThat(reading.rows()).isEqualTo(86);
        assertThat(reading.rowsUsed()).isEqualTo(80);
        assertThat(reading.leftOut())
                .extracting(Reading.LeftOut::reason, Reading.LeftOut::rows)
                .containsExactlyInAnyOrder(
                        tuple("item not in the group", 1L),
                        tuple("unreadable", 3L),
                        tuple("dated far from all the others", 1L),
                        tuple("total row", 1L));
        assertThat(String.join("\n", reading.lines())).contains("row 83 (sku A), where date is \"soon\"");
    }

    @Test
    void manyUnreadableRowsRefuseTheFile() {
        assertThatThrownBy(() -> demand(CLEAN.replace(",7", ",seven"), "00123"))
                .hasMessageStartingWith("sales.csv, row 4 (sku 00123): quantity is \"seven\", but must be a number.");
    }

    @Test
    void quarterlyTotalsAreRefused() {
        assertThatThrownBy(() -> demand("sku,2026-01-01,2026-04-01,2026-07-01\nA,30,28,31\n", "A"))
                .hasMessageContaining("totals of quarters");
    }

    @Test
    void mistypedWeekInAWideHeaderIsRefused() {
        assertThatThrownBy(() -> demand("sku,2026-W01,2026-W0Z,2026-W03\nA,1,2,3\n", "A"))
                .hasMessageContainingAll("column 3", "2026-W0Z");
    }

    private static DemandHistory read(byte[] bytes) {
        return DemandFile.read(TableSource.of("sales.csv", bytes), SKUS, ReadOptions.DEFAULT)
                .history();
    }
}
