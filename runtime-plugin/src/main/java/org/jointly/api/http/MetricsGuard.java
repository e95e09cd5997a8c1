package org.jointly.api.http;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import org.jointly.store.DatabaseUnavailableException;

/** Asks for a token of any role at {@code /metrics}, which the container would serve to anyone. */
@WebFilter("/metrics/*")
public class MetricsGuard extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    private transient Credentials credentials;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            credentials.identify(
                    request.getHeader(HttpHeaders.AUTHORIZATION), request.getUserPrincipal(), request::isUserInRole);
        } catch (WebApplicationException | DatabaseUnavailableException e) {

            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, Credentials.CHALLENGE);
            RefusalMapper.explain(e).writeTo(response);
            return;
        }
        chain.doFilter(request, response);
    }
}
