package org.jointly.security;

import java.security.Principal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Someone whose identity has been checked.
 *
 * @param name what the audit trail records: a user's name, or {@code token:} and a token's name
 */
public record Caller(String name, Role role) {

    /**
     * The user that a container has signed in, with the first of Jointly's roles that the container grants.
     *
     * @param inRole the container's test, such as {@code request::isUserInRole}
     * @return empty if nobody is signed in or the user has none of the roles
     */
    public static Optional<Caller> ofContainer(@Nullable Principal user, Predicate<String> inRole) {
        if (user == null) {
            return Optional.empty();
        }
        return Arrays.stream(Role.values())
                .filter(role -> inRole.test(role.containerRole()))
                .findFirst()
                .map(role -> new Caller(user.getName(), role));
    }

    static Caller ofToken(String tokenName, Role role) {
        return new Caller("token:" + tokenName, role);
    }
}
