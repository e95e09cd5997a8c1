package org.jointly.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** The stylesheets, scripts and icon, served from the class path. Nothing but these few files can be asked for. */
final class Assets {
    private static final String CHART_LIBRARY = "/META-INF/resources/webjars/chart.js/4.5.1/dist/chart.umd.min.js";
    private static final Map<String, String> RESOURCES = new TreeMap<>(Map.of(
            "/assets/base.css", "base.css",
            "/assets/parts.css", "parts.css",
            "/assets/print.css", "print.css",
            "/assets/console.js", "console.js",
            "/assets/charts.js", "charts.js",
            "/assets/chart-library.js", CHART_LIBRARY,
            "/assets/icon.svg", "icon.svg",
            "/favicon.ico", "icon.svg"));
    private static final Map<String, String> MEDIA_TYPES =
            Map.of("css", "text/css;charset=UTF-8", "js", "text/javascript;charset=UTF-8", "svg", "image/svg+xml");

    private final Map<String, byte[]> contents = new HashMap<>();
    private final String version;

    Assets() {
        CRC32 checksum = new CRC32();
        RESOURCES.forEach((path, resource) -> {
            byte[] content = read(resource);
            contents.put(path, content);
            checksum.update(content);
        });
        version = Long.toHexString(checksum.getValue());
    }

    /** Changes when any asset does. Pages put it in their links, so browsers may keep assets for long. */
    String version() {
        return version;
    }

    Optional<Response> find(String path) {
        String resource = RESOURCES.get(path);
        byte[] content = contents.get(path);
        if (resource == null || content == null) {
            return Optional.empty();
        }
        String extension = resource.substring(resource.lastIndexOf('.') + 1);
        return Optional.of(Response.of(200, MEDIA_TYPES.getOrDefault(extension, "text/plain"), content)
                .with("Cache-Control", "public, max-age=2592000"));
    }

    private static byte[] read(String resource) {
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalStateException("The console's asset " + resource + " is missing from the archive.");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
