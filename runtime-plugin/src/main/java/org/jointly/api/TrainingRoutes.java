package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.decision.Training;
import org.jointly.engine.site.Page;
import org.jointly.store.TrainingJob;

/** Which groups need training, and the queue of jobs. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class TrainingRoutes {
    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("training/needed")
    @Allowed(PLANNER)
    @Operation(summary = "The groups that lack a fresh network, and why")
    public Page<Training.Need> trainingNeeded(@BeanParam PageParameters page) {
        return engine.training().needed(page.offset(), page.limit());
    }

    @GET
    @Path("training/jobs")
    @Allowed(PLANNER)
    @Operation(summary = "List the workers' jobs, the newest first")
    public Page<TrainingJob> trainingJobs(@BeanParam PageParameters page) {
        return engine.training().jobs(page.offset(), page.limit());
    }

    @POST
    @Path("groups/{group}/training")
    @Operation(summary = "Ask a worker to train the group", description = "A group has one open job at most.")
    public TrainingJob requestTraining(@PathParam("group") String group) {
        return engine.training().request(group, actor.name());
    }

    @GET
    @Path("training/jobs/{job}")
    @Allowed(PLANNER)
    @Operation(summary = "A job, with its progress")
    public TrainingJob trainingJob(@PathParam("job") long job) {
        return engine.training().job(job);
    }

    @POST
    @Path("training/jobs/{job}/cancel")
    @Operation(summary = "End a job that waits or runs")
    public TrainingJob cancelTraining(@PathParam("job") long job) {
        return engine.workers().cancel(job, actor.name());
    }
}
