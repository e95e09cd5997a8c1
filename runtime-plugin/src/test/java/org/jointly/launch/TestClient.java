package org.jointly.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.jointly.security.Role;

/**
 * Calls the API with one token, or with none if that is null. A path is taken from {@code /api/v1/} unless it starts
 * with a slash. A server that has gone away gives an {@link UncheckedIOException}.
 */
public record TestClient(URI root, String token) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** An answer of any status. */
    public static final class Reply {
        private final HttpResponse<byte[]> response;

        private Reply(HttpResponse<byte[]> response) {
            this.response = response;
        }

        public int status() {
            return response.statusCode();
        }

        public HttpHeaders headers() {
            return response.headers();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            try {
                return JSON.readTree(bytes());
            } catch (IOException e) {
                throw new AssertionError("Not JSON: " + this, e);
            }
        }

        /** The body, after failing the test unless the status is 2xx. */
        public JsonNode ok() {
            if (status() / 100 != 2) {
                throw new AssertionError(toString());
            }
            return json();
        }

        /** The {@code detail} of an error, after failing the test unless it has this status and is problem+json. */
        public String refused(int expected) {
            String type = headers().firstValue("Content-Type").orElse("");
            if (status() != expected || !type.startsWith("application/problem+json")) {
                throw new AssertionError("Expected problem+json with " + expected + ", but " + type + " from " + this);
            }
            return json().get("detail").asText();
        }

        @Override
        public String toString() {
            return response.request().method() + " " + response.uri() + " gave " + status() + ": " + text();
        }
    }

    public TestClient withToken(String other) {
        return new TestClient(root, other);
    }

    /** Issues a token for a role, and calls with that. */
    public TestClient as(Role role) {
        return withToken(post("tokens", Map.of("name", role.label(), "role", role.label()))
                .ok()
                .get("secret")
                .asText());
    }

    public Reply get(String path) {
        return send("GET", path, null, BodyPublishers.noBody());
    }

    public Reply delete(String path) {
        return send("DELETE", path, null, BodyPublishers.noBody());
    }

    public Reply post(String path, Object json) {
        return send("POST", path, json);
    }

    public Reply put(String path, Object json) {
        return send("PUT", path, json);
    }

    /** Sends JSON: a string as it is, and anything else through Jackson. */
    public Reply send(String method, String path, Object json) {
        String text = json instanceof String raw ? raw : JSON.valueToTree(json).toString();
        return send(method, path, "application/json", text.getBytes(UTF_8));
    }

    public Reply send(String method, String path, String contentType, byte[] body) {
        return send(method, path, contentType, BodyPublishers.ofByteArray(body));
    }

    /** Posts a multipart form. A byte array goes as the file {@code NAME.csv}, and anything else as a field. */
    public Reply upload(String path, Map<String, ?> parts) {
        String boundary = "test-boundary-5d41402abc4b2a76";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        parts.forEach((name, value) -> {
            String file = value instanceof byte[] ? "; filename=\"" + name + ".csv\"" : "";
            body.writeBytes("--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
                    .formatted(boundary, name, file)
                    .getBytes(UTF_8));
            body.writeBytes(
                    value instanceof byte[] bytes ? bytes : value.toString().getBytes(UTF_8));
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return send("POST", path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    /** Sends anything. The headers are names and values in turn. */
    public Reply send(String method, String path, String contentType, BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        root.resolve(path.startsWith("/") ? path : "api/v1/" + path))
                .timeout(Duration.ofMinutes(8))
                .method(method, body);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
