package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jointly.bundle.Fixtures;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Proposals;
import org.jointly.engine.proposal.Status;
import org.jointly.store.Backup;
import org.jointly.store.Database;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A generated site that version 1 left on Monday of week 11 of 2026: twelve groups, their models, proposals in each of
 * its nine statuses, and three orders in the outbox. Version 1 also wrote down its {@link SiteContents}, which every
 * later schema must give back.
 */
class EveryStatusDatabaseTest {
    private static final String FIXTURE = "every-status/";

    private final TestClock clock = new TestClock(Instant.parse("2026-03-09T08:00:00Z"), ZoneId.of("Europe/Paris"));
    private final MemoryErp erp = new MemoryErp(clock);

    @TempDir
    private Path folder;

    @Test
    void itsFileOpensWholeAndItsOutboxIsDeliveredOnce() throws IOException {
        try (Database database = openFile();
                Engine engine = open(database)) {
            assertWhole(engine);

            assertThat(engine.deliverNow()).isEqualTo(3);
            assertThat(engine.deliverNow()).isZero();
            assertThat(SiteContents.losses(
                            written().get("outbox"),
                            SiteContents.JSON.readTree(SiteContents.JSON.writeValueAsString(erp.received))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void itsBackupRestoresWhole(EngineFixture.Backend backend) throws IOException {
        assertRestoresWhole(Files.write(folder.resolve("old.zip"), Fixtures.bytes(FIXTURE + "backup.zip")), backend);
    }

    @ParameterizedTest
    @EnumSource
    void aBackupTakenAfterTheUpgradeRestoresWhole(EngineFixture.Backend backend) throws IOException {
        Path backup = folder.resolve("new.zip");
        try (Database database = openFile();
                OutputStream out = Files.newOutputStream(backup)) {
            Backup.write(database, out);
        }

        assertRestoresWhole(backup, backend);
    }

    private void assertRestoresWhole(Path backup, EngineFixture.Backend backend) throws IOException {
        try (TestDatabase target = backend == EngineFixture.Backend.H2 ? TestDatabase.h2() : TestDatabase.postgres()) {
            Backup.restore(backup, target.location());
            try (Engine engine = open(target.database())) {
                assertWhole(engine);

                for (PurchaseOrder order : engine.outbox().pending(0, 10).items()) {
                    engine.outbox().acknowledge(order.key(), "PO-" + order.proposalId(), "erp");
                }
                assertThat(engine.outbox().pending(0, 10).items()).isEmpty();
            }
        }
    }

    private static void assertWhole(Engine engine) throws IOException {
        assertThat(SiteContents.losses(written(), SiteContents.of(engine))).isEmpty();

        List<Proposal> proposals = SiteContents.proposals(engine);
        assertThat(proposals.stream().map(Proposal::status).distinct()).hasSize(9);
        assertThat(proposals)
                .filteredOn(proposal -> proposal.status() != Status.FAILED)
                .allSatisfy(proposal -> {
                    Proposals.Replay replay = engine.proposals().replay(proposal.id());
                    assertThat(replay.replayed().lines())
                            .isEqualTo(replay.stored().lines());
                    assertThat(replay.same()).isTrue();
                });
    }

    private Engine open(Database database) {
        return Engine.open(database, EngineOptions.of(clock).withErp(ErpConnector.of(erp, erp)));
    }

    private Database openFile() throws IOException {
        try (InputStream in = unzipped("jointly.mv.db.gz")) {
            Files.copy(in, folder.resolve("jointly.mv.db"));
        }
        return Database.inFolder(folder);
    }

    private static JsonNode written() throws IOException {
        try (InputStream in = unzipped("contents.json.gz")) {
            return SiteContents.JSON.readTree(in);
        }
    }

    private static InputStream unzipped(String name) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(Fixtures.bytes(FIXTURE + name)));
    }
}
