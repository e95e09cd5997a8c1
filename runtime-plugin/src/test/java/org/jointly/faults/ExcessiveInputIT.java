package org.jointly.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.faults.BadInputs.MEGABYTE;
import static org.jointly.faults.BadInputs.SHEET;
import static org.jointly.faults.BadInputs.firstHalf;
import static org.jointly.faults.BadInputs.withEntry;
import static org.jointly.faults.BadInputs.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jointly.bundle.TestBundles;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestClient.Reply;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs that would exhaust or confuse a server with a 512 MB heap. Each is refused, and nothing is stored. */
class ExcessiveInputIT {
    private static final String GROUP = "groups/never-stored";
    private static final byte[] BUNDLE = TestBundles.withNetwork(900).toBytes();
    private static final String SPACES = " ".repeat(MEGABYTE);

    /** Each unpacks to more than the heap. */
    private static final byte[] BUNDLE_BOMB = withEntry(BUNDLE, "policy.onnx", "", SPACES, 600);

    private static final byte[] WORKBOOK_BOMB = withEntry(workbook(), SHEET, "<worksheet>", SPACES, 600);

    record Case(String name, int status, String words, Supplier<Reply> request) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> cases() {
        return List.of(
                new Case("JSON of 17 MB", 413, "limit of 16 MB", () -> json("{" + SPACES.repeat(17) + "}")),
                new Case("JSON of 17 MB with no length", 413, "limit of 16 MB", () -> chunked(SPACES.repeat(17))),
                new Case("JSON nested 100,000 deep", 400, "items[0]", () -> json("{\"items\":" + "[".repeat(100_000))),
                new Case(
                        "JSON with 5 million objects",
                        400,
                        "over a limit",
                        () -> json("{\"items\":[" + "{},".repeat(5_000_000))),
                new Case(
                        "JSON with a million digits",
                        400,
                        "over a limit",
                        () -> json("{\"orderCost\":" + "9".repeat(MEGABYTE))),
                new Case("JSON cut short", 400, "line 1", () -> json("{\"items\":[{\"sku\":\"A-1\",\"unitC")),
                new Case("bundle of 65 MB", 413, "limit of 64 MB", () -> bundle(new byte[65 * MEGABYTE])),
                new Case("bundle that unpacks to 600 MB", 400, "too large", () -> bundle(BUNDLE_BOMB)),
                new Case(
                        "bundle nested 100,000 deep",
                        400,
                        "too deeply",
                        () -> bundle(withEntry(BUNDLE, "manifest.json", "", "{\"a\":", 100_000))),
                new Case("bundle cut short", 400, "cut short", () -> bundle(firstHalf(BUNDLE))),
                new Case("workbook that unpacks to 600 MB", 400, "is refused", () -> items(WORKBOOK_BOMB)),
                new Case(
                        "workbook nested a million deep",
                        400,
                        "is refused",
                        () -> items(withEntry(workbook(), SHEET, "<worksheet>", "<a>".repeat(1000), 1000))),
                new Case("workbook cut short", 400, "cut short", () -> items(firstHalf(workbook()))),
                new Case(
                        "CSV with a cell of 40 MB",
                        400,
                        "row 2 is longer",
                        () -> csv("sku,unit_cost\n\"" + SPACES.repeat(40))),
                new Case(
                        "CSV with 20 million columns",
                        400,
                        "row 1 is longer",
                        () -> csv("sku" + ",a".repeat(20_000_000))),
                new Case("CSV with 3 million items", 400, "5000 items", () -> csv(manyItems())),
                new Case("CSV cut short inside quotes", 400, "never closed", () -> csv("sku,unit_cost\nA-1,2\n\"A-")),
                new Case("form cut short", 400, "cut short", ExcessiveInputIT::halfAForm));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isRefusedWithItsReason(Case input) {
        long start = System.nanoTime();
        String reason = input.request().get().refused(input.status());
        System.out.printf("%-34s %5d ms  %s%n", input, (System.nanoTime() - start) / 1_000_000, reason);

        assertThat(reason).contains(input.words()).doesNotContain("Exception").hasSizeLessThan(600);
    }

    /** Together, 32 of each would overflow the heap. */
    static List<Case> crowds() {
        byte[] justUnderTheLimit = withEntry(BUNDLE, "weights.bin", "", SPACES, 63);
        String objects = "{\"items\":[" + "{},".repeat(1_100_000);
        return List.of(
                new Case("bundles that unpack to 600 MB", 400, "too large", () -> bundle(BUNDLE_BOMB)),
                new Case("bundles that unpack to 63 MB", 400, "files other than", () -> bundle(justUnderTheLimit)),
                new Case("JSON with a million objects", 400, "over a limit", () -> json(objects)));
    }

    @ParameterizedTest
    @MethodSource("crowds")
    void thirtyTwoAtOnceAreRefused(Case input) throws InterruptedException, ExecutionException {
        Load.of(
                1,
                () -> false,
                () -> assertThat(input.request().get().refused(input.status())).contains(input.words()));
    }

    @Test
    void anUploadWhoseSenderHangsUpStoresNothing() throws IOException {
        // What arrives is a whole bundle, so only the declared length shows that more was to come.
        String head = """
                POST /api/v1/%s/models HTTP/1.1\r
                Host: 127.0.0.1\r
                Authorization: Bearer %s\r
                Content-Type: application/zip\r
                Content-Length: %d\r
                \r
                """.formatted(GROUP, api().token(), BUNDLE.length + 100);
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), TestServer.shared().port())) {
            socket.setSoTimeout(240_000);
            socket.getOutputStream().write(head.getBytes(UTF_8));
            socket.getOutputStream().write(BUNDLE);
            socket.shutdownOutput();

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .doesNotStartWith("HTTP/1.1 2");
        }
    }

    @AfterEach
    void theServerIsUnharmed() {
        api().get(GROUP).refused(404);
        api().get("/health/ready").ok();
        assertThat(TestServer.shared().log()).doesNotContain("OutOfMemoryError", "StackOverflowError");
    }

    private static String manyItems() {
        StringBuilder table = new StringBuilder("sku,unit_cost\n");
        IntStream.range(0, 3_000_000).forEach(sku -> table.append(sku).append(",1\n"));
        return table.toString();
    }

    private static Reply json(String body) {
        return api().put(GROUP, body);
    }

    private static Reply chunked(String body) {
        byte[] bytes = body.getBytes(UTF_8);
        return api().send(
                        "PUT",
                        GROUP,
                        "application/json",
                        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes)));
    }

    private static Reply bundle(byte[] zip) {
        return api().send("POST", GROUP + "/models", "application/zip", zip);
    }

    private static Reply csv(String table) {
        return items(table.getBytes(UTF_8));
    }

    private static Reply items(byte[] file) {
        return api().upload(GROUP + "/files", Map.of("items", file));
    }

    private static Reply halfAForm() {
        String form = """
                --b\r
                Content-Disposition: form-data; name="items"; filename="items.csv"\r
                \r
                sku,unit_cost
                A-1,2
                """;
        return api().send("POST", GROUP + "/files", "multipart/form-data; boundary=b", form.getBytes(UTF_8));
    }

    private static TestClient api() {
        return TestServer.shared().api();
    }
}
