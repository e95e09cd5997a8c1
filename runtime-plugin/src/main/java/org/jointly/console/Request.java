package org.jointly.console;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jointly.security.Caller;

/**
 * An HTTP request, without the container.
 *
 * @param root the context path, empty when the console is at {@code /}
 * @param path the path below the root, starting with a slash
 * @param query the query string as it was sent
 * @param headers by lower-case name
 * @param secure whether the browser reached us over TLS
 * @param containerUser whom the application server has signed in, where that is allowed
 */
record Request(
        String method,
        String root,
        String path,
        String query,
        Map<String, String> headers,
        Map<String, String> cookies,
        String clientAddress,
        boolean secure,
        Optional<Caller> containerUser,
        Body body) {

    /** Read only once the caller is known to be allowed, so that strangers cannot make us store uploads. */
    @FunctionalInterface
    interface Body {
        /** Takes files of up to {@code uploadLimit} bytes, or none when that is 0. */
        Form read(long uploadLimit) throws IOException;
    }

    boolean isPost() {
        return method.equals("POST");
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    Optional<String> cookie(String name) {
        return Optional.ofNullable(cookies.get(name)).filter(value -> !value.isEmpty());
    }

    /** The address of this request, relative to the root. */
    String link() {
        return path.substring(1) + (query.isEmpty() ? "" : "?" + query);
    }
}
