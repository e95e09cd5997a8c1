package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jointly.erp.ConnectionField.TRYTON_PASSWORD;
import static org.jointly.erp.ConnectionField.TRYTON_URL;
import static org.jointly.erp.ConnectionField.TRYTON_USER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Tryton's JSON-RPC. Each call is one transaction there. The client signs in when it has to. */
final class TrytonClient {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int LONGEST_ERROR = 300;

    private final ConnectionSettings settings;
    private final URI endpoint;
    private String session = "";

    TrytonClient(ConnectionSettings settings) {
        this.settings = settings;
        this.endpoint = ConnectionAddresses.trytonEndpoint(settings.get(TRYTON_URL));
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

    /**
     * @throws InputException if Tryton refuses the call
     * @throws ErpUnavailableException if there is no answer, in which case the call may still have taken effect
     */
    synchronized JsonNode call(String method, List<?> parameters) {
        if (!session.isEmpty()) {
            HttpResponse<byte[]> response = post(method, parameters);
            if (response.statusCode() != 401) {
                return result(method, response);
            }
        }
        signIn();
        return result(method, post(method, parameters));
    }

    private void signIn() {
        session = "";
        String user = settings.get(TRYTON_USER);
        HttpResponse<byte[]> response =
                post("common.db.login", List.of(user, Map.of("password", settings.password(TRYTON_PASSWORD))));
        if (response.statusCode() == 401 || response.statusCode() == 429) {
            throw new InputException(
                    "Tryton refused to sign in " + user + ". Check the settings trytonUser and trytonPassword.");
        }
        JsonNode login = result("common.db.login", response);
        String credentials =
                user + ":" + login.path(0).asText() + ":" + login.path(1).asText();
        session = "Session " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }

    private HttpResponse<byte[]> post(String method, List<?> parameters) {
        String body = JSON.valueToTree(Map.of("id", 1, "method", method, "params", parameters))
                .toString();
        HttpRequest.Builder request = HttpRequest.newBuilder(endpoint)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        if (!session.isEmpty()) {
            request.header("Authorization", session);
        }
        // A request's own time-out ends with the headers; this one covers a body that stalls too.
        CompletableFuture<HttpResponse<byte[]>> response =
                HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        long seconds = settings.timeout().toSeconds();
        try {
            return response.get(seconds, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw unavailable("did not answer in " + seconds + " s", e);
        } catch (ExecutionException e) {
            throw unavailable("cannot be reached (" + e.getCause() + ")", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("had not answered when the server stopped", e);
        } finally {
            response.cancel(true);
        }
    }

    private JsonNode result(String method, HttpResponse<byte[]> response) {
        if (response.statusCode() == 404) {
            throw ConnectionSettings.refusal(
                    TRYTON_URL, "is " + endpoint + ", where Tryton knows no such database. Check its last part.");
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
