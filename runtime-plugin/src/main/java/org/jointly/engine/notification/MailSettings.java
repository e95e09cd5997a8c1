package org.jointly.engine.notification;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;

/**
 * The mail server that digests are handed to, and who gets them.
 *
 * @param user empty if the server asks for none
 * @param consoleUrl where readers open the console; empty for a digest with no links
 */
public record MailSettings(
        String host,
        int port,
        Security security,
        String user,
        String password,
        String from,
        List<String> to,
        String consoleUrl) {

    private static final int MOST_RECIPIENTS = 50;
    private static final Pattern HOST =
            Pattern.compile("[A-Za-z0-9_.-]{1,253}|[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]+");
    private static final Pattern ADDRESS = Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]{1,64}@[A-Za-z0-9.-]{1,253}");
    private static final Set<String> THIS_MACHINE = Set.of("localhost", "127.0.0.1", "::1");

    /** How the connection is encrypted. With either kind, the server's certificate must be valid for its name. */
    public enum Security {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }

        public int usualPort() {
            return usualPort;
        }
    }

    public MailSettings {
        host = Phrases.typed("mail server", host);
        user = Phrases.typed("mail user", user);
        from = address("sender", from);
        to = to.stream()
                .map(recipient -> address("recipient", recipient))
                .distinct()
                .toList();
        consoleUrl = consoleUrl.isBlank()
                ? ""
                : WebhookSettings.webAddress("console's address", consoleUrl).replaceFirst("/*$", "/");
        if (!HOST.matcher(host).matches()) {
            throw new InputException(
                    "The mail server is \"" + host + "\". Give its name alone, such as mail.example.com.");
        }
        if (port < 1 || port > 0xFFFF) {
            throw new InputException("The mail server's port is " + port + ", but must be from 1 to 65535.");
        }
        if (to.isEmpty() || to.size() > MOST_RECIPIENTS) {
            throw new InputException("There are " + to.size() + " recipients. Give from 1 to " + MOST_RECIPIENTS + ".");
        }
        if (user.isEmpty() != password.isEmpty()) {
            throw new InputException("Only one of the mail user and the password is given. Give both or neither."
                    + " A stored password must be given again when the server, port, encryption or user changes.");
        }
        if (!password.isEmpty() && security == Security.NONE && !THIS_MACHINE.contains(host)) {
            throw new InputException("The password would travel to " + host + " unencrypted. Choose STARTTLS or TLS.");
        }
    }

    /** The stored password if this is the account that it was given for, so that it reaches no other server. Otherwise empty. */
    public String passwordFor(String newHost, int newPort, Security newSecurity, String newUser) {
        return host.equals(newHost.strip())
                        && port == newPort
                        && security == newSecurity
                        && user.equals(newUser.strip())
                ? password
                : "";
    }

    /** Without the password. */
    @Override
    public String toString() {
        return "From " + from + " to " + Phrases.some(to) + ", through " + host + ":" + port + " (" + security + ")";
    }

    private static String address(String whose, String text) {
        String address = Phrases.typed(whose, text);
        if (!ADDRESS.matcher(address).matches()) {
            throw new InputException("The " + whose + " is \"" + address
                    + "\". Give a plain e-mail address, such as buying@example.com.");
        }
        return address;
    }
}
