package org.jointly.erp;

import static org.jointly.erp.ConnectionField.JDBC_PASSWORD;
import static org.jointly.erp.ConnectionField.JDBC_URL;
import static org.jointly.erp.ConnectionField.JNDI_NAME;
import static org.jointly.erp.ConnectionField.ODOO_API_KEY;
import static org.jointly.erp.ConnectionField.ODOO_DATABASE;
import static org.jointly.erp.ConnectionField.ODOO_URL;
import static org.jointly.erp.ConnectionField.ODOO_USER;
import static org.jointly.erp.ConnectionField.QUERIES;
import static org.jointly.erp.ConnectionField.TIMEOUT_SECONDS;
import static org.jointly.erp.ConnectionField.TRYTON_PASSWORD;
import static org.jointly.erp.ConnectionField.TRYTON_URL;
import static org.jointly.erp.ConnectionField.TRYTON_USER;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointly.problem.InputException;

/** The settings of a connection to an ERP, checked as far as they can be without connecting. */
public final class ConnectionSettings {
    /** Stands for a stored password wherever settings are shown. */
    public static final String MASK = "********";

    private static final String FROM_ENVIRONMENT = "env:";

    /** Other variables hold the server's own secrets, which must not be sent to an address that a form names. */
    private static final String VARIABLE_PREFIX = "JOINTLY_ERP_";

    private static final int DEFAULT_SECONDS = 60;
    private static final int MOST_SECONDS = 3600;

    private final Map<ConnectionField, String> values = new EnumMap<>(ConnectionField.class);

    private ConnectionSettings(Map<String, String> settings) {
        settings.forEach((key, value) -> {
            ConnectionField field = field(key);
            if (value != null && !value.isBlank()) {
                values.put(field, field.secret() ? value : value.strip());
            }
        });
    }

    /**
     * Checks the settings.
     *
     * @param settings by {@link ConnectionField#key()}; a blank value is the same as none
     * @throws InputException if a key is unknown, or the values do not fit together
     */
    public static ConnectionSettings of(Map<String, String> settings) {
        ConnectionSettings result = new ConnectionSettings(settings);
        result.checkSource();
        result.checkOdoo();
        result.checkTryton();
        result.checkTimeout();
        return result;
    }

    /** The settings with each password masked. */
    public static Map<String, String> redacted(Map<String, String> settings) {
        Map<String, String> shown = new LinkedHashMap<>();
        for (ConnectionField field : ConnectionField.values()) {
            String value = settings.get(field.key());
            if (value != null && !value.isBlank()) {
                shown.put(field.key(), field.secret() && !value.startsWith(FROM_ENVIRONMENT) ? MASK : value);
            }
        }
        return shown;
    }

    /**
     * The settings to store in place of {@code stored}. A password that is left blank or masked is kept, but only for
     * the address it was given for.
     */
    public static Map<String, String> merged(Map<String, String> stored, Map<String, String> submitted) {
        Map<String, String> settings = new HashMap<>(submitted);
        keepPassword(stored, settings, JDBC_URL, JDBC_PASSWORD);
        keepPassword(stored, settings, ODOO_URL, ODOO_API_KEY);
        keepPassword(stored, settings, TRYTON_URL, TRYTON_PASSWORD);
        Map<String, String> result = new LinkedHashMap<>();
        of(settings).values.forEach((field, value) -> result.put(field.key(), value));
        return result;
    }

    /** Whether these stored settings send approved orders to the ERP, so that none should be imported from a file. */
    public static boolean sendsOrders(Map<String, String> settings) {
        return Stream.of(ODOO_URL, TRYTON_URL)
                .anyMatch(url -> !settings.getOrDefault(url.key(), "").isBlank());
    }

    /** The value, or an empty string. */
    String get(ConnectionField field) {
        return values.getOrDefault(field, "");
    }

    boolean has(ConnectionField field) {
        return values.containsKey(field);
    }

    String password(ConnectionField field) {
        String value = get(field);
        if (!value.startsWith(FROM_ENVIRONMENT)) {
            return value;
        }
        String variable = value.substring(FROM_ENVIRONMENT.length());
        if (!variable.startsWith(VARIABLE_PREFIX)) {
            throw refusal(
                    field, "names the variable " + variable + ". Name one that starts with " + VARIABLE_PREFIX + ".");
        }
        String password = System.getenv(variable);
        if (password == null) {
            throw refusal(
                    field,
                    "names the variable " + variable + ", which is not set. Set it in the environment of the"
                            + " server, and of the command that checks it.");
        }
        return password;
    }

