package org.jointly.notify;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A mail server on the loopback address, which keeps what it is handed and passes nothing on. */
public final class LocalMailbox implements AutoCloseable {
    public static final String USER = "jointly";
    public static final String PASSWORD = "open sesame";

    public record Letter(String subject, String type, String body) {}

    private final GreenMail server;

    public LocalMailbox() {
        this(ServerSetup.PROTOCOL_SMTP);
    }

    /** With smtps, its certificate is one that nobody trusts. */
    public LocalMailbox(String protocol) {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", protocol);
        setup.setServerStartupTimeout(60_000);
        server = new GreenMail(setup);
        server.start();
        server.setUser("jointly@example.test", USER, PASSWORD);
    }

    public int port() {
        return (server.getSmtp() == null ? server.getSmtps() : server.getSmtp()).getPort();
    }

    /** One for each recipient. */
    public List<Letter> letters() {
        return Arrays.stream(server.getReceivedMessages())
                .map(LocalMailbox::letter)
                .toList();
    }

    @Override
    public void close() {
        server.stop();
    }

    private static Letter letter(MimeMessage message) {
        try {
            return new Letter(
                    message.getSubject(),
                    message.getContentType(),
                    message.getContent().toString());
        } catch (MessagingException | IOException e) {
            throw new AssertionError(e);
        }
    }
}
