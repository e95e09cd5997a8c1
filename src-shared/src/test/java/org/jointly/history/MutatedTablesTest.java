package org.jointly.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;

/**
 * Whatever happens to a table, it is read to valid values or refused by name. Nothing else is thrown. Some of the damage
 * is harmless and some is not, so each property also fails if nearly all tables are refused, or nearly all are read.
 */
class MutatedTablesTest {
    private static final int LEAST_PERCENT = 5;
    private static final String NAME = "table";
    private static final List<String> SKUS = List.of("A", "007");
    private static final String ITEMS = """
            sku,unit_cost,holding_cost,backlog_cost,service_level,lead_time_days,pack_size,min_order,min,max
            A,2.5,25%,,95%,10,6,12,5,40
            007,"1,200.50",300,5700,,0,1,1,2,4
            """;
    private static final String STOCK = "sku;on_hand;on_order;reserved;conversion_factor\nA;1,5;2;0;6\n007;-3;0;1;1\n";
    private static final String WIDE = "sku\t2026-W01\t2026-W02\t2026-W03\nA\t1\tNA\t2.5\n007\t0\t-4\t9\n";
    private static final String SALES = """
            sku,date,quantity
            A,05/01/2026 10:00,3
            007,12/01/2026,1.5
            A,19 Jan 2026,-1
            007,2026-01-19T23:00:00+01:00,40
            A,19/01/2026,7
            """;
    private static final List<String> SPLINTERS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "-",
            ".",
            "%",
            "'",
            "[",
            "]",
            "(",
            ")",
            " ",
            ":",
            "/",
            "0",
            "99",
            "e308",
            "e-320",
            "NaN",
            "Total",
            "\uFEFF",
            "\0",
            "é",
            "９",
            "99999999999999999999",
            "<",
            ">",
            "&");

    @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
    void mutatedItemsAreValidOrRefused(@ForAll Random random) {
        readOrRefuse(mutate(ITEMS.getBytes(UTF_8), random), source -> {
            ItemsFile file = ItemsFile.read(source, ReadOptions.DEFAULT);
            assertThat(file.catalogue().items()).hasSize((int) file.reading().rowsUsed());
            assertThat(file.catalogue().items()).allMatch(item -> item.holdingCost() > 0 && item.backlogCost() > 0);
            assertEveryRowIsAccountedFor(file.reading());
        });
    }

    @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
    void mutatedStockIsValidOrRefused(@ForAll Random random) {
        readOrRefuse(mutate(STOCK.getBytes(UTF_8), random), source -> {
            StockFile file = StockFile.read(source, ReadOptions.DEFAULT);
            assertThat(file.levels()).allMatch(level -> Double.isFinite(level.position()) && level.onOrder() >= 0);
            assertEveryRowIsAccountedFor(file.reading());
        });
    }

    @Property(tries = 800, seed = "3", shrinking = ShrinkingMode.OFF)
    void mutatedDemandFitsOrIsRefused(@ForAll Random random, @ForAll boolean wide) {
        readOrRefuse(mutate((wide ? WIDE : SALES).getBytes(UTF_8), random), MutatedTablesTest::fit);
    }

    @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
    void mutatedWorkbookFitsOrIsRefused(@ForAll Random random, @ForAll boolean inside) throws IOException {
        byte[] xlsx = Samples.workbook(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Sales");
            sheet.value(0, 0, "sku");
            sheet.value(1, 0, "A");
            for (int week = 1; week <= 3; week++) {
                sheet.value(0, week, LocalDate.of(2026, 1, 5).plusWeeks(week));
                sheet.style(0, week).format("yyyy-mm-dd").set();
                sheet.value(1, week, 1.5 * week);
            }
        });
        readOrRefuse(inside ? mutateOnePart(xlsx, random) : mutate(xlsx, random), MutatedTablesTest::fit);
    }

    @Property(tries = 50, seed = "5", shrinking = ShrinkingMode.OFF)
    void orderOfRowsAndBlankRowsChangeNothing(@ForAll Random random) {
        List<String> rows = new ArrayList<>(SALES.lines().skip(1).toList());
        rows.addAll(List.of("", ",,", " "));
        Collections.shuffle(rows, random);
        assertThat(Samples.demand("sku,date,quantity\n" + String.join("\n", rows), "A", "007")
                        .history())
                .isEqualTo(DemandHistory.of(LocalDate.of(2026, 1, 5), SKUS, new double[][] {{3, 0, 6}, {0, 1.5, 40}}));
    }

    @Property(tries = 50, seed = "6", shrinking = ShrinkingMode.OFF)
    void otherNumbersInSoundTablesAreReadAsWritten(@ForAll @IntRange(min = 1, max = 99) int number) {
        assertThat(ItemsFile.read(table(ITEMS.replace("A,2.5,", "A," + number + ".5,")), ReadOptions.DEFAULT)
                        .catalogue()
                        .items())
                .extracting(CatalogueItem::unitCost)
                .containsExactly(number + 0.5, 1200.5);
        assertThat(StockFile.read(table(STOCK.replace("007;-3;", "007;-" + number + ";")), ReadOptions.DEFAULT)
                        .levels())
                .extracting(StockLevel::onHand)
                .containsExactly(1.5, (double) -number);
        assertThat(DemandFile.read(table(WIDE.replace("\t9\n", "\t" + number + "\n")), SKUS, ReadOptions.DEFAULT)
                        .history()
                        .netSales("007"))
                .containsExactly(0, -4, number);
        assertThat(DemandFile.read(table(SALES.replace(",40\n", "," + number + "\n")), SKUS, ReadOptions.DEFAULT)
                        .history()
                        .netSales("007"))
                .containsExactly(0, 1.5, number);
    }

    private static TableSource table(String text) {
        return TableSource.of(NAME, text.getBytes(UTF_8));
    }

    private static void fit(TableSource source) {
        DemandFile file = DemandFile.read(source, SKUS, ReadOptions.DEFAULT);
        assertEveryRowIsAccountedFor(file.reading());
        SKUS.forEach(
                sku -> assertThat(Arrays.stream(file.history().demand(sku))).noneMatch(week -> week < 0));
        assertThat(Fit.of(Samples.catalogue(file.history()), file.history(), Samples.OPTIONS)
                        .problem()
                        .skus())
                .isEqualTo(SKUS);
    }

    private static void assertEveryRowIsAccountedFor(Reading reading) {
        long leftOut =
                reading.leftOut().stream().mapToLong(Reading.LeftOut::rows).sum();
        assertThat(reading.rowsUsed()).isPositive().isEqualTo(reading.rows() - leftOut);
    }

    private static void readOrRefuse(byte[] bytes, Consumer<TableSource> read) {
        try {
            read.accept(TableSource.of(NAME, bytes));
            Statistics.collect("read");
        } catch (InputException refusal) {
            assertThat(refusal.getMessage())
                    .startsWith(NAME)
                    .endsWith(".")
                    .doesNotContain("Exception", "\n")
                    .hasSizeLessThan(1200);
            Statistics.collect("refused");
        }
        Statistics.coverage(outcomes -> {
            outcomes.check("read").percentage(share -> share >= LEAST_PERCENT);
            outcomes.check("refused").percentage(share -> share >= LEAST_PERCENT);
        });
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = original;
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, at + 1 + random.nextInt(12));
            ByteArrayOutputStream edited = new ByteArrayOutputStream();
            edited.write(bytes, 0, at);
            int resume = switch (random.nextInt(8)) {
                case 0 -> bytes.length;
                case 1 -> end;
                case 2 -> {
                    edited.write(random.nextInt(256));
                    yield at + 1;
                }
                case 3 -> {
                    edited.write(bytes, at, end - at);
                    yield at;
                }
                default -> {
                    edited.writeBytes(
                            SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8));
                    yield at;
                }
            };
            edited.write(bytes, resume, bytes.length - resume);
            bytes = edited.toByteArray();
        }
        return bytes;
    }

    /** A sound zip around damaged XML. */
    private static byte[] mutateOnePart(byte[] xlsx, Random random) throws IOException {
        String target = List.of("sheet1.xml", "sheet1.xml", "styles.xml", "sharedStrings.xml", "workbook.xml")
                .get(random.nextInt(5));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(xlsx).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                byte[] content = in.getInputStream(part).readAllBytes();
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(part.getName().endsWith(target) ? mutate(content, random) : content);
            }
        }
        return bytes.toByteArray();
    }
}
