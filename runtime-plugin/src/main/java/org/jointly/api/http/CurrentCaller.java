package org.jointly.api.http;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jointly.security.Caller;
import org.jspecify.annotations.Nullable;

/** Who makes the current request. {@link Authentication} sets it before any route runs. */
@RequestScoped
public class CurrentCaller {
    private @Nullable Caller caller;

    void is(Caller checked) {
        caller = checked;
    }

    public Caller caller() {
        return Objects.requireNonNull(caller);
    }

    public String name() {
        return caller().name();
    }
}
