package org.jointly.launch;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The entry point, and the only class in {@code jointly-runtime.jar}. It runs {@link Commands} on the libraries of the
 * WAR beside that jar. They stay off the system class path, where they would replace Payara's own H2 and Jackson.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException, URISyntaxException {
        Path war = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("jointly.war");
        if (!Files.isDirectory(war.resolve("WEB-INF/lib"))) {
            System.err.println(war + " is missing or incomplete. Unpack the runtime archive again.");
            System.exit(2);
        }
        List<URL> classPath = new ArrayList<>();
        classPath.add(war.resolve("WEB-INF/classes").toUri().toURL());
        try (Stream<Path> jars = Files.list(war.resolve("WEB-INF/lib"))) {
            for (Path jar : jars.sorted().toList()) {
                classPath.add(jar.toUri().toURL());
            }
        }
        ClassLoader libraries = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getSystemClassLoader());
        Thread.currentThread().setContextClassLoader(libraries);
        Object status = Class.forName("org.jointly.launch.Commands", true, libraries)
                .getMethod("run", Path.class, String[].class)
                .invoke(null, war, args);
        System.exit((Integer) status);
    }
}
