package org.jointly.api.http;

import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointly.security.Caller;
import org.jointly.security.Role;

/** Holds every route to its {@link Allowed} roles. */
public class Authorization implements DynamicFeature {
    @Override
    public void configure(ResourceInfo route, FeatureContext context) {
        context.register(new Guard(rolesOf(route.getResourceMethod())), Priorities.AUTHORIZATION);
    }

    public static Set<Role> rolesOf(Method route) {
        Set<Role> roles = EnumSet.of(Role.ADMINISTRATOR);
        Allowed allowed = route.getAnnotation(Allowed.class);
        if (allowed != null) {
            roles.addAll(List.of(allowed.value()));
        }
        return roles;
    }

    public static String describe(Set<Role> roles) {
        return roles.stream().map(Role::label).collect(Collectors.joining(" or "));
    }

    private record Guard(Set<Role> roles) implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            Caller caller = (Caller) request.getProperty(Authentication.CALLER);
            if (!roles.contains(caller.role())) {
                throw new ForbiddenException("%s has the role %s, but this needs %s. Use a token with that role."
                        .formatted(caller.name(), caller.role().label(), describe(roles)));
            }
        }
    }
}
