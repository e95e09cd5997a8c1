package org.jointly.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jointly.api.http.ApiProviders;

/**
 * Version 1 of the REST API. Every class of routes is at {@code /} and gives each method its whole path, because JAX-RS
 * looks in only one class's prefix, and several classes serve {@code groups/}.
 */
@ApplicationPath(ApiProviders.ROOT)
public class Api extends Application {
    private static final Set<Class<?>> ROUTES = Set.of(
            AccessRoutes.class,
            AlertRoutes.class,
            CompanyRoutes.class,
            DemandNetworkRoutes.class,
            EventRoutes.class,
            FactRoutes.class,
            ForecastRoutes.class,
            GroupRoutes.class,
            ImportRoutes.class,
            ItemRoutes.class,
            ModelRoutes.class,
            NeedRoutes.class,
            NotificationRoutes.class,
            OpenOrderRoutes.class,
            OutboxRoutes.class,
            PauseRoutes.class,
            PolicyRoutes.class,
            ProposalRoutes.class,
            PushRoutes.class,
            RunRoutes.class,
            SiteRoutes.class,
            SupplierOrderRoutes.class,
            TrainingRoutes.class,
            WorkerRoutes.class);

    @Override
    public Set<Class<?>> getClasses() {
        Set<Class<?>> classes = new HashSet<>(ROUTES);
        classes.addAll(ApiProviders.classes());
        return classes;
    }

    @Override
    public Map<String, Object> getProperties() {
        return ApiProviders.properties();
    }
}
