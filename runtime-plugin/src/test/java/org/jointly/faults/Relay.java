package org.jointly.faults;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes connections on to another loopback port. While it hangs, it accepts them and lets nothing through. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean hanging;

    @FunctionalInterface
    private interface Work {
        void run() throws IOException;
    }

    Relay(int target) throws IOException {
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket near = listener.accept();
                Socket far = new Socket(InetAddress.getLoopbackAddress(), target);
                sockets.addAll(List.of(near, far));
                inBackground(() -> pass(near, far));
                inBackground(() -> pass(far, near));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    void hang(boolean on) {
        hanging = on;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void pass(Socket from, Socket to) throws IOException {
        try (to) {
            byte[] buffer = new byte[8192];
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                if (!hanging) {
                    to.getOutputStream().write(buffer, 0, count);
                }
            }
        }
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // One side has hung up, which ends this thread's work.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
