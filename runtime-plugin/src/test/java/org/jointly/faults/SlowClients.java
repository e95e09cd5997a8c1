package org.jointly.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jointly.launch.TestServer;

/** Connections to a test's own server that begin a request and never finish it. */
final class SlowClients implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 120_000;

    private final int port;
    private final List<Socket> all = new ArrayList<>();
    private final List<Socket> dripping = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService tap = Executors.newSingleThreadScheduledExecutor();

    SlowClients(TestServer server) {
        port = server.port();
        var unused = tap.scheduleAtFixedRate(() -> dripping.forEach(this::drip), 10, 10, TimeUnit.SECONDS);
    }

    /** The head of a request. Each further header ends with its line break. */
    static String post(String path, String contentType, int length, String headers) {
        return "POST %s HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: %s\r\nContent-Length: %d\r\n%s\r\n"
                .formatted(path, contentType, length, headers);
    }

    /** Each sends this much, and then neither sends nor reads. */
    List<Socket> stall(int count, String start) throws IOException {
        List<Socket> opened = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Socket socket = new Socket();
            all.add(socket);
            socket.setReceiveBufferSize(4096);
            socket.setSoTimeout(PATIENCE_MILLIS);
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            socket.getOutputStream().write(start.getBytes(UTF_8));
            opened.add(socket);
        }
        return opened;
    }

    /** Each sends this much, and then a byte every 10 s. */
    List<Socket> drip(int count, String start) throws IOException {
        List<Socket> opened = stall(count, start);
        dripping.addAll(opened);
        return opened;
    }

    /** Waits for the answer's status. */
    static int status(Socket socket) {
        try {
            String line = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
            return Integer.parseInt(line.substring("HTTP/1.1 ".length()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        tap.shutdownNow();
        for (Socket socket : all) {
            socket.close();
        }
    }

    private void drip(Socket socket) {
        try {
            if (socket.getInputStream().available() == 0) {
                socket.getOutputStream().write('a');
            }
        } catch (IOException closed) {
            dripping.remove(socket);
        }
    }
}
