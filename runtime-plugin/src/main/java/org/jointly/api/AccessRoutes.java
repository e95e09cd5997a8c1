package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.engine.site.Page;
import org.jointly.security.Caller;
import org.jointly.security.Role;
import org.jointly.security.Tokens;
import org.jointly.security.Users;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** Users and tokens. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AccessRoutes {
    public record NewToken(String name, Role role) {}

    public record NewUser(String name, String password, Role role) {}

    public record UserChange(
            @Nullable String password,
            @Nullable Role role,
            @Nullable Boolean disabled) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Database database;

    @Inject
    private Tokens tokens;

    @Inject
    private Users users;

    @GET
    @Path("me")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "The caller's name and role")
    public Caller me() {
        return actor.caller();
    }

    @GET
    @Path("tokens")
    @Operation(summary = "List tokens, without their secrets")
    public Page<Tokens.Token> listTokens(@BeanParam PageParameters page) {
        return page.of(tokens.list(page.offset(), page.limit()), tokens.count());
    }

    @POST
    @Path("tokens")
    @Operation(summary = "Issue a token; its secret is shown only here")
    public Tokens.Issued issueToken(NewToken token) {
        return tokens.issue(token.name(), token.role(), actor.name());
    }

    @DELETE
    @Path("tokens/{id}")
    @Operation(summary = "Revoke a token")
    public Tokens.Token revokeToken(@PathParam("id") long id) {
        return tokens.revoke(id, actor.name());
    }

    @GET
    @Path("users")
    @Operation(summary = "List users")
    public Page<Users.User> listUsers(@BeanParam PageParameters page) {
        return page.of(users.list(page.offset(), page.limit()), users.count());
    }

    @POST
    @Path("users")
    @Operation(summary = "Add a user of the console")
    public Users.User addUser(NewUser user) {
        return users.create(user.name(), user.password(), user.role(), actor.name());
    }

    @PATCH
    @Path("users/{name}")
    @Operation(summary = "Change a user's password or role, or disable the user")
    public Users.User changeUser(@PathParam("name") String name, UserChange change) {
        return database.transaction(all -> {
            if (change.password() != null) {
                users.setPassword(name, change.password(), actor.name());
            }
            if (change.role() != null) {
                users.setRole(name, change.role(), actor.name());
            }
            if (change.disabled() != null) {
                users.setDisabled(name, change.disabled(), actor.name());
            }
            return users.get(name);
        });
    }
}
