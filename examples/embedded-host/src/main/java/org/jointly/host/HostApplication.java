package org.jointly.host;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Set;

/** Serves {@link Purchasing}. */
@ApplicationPath("purchasing")
public class HostApplication extends Application {
    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(Purchasing.class, Refusals.class);
    }
}
