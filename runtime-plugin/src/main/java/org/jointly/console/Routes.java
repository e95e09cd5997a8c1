package org.jointly.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jointly.boot.MemoryBudget;
import org.jointly.security.Role;
import org.jspecify.annotations.Nullable;

/** Every address of the console, with the role it needs. */
final class Routes {
    /**
     * @param role null for the pages that come before signing in
     * @param uploadLimit in bytes; 0 for a form that takes no files
     * @param again the page to show, with the message and what was typed, when the handler refuses the input
     */
    record Route(
            String method,
            String path,
            @Nullable Role role,
            long uploadLimit,
            Function<Visit, Response> handler,
            @Nullable Function<Visit, Response> again) {}

    private final List<Route> routes = new ArrayList<>();

    void get(String path, @Nullable Role role, Function<Visit, Response> page) {
        routes.add(new Route("GET", path, role, 0, page, null));
    }

    void post(String path, @Nullable Role role, Function<Visit, Response> action) {
        routes.add(new Route("POST", path, role, 0, action, null));
    }

    void post(String path, Role role, Function<Visit, Response> action, Function<Visit, Response> again) {
        routes.add(new Route("POST", path, role, 0, action, again));
    }

    void upload(String path, Role role, long limit, Function<Visit, Response> action, Function<Visit, Response> again) {
        routes.add(new Route("POST", path, role, limit, action, again));
    }

    /** For a page that reads files which an earlier request brought: it waits for the uploads' memory budget. */
    static Function<Visit, Response> inTurn(Function<Visit, Response> page) {
        return visit -> MemoryBudget.alone(() -> page.apply(visit));
    }

    Optional<Route> find(String method, String path) {
        return routes.stream()
                .filter(route -> route.method().equals(method) && route.path().equals(path))
                .findFirst();
    }

    List<Route> all() {
        return List.copyOf(routes);
    }
}
