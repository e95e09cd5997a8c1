package org.jointly.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** Deploys the example's WAR, as it was built, with the test's users and an empty data folder. */
@ArquillianTest
class EmbeddedHostIT {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @ArquillianResource
    private URL root;

    @Deployment(testable = false)
    static WebArchive host() throws IOException {
        String data = Files.createTempDirectory(Path.of("target"), "data")
                .toAbsolutePath()
                .toString();
        return ShrinkWrap.createFromZipFile(WebArchive.class, new File("target/embedded-host.war"))
                .addClass(TestSignIn.class)
                .addAsResource(
                        new StringAsset("jointly.data=" + data.replace('\\', '/')),
                        "META-INF/microprofile-config.properties");
    }

    @Test
    void theHostsStockBecomesOneOrderInItsOwnBook() throws IOException, InterruptedException {
        JsonNode proposal = json("POST", "week").get(0);
        assertThat(proposal.get("status").asText()).as("%s", proposal).isEqualTo("PROPOSED");
        String approval = "proposals/" + proposal.get("id") + "/approve?revision=" + proposal.get("revision");

        json("POST", approval);

        for (int polls = 0; json("GET", "notices").size() < 3 && polls < 1200; polls++) {
            Thread.sleep(200);
        }
        assertThat(json("POST", "week").findValuesAsText("status")).containsExactly("DELIVERED");
        assertThat(send("buyer", "POST", approval).body()).contains("Nothing was saved");
        assertThat(json("GET", "notices"))
                .extracting(JsonNode::asText)
                .satisfiesExactly(
                        notice -> assertThat(notice).startsWith("MAIN-ACME PROPOSED"),
                        notice -> assertThat(notice).isEqualTo("MAIN-ACME APPROVED by buyer"),
                        notice -> assertThat(notice).startsWith("MAIN-ACME DELIVERED"));
        JsonNode orders = json("GET", "orders");
        assertThat(orders).hasSize(1);
        assertThat(orders.findValuesAsText("sku")).containsExactly("BOLT", "HINGE");
        assertThat(orders.at("/0/lines/0/quantity").asDouble() % 50)
                .as("boxes of 50")
                .isZero();
    }

    @Test
    void onlyTheContainersPlannersGetIn() throws IOException, InterruptedException {
        assertThat(send("visitor", "POST", "week").statusCode()).isEqualTo(403);
        assertThat(send("stranger", "POST", "week").statusCode()).isEqualTo(401);
    }

    @Test
    void theJarAddsNoRoutesToItsHost() throws IOException, InterruptedException {
        assertThat(send("buyer", "GET", "../api/v1/groups").statusCode()).isEqualTo(404);
    }

    private JsonNode json(String method, String path) throws IOException, InterruptedException {
        HttpResponse<String> response = send("buyer", method, path);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return new ObjectMapper().readTree(response.body());
    }

    private HttpResponse<String> send(String user, String method, String path)
            throws IOException, InterruptedException {
        // Payara reports the machine's name, but listens on loopback only.
        URI uri = URI.create("http://127.0.0.1:" + root.getPort() + root.getPath() + "purchasing/")
                .resolve(path);
        String credentials = Base64.getEncoder().encodeToString((user + ":" + TestSignIn.PASSWORD).getBytes(UTF_8));
        return HTTP.send(
                HttpRequest.newBuilder(uri)
                        .timeout(Duration.ofMinutes(5))
                        .header("Authorization", "Basic " + credentials)
                        .method(method, HttpRequest.BodyPublishers.noBody())
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
