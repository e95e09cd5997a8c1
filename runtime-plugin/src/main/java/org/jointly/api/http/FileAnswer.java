package org.jointly.api.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** A file as an answer. */
public final class FileAnswer {
    public static final String ZIP = "application/zip";

    private FileAnswer() {}

    /** An attachment. Its name must be safe in a header. */
    public static Response of(Object content, String mediaType, String name) {
        return Response.ok(content, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }
}
