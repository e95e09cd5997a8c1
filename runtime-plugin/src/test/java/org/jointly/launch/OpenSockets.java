package org.jointly.launch;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads from Linux's {@code /proc} which network sockets a process holds. Elsewhere the test is skipped. */
public final class OpenSockets {
    private static final String LISTENING = "0A";

    private OpenSockets() {}

    /** Every listener, every UDP socket and every connection that leaves the machine, as {@code tcp 127.0.0.1:8080}. */
    public static List<String> of(ProcessHandle process) throws IOException {
        Path proc = Path.of("/proc", Long.toString(process.pid()));
        assumeTrue(Files.isReadable(proc.resolve("net/tcp")), "needs Linux's /proc");
        Set<String> held = descriptors(proc);
        List<String> sockets = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path file = proc.resolve("net").resolve(table);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] cells = line.strip().split("\\s+", -1);
                if (!held.contains("socket:[" + cells[9] + "]")) {
                    continue;
                }
                String protocol = table.substring(0, 3);
                if (protocol.equals("udp") || cells[3].equals(LISTENING)) {
                    sockets.add(protocol + " " + describe(cells[1]));
                } else if (!address(cells[2]).isLoopbackAddress()) {
                    sockets.add("connection to " + describe(cells[2]));
                }
            }
        }
        return sockets;
    }

    private static Set<String> descriptors(Path proc) throws IOException {
        Set<String> targets = new HashSet<>();
        try (Stream<Path> links = Files.list(proc.resolve("fd"))) {
            for (Path link : links.toList()) {
                try {
                    targets.add(Files.readSymbolicLink(link).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // It is no longer held.
                }
            }
        }
        return targets;
    }

    private static String describe(String endpoint) throws IOException {
        int port = Integer.parseInt(endpoint.substring(endpoint.indexOf(':') + 1), 16);
        return address(endpoint).getHostAddress() + ":" + port;
    }

    /** The kernel prints an address as 32-bit words in the machine's own byte order. */
    private static InetAddress address(String endpoint) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(endpoint.indexOf(':') / 2).order(ByteOrder.nativeOrder());
        for (int at = 0; bytes.hasRemaining(); at += 8) {
            bytes.putInt(Integer.parseUnsignedInt(endpoint.substring(at, at + 8), 16));
        }
        return InetAddress.getByAddress(bytes.array());
    }
}
