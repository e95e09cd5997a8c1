package org.jointly.api.http;

import java.util.Map;
import java.util.Set;

/** What JAX-RS must be told so that every route gets this package's filters, refusals and JSON. */
public final class ApiProviders {
    public static final String ROOT = "/api/v1";

    private ApiProviders() {}

    public static Set<Class<?>> classes() {
        return Set.of(
                Authentication.class,
                Authorization.class,
                DefaultHeaders.class,
                JsonBodies.class,
                RefusalMapper.class,
                QueryParameters.class,
                UnwantedBody.class);
    }

    public static Map<String, Object> properties() {
        return Map.of(
                // Naming a JSON provider keeps the container from adding its own.
                "jersey.config.jsonFeature",
                JsonBodies.class.getName(),
                "jersey.config.server.jsonFeature",
                JsonBodies.class.getName(),
                "jersey.config.server.wadl.disableWadl",
                true,
                "jersey.config.beanValidation.disable.server",
                true);
    }
}
