package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.api.http.QueryParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.notification.Channel;
import org.jointly.engine.notification.MailSettings;
import org.jointly.engine.notification.MailSettings.Security;
import org.jointly.engine.notification.Notification;
import org.jointly.engine.notification.WebhookSettings;
import org.jointly.engine.site.Page;
import org.jointly.notify.NetworkSender;
import org.jspecify.annotations.Nullable;

/** The e-mail and the webhook that follow each run. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class NotificationRoutes {
    /** The password is null in every answer. A request that leaves it out keeps that of the same server and user. */
    public record MailFields(
            String host,
            @Nullable Integer port,
            @Nullable Security security,
            @Nullable String user,
            @Nullable String password,
            String from,
            List<String> to,
            @Nullable String consoleUrl) {
        private static MailFields of(MailSettings mail) {
            return new MailFields(
                    mail.host(),
                    mail.port(),
                    mail.security(),
                    mail.user(),
                    null,
                    mail.from(),
                    mail.to(),
                    mail.consoleUrl());
        }
    }

    public record WebhookChange(String url, @Nullable Boolean newSecret) {}

    /** The secret is null unless this request made it. */
    public record WebhookFields(String url, @Nullable String secret) {}

    /** Each is null while it is off. */
    public record NotificationChannels(
            @Nullable MailFields mail, @Nullable WebhookFields webhook) {}

    public record TestSent(boolean sent, @Nullable String failure) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("notifications")
    @Operation(summary = "The settings of the e-mail and the webhook, without their secrets")
    public NotificationChannels notificationChannels() {
        return new NotificationChannels(
                engine.notifications().mail().map(MailFields::of).orElse(null),
                engine.notifications()
                        .webhook()
                        .map(webhook -> new WebhookFields(webhook.url(), null))
                        .orElse(null));
    }

    @PUT
    @Path("notifications/mail")
    @Operation(summary = "Switch the e-mail on, or replace its settings")
    public MailFields setMail(MailFields given) {
        Security security = requireNonNullElse(given.security(), Security.STARTTLS);
        int port = requireNonNullElse(given.port(), security.usualPort());
        String user = requireNonNullElse(given.user(), "");
        String password = Optional.ofNullable(given.password())
                .or(() -> engine.notifications()
                        .mail()
                        .map(stored -> stored.passwordFor(given.host(), port, security, user)))
                .orElse("");
        MailSettings mail = new MailSettings(
                given.host(),
                port,
                security,
                user,
                password,
                given.from(),
                given.to(),
                requireNonNullElse(given.consoleUrl(), ""));
        engine.notifications().setMail(mail, actor.name());
        return MailFields.of(mail);
    }

    @PUT
    @Path("notifications/webhook")
    @Operation(
            summary = "Switch the webhook on, or change its address",
            description = "A new secret is shown only here.")
    public WebhookFields setWebhook(WebhookChange change) {
        boolean newSecret = Boolean.TRUE.equals(change.newSecret())
                || engine.notifications().webhook().isEmpty();
        WebhookSettings webhook = engine.notifications().setWebhook(change.url(), newSecret, actor.name());
        return new WebhookFields(webhook.url(), newSecret ? webhook.secret() : null);
    }

    @DELETE
    @Path("notifications/mail")
    @Operation(summary = "Switch the e-mail off, and forget its settings")
    public NotificationChannels switchMailOff() {
        engine.notifications().switchOff(Channel.MAIL, actor.name());
        return notificationChannels();
    }

    @DELETE
    @Path("notifications/webhook")
    @Operation(summary = "Switch the webhook off, and forget its secret")
    public NotificationChannels switchWebhookOff() {
        engine.notifications().switchOff(Channel.WEBHOOK, actor.name());
        return notificationChannels();
    }

    @POST
    @Path("notifications/{channel}/test")
    @Operation(summary = "Send a test now", description = "The channel is mail or webhook.")
    public TestSent sendTest(@PathParam("channel") String channel) {
        Optional<String> failure = engine.notifications()
                .sendTest(
                        QueryParameters.choice("channel", channel, Channel.class),
                        new NetworkSender(engine.site()),
                        actor.name());
        return new TestSent(failure.isEmpty(), failure.orElse(null));
    }

    @GET
    @Path("notifications/log")
    @Operation(summary = "Each digest and whether it was sent, the newest first")
    public Page<Notification> notificationLog(@BeanParam PageParameters page) {
        return engine.notifications().list(page.offset(), page.limit());
    }
}
