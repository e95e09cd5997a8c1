package org.jointly.launch;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Payara Micro, started inside this process. By default it would join a multicast cluster, phone home and listen on
 * every interface; here it has one listener and makes no calls.
 */
final class Payara {
    private static final String CONFIG = "set configs.config.server-config.";
    private static final String LISTENERS = CONFIG + "network-config.network-listeners.network-listener.";
    private static final String PROTOCOLS = CONFIG + "network-config.protocols.protocol.";

    /** Held, because a logger that is collected forgets its filter. */
    private static final Logger WEB = Logger.getLogger("jakarta.enterprise.web");

    private Payara() {}

    /** Returns once the WAR has been deployed or has failed to. Payara's own shutdown hook stops it. */
    static void start(Path war, Path work, ListeningSocket listener, @Nullable ServerKey key) throws IOException {
        Path root = work.resolve("payara");
        Files.createDirectories(root.resolve("config"));
        if (key != null) {
            key.writeForPayara(root.resolve("config/keystore.p12"));
        }
        for (String name : List.of("logging.properties", "default-web.xml")) {
            try (InputStream in = Objects.requireNonNull(Payara.class.getResourceAsStream(name))) {
                Files.copy(in, root.resolve("config").resolve(name));
            }
        }
        // Otherwise Payara's bundled list would replace the authorities that this machine trusts.
        Path trusted = Path.of(System.getProperty("java.home"), "lib", "security", "cacerts");
        System.getProperties().putIfAbsent("javax.net.ssl.trustStore", trusted.toString());
        // Started in parallel, Payara's services sometimes fail with a ConcurrentModificationException.
        System.setProperty("org.glassfish.startupThreadPolicy", "USE_NO_THREADS");

        // Payara sets this logger's level itself, and would tell of a session store that Jointly does not use.
        WEB.setFilter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
        String[] arguments = {
            "--noHazelcast",
            "--disablephonehome",
            "--rootdir",
            root.toString(),
            "--prebootcommandfile",
            Files.write(work.resolve("pre-boot.txt"), preBootCommands(listener)).toString(),
            "--deploy",
            war.toString(),
            "--contextroot",
            "/"
        };
        try {
            Object server = Class.forName(
                            "fish.payara.micro.boot.PayaraMicroLauncher", true, ClassLoader.getSystemClassLoader())
                    .getMethod("create", String[].class)
                    .invoke(null, (Object) arguments);
            StrayPercent.refuseOn(name(listener), server.getClass().getClassLoader());
        } catch (UnsupportedClassVersionError e) {
            throw new InputException(
                    "This build holds Payara 7, which needs Java 21 or later, but it runs on Java "
                            + Runtime.version().feature()
                            + ". Set JAVA_HOME to a newer Java, or run mvn package with this one to get Payara 6.",
                    e);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException("Payara Micro did not start.", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IOException(war.resolveSibling("payara-micro.jar") + " is missing or damaged.", e);
        }
    }

    private static String name(ListeningSocket listener) {
        return listener.tls() ? "https-listener" : "http-listener";
    }

    private static List<String> preBootCommands(ListeningSocket listener) {
        String used = name(listener);
        List<String> commands = new ArrayList<>();
        commands.add(LISTENERS + used + ".address=" + listener.address().getHostAddress());
        commands.add(LISTENERS + used + ".port=" + listener.port());
        if (listener.tls()) {
            commands.add(LISTENERS + "http-listener.enabled=false");
            commands.add(LISTENERS + "https-listener.enabled=true");
        }
        commands.add(PROTOCOLS + used + ".http.server-header=false");
        // Over plain HTTP, Java's HttpClient asks to upgrade to HTTP/2. With that off, Grizzly would wait for ever for
        // the end of such a request.
        commands.add(PROTOCOLS + used + ".http.http2-enabled=" + !listener.tls());
        // So that an encoded slash in a group's id reaches the route, which says what is wrong with it.
        commands.add(PROTOCOLS + used + ".http.encoded-slash-enabled=true");
        // Threads are made as needed. Up to 500 may wait on slow clients while 128 work: see api.http.TransferFilter.
        commands.add(CONFIG + "thread-pools.thread-pool.http-thread-pool.max-thread-pool-size=768");
        return commands;
    }
}
