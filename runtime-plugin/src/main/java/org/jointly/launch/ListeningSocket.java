package org.jointly.launch;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import org.jointly.boot.Configuration;
import org.jointly.boot.StartSetting;
import org.jointly.problem.InputException;

/** The one socket that the server listens on. */
record ListeningSocket(InetAddress address, int port, boolean tls) {
    static final int STRONG_TOKEN_LENGTH = 24;

    /** The configured listener. Beyond loopback, it must have TLS and no guessable token. */
    static ListeningSocket of(Configuration configuration) {
        InetAddress address = resolve(configuration.address());
        if (!address.isLoopbackAddress() && !configuration.behindTls()) {
            throw Configuration.refuse(
                    StartSetting.HTTP_ADDRESS,
                    "is " + configuration.address() + ", which would send tokens and passwords unencrypted. Set "
                            + StartSetting.TLS_KEYSTORE.key() + ", or " + StartSetting.TLS_PROXY.key()
                            + "=true if a proxy in front speaks TLS");
        }
        boolean reachable = !address.isLoopbackAddress() || configuration.tlsProxy();
        int length =
                configuration.get(StartSetting.ADMIN_TOKEN).map(String::length).orElse(STRONG_TOKEN_LENGTH);
        if (reachable && length < STRONG_TOKEN_LENGTH) {
            throw Configuration.refuse(
                    StartSetting.ADMIN_TOKEN,
                    "has %d characters, too few for a server that others can reach. Use at least %d random ones"
                            .formatted(length, STRONG_TOKEN_LENGTH));
        }
        return new ListeningSocket(
                address, configuration.port(), configuration.keystore().isPresent());
    }

    /** Refuses now what Payara would refuse much later and less clearly. */
    void requireFree() {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
        } catch (IOException e) {
            throw new InputException(
                    "Cannot listen on %s, port %d: %s. Stop what is using it, or choose another --port or --address."
                            .formatted(address.getHostAddress(), port, e.getMessage()),
                    e);
        }
    }

    String url() {
        String host = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
        return (tls ? "https" : "http") + "://" + host + ":" + port + "/";
    }

    private static InetAddress resolve(String name) {
        String complaint = "is '" + name + "', but must be an IPv4 address of this machine, or 0.0.0.0 for all";
        try {
            for (InetAddress address : InetAddress.getAllByName(name)) {
                if (address instanceof Inet4Address) {
                    return address;
                }
            }
        } catch (UnknownHostException e) {
            throw Configuration.refuse(StartSetting.HTTP_ADDRESS, complaint);
        }
        throw Configuration.refuse(StartSetting.HTTP_ADDRESS, complaint);
    }
}
