package org.jointly.api.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.NotAuthorizedException;
import java.security.Principal;
import java.util.function.Predicate;
import org.jointly.boot.Configuration;
import org.jointly.security.Caller;
import org.jointly.security.Tokens;
import org.jspecify.annotations.Nullable;

/** Finds who sent a request: the holder of a bearer token or, where that is allowed, the container's user. */
@ApplicationScoped
class Credentials {
    static final String CHALLENGE = "Bearer realm=\"Jointly\"";
    private static final String BEARER = "Bearer ";

    @Inject
    private Tokens tokens;

    @Inject
    private Configuration configuration;

    static boolean isBearer(@Nullable String authorization) {
        return authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
    }

    /** The caller, or a refusal with status 401 or 403. */
    Caller identify(@Nullable String authorization, @Nullable Principal user, Predicate<String> inRole) {
        if (authorization != null && isBearer(authorization)) {
            return tokens.find(authorization.substring(BEARER.length()).strip())
                    .orElseThrow(() -> unknown("The token is unknown or revoked. Ask an administrator for a new one."));
        }
        if (user == null || !configuration.containerIdentity()) {
            throw unknown("This needs a token. Send it in the header 'Authorization: Bearer TOKEN'.");
        }
        return Caller.ofContainer(user, inRole)
                .orElseThrow(() -> new ForbiddenException(user.getName() + " has no role in Jointly. Grant"
                        + " jointly-administrator, jointly-planner or jointly-erp-client in the application server."));
    }

    private static NotAuthorizedException unknown(String message) {
        return new NotAuthorizedException(message, (Object) CHALLENGE);
    }
}
