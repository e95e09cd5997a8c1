package org.jointly.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jointly.api.Shop;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** This build's WAR on the Payara and the Java that {@code .ci/payara7} has found. */
class Payara7IT {
    private static final Path FETCHED = TestServer.TARGET.resolve("payara-7");

    @TempDir
    Path runtime;

    @BeforeEach
    void layOutTheRuntime() throws IOException {
        assumeTrue(Files.exists(FETCHED.resolve("java-home")), "Needs Java 21 or later: run .ci/payara7");
        Path built = TestServer.TARGET.resolve("runtime");
        try (Stream<Path> files = Files.walk(built)) {
            for (Path file : files.skip(1).toList()) {
                Path source = file.endsWith("payara-micro.jar") ? FETCHED.resolve("payara-micro.jar") : file;
                Files.copy(source, runtime.resolve(built.relativize(file)));
            }
        }
    }

    @Test
    void theServerStartsSignsInAndRunsAWeek() throws IOException, InterruptedException {
        assertThat(majorVersion(runtime.resolve("payara-micro.jar"))).isEqualTo("7");
        Path java = Path.of(Files.readString(FETCHED.resolve("java-home")).strip(), "bin", "java");

        try (TestServer server = TestServer.builder().runtime(java, runtime).start()) {
            TestClient api = server.api();
            assertThat(OpenSockets.of(server.process())).containsExactly("tcp 127.0.0.1:" + server.port());
            api.withToken(null).get("me").refused(401);

            api.put("groups/fasteners", Shop.data()).ok();
            api.post("runs", Map.of("untilDone", true)).ok();
            JsonNode proposals = api.get("proposals?group=fasteners").ok().get("items");
            assertThat(proposals).hasSize(1);
            api.post("proposals/" + proposals.at("/0/id") + "/approve", Map.of("revision", 1))
                    .ok();

            assertThat(api.get("outbox/file").text()).contains(",00123,");
            assertThat(api.get("/metrics").text()).contains("jointly_outbox_orders");
            assertThat(pageAfterSigningIn(server)).contains("Fasteners");
            assertThat(description(server)).isEqualTo(description(TestServer.shared()));
            server.stop();
            assertThat(server.log()).doesNotContain("SEVERE", "\tat ");
        }
    }

    @Test
    void onJava17ItSaysWhichJavaItNeeds() {
        assumeTrue(Runtime.version().feature() < 21, "Needs an older Java");
        TestServer server =
                TestServer.builder().runtime(TestServer.JAVA, runtime).build();

        TestServer.Exit exit = server.run("serve", "--port", String.valueOf(server.port()));

        assertThat(exit.status()).isEqualTo(2);
        assertThat(exit.output()).contains("needs Java 21 or later").doesNotContain("\tat ");
    }

    /** Without the list of paths that Payara adds, under a name that differs. */
    private static JsonNode description(TestServer server) {
        return ((ObjectNode) server.api().get("/openapi?format=JSON").ok())
                .without(List.of("endpoints", "x-endpoints"));
    }

    private static String majorVersion(Path payara) throws IOException {
        try (JarFile jar = new JarFile(payara.toFile())) {
            Properties version = new Properties();
            version.load(jar.getInputStream(jar.getEntry("MICRO-INF/domain/branding/glassfish-version.properties")));
            return version.getProperty("major_version");
        }
    }

    private static String pageAfterSigningIn(TestServer server) throws IOException, InterruptedException {
        HttpClient browser = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        HttpRequest.Builder signIn = HttpRequest.newBuilder(server.uri().resolve("sign-in"));
        String form = browser.send(signIn.build(), HttpResponse.BodyHandlers.ofString())
                .body();
        String fields = "csrf=" + Jsoup.parse(form).selectFirst("[name=csrf]").val() + "&token=" + server.adminToken();
        signIn.header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(fields));
        return browser.send(signIn.build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
