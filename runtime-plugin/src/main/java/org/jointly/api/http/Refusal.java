package org.jointly.api.http;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;

/** The body of every error: problem details, as in RFC 9457. The detail is fit to show to a user. */
public record Refusal(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";

    static Refusal of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Refusal("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail);
    }

    /** For a refusal that is made outside JAX-RS. */
    void writeTo(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(MEDIA_TYPE);
        JsonBodies.MAPPER.writeValue(response.getOutputStream(), this);
    }
}
