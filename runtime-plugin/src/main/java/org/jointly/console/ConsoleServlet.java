package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jointly.api.http.MultipartForm;
import org.jointly.api.http.TransferFilter;
import org.jointly.boot.Configuration;
import org.jointly.engine.Engine;
import org.jointly.problem.InputException;
import org.jointly.security.Caller;
import org.jointly.security.Sessions;
import org.jointly.security.Tokens;
import org.jointly.security.Users;
import org.jspecify.annotations.Nullable;

/** Serves the console at every address that nothing else claims. */
@WebServlet(name = ConsoleServlet.NAME, urlPatterns = "/")
public class ConsoleServlet extends HttpServlet {
    static final String NAME = "console";

    private static final long serialVersionUID = 1;

    @Inject
    private transient Engine engine;

    @Inject
    private transient Users users;

    @Inject
    private transient Tokens tokens;

    @Inject
    private transient Sessions sessions;

    @Inject
    private transient Configuration configuration;

    private transient @Nullable Console console;

    @Override
    protected void service(HttpServletRequest in, HttpServletResponse out) throws IOException {
        if (!Set.of("GET", "HEAD", "POST").contains(in.getMethod())) {
            out.setStatus(HttpServletResponse.SC_METHOD_NOT_ALLOWED);
            out.setHeader("Allow", "GET, HEAD, POST");
            return;
        }
        try (MultipartForm parts = new MultipartForm()) {
            Response response =
                    console().answer(request(in, configuration, uploadLimit -> read(in, uploadLimit, parts)));
            out.setStatus(response.status());
            response.headers().forEach(header -> out.addHeader(header.getKey(), header.getValue()));
            out.setContentLength(response.body().length);
            if (!in.getMethod().equals("HEAD")) {
                out.getOutputStream().write(response.body());
            }
        }
    }

    @Override
    public synchronized void destroy() {
        if (console != null) {
            console.close();
        }
    }

    private synchronized Console console() {
        if (console == null) {
            console = new Console(engine, users, tokens, sessions, configuration.uploadLimit());
        }
        return console;
    }

    static Request request(HttpServletRequest in, Configuration configuration, Request.Body body) {
        Map<String, String> headers = new HashMap<>();
        for (String name : Collections.list(in.getHeaderNames())) {
            headers.put(name.toLowerCase(Locale.ROOT), String.join(",", Collections.list(in.getHeaders(name))));
        }
        Map<String, String> cookies = new HashMap<>();
        if (in.getCookies() != null) {
            Arrays.stream(in.getCookies()).forEach(cookie -> cookies.putIfAbsent(cookie.getName(), cookie.getValue()));
        }
        return new Request(
                in.getMethod(),
                in.getContextPath(),
                in.getServletPath().isEmpty() ? "/" : in.getServletPath(),
                Objects.requireNonNullElse(in.getQueryString(), ""),
                headers,
                cookies,
                TransferFilter.clientAddress(in, configuration),
                in.isSecure() || configuration.behindTls(),
                configuration.containerIdentity()
                        ? Caller.ofContainer(in.getUserPrincipal(), in::isUserInRole)
                        : Optional.empty(),
                body);
    }

    /** @param parts receives the uploads, for the caller to delete */
    private static Form read(HttpServletRequest in, long uploadLimit, MultipartForm parts) throws IOException {
        if (uploadLimit == 0 || !String.valueOf(in.getContentType()).startsWith("multipart/form-data")) {
            return Form.decode(text(in.getInputStream()));
        }
        long length = in.getContentLengthLong();
        if (length < 0 || length > uploadLimit + Form.MAX_BYTES) {
            throw new InputException(Form.tooLarge(uploadLimit));
        }
        parts.readFromBrowser(in.getInputStream(), in.getContentType());
        Map<String, List<Form.Upload>> files = new HashMap<>();
        parts.files()
                .forEach((field, received) -> files.put(
                        field,
                        received.stream()
                                .map(file -> new Form.Upload(file.name(), () -> Files.newInputStream(file.path())))
                                .toList()));
        return new Form(parts.texts(), files);
    }

    private static String text(InputStream in) throws IOException {
        return Form.requireShort(new String(in.readNBytes(Form.MAX_BYTES + 1), UTF_8));
    }
}
