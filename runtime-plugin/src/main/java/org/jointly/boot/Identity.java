package org.jointly.boot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import java.util.Optional;
import org.jointly.security.Caller;
import org.jointly.security.Role;

/**
 * The user whom the host's container has signed in. Public API.
 *
 * <pre>{@code engine.approvals().approve(id, revision, identity.require(Role.PLANNER));}</pre>
 */
@ApplicationScoped
public class Identity {
    @Inject
    private Instance<SecurityContext> container;

    /** The current user, with the strongest of Jointly's roles that the container grants. Empty without one. */
    public Optional<Caller> caller() {
        SecurityContext context = container.get();
        try {
            return Caller.ofContainer(context.getCallerPrincipal(), context::isCallerInRole);
        } finally {
            container.destroy(context);
        }
    }

    /**
     * The current user's name, to give the engine as the actor of a change.
     *
     * @throws SecurityException unless the user has this role or is an administrator
     */
    public String require(Role role) {
        return caller().filter(caller -> caller.role().covers(role))
                .map(Caller::name)
                .orElseThrow(() -> new SecurityException(
                        "This needs the role " + role.containerRole() + ". Sign in as a user who has it."));
    }
}
