package org.jointly.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.io.IOException;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import org.jointly.problem.InputException;

/** Refuses a body that its route would ignore: {@code {"dryRun": true}} in the wrong place must not run for real. */
public class UnwantedBody implements DynamicFeature {
    private static final int LONGEST_EMPTY = 64;

    @Override
    public void configure(ResourceInfo route, FeatureContext context) {
        if (Arrays.stream(route.getResourceMethod().getParameters()).noneMatch(UnwantedBody::isBody)) {
            context.register(new Check(), Priorities.USER);
        }
    }

    /** Whether a route's parameter stands for the request's body. */
    public static boolean isBody(Parameter parameter) {
        return parameter.getAnnotations().length == 0;
    }

    private static final class Check implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) throws IOException {
            String start = new String(request.getEntityStream().readNBytes(LONGEST_EMPTY), UTF_8);
            if (!start.matches("\\s*(\\{\\s*})?\\s*")) {
                throw new InputException("This route takes no body. Leave it out.");
            }
        }
    }
}
