package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jointly.launch.OpenSockets;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The WAR as it is shipped, deployed by Arquillian on a stock Payara Micro that signs users in itself. */
@ExtendWith(ArquillianExtension.class)
class ContainerIT {
    private static final String TOKEN = "container-test-token";
    private static final String CONFIG = "WEB-INF/classes/META-INF/microprofile-config.properties";

    @ArquillianResource
    private URL url;

    @Deployment(testable = false)
    static WebArchive war() throws IOException {
        Path data = Files.createTempDirectory(TestServer.TARGET, "container");
        String settings = Files.readString(TestServer.TARGET.resolve("runtime/jointly.war/" + CONFIG))
                + """
                jointly.data=%s
                jointly.admin.token=%s
                jointly.container.identity=true
                """.formatted(data.toString().replace('\\', '/'), TOKEN);
        WebArchive war = ShrinkWrap.createFromZipFile(
                WebArchive.class, TestServer.TARGET.resolve("jointly.war").toFile());
        war.delete(CONFIG);
        return war.add(new StringAsset(settings), CONFIG).addClass(ContainerLogin.class);
    }

    private TestClient api() {
        return new TestClient(URI.create("http://127.0.0.1:" + url.getPort() + url.getPath()), TOKEN);
    }

    private TestClient.Reply approve(String proposal, String login, String header) {
        String basic = "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
        return api().withToken(null)
                .send(
                        "POST",
                        proposal + "/approve",
                        APPLICATION_JSON,
                        BodyPublishers.ofString("{\"revision\": 1}"),
                        "Authorization",
                        basic,
                        header,
                        "tests");
    }

    @Test
    void theContainersPlannerApprovesUnderTheirOwnName() {
        String proposal = Shop.propose(api(), "shop");

        assertThat(approve(proposal, "guest:sales", "X-Requested-With").refused(403))
                .contains("no role in Jointly");
        assertThat(approve(proposal, "robot:jointly-erp-client", "X-Requested-With")
                        .refused(403))
                .contains("planner");
        assertThat(approve(proposal, "buyer:jointly-planner", "X-Other").refused(403))
                .contains("X-Requested-With");
        JsonNode approved =
                approve(proposal, "buyer:jointly-planner", "X-Requested-With").ok();

        assertThat(approved.get("changedBy").asText()).isEqualTo("buyer");
        api().withToken(null).get("outbox").refused(401);
    }

    @Test
    void aRunIsDoneOnTheContainersManagedThreads() throws InterruptedException {
        api().put("groups/managed", Shop.data()).ok();

        String run = "runs/" + api().post("runs", "").ok().get("id");

        Instant deadline = Instant.now().plus(Duration.ofMinutes(4));
        while (!api().get(run).ok().hasNonNull("finishedAt") && Instant.now().isBefore(deadline)) {
            Thread.sleep(100);
        }
        assertThat(api().get("proposals?group=managed")
                        .ok()
                        .at("/items/0/status")
                        .asText())
                .isEqualTo("proposed");
    }

    @Test
    void theContainerOpensNoSocketButItsLoopbackPort() throws IOException {
        ProcessHandle payara = ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("payara-micro.jar"))
                .findFirst()
                .orElseThrow();

        assertThat(OpenSockets.of(payara)).containsExactly("tcp 127.0.0.1:" + url.getPort());
    }
}
