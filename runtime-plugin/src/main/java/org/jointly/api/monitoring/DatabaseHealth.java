package org.jointly.api.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.jointly.store.Database;

/** The server is ready while its database can be read and written. It recovers by itself, so it stays live. */
@Readiness
@ApplicationScoped
public class DatabaseHealth implements HealthCheck {
    @Inject
    private Database database;

    @Override
    public HealthCheckResponse call() {
        Optional<String> fault = database.fault();
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named("database").status(fault.isEmpty());
        fault.ifPresent(reason -> response.withData("reason", reason));
        return response.build();
    }
}
