package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.ADMINISTRATOR;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointly.api.openapi.ApiOperation;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.jointly.security.Role;
import org.junit.jupiter.api.Test;

/** Holds the server to the table of routes and roles in docs/api.md. */
class RolesIT {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([A-Z]+) ([^`?]+)[^`]*` \\| (A P E|A P|A) \\|");

    private final TestClient admin = TestServer.shared().api();

    private record Documented(String verb, String path, Set<Role> roles) {
        TestClient.Reply call(TestClient client) {
            Consumes consumes = ApiOperation.all().stream()
                    .filter(route -> route.verb().equals(verb) && route.path().equals("/" + path))
                    .findFirst()
                    .orElseThrow()
                    .method()
                    .getAnnotation(Consumes.class);
            // The body is malformed, so that a call that is allowed changes nothing.
            return client.send(
                    verb,
                    path.replaceAll("\\{\\w+}", "987654"),
                    consumes == null ? APPLICATION_JSON : consumes.value()[0],
                    Set.of("GET", "DELETE").contains(verb) ? BodyPublishers.noBody() : BodyPublishers.ofString("["));
        }
    }

    private static List<Documented> documented() throws IOException {
        Matcher row = ROW.matcher(Files.readString(Path.of(System.getProperty("jointly.root"), "docs", "api.md")));
        List<Documented> routes = new ArrayList<>();
        while (row.find()) {
            Set<Role> roles = EnumSet.of(ADMINISTRATOR);
            if (row.group(3).contains("P")) {
                roles.add(PLANNER);
            }
            if (row.group(3).contains("E")) {
                roles.add(ERP_CLIENT);
            }
            routes.add(new Documented(row.group(1), row.group(2), roles));
        }
        assertThat(routes).isNotEmpty();
        return routes;
    }

    @Test
    void theManualAndOpenApiListTheSameRoutes() throws IOException {
        List<String> served = new ArrayList<>();
        admin.withToken(null)
                .get("/openapi?format=JSON")
                .ok()
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(verb -> served.add(verb.toUpperCase(Locale.ROOT) + " " + path.getKey())));

        assertThat(documented())
                .map(route -> route.verb() + " /api/v1/" + route.path())
                .containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void everyRouteRefusesNoTokenAnUnknownOneAndARevokedOne() throws IOException {
        JsonNode issued = admin.post("tokens", Map.of("name", "revoked", "role", "administrator"))
                .ok();
        TestClient revoked = admin.withToken(issued.get("secret").asText());
        revoked.get("me").ok();
        admin.delete("tokens/" + issued.at("/token/id")).ok();

        for (Documented route : documented()) {
            assertThat(route.call(admin.withToken(null)).refused(401)).contains("needs a token");
            assertThat(route.call(admin.withToken("jointly_unknown")).refused(401))
                    .contains("unknown or revoked");
            assertThat(route.call(revoked).refused(401)).contains("unknown or revoked");
        }
    }

    @Test
    void everyRouteAdmitsItsRolesAndRefusesEachOther() throws IOException {
        for (Role role : Role.values()) {
            TestClient client = admin.as(role);
            for (Documented route : documented()) {
                TestClient.Reply reply = route.call(client);
                if (route.roles().contains(role)) {
                    assertThat(reply.status()).as("%s: %s", role, reply).isIn(200, 400, 404);
                } else {
                    assertThat(reply.refused(403)).contains("has the role " + role.label());
                }
            }
        }
    }

    @Test
    void metricsNeedATokenAndHealthDoesNot() {
        TestClient stranger = admin.withToken(null);

        assertThat(stranger.get("/metrics").refused(401)).contains("needs a token");
        assertThat(stranger.get("/metrics?scope=base").refused(401)).contains("needs a token");
        assertThat(admin.as(ERP_CLIENT).get("/metrics").text())
                .contains("jointly_database_up{mp_scope=\"application\"} 1");
        assertThat(stranger.get("/health/ready").ok().at("/checks/0/name").asText())
                .isEqualTo("database");
    }
}
