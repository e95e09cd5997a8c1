package org.jointly.api.http;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** What a request says of a body that its route reads as a stream. */
public final class BodyHeaders {
    @HeaderParam(HttpHeaders.CONTENT_LENGTH)
    private @Nullable String length;

    @HeaderParam(HttpHeaders.CONTENT_TYPE)
    private @Nullable String type;

    public String contentType() {
        return requireNonNullElse(type, APPLICATION_JSON);
    }

    public InputStream bound(InputStream body, long limit, String remedy) {
        return new BoundedBody(body, length, limit, remedy);
    }
}
