package org.jointly.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointly.security.Role.ADMINISTRATOR;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.problem.InputException;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessTest {
    private static final String PASSWORD = "correct horse battery";
    private static final Clock NOON = Clock.fixed(Instant.parse("2026-03-02T12:00:00Z"), ZoneOffset.UTC);
    private static final List<String> TABLES =
            List.of("access_session", "access_attempt", "access_token", "access_user");
    private static TestDatabase store;

    private final Database database = store.database();
    private final List<String> log = new ArrayList<>();
    private final AccessLog recorder = (actor, action, detail) -> log.add(actor + " " + action + " " + detail);
    private final Users users = new Users(database, NOON, recorder);
    private final Tokens tokens = new Tokens(database, NOON, recorder);

    @BeforeAll
    static void open() {
        store = TestDatabase.create();
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @BeforeEach
    void empty() {
        database.update(h -> TABLES.forEach(table -> h.execute("DELETE FROM " + table)));
    }

    /** Another node, this long after noon. */
    private Sessions nodeAfter(long seconds) {
        return new Sessions(database, Clock.offset(NOON, Duration.ofSeconds(seconds)), users, tokens);
    }

    private static String secretOf(SignInOutcome outcome) {
        assertThat(outcome).isInstanceOf(SignInOutcome.Opened.class);
        return ((SignInOutcome.Opened) outcome).secret();
    }

    @Test
    void revokingATokenEndsItAndItsSessionAndNamesWhoDidIt() {
        Tokens.Issued issued = tokens.issue("desk", PLANNER, "ada");
        String session = secretOf(nodeAfter(0).signInWithToken(issued.secret(), "a"));
        assertThat(tokens.find(issued.secret())).contains(new Caller("token:desk", PLANNER));
        assertThat(nodeAfter(1).find(session)).contains(new Caller("token:desk", PLANNER));

        tokens.revoke(issued.token().id(), "bo");
        tokens.revoke(issued.token().id(), "cy");

        assertThat(tokens.find(issued.secret())).isEmpty();
        assertThat(nodeAfter(1).find(session)).isEmpty();
        assertThat(log).hasSize(2);
        assertThat(log.get(0)).startsWith("ada token.issued");
        assertThat(log.get(1)).startsWith("bo token.revoked");
    }

    @Test
    void noSecretReachesTheDatabaseOrTheLog() {
        String token = tokens.issue("erp", ERP_CLIENT, "ada").secret();
        users.create("ada", PASSWORD, PLANNER, "ada");
        String session = secretOf(nodeAfter(0).signIn("ada", PASSWORD, "a"));
        nodeAfter(0).signIn(PASSWORD, "typed in the wrong box", "a");

        String stored = database.read(h -> TABLES.stream()
                .map(table -> h.createQuery("SELECT * FROM " + table).mapToMap().list())
                .toList()
                .toString());

        assertThat(stored + log).contains("ada").doesNotContain(token, PASSWORD, session);
    }

    @Test
    void passwordHashesAreStandardPbkdf2() {
        // RFC 7914, section 11: the first 32 bytes for "passwd", "salt" and one round.
        String hash = "pbkdf2-sha256$1$73616c74$55ac046e56e3089fec1691c22544b605f94185216dde0465e68b9d57c20dacbc";

        assertThat(Secrets.matches("passwd", hash)).isTrue();
        assertThat(Secrets.matches("Passwd", hash)).isFalse();
        assertThat(Secrets.matches("", hash)).isFalse();
    }

    @Test
    void aNewConfiguredTokenReplacesTheOldWhichNeverReturns() {
        assertThat(tokens.configure("first")).isTrue();
        assertThat(tokens.configure("first")).isTrue();
        assertThat(tokens.count()).isEqualTo(1);

        assertThat(tokens.configure("second")).isTrue();

        assertThat(tokens.configure("first")).isFalse();
        assertThat(tokens.find("first")).isEmpty();
        assertThat(tokens.find("second")).contains(new Caller("token:admin", ADMINISTRATOR));
    }

    @Test
    void theFirstTokenIsIssuedOnceAndOnlyIfItsSecretWasKept() {
        List<String> kept = new ArrayList<>();
        assertThatThrownBy(() -> tokens.issueFirst(secret -> {
                    throw new IllegalStateException("disk full");
                }))
                .hasMessage("disk full");

        tokens.issueFirst(kept::add);
        tokens.issueFirst(kept::add);

        assertThat(kept).hasSize(1);
        assertThat(tokens.count()).isEqualTo(1);
        assertThat(tokens.find(kept.get(0))).map(Caller::role).contains(ADMINISTRATOR);
    }

    @Test
    void theLastAdministratorCannotBeRemoved() {
        long first = tokens.issue("admin", ADMINISTRATOR, "ada").token().id();
        assertThatThrownBy(() -> tokens.revoke(first, "ada")).isInstanceOf(ConflictException.class);

        users.create("ada", PASSWORD, ADMINISTRATOR, "ada");
        tokens.revoke(first, "ada");

        assertThatThrownBy(() -> users.setDisabled("ada", true, "ada")).isInstanceOf(ConflictException.class);
        assertThatThrownBy(() -> users.setRole("ada", PLANNER, "ada")).isInstanceOf(ConflictException.class);
        assertThat(users.get("ada").disabled()).isFalse();
        assertThat(users.get("ada").role()).isEqualTo(ADMINISTRATOR);
    }

    @Test
    void aSessionHoldsOnEveryNodeFollowsTheRoleAndEndsAfterTwelveHours() {
        users.create("Ada@Example.org", PASSWORD, PLANNER, "bo");
        String session = secretOf(nodeAfter(0).signIn(" ADA@example.org", PASSWORD, "a"));

        users.setRole("ada@example.org", ADMINISTRATOR, "bo");

        assertThat(nodeAfter(43_199).find(session)).contains(new Caller("ada@example.org", ADMINISTRATOR));
        assertThat(nodeAfter(43_200).find(session)).isEmpty();
    }

    @Test
    void signingOutANewPasswordAndDisablingEachEndASession() {
        Sessions sessions = nodeAfter(0);
        users.create("ada", PASSWORD, PLANNER, "bo");
        String first = secretOf(sessions.signIn("ada", PASSWORD, "a"));
        String second = secretOf(sessions.signIn("ada", PASSWORD, "a"));

        sessions.signOut(first);
        assertThat(sessions.find(first)).isEmpty();
        assertThat(sessions.find(second)).isPresent();

        users.setPassword("ada", "another long password", "bo");
        assertThat(sessions.find(second)).isEmpty();
        String third = secretOf(sessions.signIn("ada", "another long password", "a"));

        users.setDisabled("ada", true, "bo");
        assertThat(sessions.find(third)).isEmpty();
        assertThat(sessions.signIn("ada", "another long password", "a")).isEqualTo(new SignInOutcome.Refused());
    }

    @Test
    void afterFiveGuessesAtANameTheWaitDoublesWhateverTheAddress() {
        users.create("ada", PASSWORD, PLANNER, "bo");
        String wrong = "x".repeat(300);
        for (int guess = 0; guess < 5; guess++) {
            assertThat(nodeAfter(0).signIn("ada", wrong, "address " + guess)).isEqualTo(new SignInOutcome.Refused());
        }

        assertThat(nodeAfter(0).signIn("ADA", PASSWORD, "z"))
                .isEqualTo(new SignInOutcome.Slowed(Duration.ofSeconds(2)));
        assertThat(nodeAfter(2).signIn("ada", wrong, "z")).isEqualTo(new SignInOutcome.Refused());
        assertThat(nodeAfter(3).signIn("ada", PASSWORD, "z"))
                .isEqualTo(new SignInOutcome.Slowed(Duration.ofSeconds(3)));
        assertThat(nodeAfter(6).signIn("ada", PASSWORD, "z")).isInstanceOf(SignInOutcome.Opened.class);
        assertThat(nodeAfter(6).signIn("ada", wrong, "z")).isEqualTo(new SignInOutcome.Refused());
    }

    @Test
    void guessesSentAllAtOnceGetNoMoreTries() {
        Sessions sessions = nodeAfter(0);

        List<SignInOutcome> outcomes = IntStream.range(0, 30)
                .parallel()
                .mapToObj(guess -> sessions.signInWithToken("guess " + guess, "one address"))
                .toList();

        assertThat(outcomes).filteredOn(SignInOutcome.Refused.class::isInstance).hasSize(20);
        assertThat(outcomes).filteredOn(SignInOutcome.Slowed.class::isInstance).hasSize(10);
    }

    @Test
    void anErpClientCannotSignInToTheConsole() {
        String secret = tokens.issue("erp", ERP_CLIENT, "ada").secret();

        assertThat(nodeAfter(0).signInWithToken(secret, "a")).isEqualTo(new SignInOutcome.Refused());
    }

    @Test
    void shortPasswordsAndNamesThatImitateOthersAreRefused() {
        assertThatThrownBy(() -> users.create("ada", "short", PLANNER, "bo")).hasMessageContaining("5 characters");
        Stream.of("token:admin", "System", "", "a\nb")
                .forEach(name -> assertThatThrownBy(() -> users.create(name, PASSWORD, PLANNER, "bo"))
                        .isInstanceOf(InputException.class));
        users.create("ada", PASSWORD, PLANNER, "bo");

        assertThatThrownBy(() -> users.create("ADA", PASSWORD, PLANNER, "bo")).isInstanceOf(ConflictException.class);
        assertThat(users.count()).isEqualTo(1);
    }

    @Test
    void aContainerUserGetsTheHighestRoleGranted() {
        List<String> granted = List.of("jointly-erp-client", "jointly-planner");

        assertThat(Caller.ofContainer(() -> "ada", granted::contains)).contains(new Caller("ada", PLANNER));
        assertThat(Caller.ofContainer(() -> "ada", role -> false)).isEmpty();
        assertThat(Caller.ofContainer(null, granted::contains)).isEmpty();
    }
}
