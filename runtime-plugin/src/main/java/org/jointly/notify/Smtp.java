package org.jointly.notify;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Properties;
import org.jointly.engine.notification.MailSettings;
import org.jointly.engine.notification.MailSettings.Security;

/** Hands one letter to a mail server, by the Jakarta Mail of the application server. */
final class Smtp {
    private static final System.Logger LOG = System.getLogger(Smtp.class.getName());

    private Smtp() {}

    static void send(MailSettings settings, DigestLetter letter, Duration patience) throws IOException {
        Session session = Session.getInstance(properties(settings, patience));
        try (Transport transport = session.getTransport("smtp")) {
            MimeMessage message = message(session, settings, letter);
            boolean anonymous = settings.user().isEmpty();
            transport.connect(
                    settings.host(),
                    settings.port(),
                    anonymous ? null : settings.user(),
                    anonymous ? null : settings.password());
            transport.sendMessage(message, message.getAllRecipients());
        } catch (MessagingException e) {
            // One closed mailbox must not stop the others' digest, or have it sent to them again.
            if (e instanceof SendFailedException partly
                    && partly.getValidSentAddresses() != null
                    && partly.getValidSentAddresses().length > 0) {
                LOG.log(
                        Level.WARNING,
                        "The mail server refused some recipients of a digest, such as {0}. {1}",
                        Arrays.toString(partly.getInvalidAddresses()),
                        NetworkSender.cause(e));
                return;
            }
            String why =
                    e.getCause() instanceof UnknownHostException ? "no host has that name" : NetworkSender.cause(e);
            throw new IOException(
                    "The mail server " + settings.host() + ":" + settings.port() + " did not take it: " + why, e);
        }
    }

    private static MimeMessage message(Session session, MailSettings settings, DigestLetter letter)
            throws MessagingException {
        MimeMessage message = new MimeMessage(session);
        message.setFrom(new InternetAddress(settings.from()));
        for (String recipient : settings.to()) {
            message.addRecipient(Message.RecipientType.TO, new InternetAddress(recipient));
        }
        message.setSubject(letter.subject(), "UTF-8");
        message.setText(letter.body(), "UTF-8");
        message.setHeader(
                "Date",
                DateTimeFormatter.RFC_1123_DATE_TIME.format(letter.digest().at().atZone(letter.zone())));
        message.setHeader("Auto-Submitted", "auto-generated");
        message.saveChanges();
        // After saving, which makes up an id of its own. By this one a mailbox can drop a second copy.
        message.setHeader("Message-ID", "<" + letter.digest().id() + "@" + domain(settings) + ">");
        return message;
    }

    private static Properties properties(MailSettings settings, Duration patience) {
        String startTls = String.valueOf(settings.security() == Security.STARTTLS);
        Properties properties = new Properties();
        // With these two, Jakarta Mail does not look up this machine's own name.
        properties.setProperty("mail.from", settings.from());
        properties.setProperty("mail.smtp.localhost", domain(settings));
        properties.setProperty("mail.smtp.connectiontimeout", String.valueOf(patience.toMillis()));
        properties.setProperty("mail.smtp.timeout", String.valueOf(patience.toMillis()));
        properties.setProperty("mail.smtp.starttls.enable", startTls);
        properties.setProperty("mail.smtp.starttls.required", startTls);
        properties.setProperty("mail.smtp.ssl.enable", String.valueOf(settings.security() == Security.TLS));
        properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        properties.setProperty("mail.smtp.sendpartial", "true");
        properties.setProperty("mail.smtp.quitwait", "false");
        return properties;
    }

    private static String domain(MailSettings settings) {
        return settings.from().substring(settings.from().indexOf('@') + 1);
    }
}
