package org.jointly.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A webhook's receiver on the loopback address. Every answer also names another path of its own as a redirect's target. */
public final class LocalReceiver implements AutoCloseable {
    public record Post(Headers headers, String body) {
        public JsonNode json() {
            try {
                return new JsonMapper().readTree(body);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public boolean isSignedWith(String secret) {
            return SignedPost.signature(
                            Base64.getDecoder().decode(secret.substring("whsec_".length())),
                            headers.getFirst("webhook-id"),
                            Instant.ofEpochSecond(Long.parseLong(headers.getFirst("webhook-timestamp"))),
                            body)
                    .equals(headers.getFirst("webhook-signature"));
        }
    }

    public final List<Post> posts = new CopyOnWriteArrayList<>();
    public volatile int status = 204;

    private final HttpServer server;

    public LocalReceiver() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            posts.add(new Post(
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hidden-path";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
