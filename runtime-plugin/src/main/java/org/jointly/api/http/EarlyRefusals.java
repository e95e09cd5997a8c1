package org.jointly.api.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** A request too malformed to reach {@link RefusalMapper} gets problem+json too, in place of the container's HTML page. */
@WebFilter(ApiProviders.ROOT + "/*")
public class EarlyRefusals extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletResponse worded = new HttpServletResponseWrapper(response) {
            @Override
            public void sendError(int status) throws IOException {
                Refusal.of(status, RefusalMapper.advice(status)).writeTo(response);
            }

            @Override
            public void sendError(int status, String message) throws IOException {
                sendError(status);
            }
        };
        try {
            chain.doFilter(request, worded);
        } catch (ServletException | RuntimeException e) {
            // Jersey reads a URL-encoded body before it has anything to word a refusal with.
            response.resetBuffer();
            RefusalMapper.explain(e).writeTo(response);
        }
    }
}
