package org.jointly.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jointly.problem.InputException;
import org.jointly.store.ConflictException;

/**
 * A running server's API. A refusal is an {@link InputException} in the server's words, and a failure of the server or
 * the network is an {@link UncheckedIOException}. Redirects are not followed, so the token goes to one address only.
 */
final class ServerClient {
    private static final JsonMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final int PAGE = 500;

    private final String url;
    private final String token;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(20))
            .build();

    ServerClient(String url, String token) {
        if (!isServerAddress(url)) {
            throw new InputException("--server is \"" + url + "\", but must look like http://127.0.0.1:8080");
        }
        if (!token.matches("[!-~]+")) {
            throw new InputException("The token holds a space or a special character. Copy it again, alone.");
        }
        this.url = url.replaceFirst("(/api/v1)?/*$", "");
        this.token = token;
    }

    /** The path of a group's resources. */
    static String group(String id) {
        return "/groups/" + URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
    }

    JsonNode get(String path) {
        return send(request(path).GET());
    }

    /** An answer as a record. Fields that a newer server adds are passed over. */
    static <T> T read(JsonNode answer, Class<T> type) {
        try {
            return JSON.treeToValue(answer, type);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    "The server's answer cannot be read. Use the same release of Jointly on both sides.", e);
        }
    }

    /** Every page of a list. */
    List<JsonNode> list(String path) {
        List<JsonNode> items = new ArrayList<>();
        while (true) {
            JsonNode page = get(path + "?limit=" + PAGE + "&offset=" + items.size());
            page.path("items").forEach(items::add);
            if (page.path("items").isEmpty()
                    || items.size() >= page.path("total").asLong()) {
                return items;
            }
        }
    }

    JsonNode post(String path, Object body) {
        return sendJson("POST", path, body);
    }

    JsonNode put(String path, Object body) {
        return sendJson("PUT", path, body);
    }

    JsonNode patch(String path, Object body) {
        return sendJson("PATCH", path, body);
    }

    JsonNode post(String path, String contentType, byte[] body) {
        return send(request(path).header("Content-Type", contentType).POST(BodyPublishers.ofByteArray(body)));
    }

    private JsonNode sendJson(String method, String path, Object body) {
        return send(request(path)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofString(JSON.valueToTree(body).toString())));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + "/api/v1" + path))
                .timeout(PATIENCE)
                .header("Authorization", "Bearer " + token);
    }

    private JsonNode send(HttpRequest.Builder request) {
        try {
            return answer(http.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (ConnectException e) {
            throw new InputException(
                    "Nothing answers at " + url + ". Check the address, or start it with \"jointly serve\".", e);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(url + " failed: " + e.getMessage(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new IOException("The call to " + url + " was interrupted.", e));
        }
    }

    private JsonNode answer(HttpResponse<byte[]> response) throws IOException {
        int status = response.statusCode();
        JsonNode body = parse(response.body());
        if (status / 100 == 2 && body.isObject()) {
            return body;
        }
        String detail = body.path("detail").asText("Check that this is the address of a Jointly server.");
        if (status == 409) {
            throw new ConflictException(detail);
        }
        if (status >= 500 || status == 408 || status == 429) {
            throw new IOException("it answered " + status + ". " + detail);
        }
        throw new InputException(url + " answered " + status + ". " + detail);
    }

    private static JsonNode parse(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }

    private static boolean isServerAddress(String url) {
        try {
            URI uri = new URI(url);
            return ("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getPort() <= 0xFFFF
                    && uri.getQuery() == null
                    && uri.getFragment() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
