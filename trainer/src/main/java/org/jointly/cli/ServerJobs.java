package org.jointly.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jointly.forecast.SiteSales;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.jointly.store.JobSource;
import org.jointly.store.TrainingJob;

/** The jobs of both kinds of network, through a server's API. */
final class ServerJobs implements JobSource {
    private final ServerClient server;
    private final String worker;
    private final Function<Problem, BundleWork> groups;
    private final Function<SiteSales, BundleWork> demand;
    private int open;
    private boolean reached;

    ServerJobs(
            ServerClient server,
            String worker,
            Function<Problem, BundleWork> groups,
            Function<SiteSales, BundleWork> demand) {
        this.server = server;
        this.worker = worker;
        this.groups = groups;
        this.demand = demand;
    }

    @Override
    public Optional<TrainingJob> take(Duration lease) {
        JsonNode answer =
                call(() -> server.post("/training/take", Map.of("worker", worker, "leaseSeconds", lease.toSeconds())));
        reached = true;
        open = answer.path("open").asInt();
        return answer.hasNonNull("job") ? Optional.of(job(answer.path("job"))) : Optional.empty();
    }

    @Override
    public BundleWork prepare(TrainingJob job) {
        return job.trainsDemand()
                ? demand.apply(ServerClient.read(call(() -> server.get("/training/sales")), SiteSales.class))
                : groups.apply(ProblemFile.fromTree(call(() -> server.get(path(job) + "/problem"))));
    }

    @Override
    public void renew(TrainingJob job, Duration lease, String stage, double progress) {
        call(() -> server.post(
                path(job) + "/progress",
                Map.of(
                        "attempt",
                        job.attempts(),
                        "leaseSeconds",
                        lease.toSeconds(),
                        "stage",
                        stage,
                        "progress",
                        progress)));
    }

    @Override
    public TrainingJob finish(TrainingJob job, byte[] bundle) {
        return job(call(
                () -> server.post(path(job) + "/attempts/" + job.attempts() + "/bundle", "application/zip", bundle)));
    }

    @Override
    public TrainingJob fail(TrainingJob job, String message, boolean again) {
        return job(call(() -> server.post(
                path(job) + "/failure", Map.of("attempt", job.attempts(), "message", message, "again", again))));
    }

    /** As of the last {@link #take}. */
    @Override
    public int openCount() {
        return open;
    }

    /** An address at which nothing answers is a mistake at first, and an outage once it has answered. */
    private JsonNode call(Supplier<JsonNode> request) {
        try {
            return request.get();
        } catch (InputException e) {
            if (reached && e.getCause() instanceof ConnectException away) {
                throw new UncheckedIOException(new IOException("The server does not answer.", away));
            }
            throw e;
        }
    }

    private static TrainingJob job(JsonNode answer) {
        return ServerClient.read(answer, TrainingJob.class);
    }

    private static String path(TrainingJob job) {
        return "/training/jobs/" + job.id();
    }
}
