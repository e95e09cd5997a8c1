package org.jointly.console;

import static org.jointly.security.Role.ADMINISTRATOR;

import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jointly.security.Role;
import org.jointly.security.Tokens;
import org.jointly.security.Users;
import org.jspecify.annotations.Nullable;

/** The administrator's lists of users and tokens. */
final class AccessPages {
    private final Users users;
    private final Tokens tokens;

    AccessPages(Users users, Tokens tokens) {
        this.users = users;
        this.tokens = tokens;
    }

    void addTo(Routes routes) {
        routes.get("/setup/users", ADMINISTRATOR, this::users);
        routes.post("/setup/users", ADMINISTRATOR, this::addUser, this::users);
        routes.get("/setup/user", ADMINISTRATOR, this::user);
        routes.post("/setup/user", ADMINISTRATOR, this::changeUser, this::user);
        routes.get("/setup/tokens", ADMINISTRATOR, visit -> tokens(visit, null));
        routes.post("/setup/tokens", ADMINISTRATOR, this::changeTokens, visit -> tokens(visit, null));
    }

    private Response users(Visit visit) {
        Page<Users.User> page = ListPage.of(visit.query())
                .read((offset, limit) -> new Page<>(users.list(offset, limit), users.count(), offset, limit));
        return visit.view("users").with("page", page).show();
    }

    private Response addUser(Visit visit) {
        Form form = visit.form();
        Users.User user =
                users.create(form.text("name"), form.verbatim("password"), Role.of(form.text("role")), visit.actor());
        return visit.goTo("setup/users", Notice.good(user.name() + " can now sign in."));
    }

    private Response user(Visit visit) {
        return visit.view("user")
                .with("user", users.get(visit.query().text("name")))
                .show();
    }

    private Response changeUser(Visit visit) {
        String name = visit.query().text("name");
        Form form = visit.form();
        Users.User user = switch (form.text("do")) {
            case "role" -> users.setRole(name, Role.of(form.text("role")), visit.actor());
            case "password" -> users.setPassword(name, form.verbatim("password"), visit.actor());
            case "disable" -> users.setDisabled(name, true, visit.actor());
            case "enable" -> users.setDisabled(name, false, visit.actor());
            default -> throw new InputException("Choose what to change.");
        };
        return visit.goTo("setup/users", Notice.good("The change to " + user.name() + " is saved."));
    }

    private Response tokens(Visit visit, Tokens.@Nullable Issued issued) {
        Page<Tokens.Token> page = ListPage.of(visit.query())
                .read((offset, limit) -> new Page<>(tokens.list(offset, limit), tokens.count(), offset, limit));
        return visit.view("tokens").with("page", page).with("issued", issued).show();
    }

    private Response changeTokens(Visit visit) {
        Form form = visit.form();
        if (form.has("revoke")) {
            Tokens.Token token = tokens.revoke(form.id("revoke"), visit.actor());
            return visit.goTo("setup/tokens", Notice.good("The token " + token.name() + " no longer works."));
        }
        // No redirect: the secret must not pass through a cookie.
        return tokens(visit, tokens.issue(form.text("name"), Role.of(form.text("role")), visit.actor()));
    }
}
