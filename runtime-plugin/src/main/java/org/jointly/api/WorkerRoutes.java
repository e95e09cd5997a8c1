package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.APPLICATION_OCTET_STREAM;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.BodyHeaders;
import org.jointly.api.http.FileAnswer;
import org.jointly.bundle.Bundle;
import org.jointly.engine.Engine;
import org.jointly.forecast.SiteSales;
import org.jointly.problem.ProblemFile;
import org.jointly.store.TrainingJob;
import org.jspecify.annotations.Nullable;

/** What {@code worker --server} calls. An attempt that has lost its job is answered with 409. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class WorkerRoutes {

    /** The job is the worker's for {@code leaseSeconds} from each report. */
    public record JobWanted(String worker, Integer leaseSeconds) {}

    /** {@code job} is null when none is free. {@code open} counts those that wait or run. */
    public record JobTaken(@Nullable TrainingJob job, int open) {}

    /** {@code progress} is the share of the stage that is done, from 0 to 1. */
    public record JobProgress(Integer attempt, Integer leaseSeconds, String stage, Double progress) {}

    /** With {@code again} the job waits for another attempt, unless it has had five. */
    public record JobFailure(Integer attempt, String message, Boolean again) {}

    @Inject
    private Engine engine;

    @POST
    @Path("training/take")
    @Operation(summary = "Start an attempt at the next job that is free")
    public JobTaken takeJob(JobWanted wanted) {
        return new JobTaken(
                engine.workers().take(wanted.worker(), wanted.leaseSeconds()).orElse(null),
                engine.workers().openCount());
    }

    @GET
    @Path("training/jobs/{job}/problem")
    @Operation(summary = "The problem file of a group's job")
    public JsonNode jobProblem(@PathParam("job") long job) {
        return ProblemFile.toTree(engine.workers().problem(job));
    }

    @GET
    @Path("training/sales")
    @Operation(summary = "The sample of sales and events that the demand network learns from")
    public SiteSales trainingSales() {
        return engine.workers().sales();
    }

    @POST
    @Path("training/jobs/{job}/progress")
    @Operation(summary = "Report an attempt's progress, and extend its lease")
    public TrainingJob reportProgress(@PathParam("job") long job, JobProgress done) {
        return engine.workers().renew(job, done.attempt(), done.leaseSeconds(), done.stage(), done.progress());
    }

    @POST
    @Path("training/jobs/{job}/failure")
    @Operation(summary = "Report that an attempt failed")
    public TrainingJob reportFailure(@PathParam("job") long job, JobFailure failure) {
        return engine.workers().fail(job, failure.attempt(), failure.message(), failure.again());
    }

    @POST
    @Path("training/jobs/{job}/attempts/{attempt}/bundle")
    @Consumes({FileAnswer.ZIP, APPLICATION_OCTET_STREAM})
    @Operation(
            summary = "End a job with its bundle",
            description = "It is published, and promoted if its gate allows. Sending it twice publishes it once.")
    public TrainingJob finishJob(
            @PathParam("job") long job,
            @PathParam("attempt") int attempt,
            @BeanParam BodyHeaders headers,
            InputStream body)
            throws IOException {
        return engine.workers()
                .finish(
                        job,
                        attempt,
                        headers.bound(body, Bundle.MAX_BYTES, "Send the zip that training wrote.")
                                .readAllBytes());
    }
}
