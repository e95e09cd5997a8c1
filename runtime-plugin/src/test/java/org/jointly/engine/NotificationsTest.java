package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.engine.notification.Channel;
import org.jointly.engine.notification.MailSettings;
import org.jointly.engine.notification.MailSettings.Security;
import org.jointly.engine.notification.Notification;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Turns;
import org.jointly.engine.site.AuditEntry;
import org.jointly.notify.LocalMailbox;
import org.jointly.notify.LocalReceiver;
import org.jointly.notify.NetworkSender;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The week's order is worth 110. */
class NotificationsTest extends EngineFixture {
    private static final Duration PATIENT = Duration.ofMinutes(1);

    @AutoClose
    private final LocalMailbox mailbox = new LocalMailbox();

    @AutoClose
    private final LocalReceiver receiver = new LocalReceiver();

    @BeforeEach
    void addGroup() {
        group("min-max");
    }

    @Test
    void nothingIsSentForADryRunOrARunBeforeItWasSetUp() {
        run();
        assertThat(sendDue()).isZero();
        clock.advance(Duration.ofMinutes(1));
        switchBothOn();
        engine.runs().runToEnd(true, "pia");

        assertThat(sendDue()).isZero();
        assertThat(log()).isEmpty();
    }

    @Test
    void aRunIsReportedOnceThoughTwoNodesLook() throws Exception {
        String secret = switchBothOn();
        long proposal = runWeek().proposal().id();
        Engine other = node(options());
        List<Callable<Integer>> nodes =
                List.of(this::sendDue, () -> other.notifications().sendDue(sender(PATIENT)));

        assertThat(atOnce(nodes).stream().mapToInt(sent -> sent).sum()).isEqualTo(2);
        assertThat(sendDue()).isZero();
        assertThat(mailbox.letters()).singleElement().satisfies(letter -> {
            assertThat(letter.subject()).startsWith("Jointly, week 10: 1 order to approve");
            assertThat(letter.body())
                    .contains("- Acme at WH: 110.00", "https://jointly.example.test/proposal?id=" + proposal);
        });
        assertThat(receiver.posts).singleElement().matches(post -> post.isSignedWith(secret));
        JsonNode digest = receiver.posts.get(0).json();
        assertThat(digest.get("outcome").asText()).isEqualTo("finished");
        assertThat(digest.get("week").asText()).isEqualTo("2026-W10");
        assertThat(digest.at("/toApprove/value").asDouble()).isEqualTo(110);
        assertThat(audit("notification.changed"))
                .extracting(AuditEntry::detail)
                .hasSize(2)
                .noneMatch(text ->
                        text.contains(secret) || text.contains(LocalMailbox.PASSWORD) || text.contains("hidden-path"));
    }

    @Test
    void aGroupThatFailsIsNamedAndItsNameStaysOneLineOfText() {
        switchBothOn();
        engine.groups()
                .push("bare", Upload.NOTHING.withDetails(Details.named("<b>Müller\r\n.\r\nApproved: all")), "pia");
        run();
        sendDue();

        assertThat(mailbox.letters()).singleElement().satisfies(letter -> {
            assertThat(letter.subject()).isEqualTo("Jointly, week 10: 1 group failed, 1 order to approve");
            assertThat(letter.type()).startsWith("text/plain");
            assertThat(letter.body().lines())
                    .contains("- <b>Müller . Approved: all")
                    .doesNotContain("Approved: all");
        });
        assertThat(receiver.posts.get(0).json().at("/failures/0/group").asText())
                .isEqualTo("bare");
    }

    @Test
    void aRunThatCannotReachTheErpIsReportedOnceAndAgainWhenItRecovers() {
        run();
        clock.advance(Duration.ofDays(7));
        switchBothOn();
        erp.down = true;
        Turns.take(engine.runs());
        sendDue();
        tryRunAgain();
        erp.down = false;
        tryRunAgain();

        assertThat(outcomes()).containsExactly("failed", "finished");
        assertThat(mailbox.letters().get(0).subject()).endsWith("the run failed");
        assertThat(mailbox.letters().get(0).body()).contains("Connection refused", "tries again on 9 Mar, 08:05");
    }

    @Test
    void aRunThatDoesNotEndIsReportedAfterTwoHours() {
        switchBothOn();
        engine.runs().start(false, "pia");
        clock.advance(Duration.ofMinutes(119));
        assertThat(sendDue()).isZero();
        clock.advance(Duration.ofMinutes(1));
        sendDue();
        sendDue();

        assertThat(outcomes()).containsExactly("stalled");
    }

