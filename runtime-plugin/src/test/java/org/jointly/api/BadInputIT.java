package org.jointly.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bad request gets a 4xx that says what is wrong, and changes nothing. */
class BadInputIT {
    private static final String GROUP = "groups/bad-input";

    private static TestClient api;
    private static String proposal;

    private List<String> before;

    @BeforeAll
    static void propose() {
        api = TestServer.shared().api();
        proposal = Shop.propose(api, "bad-input");
    }

    private static List<String> state() {
        return Stream.of(
                        "audit?group=bad-input", "groups?limit=1", "settings", "connection", GROUP + "/costs", proposal)
                .map(path -> api.get(path).ok().toString())
                .toList();
    }

    @BeforeEach
    void remember() {
        before = state();
    }

    @AfterEach
    void nothingChanged() {
        assertThat(state()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        PUT $G               | {"orderCost": -5}                                      | 400 | -5
        PUT $G               | {"orderCost": 1e999}                                   | 400 | finite
        PUT $G               | {"orderCost": "NaN"}                                   | 400 | finite
        PUT $G               | {"ordercost": 5}                                       | 400 | ordercost is not a field
        PUT $G               | {"name": "Renamed", "stock": []}                       | 400 | 00123
        PUT $G               | {"countedKeys": []}                                    | 400 | without stock
        PUT $G               | {"items": []}                                          | 400 | item
        PUT $G               | {"terms": {"minValue": -1}}                            | 400 | -1
        PUT groups/new       | {"items": [{"sku": "A"}]}                              | 400 | Item A: unitCost is missing
        PUT groups/new       | {"items": [{"sku": "A", "unitCost": 1, "holdingCost": -0.5}]} | 400 | -0.5
        PUT groups/new       | {"items": [{"sku": "A", "unitCost": 1, "min": 3}]}     | 400 | both or neither
        PUT groups/new       | {"items": [{"sku": "A", "unitCost": 1}], "stock": [{"sku": "B", "onHand": 1}]} | 400 | B
        PUT groups/a%2Fb     | {"name": "Slash"}                                      | 400 | no slash
        POST $G/demand       | {"sales": [{"sku": "X", "date": "2025-01-06", "quantity": 1}]} | 400 | sales[0].sku is X
        POST $G/demand       | {"sales": [{"sku": "00123", "date": "2205-01-06", "quantity": 1}]} | 400 | 2205-01-06
        POST $G/demand       | {"sales": [{"sku": "00123", "date": "6/1/25", "quantity": 1}]} | 400 | must be a date
        POST $G/demand       | {"from": "0001-01-01", "sales": []}                    | 400 | from is 0001-01-01
        POST $G/demand       | {"sales": []}                                          | 400 | no whole week
        POST $G/decide       | {"stock": [{"sku": "00123", "onHand": 1}]}             | 400 | <b>=1+1
        POST $G/decide       | {"stock": [{"sku": "00123"}]}                          | 400 | stock[0].onHand is missing
        POST $G/decide       | {"stock": [{"sku": "GHOST", "onHand": 1}]}             | 400 | GHOST
        POST $G/decide       | {"stock": [{"sku": "00123", "onHand":                  | 400 | not valid JSON
        POST $G/decide       | {"stock": [], "policy": "magic"}                       | 400 | magic
        POST groups/no/decide | {"stock": []}                                         | 404 | no
        PUT $G/policy        | {"policy": "magic"}                                    | 400 | magic
        PUT $G/policy        | {}                                                     | 400 | policy is missing
        PUT $G/challenger    | {}                                                     | 400 | version is missing
        POST $G/models/9/promote | {}                                                 | 404 | 9
        POST $G/run          | {"dryRun": true}                                       | 400 | takes no body
        POST runs?dryRun=true | {}                                                    | 400 | not a query parameter
        POST $P/approve      | {}                                                     | 400 | revision is missing
        POST $P/approve      | {"revision": 7}                                        | 409 | revision 1
        POST $P/edit         | {"revision": 1, "quantities": {"00123": -1}}           | 400 | -1
        POST $P/edit         | {"revision": 1, "quantities": {"GHOST": 1}}            | 400 | GHOST
        POST $P/edit         | {"revision": 1, "quantities": {"00123": null}}         | 400 | 00123
        POST $P/snooze       | {"revision": 1, "weeks": 0}                            | 400 | 0 weeks
        POST outbox/nokey/acknowledge | {}                                            | 404 | nokey
        PATCH settings       | {"schedule": {"zone": "Mars/Base"}}                    | 400 | time zone
        PATCH settings       | {"schedule": {"day": "someday"}}                       | 400 | monday
        PATCH settings       | {"schedule": {"time": "25:00"}}                        | 400 | 06:00
        PATCH settings       | {"autoApproveBelow": -1}                               | 400 | autoApproveBelow
        PUT connection       | {"jdbcUlr": "x"}                                       | 400 | jdbcUlr
        PUT connection       | {}                                                     | 400 | empty
        GET groups?limit=0   | ~~                                                     | 400 | from 1 to 500
        GET groups?archived=yes | ~~                                                  | 400 | true or false
        GET groups?search=%00 | ~~                                                    | 400 | NUL
        GET proposals?status=open | ~~                                                | 400 | no-order, proposed
        GET proposals?week=52 | ~~                                                    | 400 | 52
        GET proposals/first  | ~~                                                     | 404 | /openapi
        GET outbox/file?format=pdf | ~~                                               | 400 | pdf
        DELETE $P            | ~~                                                     | 405 | /openapi
        """)
    void aBadRequestIsExplained(String request, String body, int status, String words) {
        String[] parts = request.replace("$G", GROUP).replace("$P", proposal).split(" ", 2);

        assertThat(api.send(parts[0], parts[1], body).refused(status)).contains(words);
    }

    /** Java's HTTP client will not send such a path, but curl does. */
    @ParameterizedTest
    @ValueSource(strings = {"groups/50%off/run", "groups/50%", "groups/50%2"})
    void aStrayPercentSignInThePathIsRefused(String path) throws IOException {
        TestServer server = TestServer.shared();
        try (Socket socket = new Socket(server.uri().getHost(), server.port())) {
            socket.setSoTimeout(60_000);
            String request = "POST /api/v1/" + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("Content-Type: application/problem+json", "Write a percent sign as %25.");
        }
        assertThat(server.log()).doesNotContain("URLDecoder");
    }

    @Test
    void anEncodedPercentSignReachesTheRoute() {
        assertThat(api.get("groups/50%25off").refused(404)).contains("50%off");
    }

    @Test
    void oneBadFileRefusesTheWholeForm() {
        byte[] items = "sku,unit_cost\nA,1\nB,2\n".getBytes(UTF_8);
        byte[] stock = "sku,on_hand\nA,1\nB,many\n".getBytes(UTF_8);

        assertThat(api.upload(GROUP + "/files", Map.of("items", items, "stock", stock))
                        .refused(400))
                .contains("stock.csv", "row 3", "many");
        assertThat(api.upload(GROUP + "/files", Map.of("item", items)).refused(400))
                .contains("'item' is not a part");
        assertThat(api.upload(GROUP + "/files", Map.of("name", "Renamed")).refused(400))
                .contains("no file");
        assertThat(api.upload(GROUP + "/files", Map.of("items", items, "orderCost", "ten"))
                        .refused(400))
                .contains("'ten'");
        assertThat(api.upload(GROUP + "/files", Map.of("items", items, "name", "n".repeat(5000)))
                        .refused(400))
                .contains("short text");
    }

    @Test
    void aFormThatIsCutShortIsRefused() {
        byte[] half = "--b\r\nContent-Disposition: form-data; name=\"items\"\r\n\r\nsku,unit_cost\nA,1".getBytes(UTF_8);

        assertThat(api.send("POST", GROUP + "/files", "multipart/form-data; boundary=b", half)
                        .refused(400))
                .contains("cut short");
        assertThat(api.send("POST", GROUP + "/files", "multipart/form-data", half)
                        .refused(400))
                .contains("boundary");
        api.send("POST", GROUP + "/files", "no type at all", half).refused(400);
    }
}
