package org.jointly.console;

import static org.jointly.security.Role.ADMINISTRATOR;

import java.util.List;
import java.util.regex.Pattern;
import org.jointly.engine.Engine;
import org.jointly.engine.notification.Channel;
import org.jointly.engine.notification.MailSettings;
import org.jointly.engine.notification.MailSettings.Security;
import org.jointly.engine.notification.Notifications;
import org.jointly.engine.notification.RunDigest;
import org.jointly.engine.notification.WebhookSettings;
import org.jointly.notify.NetworkSender;
import org.jspecify.annotations.Nullable;

/** Setting up the e-mail and the webhook, and what became of each digest. */
final class NotificationPages {
    private static final String PAGE = "setup/notifications";
    private static final int DIGESTS_A_PAGE = 10;
    private static final Pattern BETWEEN_ADDRESSES = Pattern.compile("[,;\\s]+");

    private final Notifications notifications;
    private final NetworkSender sender;

    NotificationPages(Engine engine) {
        this.notifications = engine.notifications();
        this.sender = new NetworkSender(engine.site());
    }

    void addTo(Routes routes) {
        routes.get("/" + PAGE, ADMINISTRATOR, this::show);
        routes.post("/" + PAGE + "/mail", ADMINISTRATOR, this::saveMail, this::show);
        routes.post("/" + PAGE + "/webhook", ADMINISTRATOR, this::saveWebhook, this::show);
    }

    static String outcome(RunDigest.Outcome outcome) {
        return switch (outcome) {
            case FINISHED -> "Finished";
            case PARTLY_FAILED -> "Some groups failed";
            case FAILED -> "Failed";
            case STALLED -> "Not finished after two hours";
            case TEST -> "A test";
        };
    }

    private Response show(Visit visit) {
        return show(visit, null);
    }

    private Response show(Visit visit, @Nullable String newSecret) {
        return visit.view("notifications")
                .with("mail", notifications.mail().orElse(null))
                .with("webhook", notifications.webhook().orElse(null))
                .with("newSecret", newSecret)
                .with("page", ListPage.of(visit.query(), DIGESTS_A_PAGE).read(notifications::list))
                .show();
    }

    private Response saveMail(Visit visit) {
        if (visit.form().has("off")) {
            return switchOff(visit, Channel.MAIL);
        }
        notifications.setMail(typedMail(visit.form()), visit.actor());
        return saved(visit, Channel.MAIL);
    }

    private MailSettings typedMail(Form form) {
        String host = form.text("host");
        String user = form.text("user");
        Security security = form.choice("security", Security.class).orElse(Security.STARTTLS);
        int port = form.text("port").isEmpty() ? security.usualPort() : form.whole("port", "The port");
        String password = form.verbatim("password").isEmpty()
                ? notifications
                        .mail()
                        .map(stored -> stored.passwordFor(host, port, security, user))
                        .orElse("")
                : form.verbatim("password");
        List<String> to = BETWEEN_ADDRESSES
                .splitAsStream(form.text("to"))
                .filter(address -> !address.isEmpty())
                .toList();
        return new MailSettings(host, port, security, user, password, form.text("from"), to, form.text("consoleUrl"));
    }

    private Response saveWebhook(Visit visit) {
        Form form = visit.form();
        if (form.has("off")) {
            return switchOff(visit, Channel.WEBHOOK);
        }
        boolean newSecret = form.has("renew") || notifications.webhook().isEmpty();
        WebhookSettings webhook = notifications.setWebhook(form.text("url"), newSecret, visit.actor());
        return newSecret ? show(visit, webhook.secret()) : saved(visit, Channel.WEBHOOK);
    }

    private Response saved(Visit visit, Channel channel) {
        if (!visit.form().has("test")) {
            return visit.goTo(PAGE, Notice.good("Saved. A digest follows each run from now on."));
        }
        return visit.goTo(
                PAGE,
                notifications
                        .sendTest(channel, sender, visit.actor())
                        .map(failure ->
                                Notice.warning("Saved, but the test was not sent. " + Figures.shorten(failure, 300)))
                        .orElse(Notice.good("Saved, and the test was sent.")));
    }

    private Response switchOff(Visit visit, Channel channel) {
        notifications.switchOff(channel, visit.actor());
        return visit.goTo(PAGE, Notice.good("It is switched off."));
    }
}
