package org.jointly.api.http;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.util.Optional;
import org.jointly.security.Caller;

/** The API's side of {@link TransferFilter}: callers have tokens, and refusals are problem+json. */
@WebFilter(ApiProviders.ROOT + "/*")
public class ApiTransfers extends TransferFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    private transient Credentials credentials;

    @Override
    protected Optional<Caller> identify(HttpServletRequest request) {
        try {
            return Optional.of(credentials.identify(
                    request.getHeader(HttpHeaders.AUTHORIZATION), request.getUserPrincipal(), request::isUserInRole));
        } catch (WebApplicationException stranger) {
            return Optional.empty();
        }
    }

    @Override
    protected void refuse(Refusal refusal, HttpServletResponse response) throws IOException {
        refusal.writeTo(response);
    }
}
