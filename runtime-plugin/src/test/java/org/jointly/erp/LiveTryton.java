package org.jointly.erp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.Jdbi;
import org.jointly.store.Waiting;

/** A Tryton server on loopback, with its own copy of the database that {@code .ci/tryton} seeds. */
final class LiveTryton implements AutoCloseable {
    private static final String POSTGRES =
            "127.0.0.1:" + System.getenv().getOrDefault("JOINTLY_TEST_PG_PORT", "54329") + "/";
    private static final String TRYTON_7 =
            System.getenv().getOrDefault("JOINTLY_TEST_TRYTON7_DIR", "/tmp/jointly-tryton7");
    private static final String PASSWORD = "only-for-tests-7";
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final String database = "tryton_" + UUID.randomUUID().toString().replace("-", "");
    private final Jdbi postgres = Jdbi.create("jdbc:postgresql://" + POSTGRES + "postgres", "jointly", "jointly");
    private final String seeded;
    private final int port;
    private final Process process;
    private final TrytonClient admin;

    private LiveTryton(int series, Path folder) throws IOException, InterruptedException {
        seeded = "tryton" + series + "_seeded";
        Waiting.until(".ci/tryton has seeded its database", this::isSeeded);
        postgres.useHandle(handle -> handle.execute("CREATE DATABASE " + database + " TEMPLATE " + seeded));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path config = Files.writeString(folder.resolve("trytond.conf"), """
                [database]
                uri = postgresql://jointly:jointly@%s
                path = %s
                [web]
                listen = 127.0.0.1:%d
                """.formatted(POSTGRES, folder, port));
        String root = series == 6 ? "" : TRYTON_7;
        ProcessBuilder server = new ProcessBuilder(root + "/usr/bin/trytond", "-c", config.toString(), "-d", database)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("trytond.log").toFile());
        server.environment().put("PYTHONPATH", root + "/usr/lib/python3/dist-packages");
        process = server.start();
        Map<String, String> asAdmin = connection();
        asAdmin.put("trytonUser", "admin");
        admin = new TrytonClient(ConnectionSettings.of(asAdmin));
    }

    /** Skips the calling test unless it runs under {@code -Pservices}. */
    static LiveTryton start(int series, Path folder) throws IOException, InterruptedException {
        assumeTrue(Boolean.getBoolean("jointly.services"), "Needs Tryton: run .ci/tryton and use -Pservices");
        LiveTryton tryton = new LiveTryton(series, folder);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!tryton.listens()) {
            if (!tryton.process.isAlive() || System.nanoTime() - deadline > 0) {
                tryton.close();
                throw new IOException("Tryton did not start: " + Files.readString(folder.resolve("trytond.log")));
            }
            Thread.sleep(100);
        }
        return tryton;
    }

    /** CI seeds while the first tests run. The script writes the database's comment last. */
    private boolean isSeeded() {
        String comment = "SELECT shobj_description(oid, 'pg_database') FROM pg_database WHERE datname = ?";
        return postgres.withHandle(handle ->
                handle.select(comment, seeded).mapTo(String.class).findOne().isPresent());
    }

    /** Jointly's settings for this server. */
    Map<String, String> connection() {
        return new HashMap<>(Map.of(
                "queries",
                "tryton",
                "jdbcUrl",
                "jdbc:postgresql://" + POSTGRES + database,
                "jdbcUser",
                "jointly",
                "jdbcPassword",
                "jointly",
                "trytonUrl",
                "http://127.0.0.1:" + port + "/" + database,
                "trytonUser",
                "jointly",
                "trytonPassword",
                PASSWORD,
                "timeoutSeconds",
                String.valueOf(PATIENCE.toSeconds())));
    }

    /** Reads a copy of the seeded database, after these changes to its tables. */
    void withTablesChanged(String changes, Consumer<Map<String, String>> reader) {
        String copy = database + "_changed";
        postgres.useHandle(handle -> handle.execute("CREATE DATABASE " + copy + " TEMPLATE " + seeded));
        try {
            Map<String, String> connection = connection();
            connection.put("jdbcUrl", "jdbc:postgresql://" + POSTGRES + copy);
            Jdbi.create(connection.get("jdbcUrl"), "jointly", "jointly")
                    .useHandle(handle -> handle.createScript(changes).execute());
            reader.accept(connection);
        } finally {
            postgres.useHandle(handle -> handle.execute("DROP DATABASE " + copy + " WITH (FORCE)"));
        }
    }

    /** Calls a method as Tryton's administrator. */
    JsonNode call(String method, Object... arguments) {
        return callIn(Map.of(), method, arguments);
    }

    JsonNode callIn(Map<String, Object> context, String method, Object... arguments) {
        Map<String, Object> withCompany = new HashMap<>(context);
        withCompany.put("company", 1);
        List<Object> parameters = new ArrayList<>(Arrays.asList(arguments));
        parameters.add(withCompany);
        return admin.call(method, parameters);
    }

    List<JsonNode> search(String model, List<?> clause, String... fields) {
        List<JsonNode> records = new ArrayList<>();
        call("model." + model + ".search_read", List.of(clause), 0, null, null, List.of(fields))
                .forEach(records::add);
        return records;
    }

    int id(String model, String code) {
        return ids(search(model, List.of("code", "=", code), "id")).get(0);
    }

    static List<Integer> ids(List<JsonNode> records) {
        return records.stream().map(found -> found.get("id").asInt()).toList();
    }

    /** Does what a buyer does with "Create Purchase", and returns the purchases' ids. */
    List<Integer> createPurchases(List<Integer> requests) {
        return ids(runWizard("purchase.request.create_purchase", requests));
    }

    private List<JsonNode> runWizard(String wizard, List<Integer> requests) {
        JsonNode session = call("wizard." + wizard + ".create");
        callIn(
                Map.of("active_model", "purchase.request", "active_ids", requests, "active_id", requests.get(0)),
                "wizard." + wizard + ".execute",
                session.get(0),
                Map.of(),
                session.get(1));
        return search("purchase.purchase", List.of("lines.requests", "in", requests), "id");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        postgres.useHandle(handle -> handle.execute("DROP DATABASE " + database + " WITH (FORCE)"));
    }

    private boolean listens() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }
}