    /** The name of the ERP's database that orders are sent to. It is empty if they wait in the outbox. */
    Optional<String> ordersDatabase() {
        if (has(TRYTON_URL)) {
            return Optional.of(ConnectionAddresses.trytonDatabase(get(TRYTON_URL)));
        }
        return has(ODOO_URL) ? Optional.of(get(ODOO_DATABASE)) : Optional.empty();
    }

    Duration timeout() {
        return Duration.ofSeconds(has(TIMEOUT_SECONDS) ? Integer.parseInt(get(TIMEOUT_SECONDS)) : DEFAULT_SECONDS);
    }

    static InputException refusal(ConnectionField field, String complaint) {
        return new InputException("The connection setting " + field.key() + " " + complaint);
    }

    private static void keepPassword(
            Map<String, String> stored, Map<String, String> settings, ConnectionField url, ConnectionField password) {
        String given = Objects.requireNonNullElse(settings.get(password.key()), "");
        if (!given.isBlank() && !given.equals(MASK)) {
            return;
        }
        String address = Objects.requireNonNullElse(settings.get(url.key()), "").strip();
        boolean sameAddress = address.equals(stored.get(url.key()));
        if (!sameAddress && !address.isEmpty() && given.equals(MASK)) {
            throw refusal(password, "must be given again, because " + url.key() + " has changed.");
        }
        settings.put(password.key(), sameAddress ? stored.getOrDefault(password.key(), "") : "");
    }

    private static ConnectionField field(String key) {
        List<ConnectionField> fields = Arrays.asList(ConnectionField.values());
        return fields.stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no connection setting " + key + ". Use "
                        + String.join(
                                ", ", fields.stream().map(ConnectionField::key).toList()) + "."));
    }

    private void checkSource() {
        if (has(JDBC_URL) && has(JNDI_NAME)) {
            throw refusal(JNDI_NAME, "is given as well as jdbcUrl. Give one of the two.");
        }
        if (has(JDBC_URL) || has(JNDI_NAME)) {
            require(QUERIES);
            QueryFile.checkName(get(QUERIES));
        } else if (has(QUERIES)) {
            throw refusal(JDBC_URL, "is missing. Give it or jndiName, to say where the queries run.");
        }
        if (has(JDBC_URL)) {
            ConnectionAddresses.checkJdbcUrl(get(JDBC_URL));
            password(JDBC_PASSWORD);
        }
        if (has(JNDI_NAME)) {
            ConnectionAddresses.checkJndiName(get(JNDI_NAME));
        }
    }

    private void checkOdoo() {
        if (has(ODOO_URL)) {
            if (has(TRYTON_URL)) {
                throw refusal(ODOO_URL, "is given as well as trytonUrl. Orders go to one ERP, so give one of the two.");
            }
            ConnectionAddresses.odooEndpoint(get(ODOO_URL));
            require(ODOO_DATABASE);
            require(ODOO_USER);
            require(ODOO_API_KEY);
            password(ODOO_API_KEY);
        }
    }

    private void checkTryton() {
        if (has(TRYTON_URL)) {
            ConnectionAddresses.trytonEndpoint(get(TRYTON_URL));
            require(TRYTON_USER);
            require(TRYTON_PASSWORD);
            password(TRYTON_PASSWORD);
            if (!get(ConnectionField.COMPANY).matches("\\d{0,9}")) {
                throw refusal(
                        ConnectionField.COMPANY,
                        "is " + get(ConnectionField.COMPANY) + ". For Tryton, give the company's numeric id.");
            }
        }
    }

    private void checkTimeout() {
        String seconds = get(TIMEOUT_SECONDS);
        if (has(TIMEOUT_SECONDS) && (!seconds.matches("[1-9]\\d{0,3}") || Integer.parseInt(seconds) > MOST_SECONDS)) {
            throw refusal(TIMEOUT_SECONDS, "is " + seconds + ". Give a whole number from 1 to " + MOST_SECONDS + ".");
        }
    }

    private void require(ConnectionField field) {
        if (!has(field)) {
            throw refusal(field, "is missing. " + field.help());
        }
    }
}
