package org.jointly.engine;

import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.zip.GZIPInputStream;
import org.jointly.bundle.Fixtures;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Proposals;
import org.jointly.engine.site.Week;
import org.jointly.security.AccessLog;
import org.jointly.security.Sessions;
import org.jointly.security.SignInOutcome;
import org.jointly.security.Tokens;
import org.jointly.security.Users;
import org.jointly.store.Backup;
import org.jointly.store.Database;
import org.jointly.store.Roles;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A database that version 1 left in week 10 of 2026, with two generated groups and three weeks of proposals. */
class VersionOneDatabaseTest {
    private static final Clock A_WEEK_LATER = Clock.fixed(Instant.parse("2026-03-09T07:00:00Z"), UTC);

    @TempDir
    private Path folder;

    @Test
    void itsFileOpensAndGoesOn() throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(Fixtures.bytes("jointly.mv.db.gz")))) {
            Files.copy(in, folder.resolve("jointly.mv.db"));
        }

        try (Database database = Database.inFolder(folder)) {
            assertGoesOn(database);
        }
    }

    @Test
    void itsBackupRestoresAndGoesOn() throws IOException {
        try (TestDatabase target = TestDatabase.create()) {
            Backup.restore(Files.write(folder.resolve("backup.zip"), Fixtures.bytes("backup.zip")), target.location());

            assertGoesOn(target.database());
        }
    }

    private static void assertGoesOn(Database database) {
        try (Engine engine = Engine.open(database, EngineOptions.of(A_WEEK_LATER))) {
            assertDecisionsReplay(engine);
            assertThat(engine.registry().roles("fasteners")).isEqualTo(new Roles(1, 2));
            assertThat(engine.outbox().pending(0, 10).items())
                    .singleElement()
                    .satisfies(
                            order -> assertThat(order.lines().get(0).quantity()).isEqualTo(5000));

            assertThat(engine.runs().runToEnd(false, "planner").progress().failed())
                    .isZero();
            assertThat(engine.proposals()
                            .list(null, Week.parse("2026-W11"), null, 0, 10)
                            .items())
                    .extracting(Proposal::policy)
                    .containsExactlyInAnyOrder("neural", "periodic");
        }
        AccessLog unlogged = (actor, action, detail) -> {};
        Tokens tokens = new Tokens(database, A_WEEK_LATER, unlogged);
        Sessions sessions = new Sessions(database, A_WEEK_LATER, new Users(database, A_WEEK_LATER, unlogged), tokens);
        assertThat(tokens.find("a-fixture-token-that-opens-nothing")).isPresent();
        assertThat(sessions.signIn("planner", "a fixture's password", "127.0.0.1"))
                .isInstanceOf(SignInOutcome.Opened.class);
    }

    private static void assertDecisionsReplay(Engine engine) {
        assertThat(engine.proposals().list(null, null, null, 0, 10).items())
                .hasSize(6)
                .allSatisfy(proposal -> {
                    Proposals.Replay replay = engine.proposals().replay(proposal.id());
                    assertThat(replay.replayed().lines())
                            .usingRecursiveFieldByFieldElementComparatorOnFields("sku", "quantity")
                            .isEqualTo(replay.stored().lines());
                });
    }
}
