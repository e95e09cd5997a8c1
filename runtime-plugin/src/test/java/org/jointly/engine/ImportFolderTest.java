package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.engine.CompanyImportTest.ITEM_ROWS;
import static org.jointly.engine.CompanyImportTest.STOCK_ROWS;
import static org.jointly.engine.CompanyImportTest.sales;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jointly.engine.imports.ImportEntry;
import org.jointly.engine.imports.ImportFolder;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Run;
import org.jointly.erp.OrderFile;
import org.jointly.erp.OrderFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportFolderTest extends ImportFixture {
    private static final String ACME = "North-Acme";

    @TempDir
    private Path exports;

    @TempDir
    private Path orders;

    private Consumer<Runnable> inTurn = Runnable::run;

    @Override
    EngineOptions options() {
        return super.options()
                .withErp(ErpConnector.of(null, new OrderFolder(orders, OrderFile.CSV)))
                .withImportFolder(new ImportFolder(exports, Duration.ofMillis(400), reading -> inTurn.accept(reading)));
    }

    @BeforeEach
    void exportTheFirstFiles() {
        approveAutomatically();
        export("a.csv", ITEM_ROWS);
        export("b.csv", sales(-140, 0));
        export("c.csv", STOCK_ROWS);
    }

    @Test
    void twoNodesImportTheFilesOnceAndLeaveEachOrderOnce() throws Exception {
        Engine second = node(options());

        assertThat(EngineFixture.<Run>atOnce(
                        List.of(this::run, () -> second.runs().runToEnd(false, "pia"))))
                .allMatch(run -> run.failure() == null);
        atOnce(List.of(engine::deliverNow, second::deliverNow));

        assertThat(log()).hasSize(1);
        try (Stream<Path> files = Files.list(orders)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString()))
                    .contains("order-" + live(ACME).proposal().key() + ".csv")
                    .hasSameSizeAs(engine.proposals()
                            .list(null, null, Status.DELIVERED, 0, 10)
                            .items());
        }
    }

    @Test
    void stockHasTheTimeOfItsFileAndAFileThatWasTakenIsNotTakenAgain() {
        Instant exported = clock.instant();
        clock.advance(Duration.ofHours(3));
        run();
        run();

        assertThat(log()).hasSize(1);
        assertThat(engine.groups().get(ACME).stockAt()).isEqualTo(exported);
    }

    @Test
    void theExportsOfAMissedWeekAreTakenInTheirOrder() {
        run();
        for (int week = 1; week <= 2; week++) {
            clock.advance(Duration.ofDays(7));
            export("sales-" + week + ".csv", sales(7 * week - 7, 7 * week));
            export("stock-" + week + ".csv", STOCK_ROWS.replace("B,North,30", "B,North," + week));
        }

        assertThat(run().failure()).isNull();
        assertThat(weeks(ACME, "A")).hasSize(22).containsOnly(20);
        assertThat(onHand(ACME)).containsEntry("B", 2.0);
    }

    @Test
    void aFileThatGrowsWhileItIsReadIsNotTaken() {
        export("b.csv", sales(-140, -70));
        inTurn = reading -> {
            export("b.csv", sales(-140, 0));
            reading.run();
        };
        assertThat(run().failure()).contains("still being written", "b.csv");
        assertThat(engine.groups().find(ACME)).isEmpty();

        inTurn = Runnable::run;
        assertThat(run().failure()).isNull();
        assertThat(weeks(ACME, "A")).hasSize(20);
    }

    @Test
    void aFileThatWasJustWrittenIsLeftForTheQuietTime() throws IOException {
        Instant written = Files.getLastModifiedTime(Files.writeString(exports.resolve("c.csv"), STOCK_ROWS))
                .toInstant();
        Files.setLastModifiedTime(Files.writeString(exports.resolve("d.csv.part"), "sku,on_ha"), FileTime.from(START));
        inTurn = reading -> {
            assertThat(Instant.now()).isAfterOrEqualTo(written.plusMillis(400));
            reading.run();
        };

        assertThat(run().failure()).isNull();
        assertThat(log()).hasSize(1);
    }

    @Test
    void aRefusedFileIsSaidOnceAndHoldsEveryOrderUntilItIsMended() {
        engine.runs().runToEnd(true, "pia");
        export("c.csv", "name,colour\nA,red\n");

        assertThat(run().failure()).contains("c.csv");
        assertThat(run().failure()).contains("c.csv");
        assertThat(log()).filteredOn(ImportEntry::refused).hasSize(1);
        assertThat(live(ACME).proposal().status()).isEqualTo(Status.PROPOSED);
        assertThat(alertText(ACME)).contains("c.csv");

        clock.advance(Duration.ofMinutes(1));
        export("c.csv", STOCK_ROWS);
        assertThat(run().failure()).isNull();
        assertThat(live(ACME).proposal().status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void aMissingSalesFileIsSaid() {
        run();
        clock.advance(Duration.ofDays(7));
        export("c.csv", STOCK_ROWS.replace("B,North,30", "B,North,20"));

        assertThat(run().failure()).contains("no new sales file");
        assertThat(onHand(ACME)).containsEntry("B", 20.0);
        assertThat(alertText(ACME)).contains("no new sales file");
    }

    private void export(String name, String content) {
        try {
            Files.setLastModifiedTime(
                    Files.writeString(exports.resolve(name), content), FileTime.from(clock.instant()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<ImportEntry> log() {
        return engine.imports().log(0, 10).items();
    }
}
