package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An HTTP response, without the container. */
final class Response {
    private final int status;
    private final byte[] body;
    private final List<Map.Entry<String, String>> headers = new ArrayList<>();

    private Response(int status, byte[] body) {
        this.status = status;
        this.body = body;
    }

    static Response of(int status, String mediaType, byte[] body) {
        return new Response(status, body).with("Content-Type", mediaType);
    }

    static Response html(int status, String html) {
        return of(status, "text/html;charset=UTF-8", html.getBytes(UTF_8));
    }

    /** What {@code console.js} polls for a progress bar. */
    static Response progress(boolean running, double fraction) {
        return of(
                200,
                "application/json",
                ("{\"running\":" + running + ",\"fraction\":" + fraction + "}").getBytes(UTF_8));
    }

    static Response redirect(String location) {
        return new Response(303, new byte[0]).with("Location", location);
    }

    /** @param fileName of letters, digits, dots and dashes only */
    static Response download(String fileName, String mediaType, byte[] content) {
        return of(200, mediaType, content).with("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
    }

    Response with(String header, String value) {
        headers.add(Map.entry(header, value));
        return this;
    }

    List<Map.Entry<String, String>> headers() {
        return headers;
    }

    int status() {
        return status;
    }

    byte[] body() {
        return body;
    }
}
