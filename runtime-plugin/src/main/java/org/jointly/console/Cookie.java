package org.jointly.console;

import java.util.Optional;

/** The console's cookies. Scripts cannot read them, and other sites' forms do not carry them. */
enum Cookie {
    /** The session's secret. */
    SESSION("jointly_session"),
    /** A random value that stands in for the session, to guard the sign-in form. */
    VISITOR("jointly_visitor"),
    /** A message for the page after a redirect. */
    NOTICE("jointly_notice");

    private final String plainName;

    Cookie(String plainName) {
        this.plainName = plainName;
    }

    Optional<String> read(Request request) {
        return request.cookie(nameFor(request));
    }

    Response set(Request request, Response response, String value) {
        return response.with("Set-Cookie", header(request, value));
    }

    Response clear(Request request, Response response) {
        return response.with("Set-Cookie", header(request, "") + "; Max-Age=0");
    }

    private String header(Request request, String value) {
        return nameFor(request) + "=" + value + "; Path=/; HttpOnly; SameSite=Lax"
                + (request.secure() ? "; Secure" : "");
    }

    /** Over TLS, the prefix stops a neighbouring subdomain from planting a cookie of the same name. */
    private String nameFor(Request request) {
        return request.secure() ? "__Host-" + plainName : plainName;
    }
}
