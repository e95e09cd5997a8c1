package org.jointly.erp;

import static org.jointly.erp.ConnectionField.ODOO_API_KEY;
import static org.jointly.erp.ConnectionField.ODOO_DATABASE;
import static org.jointly.erp.ConnectionField.ODOO_URL;
import static org.jointly.erp.ConnectionField.ODOO_USER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Odoo's JSON-RPC. Each call is one transaction there. A call that Odoo refuses throws {@link InputException}. One with
 * no answer throws {@link ErpUnavailableException}, and may still have taken effect.
 */
final class OdooClient {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int LONGEST_ERROR = 300;

    /** Later ones rename a purchase line's unit and invert the units' factors. */
    private static final Set<String> VERSIONS = Set.of("17.0", "18.0");

    private final ConnectionSettings settings;
    private final URI endpoint;
    private volatile int user;

    OdooClient(ConnectionSettings settings) {
        this.settings = settings;
        this.endpoint = ConnectionAddresses.odooEndpoint(settings.get(ODOO_URL));
    }

    /** Signs in afresh, and gives the server's version. */
    String signIn() {
        String version = result("version", post("common", "version", List.of()))
                .path("server_serie")
                .asText();
        if (!VERSIONS.contains(version)) {
            throw new InputException("The server at " + settings.get(ODOO_URL) + " is Odoo " + shortened(version)
                    + ", but orders can be sent only to 17.0 and 18.0. Remove odooUrl, and take them from the outbox.");
        }
        JsonNode answer = post(
                "common",
                "authenticate",
                List.of(
                        settings.get(ODOO_DATABASE),
                        settings.get(ODOO_USER),
                        settings.password(ODOO_API_KEY),
                        Map.of()));
        if (answer.hasNonNull("error")) {
            throw new InputException("Odoo cannot open the database " + settings.get(ODOO_DATABASE) + ": "
                    + message(answer) + ". Check the setting odooDatabase.");
        }
        if (!answer.path("result").isInt()) {
            throw keyRefused();
        }
        user = answer.path("result").asInt();
        return version;
    }

    JsonNode call(String model, String method, List<?> arguments, Map<String, ?> options) {
        return result(model + "." + method, execute(model, method, arguments, options));
    }

    /**
     * The id of the record that was imported under this external id.
     *
     * @return empty if there is none, and 0 if there is one that the user may not see
     */
    Optional<Integer> imported(String externalId) {
        JsonNode answer =
                execute("ir.model.data", "check_object_reference", List.of("__import__", externalId), Map.of());
        return errorName(answer).equals("builtins.ValueError")
                ? Optional.empty()
                : Optional.of(result("check_object_reference", answer).path(1).asInt());
    }

    static String shortened(String text) {
        String line = text.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
        return line.substring(0, Math.min(line.length(), LONGEST_ERROR));
    }

    private JsonNode execute(String model, String method, List<?> arguments, Map<String, ?> options) {
        if (user == 0) {
            signIn();
        }
        return post(
                "object",
                "execute_kw",
                List.of(
                        settings.get(ODOO_DATABASE),
                        user,
                        settings.password(ODOO_API_KEY),
                        model,
                        method,
                        arguments,
                        options));
    }

    /** An error comes with HTTP 200. Its name is a Python class, which neither a language nor a brand changes. */
    private JsonNode result(String subject, JsonNode answer) {
        if (!answer.hasNonNull("error")) {
            return answer.path("result");
        }
        String name = errorName(answer);
        if (name.equals("odoo.exceptions.AccessDenied")) {
            throw keyRefused();
        }
        if (name.startsWith("psycopg2.")) {
            throw unavailable("could not use its database for " + subject + " (" + message(answer) + ")", null);
        }
        throw new InputException("Odoo refused " + subject + ": " + message(answer) + ".");
    }

    private InputException keyRefused() {
        user = 0;
        return new InputException("Odoo refused to sign in " + settings.get(ODOO_USER)
                + ". Check the settings odooUser and odooApiKey, and that the key has not expired.");
    }

    private static String errorName(JsonNode answer) {
        return answer.at("/error/data/name").asText();
    }

    private static String message(JsonNode answer) {
        return shortened(answer.at("/error/data/message")
                .asText(answer.at("/error/message").asText()));
    }

    private JsonNode post(String service, String method, List<?> arguments) {
        Map<String, Object> call = Map.of("service", service, "method", method, "args", arguments);
        String body = JSON.valueToTree(Map.of("jsonrpc", "2.0", "id", 1, "method", "call", "params", call))
                .toString();
        HttpRequest request = HttpRequest.newBuilder(endpoint)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<byte[]> response = ErpHttp.send(request, settings.timeout(), this::unavailable);
        int status = response.statusCode();
        if (status == 404 || status / 100 == 3) {
            throw ConnectionSettings.refusal(
                    ODOO_URL,
                    "leads to HTTP " + status + " at " + endpoint
                            + ". Give the address that Odoo's sign-in page ends up at, without its path.");
        }
        if (status != 200) {
            throw unavailable("answered with HTTP " + status, null);
        }
        try {
            JsonNode answer = JSON.readTree(response.body());
            if (answer.has("result") || answer.hasNonNull("error")) {
                return answer;
            }
            throw unavailable("answered with something other than JSON-RPC", null);
        } catch (IOException e) {
            throw unavailable("answered with something other than JSON-RPC", e);
        }
    }

    private ErpUnavailableException unavailable(String complaint, @Nullable Throwable cause) {
        return new ErpUnavailableException(
                "Odoo at " + endpoint + " " + complaint + ". Check that it is running, and the setting odooUrl.",
                cause);
    }
}
