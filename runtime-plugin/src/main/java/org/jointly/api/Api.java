package org.jointly.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;
import java.util.Set;

/**
 * Version 1 of the REST API. Every class of routes is at {@code /} and gives each method its whole path, because JAX-RS
 * looks in only one class's prefix, and several classes serve {@code groups/}.
 */
@ApplicationPath(Api.ROOT)
public class Api extends Application {
    static final String ROOT = "/api/v1";

    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(
                Authentication.class,
                Authorization.class,
                DefaultHeaders.class,
                Json.class,
                LargeBodies.class,
                Refusals.class,
                QueryParameters.class,
                UnwantedBody.class,
                AccessRoutes.class,
                GroupRoutes.class,
                ModelRoutes.class,
                OutboxRoutes.class,
                PolicyRoutes.class,
                ProposalRoutes.class,
                PushRoutes.class,
                RunRoutes.class,
                SiteRoutes.class,
                TrainingRoutes.class);
    }

    @Override
    public Map<String, Object> getProperties() {
        return Map.of(
                // Naming a JSON provider keeps the container from adding its own.
                "jersey.config.jsonFeature",
                Json.class.getName(),
                "jersey.config.server.jsonFeature",
                Json.class.getName(),
                "jersey.config.server.wadl.disableWadl",
                true,
                "jersey.config.beanValidation.disable.server",
                true);
    }
}
