package org.jointly.api.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Refuses a form posted to the container's own pages, which would hold a thread for as long as it takes to arrive. */
@WebFilter({"/health/*", "/metrics/*", "/openapi/*"})
public class BodilessPages extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getMethod().equals("POST") && TransferFilter.hasBody(request)) {
            Refusal.of(400, "This address takes no body. Ask for it with GET.").writeTo(response);
        } else {
            chain.doFilter(request, response);
        }
    }
}
