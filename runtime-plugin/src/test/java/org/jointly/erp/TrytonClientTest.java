package org.jointly.erp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers that a live Tryton does not give on request, from a scripted server. */
@Timeout(300)
class TrytonClientTest {
    private static final String SIGNED_IN = "200 {\"result\": [2, \"session\"]}";
    private static final String STALL = "200 ";

    private final Queue<String> answers = new ConcurrentLinkedQueue<>();
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/erp/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void anExpiredSessionIsRenewed() {
        answers.addAll(List.of(SIGNED_IN, "200 {\"result\": 1}", "401 no", SIGNED_IN, "200 {\"result\": 2}"));
        TrytonClient client = client(120);

        assertThat(client.call("first", List.of()).asInt()).isEqualTo(1);
        assertThat(client.call("second", List.of()).asInt()).isEqualTo(2);
    }

    @Test
    void anErrorUnderHttp200IsARefusal() {
        answers.addAll(List.of(SIGNED_IN, "200 {\"error\": [\"UserError\", [\"The unit is wrong.\", \"\"]]}"));

        assertThatThrownBy(() -> client(120).call("create", List.of()))
                .isInstanceOf(InputException.class)
                .hasMessage("Tryton refused create: The unit is wrong.");
    }

    @Test
    void aProxysPageIsNotTakenForSuccess() {
        answers.addAll(List.of(SIGNED_IN, "200 <html>Maintenance</html>"));

        assertThatThrownBy(() -> client(120).call("create", List.of()))
                .isInstanceOf(ErpUnavailableException.class)
                .hasMessageContaining("other than JSON-RPC");
    }

    @Test
    void anAnswerThatStallsAfterItsHeadersIsGivenUp() {
        answers.add(STALL);

        assertThatThrownBy(() -> client(1).call("create", List.of()))
                .isInstanceOf(ErpUnavailableException.class)
                .hasMessageContaining("did not answer in 1 s");
    }

    @ParameterizedTest
    @CsvSource({"301, redirects to", "403, Allow that call", "413, Raise its limits", "429, wait five minutes"})
    void aRefusalThatARestartWouldNotMendSaysWhatWould(int status, String advice) {
        answers.add(status + " no");

        assertThatThrownBy(() -> client(120).call("create", List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    private TrytonClient client(int seconds) {
        return new TrytonClient(ConnectionSettings.of(Map.of(
                "trytonUrl",
                "http://127.0.0.1:" + server.getAddress().getPort() + "/erp",
                "trytonUser",
                "jointly",
                "trytonPassword",
                "secret",
                "timeoutSeconds",
                String.valueOf(seconds))));
    }

    private void answer(HttpExchange exchange) throws IOException {
        String answer = answers.remove();
        exchange.getRequestBody().readAllBytes();
        exchange.sendResponseHeaders(Integer.parseInt(answer.substring(0, 3)), 0);
        exchange.getResponseBody().write(answer.substring(4).getBytes(UTF_8));
        exchange.getResponseBody().flush();
        if (!answer.equals(STALL)) {
            exchange.close();
        }
    }
}
