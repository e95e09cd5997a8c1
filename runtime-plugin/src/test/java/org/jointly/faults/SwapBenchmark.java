package org.jointly.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

/** Throughput, latency and memory while models are swapped, beside an empty endpoint. It runs only when named. */
class SwapBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 6);
    private static final int SWAPS = 50;
    private static final Duration PAUSE = Duration.ofMillis(100);

    @Test
    void report() throws IOException, InterruptedException, ExecutionException {
        // The heap is touched at the start, so that any growth of the process is outside it.
        try (TestServer server = TestServer.builder()
                .heap("512m")
                .javaOption("-Xms512m")
                .javaOption("-XX:+AlwaysPreTouch")
                .fullSpeed()
                .start()) {
            Swapping group = new Swapping(server.api());
            System.out.println("round  decisions  per s  p50 ms  p99 ms | empty per s  p50 ms  p99 ms | "
                    + "models  live heap MB  process MB");
            for (int round = 1; round <= ROUNDS; round++) {
                Load deciding = group.decideDuring(SWAPS, PAUSE);
                Load empty = Load.of(
                        300, () -> false, () -> server.api().get("/health/live").ok());
                System.out.printf(
                        Locale.ROOT,
                        "%5d %10d %6.0f %7.1f %7.1f | %11.0f %7.1f %7.1f | %6d %13.1f %11.0f%n",
                        round,
                        deciding.nanos().size(),
                        deciding.perSecond(),
                        deciding.millisAt(0.5),
                        deciding.millisAt(0.99),
                        empty.perSecond(),
                        empty.millisAt(0.5),
                        empty.millisAt(0.99),
                        group.loadedModels(),
                        liveHeapMegabytes(server.process()),
                        residentMegabytes(server.process()));
            }
            assertThat(group.versionsSeen()).isGreaterThan(ROUNDS * SWAPS / 2);
        }
    }

    /** A histogram is taken after a full collection. */
    private static double liveHeapMegabytes(ProcessHandle server) throws IOException {
        Process jcmd = new ProcessBuilder(
                        TestServer.JAVA.resolveSibling("jcmd").toString(),
                        Long.toString(server.pid()),
                        "GC.class_histogram")
                .start();
        return number("Total +\\d+ +(\\d+)", new String(jcmd.getInputStream().readAllBytes(), UTF_8)) / (1 << 20);
    }

    private static double residentMegabytes(ProcessHandle server) throws IOException {
        return number("VmRSS:\\s+(\\d+)", Files.readString(Path.of("/proc/" + server.pid() + "/status"))) / 1024;
    }

    private static double number(String pattern, String text) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        assertThat(match.find()).as(text).isTrue();
        return Double.parseDouble(match.group(1));
    }
}
