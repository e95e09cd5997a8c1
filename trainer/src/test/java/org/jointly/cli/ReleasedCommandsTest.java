package org.jointly.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.jointly.bundle.Fixtures;
import org.jointly.bundle.TestBundles;
import org.jointly.compatibility.CommandSurface;
import org.jointly.compatibility.Surface;
import org.jointly.problem.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trainer's flags, and what {@code --json} prints for inputs that are chosen to bring out the optional fields. */
class ReleasedCommandsTest {
    private static final Map<String, String> SERVER_ANSWERS = Map.of(
            "/training/needed", "{\"total\": 2, \"items\": [{\"group\": \"a\"}, {\"group\": \"unknown\"}]}",
            "/groups/a/problem", ProblemFile.toJson(TestBundles.PROBLEM),
            "/groups/a/models", "{\"version\": 2, \"created\": true, \"champion\": 1, \"challenger\": 2}");

    @TempDir
    private Path folder;

    private final Surface printed = new Surface();

    @Test
    void everyReleasedCommandKeepsItsFlags() throws IOException {
        CommandSurface.of(Jointly.commandLine()).assertKeeps("flags");
    }

    @Test
    void everyReleasedCommandKeepsItsJsonFields() throws IOException {
        Path items = text("items.csv", """
                sku,description,unit_cost,holding_cost,backlog_cost,lead_time_weeks,pack_size,min_order,weight,volume
                A,Bolt,2,0.5,10,1,6,12,0.1,0.01
                B,Nut,1,0.25,5,1,1,1,0.1,0.01
                """);
        Path sales = text("sales.csv", sales());
        run("fit", "--items", items, "--demand", sales, "--order-cost", 20);
        run("backtest", "--items", items, "--demand", sales, "--order-cost", 20, "--policies", "periodic");

        Path model = Files.write(folder.resolve("model.zip"), Fixtures.bytes("bundle.zip"));
        run("evaluate", model, "--effort", "quick");
        run("decide", model, "--stock", text("three.csv", "sku,on_hand\n00123,-9\nGröße M,0\nOIL,0\n"));
        Path owed = text("two.csv", "sku,on_hand\n00123,-900\nMütter,0\n");
        run("decide", bundle("sound.zip", TestBundles.withNetwork(990).toBytes()), "--stock", owed);
        run("decide", bundle("broken.zip", TestBundles.withOverflowingNetwork().toBytes()), "--stock", owed);

        Path problem = text("problem.json", ProblemFile.toJson(TestBundles.PROBLEM.withName("a")));
        Path trained = folder.resolve("trained.zip");
        HttpServer server = serverThatRefusesPromotions();
        try {
            String url = "--server=http://127.0.0.1:" + server.getAddress().getPort();
            run(
                    "train",
                    problem,
                    "--out",
                    trained,
                    "--policies=periodic,cost-rate",
                    "--effort=quick",
                    url,
                    "--token=t");
            run("train", "--policies=periodic", "--effort=quick", url, "--token=t");
            run("publish", trained, "--promote", url, "--token=t");
        } finally {
            server.stop(0);
        }
        run("benchmark", "d2-base", "--policies", "periodic", "--work", folder.resolve("work"));

        printed.assertKeeps("json");
    }

    /** A command that ends badly may still print a result, as a refused promotion does. */
    private void run(String command, Object... args) throws IOException {
        Exit exit = Exit.of(
                Stream.concat(Stream.of(command, "--json"), Stream.of(args)).toArray());
        if (exit.out().isBlank()) {
            throw new AssertionError(command + " printed no result: " + exit.err());
        }
        printed.answers("jointly " + command + " --json", new JsonMapper().readTree(exit.out()));
    }

    /** Forty weeks of A, the last five of B, and a line of an item that is not listed. */
    private static String sales() {
        StringBuilder csv = new StringBuilder("sku,date,quantity\nZ,2025-03-05,1\n");
        for (int week = 0; week < 40; week++) {
            LocalDate monday = LocalDate.of(2025, 1, 6).plusWeeks(week);
            csv.append("A," + monday + "," + (8 + week % 5) + "\n");
            csv.append(week < 35 ? "" : "B," + monday + "," + (3 + week % 3) + "\n");
        }
        return csv.toString();
    }

    private static HttpServer serverThatRefusesPromotions() throws IOException {
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            String answer =
                    SERVER_ANSWERS.get(exchange.getRequestURI().getPath().replace("/api/v1", ""));
            exchange.sendResponseHeaders(answer == null ? 409 : 200, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write((answer == null ? "{\"detail\": \"Refused.\"}" : answer).getBytes(UTF_8));
            }
        });
        server.start();
        return server;
    }

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Path bundle(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }
}
