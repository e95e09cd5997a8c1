package org.jointly.api.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.MetricRegistry;
import org.jointly.api.http.PageParameters;
import org.jointly.boot.EngineStarted;
import org.jointly.engine.Engine;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Run;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;

/** The figures at {@code /metrics} that an operator would set an alarm on. Each is read when it is asked for. */
@ApplicationScoped
class EngineMetrics {
    @Inject
    private Engine engine;

    @Inject
    private Database database;

    @Inject
    private MetricRegistry registry;

    void register(@Observes EngineStarted started) {
        gauge(
                "database.up",
                "1 while the database can be used",
                () -> database.fault().isEmpty() ? 1 : 0);
        gauge(
                "erp.up",
                "0 while this node's latest call to the ERP has failed",
                () -> engine.erpFault().isEmpty() ? 1 : 0);
        gauge("groups", "Groups that are not archived", () ->
                (double) engine.overview().totals().groups());
        gauge("groups.exceptions", "Groups with an alert", () ->
                (double) engine.overview().totals().exceptions());
        gauge("groups.failed", "Groups whose latest week failed", () -> count(Status.FAILED));
        gauge(
                "proposals.waiting",
                "Groups whose latest proposal waits for approval",
                () -> count(Status.PROPOSED) + count(Status.EDITED));
        gauge("outbox.orders", "Approved orders that the ERP does not have", () ->
                (double) engine.outbox().pending(0, 1).total());
        gauge("models.loaded", "Models in this node's memory", engine::loadedModels);
        gauge("run.age.seconds", "Time since a run last finished, dry runs aside", this::runAge);
    }

    private double count(Status status) {
        return (double) engine.overview().totals().of(status).groups();
    }

    private double runAge() {
        return engine.runs().list(0, PageParameters.DEFAULT_LIMIT).items().stream()
                .filter(run -> !run.dryRun())
                .map(Run::finishedAt)
                .filter(Objects::nonNull)
                .mapToDouble(end ->
                        (double) Duration.between(end, engine.site().now()).toSeconds())
                .min()
                .orElse(Double.NaN);
    }

    private void gauge(String name, String description, DoubleSupplier reading) {
        Metadata metadata = Metadata.builder()
                .withName("jointly." + name)
                .withDescription(description)
                .build();
        registry.gauge(metadata, () -> {
            try {
                return reading.getAsDouble();
            } catch (DatabaseUnavailableException e) {
                return Double.NaN;
            }
        });
    }
}
