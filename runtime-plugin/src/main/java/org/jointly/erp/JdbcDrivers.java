package org.jointly.erp;

import static org.jointly.erp.ConnectionField.JDBC_URL;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.jointly.problem.InputException;

/**
 * Finds the driver for a URL: one that the application has, or one in the stand-alone server's folder of drivers. That
 * folder is listed at each use, so a new driver needs no restart.
 */
public final class JdbcDrivers {
    /** The launcher and the web application share a process but no classes. */
    private static final String FOLDER = "org.jointly.drivers";

    private record Jar(File file, long size, long changed) {}

    private static List<Jar> loadedJars = List.of();
    private static ClassLoader loaded = ClassLoader.getPlatformClassLoader();

    private JdbcDrivers() {}

    /** Makes this process a stand-alone one, which also takes the drivers in this folder. */
    public static void useFolder(Path folder) {
        System.setProperty(FOLDER, folder.toAbsolutePath().normalize().toString());
    }

    /** Whether there is no application server, to which an administrator could add a driver or a data source. */
    static boolean standsAlone() {
        return System.getProperty(FOLDER) != null;
    }

    /** DriverManager does not see the drivers inside a deployment, so they are asked directly. */
    static Driver forUrl(String url) {
        return among(JdbcDrivers.class.getClassLoader(), url).orElseGet(() -> {
            if (!standsAlone()) {
                throw none(url, "add any other to the application server.");
            }
            return inFolder(new File(System.getProperty(FOLDER)), url);
        });
    }

    static synchronized Driver inFolder(File folder, String url) {
        List<Jar> jars = jars(folder);
        if (!jars.equals(loadedJars)) {
            // The old loader stays open, for readings that are under way.
            loaded = new URLClassLoader(urls(jars), ClassLoader.getPlatformClassLoader());
            loadedJars = jars;
        }
        try {
            String held = jars.isEmpty()
                    ? ""
                    : jars.stream().map(jar -> jar.file().getName()).collect(Collectors.joining(", ", ", beside ", ""));
            return among(loaded, url)
                    .orElseThrow(
                            () -> none(url, "for another database, put its driver's jar in " + folder + held + "."));
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException(
                    "A driver in " + folder + " cannot be loaded: " + e + ". Put the jars that it needs there too, or"
                            + " replace it with one made for Java "
                            + Runtime.version().feature() + ".",
                    e);
        }
    }

    private static List<Jar> jars(File folder) {
        File[] files =
                folder.listFiles((parent, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
        if (files == null && folder.exists()) {
            throw new InputException(folder + " cannot be listed. Make it a folder that the server's user may read.");
        }
        return Arrays.stream(files == null ? new File[0] : files)
                .sorted()
                .map(file -> new Jar(file, file.length(), file.lastModified()))
                .toList();
    }

    /** A class loader would pass over a file that it cannot open. */
    private static URL[] urls(List<Jar> jars) {
        List<URL> urls = new ArrayList<>();
        for (Jar jar : jars) {
            try {
                new JarFile(jar.file()).close();
                urls.add(jar.file().toURI().toURL());
            } catch (IOException e) {
                throw new InputException(
                        jar.file() + " cannot be read as a jar (" + e.getMessage()
                                + "). Copy it again so that the server's user may read it, or remove it.",
                        e);
            }
        }
        return urls.toArray(URL[]::new);
    }

    private static Optional<Driver> among(ClassLoader loader, String url) {
        return ServiceLoader.load(Driver.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .filter(driver -> accepts(driver, url))
                .findFirst();
    }

    private static boolean accepts(Driver driver, String url) {
        try {
            return driver.acceptsURL(url);
        } catch (SQLException e) {
            return false;
        }
    }

    private static InputException none(String url, String remedy) {
        return ConnectionSettings.refusal(
                JDBC_URL,
                "is " + url + ", which no installed driver accepts. Check its spelling. Drivers for PostgreSQL and H2"
                        + " are included; " + remedy);
    }
}
