package org.jointly.console;

import static org.jointly.security.Role.ADMINISTRATOR;
import static org.jointly.security.Role.PLANNER;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jointly.engine.Engine;
import org.jointly.store.TrainingJob;

/** The workers' jobs, and how any page shows one. */
final class TrainingPages {
    private final Engine engine;

    TrainingPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/setup/training", ADMINISTRATOR, this::list);
        routes.post(
                "/setup/training",
                ADMINISTRATOR,
                visit -> visit.goTo("setup/training", Notice.good(cancel(engine, visit))),
                this::list);
        routes.get("/training/progress", PLANNER, this::progress);
    }

    /** Obeys the form of {@code trainingCard}, and returns what to tell the user. */
    static String queueOrCancel(Engine engine, Visit visit, Supplier<TrainingJob> queue) {
        return visit.form().has("cancel")
                ? cancel(engine, visit)
                : "Job " + queue.get().id() + " is queued. You can leave this page.";
    }

    static Wording.Badge badge(TrainingJob job, Instant now) {
        return switch (job.state()) {
            case WAITING -> new Wording.Badge("Waiting", Tone.PLAIN);
            case RUNNING ->
                silent(job, now) ? new Wording.Badge("Stalled", Tone.WARN) : new Wording.Badge("Running", Tone.INFO);
            case DONE -> new Wording.Badge("Done", Tone.GOOD);
            case FAILED -> new Wording.Badge("Not finished", Tone.BAD);
        };
    }

    static String state(TrainingJob job, Instant now) {
        return switch (job.state()) {
            case WAITING ->
                (job.message() + " If no worker is running, start one with ./jointly worker --server URL").strip();
            case RUNNING ->
                silent(job, now)
                        ? "Worker " + job.worker()
                                + " has stopped reporting. The next worker to ask takes the job over."
                        : (job.stage().isEmpty() ? "Starting" : job.stage()) + ", on worker " + job.worker()
                                + (job.attempts() > 1 ? ", at attempt " + job.attempts() + "." : ".");
            case DONE, FAILED -> Wording.withoutFlags(job.message());
        };
    }

    /** The jobs whose progress a list follows: those that run, or else the next to start. */
    static List<TrainingJob> watched(List<TrainingJob> newestFirst) {
        List<TrainingJob> running = newestFirst.stream()
                .filter(job -> job.state() == TrainingJob.State.RUNNING)
                .toList();
        return !running.isEmpty()
                ? running
                : newestFirst.stream()
                        .filter(job -> !job.hasEnded())
                        .min(Comparator.comparing((TrainingJob job) -> !job.trainsDemand())
                                .thenComparing(TrainingJob::id))
                        .stream()
                        .toList();
    }

    /** It answers that the job runs for as long as the page's words for it hold, so the page reloads at each stage. */
    static String progressLink(TrainingJob job, Instant now) {
        return Link.with(
                Link.with("training/progress", "id", job.id()),
                "shown",
                state(job, now).hashCode());
    }

    private Response list(Visit visit) {
        return visit.view("training")
                .with("page", ListPage.of(visit.query()).read(engine.training()::jobs))
                .with("now", engine.site().now())
                .show();
    }

    private Response progress(Visit visit) {
        TrainingJob job = engine.training().job(visit.query().id("id"));
        String shown = String.valueOf(state(job, engine.site().now()).hashCode());
        return Response.progress(!job.hasEnded() && visit.query().text("shown").equals(shown), job.progress());
    }

    private static String cancel(Engine engine, Visit visit) {
        TrainingJob job = engine.workers().cancel(visit.form().id("cancel"), visit.actor());
        return "Job " + job.id() + " has ended. " + job.message();
    }

    private static boolean silent(TrainingJob job, Instant now) {
        return job.leaseUntil() == null || job.leaseUntil().isBefore(now);
    }
}
