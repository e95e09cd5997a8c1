package org.jointly.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.faults.SlowClients.post;

import java.io.IOException;
import java.net.CookieManager;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointly.bundle.TestBundles;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.jointly.store.Waiting;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Slow clients and ordinary ones all come from one address here, as they do behind a proxy. */
class SlowClientsIT {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String FILES = "multipart/form-data; boundary=b";
    private static final String FILE_START =
            "--b\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"a.csv\"\r\n\r\n";
    private static final int LARGE = 10_000_000;

    private final TestServer server = TestServer.shared();
    private final TestClient api = server.api();
    private final String bearer = "Authorization: Bearer " + api.token() + "\r\n";
    private final CookieManager cookies = new CookieManager();
    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .cookieHandler(cookies)
            .build();

    @Test
    void othersAreServedWhileHundredsDripOrStallAndThenEachOfThoseIsRefused() throws IOException, InterruptedException {
        String session = signIn();
        try (SlowClients slow = new SlowClients(server)) {
            List<Socket> senders = new ArrayList<>();
            String begun = " ".repeat(100_000);
            senders.addAll(slow.drip(300, post("/sign-in", FORM, 1000, "") + "a"));
            senders.addAll(slow.stall(70, post("/api/v1/groups/slow/files", FILES, LARGE, bearer) + begun));
            senders.addAll(slow.drip(10, post("/api/v1/groups/slow/models", "application/zip", LARGE, bearer) + "PK"));
            senders.addAll(slow.stall(10, post("/api/v1/runs", "application/json", LARGE, bearer) + begun));
            senders.addAll(slow.stall(70, post("/upload", FILES, LARGE, session) + begun));
            slow.drip(70, "GET /sign-in HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept: ");
            // These ask for more than a connection's buffers hold, and never read it.
            slow.stall(5, "GET /assets/chart-library.js HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n".repeat(100));

            api.get("/health/live").ok();
            signIn();
            api.send(
                            "POST",
                            "groups/served/models",
                            "application/zip",
                            TestBundles.heuristics(0).toBytes())
                    .ok();
            api.upload("groups/served-files/files", Map.of("items", "sku,unit_cost\nA,1\n".getBytes(UTF_8)))
                    .ok();

            // Had the others waited for the slow ones to be dropped, none of those would be left.
            assertThat(senders).anyMatch(SlowClientsIT::isUnanswered);
            assertThat(senders.stream().map(SlowClients::status).distinct()).containsExactlyInAnyOrder(408, 429);
            Waiting.until("what had arrived, or had not left, is deleted", () -> spooledFiles() == 0);
        }
        api.get("groups/slow").refused(404);
        api.get("/health/ready").ok();
        assertThat(api.get("/assets/chart-library.js").text())
                .hasSizeGreaterThan(200_000)
                .contains("Chart.js");
    }

    @Test
    void largeBodyFromAStrangerIsRefusedWithoutWaitingForIt() throws IOException {
        try (SlowClients slow = new SlowClients(server)) {
            assertThat(status(slow, post("/api/v1/groups/slow/files", FILES, LARGE, "")))
                    .isEqualTo(401);
            assertThat(status(slow, post("/api/v1/runs", FORM, LARGE, ""))).isEqualTo(413);
            assertThat(status(slow, post("/upload", FILES, LARGE, ""))).isEqualTo(303);
            assertThat(status(slow, post("/sign-in", FORM, LARGE, ""))).isEqualTo(400);
            assertThat(status(slow, post("/health/live", FORM, 1000, ""))).isEqualTo(400);
        }
    }

    @Test
    void consoleTakesAFileLargerThanWhatIsKeptInMemory() throws IOException, InterruptedException {
        api.upload("groups/by-console/files", Map.of("items", "sku,unit_cost\nA,1\n".getBytes(UTF_8)))
                .ok();
        signIn();
        String text = "--b\r\nContent-Disposition: form-data; name=\"csrf\"\r\n\r\n" + csrf("upload?id=by-console");
        String unchosen = FILE_START.formatted("items").replace("a.csv", "");
        String stock = FILE_START.formatted("stock") + "sku,on_hand\n" + "\n".repeat(200_000) + "A,4321\n";

        HttpResponse<String> sent =
                send("upload?id=by-console", FILES, String.join("\r\n", text, unchosen, stock, "--b--\r\n"));

        assertThat(sent.statusCode()).as(sent.body()).isEqualTo(303);
        assertThat(page(sent.headers().firstValue("Location").orElseThrow())).contains("4,321");
    }

    /** Returns the session as a header. */
    private String signIn() throws IOException, InterruptedException {
        cookies.getCookieStore().removeAll();
        HttpResponse<String> answer = send("sign-in", FORM, "csrf=" + csrf("sign-in") + "&token=" + api.token());
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(303);
        String cookie = answer.headers().allValues("Set-Cookie").stream()
                .filter(value -> value.startsWith("jointly_session="))
                .findFirst()
                .orElseThrow();
        return "Cookie: " + cookie.substring(0, cookie.indexOf(';')) + "\r\n";
    }

    private String csrf(String path) throws IOException, InterruptedException {
        return Jsoup.parse(page(path)).selectFirst("[name=csrf]").val();
    }

    private String page(String path) throws IOException, InterruptedException {
        return browser.send(HttpRequest.newBuilder(server.uri().resolve(path)).build(), BodyHandlers.ofString())
                .body();
    }

    private HttpResponse<String> send(String path, String type, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(server.uri().resolve(path))
                .header("Content-Type", type)
                .POST(BodyPublishers.ofString(body))
                .build();
        return browser.send(request, BodyHandlers.ofString());
    }

    private static int status(SlowClients slow, String start) throws IOException {
        return SlowClients.status(slow.stall(1, start + "a").get(0));
    }

    private static boolean isUnanswered(Socket socket) {
        try {
            return socket.getInputStream().available() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private long spooledFiles() {
        try (Stream<Path> files = Files.list(server.data().resolve("server-work/tmp"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("jointly-body"))
                    .count();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
