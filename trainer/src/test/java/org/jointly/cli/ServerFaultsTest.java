package org.jointly.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jointly.bundle.DemandBundles;
import org.jointly.bundle.TestBundles;
import org.jointly.problem.ProblemFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code publish}, {@code train --server} and {@code worker} make of a server that fails. {@code ArchivesIT} has a real one. */
class ServerFaultsTest {
    private record Answer(int status, String body) {}

    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final Queue<Answer> firstAnswers = new ConcurrentLinkedQueue<>();
    private final List<String> calls = new CopyOnWriteArrayList<>();

    private HttpServer server;
    private String url;
    private Path model;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        model = Files.write(
                folder.resolve("model.zip"), TestBundles.heuristics(1).toBytes());
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        url = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getRawPath().replace("/api/v1", "");
            calls.add(path);
            exchange.getRequestBody().readAllBytes();
            Answer answer = Objects.requireNonNullElse(
                    firstAnswers.poll(), answers.getOrDefault(path, new Answer(200, "<html>Another site</html>")));
            exchange.getResponseHeaders().add("Location", url + "/moved");
            exchange.sendResponseHeaders(answer.status(), 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(answer.body().getBytes(UTF_8));
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void anotherKindOfServerIsNotTakenForSuccess() {
        publish().refused("address of a Jointly server");
    }

    @Test
    void tokenDoesNotFollowARedirect() {
        answers.put("/groups/a/models", new Answer(307, ""));

        publish().refused("307");
        assertThat(calls).containsExactly("/groups/a/models");
    }

    @Test
    void failingServerIsNotBlamedOnTheInput() {
        answers.put("/groups/a/models", new Answer(503, "{\"detail\": \"The disk is full.\"}"));

        Exit exit = publish();

        assertThat(exit.code()).isEqualTo(1);
        assertThat(exit.err()).contains("The disk is full.").doesNotContain("Exception");
    }

    @Test
    void badFlagsSendNothing() {
        Exit.of("publish", model, "--token", "t").refused("--server");
        Exit.of("publish", model, "--server", "no address", "--token", "t").refused("no address");
        Exit.of("publish", model, "--server", url, "--token", "two words").refused("token");
        Exit.of("publish", model, "--server", url, "--promote", "--no-promote").refused("contradicts");
        assertThat(calls).isEmpty();
    }

    @Test
    void oneGroupsFailureDoesNotStopTheTrainingOfTheNext() throws IOException {
        answers.put("/training/needed", new Answer(200, """
                {"total": 2, "items": [{"group": "a"}, {"group": "b/ü c"}]}"""));
        answers.put("/groups/a/problem", new Answer(400, "{\"detail\": \"It has no sales.\"}"));
        String second = "/groups/b%2F%C3%BC%20c";
        answers.put(second + "/problem", new Answer(200, ProblemFile.toJson(TestBundles.PROBLEM)));
        answers.put(second + "/models", new Answer(201, "{\"version\": 4, \"created\": true}"));
        answers.put(second + "/models/4/promote", new Answer(200, "{\"champion\": 4}"));

        Exit exit = Exit.of("train", "--server", url, "--token", "t", "--policies", "periodic", "--json");

        JsonNode result = new JsonMapper().readTree(exit.out());
        assertThat(exit.code()).isEqualTo(1);
        assertThat(result.at("/failed/0/message").asText()).contains("It has no sales.");
        assertThat(result.at("/published/0/champion").asInt()).isEqualTo(4);
    }

    @Test
    void demandNetworkGoesToTheSiteAndTakesNoGroup() throws IOException {
        Files.write(model, DemandBundles.times(1, LocalDate.EPOCH).toBytes());
        answers.put(
                "/demand-network/models", new Answer(200, "{\"version\": 1, \"created\": true, \"challenger\": 1}"));
        answers.put("/demand-network/models/1/promote", new Answer(409, "{\"detail\": \"It has no weight.\"}"));

        publish().refused("Leave out --group");
        assertThat(Exit.of("publish", model, "--server", url, "--token", "t")
                        .succeeded()
                        .out())
                .contains("version 1 of the demand network. It is the challenger. It has no weight.");
    }

    @Test
    void workerOutlastsAnOutageAndReportsAJobThatCannotBeTrained() {
        String job = "{\"id\": 7, \"group\": \"a\", \"attempts\": 1, \"state\": \"%s\", \"message\": \"%s\"}";
        firstAnswers.addAll(List.of(
                new Answer(503, "{\"detail\": \"The disk is full.\"}"),
                new Answer(200, "{\"job\": " + job.formatted("running", "") + "}")));
        answers.put("/training/jobs/7/problem", new Answer(200, "{}"));
        answers.put("/training/jobs/7/failure", new Answer(200, job.formatted("failed", "No items.")));
        answers.put("/training/take", new Answer(200, "{\"open\": 0}"));

        Exit exit = Exit.of("worker", "--server", url, "--token", "t", "--heartbeat", 1, "--until-idle");

        assertThat(exit.succeeded().err()).contains("The disk is full. The worker keeps trying.", "Job 7: No items.");
        assertThat(calls).containsOnlyOnce("/training/jobs/7/failure");
    }

    private Exit publish() {
        return Exit.of("publish", model, "--server", url, "--token", "t", "--group", "a");
    }
}
