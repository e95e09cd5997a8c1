package org.jointly.erp;

import static org.jointly.erp.ConnectionField.JDBC_URL;
import static org.jointly.erp.ConnectionField.JNDI_NAME;
import static org.jointly.erp.ConnectionField.ODOO_URL;
import static org.jointly.erp.ConnectionField.TRYTON_URL;
import static org.jointly.erp.ConnectionSettings.refusal;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks the addresses in a connection. They come from a web form and are shown again, so they may neither hold a
 * password nor make a driver load code or touch the server's files.
 */
final class ConnectionAddresses {
    private static final Pattern OPTION = Pattern.compile("[?&;:(,]([^?&;:(,=]*)=");

    /** Of PostgreSQL, H2, MySQL, MariaDB and SQL Server, in lower case. */
    private static final Set<String> HARMLESS_OPTIONS = Set.of(
            "applicationname",
            "connecttimeout",
            "currentschema",
            "loadbalancehosts",
            "preparethreshold",
            "readonly",
            "ssl",
            "sslmode",
            "sslrootcert",
            "targetservertype",
            "tcpkeepalive",
            "access_mode_data",
            "database_to_lower",
            "ifexists",
            "mode",
            "non_keywords",
            "schema",
            "characterencoding",
            "connectiontimezone",
            "serversslcert",
            "servertimezone",
            "usessl",
            "databasename",
            "encrypt",
            "instancename",
            "trustservercertificate");

    private ConnectionAddresses() {}

    static void checkJdbcUrl(String url) {
        if (!url.startsWith("jdbc:")) {
            throw refusal(JDBC_URL, "must start with jdbc:, as in jdbc:postgresql://localhost:5432/erp.");
        }
        if (url.matches(".*//[^/?;]*@.*") || url.toLowerCase(Locale.ROOT).contains("password=")) {
            throw refusal(JDBC_URL, "holds a user or password. Give those as jdbcUser and jdbcPassword.");
        }
        Matcher option = OPTION.matcher(url);
        while (option.find()) {
            if (!HARMLESS_OPTIONS.contains(option.group(1).toLowerCase(Locale.ROOT))) {
                String remedy = JdbcDrivers.standsAlone()
                        ? "use one of " + String.join(", ", new TreeSet<>(HARMLESS_OPTIONS)) + "."
                        : "define a data source in the application server and give its jndiName.";
                throw refusal(
                        JDBC_URL,
                        "has the option " + option.group(1) + ", which is not accepted in a URL. Leave it out, or "
                                + remedy);
            }
        }
    }

    /** The URL to post to. The last part of an address that was copied from a browser is dropped. */
    static URI odooEndpoint(String url) {
        String remedy = "must name the server and nothing else, as in https://odoo.example.com.";
        try {
            URI uri = new URI(url.replaceFirst("(?<!/)(?:/(?:odoo|web|jsonrpc))?/?$", "") + "/jsonrpc");
            if (!url.matches("https?://[^@?#]+") || uri.getHost() == null) {
                throw refusal(ODOO_URL, remedy);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw refusal(ODOO_URL, remedy);
        }
    }

    static void checkJndiName(String name) {
        if (!name.matches("(java:)?[\\w./-]+")) {
            throw refusal(JNDI_NAME, "is " + name + ". Give a name local to the server, such as jdbc/erp.");
        }
    }

    static String trytonDatabase(String url) {
        return trytonEndpoint(url).getPath().replaceFirst("^.*?/([^/]+)(?:/rpc)?/$", "$1");
    }

    /** The URL to post to, which Tryton wants with a closing slash. */
    static URI trytonEndpoint(String url) {
        String remedy = "must name the server and the database and nothing else, as in http://localhost:8000/erp.";
        try {
            URI uri = new URI(url.endsWith("/") ? url : url + "/");
            if (!url.matches("https?://[^@?#]+")
                    || uri.getHost() == null
                    || uri.getPath().length() < 3) {
                throw refusal(TRYTON_URL, remedy);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw refusal(TRYTON_URL, remedy);
        }
    }
}
