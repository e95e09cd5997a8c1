package org.jointly.api.http;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jointly.problem.InputException;

/**
 * Checks a route's query before it runs. An unknown parameter is refused, because {@code POST runs?dryRun=true} must
 * not make real proposals.
 */
public class QueryParameters implements DynamicFeature {
    @Override
    public void configure(ResourceInfo route, FeatureContext context) {
        context.register(new Check(of(route.getResourceMethod())), Priorities.USER);
    }

    /** The names and types that a route takes. */
    public static Map<String, Class<?>> of(Method route) {
        Map<String, Class<?>> taken = new LinkedHashMap<>();
        for (Parameter parameter : route.getParameters()) {
            QueryParam query = parameter.getAnnotation(QueryParam.class);
            if (query != null) {
                taken.put(query.value(), parameter.getType());
            } else if (parameter.getType() == PageParameters.class) {
                taken.put("offset", int.class);
                taken.put("limit", int.class);
            }
        }
        return taken;
    }

    public static boolean flag(String name, String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw new InputException(name + " is '" + text + "', but must be true or false.");
        }
        return Boolean.parseBoolean(text);
    }

    /** The constant that JSON spells as {@code text}. */
    public static <E extends Enum<E>> E choice(String name, String text, Class<E> type) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            constants.put(JsonBodies.MAPPER.valueToTree(constant).asText(), constant);
        }
        E constant = constants.get(text);
        if (constant == null) {
            throw new InputException(
                    "%s is '%s', but must be one of %s.".formatted(name, text, String.join(", ", constants.keySet())));
        }
        return constant;
    }

    private record Check(Map<String, Class<?>> taken) implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            if (request.getUriInfo().getRequestUri().toString().contains("%00")) {
                throw new InputException("The address holds a NUL character. Remove it.");
            }
            request.getUriInfo().getQueryParameters().forEach((name, values) -> {
                Class<?> type = taken.get(name);
                if (type == null) {
                    throw new InputException("'" + name + "' is not a query parameter here. "
                            + (taken.isEmpty() ? "This route has none" : "Use " + String.join(", ", taken.keySet()))
                            + ".");
                } else if (values.size() > 1) {
                    throw new InputException("The query has " + name + " twice. Give it once.");
                } else if (type == boolean.class) {
                    flag(name, values.get(0));
                }
            });
        }
    }
}
