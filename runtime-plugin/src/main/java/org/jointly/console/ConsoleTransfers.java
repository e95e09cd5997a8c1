package org.jointly.console;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jointly.api.http.Refusal;
import org.jointly.api.http.TransferFilter;
import org.jointly.boot.Configuration;
import org.jointly.security.Caller;
import org.jointly.security.Sessions;

/** The console's side of {@link TransferFilter}: callers have sessions, and refusals are plain text. */
@WebFilter(servletNames = ConsoleServlet.NAME)
public class ConsoleTransfers extends TransferFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    private transient Sessions sessions;

    @Inject
    private transient Configuration configuration;

    @Override
    protected Optional<Caller> identify(HttpServletRequest in) {
        Request request = ConsoleServlet.request(in, configuration, uploadLimit -> Form.EMPTY);
        return Cookie.SESSION.read(request).flatMap(sessions::find).or(request::containerUser);
    }

    @Override
    protected void refuse(Refusal refusal, HttpServletResponse response) throws IOException {
        response.setStatus(refusal.status());
        response.setContentType("text/plain;charset=UTF-8");
        response.getOutputStream().write(refusal.detail().getBytes(StandardCharsets.UTF_8));
    }
}
