package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointly.notify.LocalMailbox;
import org.jointly.notify.LocalReceiver;
import org.jointly.notify.NetworkSender;
import org.jointly.security.Role;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class NotificationPagesTest {
    @AutoClose
    private static final Office OFFICE = new Office();

    private final Tab ada = OFFICE.signIn("ada", Role.ADMINISTRATOR).open("setup/notifications");

    @Test
    void theMailPasswordIsNeverShownAndGoesToNoOtherServer() {
        try (LocalMailbox mailbox = new LocalMailbox();
                LocalMailbox other = new LocalMailbox()) {
            ada.type("to", "pia@example.test, bo@example.test")
                    .type("from", "jointly@example.test")
                    .type("host", "127.0.0.1")
                    .type("port", String.valueOf(mailbox.port()))
                    .type("security", "none")
                    .type("user", LocalMailbox.USER)
                    .type("password", LocalMailbox.PASSWORD)
                    .press("Save only");
            assertThat(ada.page().html()).doesNotContain(LocalMailbox.PASSWORD);

            assertThat(ada.press("Save and send a test e-mail").notice()).isEqualTo("Saved, and the test was sent.");
            assertThat(mailbox.letters()).hasSize(2);
            assertThat(ada.type("port", String.valueOf(other.port()))
                            .press("Save and send a test e-mail")
                            .notice())
                    .contains("must be given again");
            ada.press("Switch e-mail off");
            assertThat(OFFICE.engine.notifications().mail()).isEmpty();
        }
    }

    @Test
    void theWebhooksSecretIsShownOnceAndAFailureIsListed() {
        try (LocalReceiver receiver = new LocalReceiver()) {
            String secret = ada.type("url", receiver.url())
                    .press("Switch the webhook on")
                    .page()
                    .select(".secret")
                    .text();
            assertThat(ada.press("Save and post a test").page().html()).doesNotContain(secret);
            assertThat(receiver.posts).singleElement().matches(post -> post.isSignedWith(secret));

            receiver.status = 500;
            OFFICE.engine.runs().runToEnd(false, "test");
            OFFICE.engine.notifications().sendDue(new NetworkSender(OFFICE.engine.site()));
            assertThat(ada.open("setup/notifications").page().select("tbody").text())
                    .contains("Next try on 4 Mar 2026, 09:01", "answered 500");
            ada.press("Switch the webhook off");
        }
    }
}