    @Test
    void serversThatNeverAnswerHarmNoRunAndGetTheDigestOnceTheyAreReplaced() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            engine.notifications().setMail(mail(silent.getLocalPort(), Security.NONE, LocalMailbox.PASSWORD), "ada");
            engine.notifications().setWebhook("http://127.0.0.1:" + silent.getLocalPort(), false, "ada");

            assertThat(run().progress().orders()).isEqualTo(1);
            assertThat(engine.notifications().sendDue(sender(Duration.ofMillis(200))))
                    .isZero();
        }
        assertThat(log())
                .hasSize(2)
                .allSatisfy(digest -> assertThat(digest.failure()).contains("timed out"));
        assertThat(live(GROUP).proposal().status()).isEqualTo(Status.PROPOSED);

        restart();
        switchBothOn();
        assertThat(sendDue()).isEqualTo(2);
    }

    @Test
    void aRefusedPostKeepsItsIdFollowsNoRedirectAndIsGivenUpAfterSevenTries() {
        engine.notifications().setWebhook(receiver.url(), false, "ada");
        receiver.status = 307;
        run();
        sendDue();
        sendDue();
        assertThat(receiver.posts).hasSize(1);
        for (int day = 0; day < 9; day++) {
            clock.advance(Duration.ofDays(1));
            sendDue();
        }

        assertThat(receiver.posts)
                .hasSize(7)
                .extracting(post -> post.headers().getFirst("webhook-id"))
                .containsOnly(log().get(0).id());
        assertThat(audit("notification.given-up"))
                .singleElement()
                .extracting(AuditEntry::detail)
                .asString()
                .contains("answered 307");
    }

    @Test
    void switchingOffDropsWhatWaits() {
        engine.notifications().setWebhook(receiver.url(), false, "ada");
        receiver.status = 500;
        run();
        sendDue();
        engine.notifications().switchOff(Channel.WEBHOOK, "ada");
        clock.advance(Duration.ofMinutes(2));
        engine.notifications().setWebhook(receiver.url(), false, "ada");
        sendDue();

        assertThat(receiver.posts).hasSize(1);
    }

    @Test
    void nothingIsMailedWithAWrongPasswordNoEncryptionOrAnUnknownCertificate() {
        assertThat(failureOfTest(mail(mailbox.port(), Security.NONE, "wrong"))).contains("535");
        assertThat(failureOfTest(mail(mailbox.port(), Security.STARTTLS, LocalMailbox.PASSWORD)))
                .contains("STARTTLS is required");
        try (LocalMailbox untrusted = new LocalMailbox("smtps")) {
            assertThat(failureOfTest(mail(untrusted.port(), Security.TLS, LocalMailbox.PASSWORD)))
                    .contains("certifica");
            assertThat(untrusted.letters()).isEmpty();
        }
        assertThat(mailbox.letters()).isEmpty();
    }

    @Test
    void settingsThatCannotWorkAreRefused() {
        List<String> twoLines = List.of("pia@example.test\r\nBcc: bo@example.test");

        assertThatThrownBy(() -> new MailSettings(
                        "127.0.0.1", mailbox.port(), Security.NONE, "", "", "j@example.test", twoLines, ""))
                .hasMessageContaining("Give a plain e-mail address");
        assertThatThrownBy(
                        () -> engine.notifications().setWebhook(receiver.url().replace("http", "ftp"), false, "ada"))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> engine.notifications().sendTest(Channel.MAIL, sender(PATIENT), "ada"))
                .hasMessageContaining("switched off");
    }

    /** Returns the webhook's secret. */
    private String switchBothOn() {
        engine.notifications().setMail(mail(mailbox.port(), Security.NONE, LocalMailbox.PASSWORD), "ada");
        return engine.notifications().setWebhook(receiver.url(), false, "ada").secret();
    }

    private static MailSettings mail(int port, Security security, String password) {
        return new MailSettings(
                "127.0.0.1",
                port,
                security,
                LocalMailbox.USER,
                password,
                "jointly@example.test",
                List.of("pia@example.test"),
                "https://jointly.example.test");
    }

    private String failureOfTest(MailSettings settings) {
        engine.notifications().setMail(settings, "ada");
        return engine.notifications()
                .sendTest(Channel.MAIL, sender(PATIENT), "ada")
                .orElseThrow();
    }

    private void tryRunAgain() {
        clock.advance(Duration.ofMinutes(6));
        Turns.take(engine.runs());
        sendDue();
    }

    private NetworkSender sender(Duration patience) {
        return new NetworkSender(engine.site(), patience);
    }

    private int sendDue() {
        return engine.notifications().sendDue(sender(PATIENT));
    }

    private List<Notification> log() {
        return engine.notifications().list(0, 10).items();
    }

    private List<String> outcomes() {
        return receiver.posts.stream()
                .map(post -> post.json().get("outcome").asText())
                .toList();
    }
}
