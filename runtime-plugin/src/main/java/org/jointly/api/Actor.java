package org.jointly.api;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jointly.security.Caller;
import org.jspecify.annotations.Nullable;

/** Who makes the current request. {@link Authentication} sets it before any route runs. */
@RequestScoped
class Actor {
    private @Nullable Caller caller;

    void is(Caller checked) {
        caller = checked;
    }

    Caller caller() {
        return Objects.requireNonNull(caller);
    }

    String name() {
        return caller().name();
    }
}
