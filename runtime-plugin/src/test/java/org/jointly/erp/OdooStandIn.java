package org.jointly.erp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jointly.erp.OdooModels.Raised;

/** Answers JSON-RPC as Odoo 18 does, on Odoo's tables. {@link OdooRecordingsTest} holds it to a real server's answers. */
final class OdooStandIn implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    /** What befalls the next {@code load}. */
    enum Mishap {
        NONE,
        /** It is done, and the connection closes with no answer. */
        ANSWER_LOST,
        /** A proxy answers 502, and it is not done. */
        BAD_GATEWAY,
        /** It waits for {@link #finishHeldLoad}. */
        HELD
    }

    final AtomicReference<Mishap> next = new AtomicReference<>(Mishap.NONE);
    final List<String> methods = new CopyOnWriteArrayList<>();
    volatile String version = "18.0";

    private final OdooModels models;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Semaphore release = new Semaphore(0);
    private final Semaphore finished = new Semaphore(0);

    /** Starts, and adds its address to the fixture's connection. */
    OdooStandIn(FixtureErp erp) throws IOException {
        models = new OdooModels(erp.owner());
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/jsonrpc", this::serve);
        server.setExecutor(threads);
        server.start();
        erp.with("odooUrl", "http://127.0.0.1:" + server.getAddress().getPort())
                .with("odooDatabase", "erp")
                .with("odooUser", "buyer")
                .with("odooApiKey", "API_KEY");
    }

    void finishHeldLoad() throws InterruptedException {
        release.release();
        finished.acquire();
    }

    synchronized JsonNode answer(JsonNode request) {
        JsonNode call = request.path("params");
        try {
            return JSON.valueToTree(
                    Map.of("result", dispatch(call.path("method").asText(), call.path("args"))));
        } catch (Raised e) {
            return JSON.valueToTree(
                    Map.of("error", Map.of("code", 200, "data", Map.of("name", e.name, "message", e.getMessage()))));
        }
    }

    @Override
    public void close() {
        release.release();
        server.stop(0);
        threads.shutdown();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode request = JSON.readTree(exchange.getRequestBody());
            Mishap mishap =
                    request.at("/params/args/4").asText().equals("load") ? next.getAndSet(Mishap.NONE) : Mishap.NONE;
            if (mishap == Mishap.BAD_GATEWAY) {
                exchange.sendResponseHeaders(502, -1);
                return;
            }
            if (mishap == Mishap.HELD) {
                release.acquireUninterruptibly();
            }
            byte[] body = JSON.writeValueAsBytes(answer(request));
            if (mishap == Mishap.HELD) {
                finished.release();
            }
            if (mishap != Mishap.ANSWER_LOST) {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    private Object dispatch(String method, JsonNode args) {
        if (method.equals("version")) {
            return Map.of("server_serie", version);
        }
        if (!args.path(0).asText().equals("erp")) {
            throw new Raised("psycopg2.OperationalError", "database " + args.path(0) + " does not exist");
        }
        boolean known = List.of("API_KEY", "PASSWORD").contains(args.path(2).asText());
        if (method.equals("authenticate")) {
            Integer user = Map.of("buyer", 6, "clerk", 7).get(args.path(1).asText());
            return known && user != null ? user : false;
        }
        if (!known) {
            throw new Raised("odoo.exceptions.AccessDenied", "Access Denied");
        }
        String model = args.path(3).asText();
        String name = args.path(4).asText();
        methods.add(name);
        boolean buyer = args.path(1).asInt() == 6;
        if (name.equals("check_access_rights")) {
            return buyer;
        }
        if ((model.startsWith("purchase.") && !buyer)
                || (model.equals("ir.model.data") && !name.equals("check_object_reference"))) {
            throw new Raised("odoo.exceptions.AccessError", "Not allowed on " + model);
        }
        return models.call(model, name, args.path(5), args.path(6));
    }
}
