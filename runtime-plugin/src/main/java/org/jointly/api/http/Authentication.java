package org.jointly.api.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.SecurityContext;
import java.util.Set;
import org.jointly.security.Caller;

/** Refuses strangers before a route is even looked for. */
@PreMatching
@ApplicationScoped
public class Authentication implements ContainerRequestFilter {
    static final String CALLER = Caller.class.getName();
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    @Inject
    private Credentials credentials;

    @Inject
    private CurrentCaller actor;

    @Override
    public void filter(ContainerRequestContext request) {
        String authorization = request.getHeaderString(HttpHeaders.AUTHORIZATION);
        SecurityContext container = request.getSecurityContext();
        Caller caller = credentials.identify(authorization, container.getUserPrincipal(), container::isUserInRole);
        // A browser sends the container's cookie with another site's form too, but that site cannot add a header.
        if (!Credentials.isBearer(authorization)
                && !READING.contains(request.getMethod())
                && request.getHeaderString("X-Requested-With") == null) {
            throw new ForbiddenException("A change made without a token needs the header X-Requested-With. Add it.");
        }
        actor.is(caller);
        request.setProperty(CALLER, caller);
    }
}
