package org.jointly.erp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands before a live Tryton, and serves it at other paths. It refuses a search with a limit, as 7.6 may. */
final class TrytonProxy implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final List<JsonNode> calls = new CopyOnWriteArrayList<>();
    private final Map<String, String> connection;
    private final Map<String, URI> targets;
    private final HttpServer server;

    private TrytonProxy(Map<String, String> connection, Map<String, URI> targets) throws IOException {
        this.targets = targets;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        this.connection = new HashMap<>(connection);
        this.connection.put(
                "trytonUrl", "http://127.0.0.1:" + server.getAddress().getPort() + "/erp");
    }

    static TrytonProxy ofTheDatabaseOnly(Map<String, String> connection) throws IOException {
        return new TrytonProxy(connection, Map.of("/erp/", URI.create(connection.get("trytonUrl") + "/")));
    }

    static TrytonProxy withThePathsOf8(Map<String, String> connection) throws IOException {
        URI database = URI.create(connection.get("trytonUrl") + "/");
        return new TrytonProxy(connection, Map.of("/erp/rpc/", database, "/rpc/", database.resolve("/")));
    }

    TrytonSink sink() {
        return new TrytonSink(ConnectionSettings.of(connection));
    }

    /** The first call of this method that was passed on. */
    JsonNode call(String method) {
        return calls.stream()
                .filter(call -> call.get("method").asText().equals(method))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode call = JSON.readTree(exchange.getRequestBody());
            URI target = targets.get(exchange.getRequestURI().getPath());
            boolean limited = call.get("method").asText().endsWith(".search_read")
                    && call.at("/params/2").isNumber();
            if (target == null || limited) {
                exchange.sendResponseHeaders(target == null ? 405 : 413, -1);
                return;
            }
            calls.add(call);
            HttpRequest.Builder request = HttpRequest.newBuilder(target)
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(call.toString()));
            exchange.getRequestHeaders()
                    .getOrDefault("Authorization", List.of())
                    .forEach(session -> request.header("Authorization", session));
            HttpResponse<byte[]> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .join();
            exchange.sendResponseHeaders(response.statusCode(), 0);
            exchange.getResponseBody().write(response.body());
        }
    }
}
