package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jointly.erp.ConnectionField.TRYTON_PASSWORD;
import static org.jointly.erp.ConnectionField.TRYTON_URL;
import static org.jointly.erp.ConnectionField.TRYTON_USER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Tryton's JSON-RPC. Each call is one transaction there. The client signs in when it has to. */
final class TrytonClient {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String LOGIN = "common.db.login";
    private static final int LONGEST_ERROR = 300;

    /** From 8.0, calls go to this path under the database, and under the server. */
    private static final String RPC = "rpc/";

    private final ConnectionSettings settings;
    private final URI configured;
    private URI endpoint;
    private String session = "";
    private int userId;

    TrytonClient(ConnectionSettings settings) {
        this.settings = settings;
        this.configured = ConnectionAddresses.trytonEndpoint(settings.get(TRYTON_URL));
        this.endpoint = configured;
    }

    static Map<String, Object> date(LocalDate date) {
        return Map.of(
                "__class__",
                "date",
                "year",
                date.getYear(),
                "month",
                date.getMonthValue(),
                "day",
                date.getDayOfMonth());
    }

    static Map<String, Object> decimal(BigDecimal number) {
        return Map.of("__class__", "Decimal", "decimal", number.toPlainString());
    }

    String user() {
        return settings.get(TRYTON_USER);
    }

    /** The user's id, once a call has been made. */
    synchronized int userId() {
        return userId;
    }

    /** Such as 7.0.30. It is empty if only the database can be reached, as behind some proxies. */
    synchronized Optional<String> version() {
        if (session.isEmpty()) {
            signIn();
        }
        URI server =
                endpoint.getPath().matches("/.+/" + RPC) ? endpoint.resolve("../../" + RPC) : endpoint.resolve("..");
        HttpResponse<byte[]> response = post(server, "", "common.server.version", List.of());
        try {
            String version = JSON.readTree(response.body()).path("result").asText();
            return version.matches("\\d+\\.\\d+[\\w.]{0,20}") ? Optional.of(version) : Optional.empty();
        } catch (IOException notTryton) {
            return Optional.empty();
        }
    }

    /**
     * @throws InputException if Tryton refuses the call
     * @throws ErpUnavailableException if there is no answer, in which case the call may still have taken effect
     */
    synchronized JsonNode call(String method, List<?> parameters) {
        if (!session.isEmpty()) {
            HttpResponse<byte[]> response = post(endpoint, session, method, parameters);
            if (response.statusCode() != 401 && !isNotThere(response)) {
                return result(method, response);
            }
        }
        signIn();
        return result(method, post(endpoint, session, method, parameters));
    }

    private void signIn() {
        session = "";
        List<?> login = List.of(user(), Map.of("password", settings.password(TRYTON_PASSWORD)));
        endpoint = configured;
        HttpResponse<byte[]> response = post(endpoint, "", LOGIN, login);
        if (isNotThere(response)) {
            response = post(configured.resolve(RPC), "", LOGIN, login);
            endpoint = isNotThere(response) ? configured : configured.resolve(RPC);
        }
        if (response.statusCode() == 401) {
            throw new InputException(
                    "Tryton refused to sign in " + user() + ". Check the settings trytonUser and trytonPassword.");
        }
        if (response.statusCode() == 429) {
            throw new InputException("Tryton refused to sign in " + user() + " after too many failed attempts. Check"
                    + " the settings trytonUser and trytonPassword, then wait five minutes.");
        }
        JsonNode answer = result(LOGIN, response);
        userId = answer.path(0).asInt();
        String credentials = user() + ":" + userId + ":" + answer.path(1).asText();
        session = "Session " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }

    /** Tryton answers 405 to a path that it does not serve, and 404 for a database that it does not have. */
    private static boolean isNotThere(HttpResponse<byte[]> response) {
        return response.statusCode() == 404 || response.statusCode() == 405;
    }

    private HttpResponse<byte[]> post(URI address, String authorization, String method, List<?> parameters) {
        String body = JSON.valueToTree(Map.of("id", 1, "method", method, "params", parameters))
                .toString();
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        if (!authorization.isEmpty()) {
            request.header("Authorization", authorization);
        }
        return ErpHttp.send(request.build(), settings.timeout(), this::unavailable);
    }

    private JsonNode result(String method, HttpResponse<byte[]> response) {
        if (isNotThere(response)) {
            throw ConnectionSettings.refusal(
                    TRYTON_URL, "is " + endpoint + ", where Tryton knows no such database. Check its last part.");
        }
        if (response.statusCode() / 100 == 3) {
            String target = response.headers().firstValue("Location").orElse("another address");
            throw ConnectionSettings.refusal(
                    TRYTON_URL, "is " + configured + ", which redirects to " + target + ". Give Tryton's own address.");
        }
        if (response.statusCode() == 403 || response.statusCode() == 413) {
            throw new InputException("Tryton, or a proxy before it, refused " + method + " with HTTP "
                    + response.statusCode()
                    + (response.statusCode() == 403
                            ? ". Allow that call from this machine."
                            : ". Raise its limits on the size of a request."));
        }
        if (response.statusCode() != 200) {
            throw unavailable("answered " + method + " with HTTP " + response.statusCode(), null);
        }
        JsonNode answer;
        try {
            answer = JSON.readTree(response.body());
        } catch (IOException e) {
            throw unavailable("answered with something other than JSON-RPC", e);
        }
        if (answer.hasNonNull("error") && method.equals(LOGIN)) {
            // 7.0 answers a sign-in to a missing database with whichever error it meets first.
            throw new InputException("Tryton could not sign in " + user()
                    + ". Either it has no such database as the end of trytonUrl names, or the user needs more than a"
                    + " password. It said: " + message(answer.get("error")));
        }
        if (answer.hasNonNull("error")) {
            throw new InputException("Tryton refused " + method + ": " + message(answer.get("error")));
        }
        if (!answer.has("result")) {
            throw unavailable("answered with something other than JSON-RPC", null);
        }
        return answer.get("result");
    }

    /** A business error is [kind, [message, ...]], a warning [kind, [name, message, ...]], a crash [text, trace]. */
    private static String message(JsonNode error) {
        String kind = error.path(0).asText();
        String message = error.path(1).isArray()
                ? error.path(1).path(kind.equals("UserWarning") ? 1 : 0).asText()
                : kind;
        return message.substring(0, Math.min(message.length(), LONGEST_ERROR));
    }

    private ErpUnavailableException unavailable(String complaint, @Nullable Throwable cause) {
        return new ErpUnavailableException(
                "Tryton at " + endpoint + " " + complaint + ". Check that it is running, and the setting trytonUrl.",
                cause);
    }
}
