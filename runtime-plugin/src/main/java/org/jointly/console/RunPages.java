package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import org.jointly.engine.group.Groups;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.run.Runs;
import org.jointly.engine.site.Page;

/** Starting a run or a dry run, and what each did. */
final class RunPages {
    private final Runs runs;
    private final Groups groups;

    RunPages(Runs runs, Groups groups) {
        this.groups = groups;
        this.runs = runs;
    }

    void addTo(Routes routes) {
        routes.get("/runs", PLANNER, this::list);
        routes.post("/runs", PLANNER, this::start, this::list);
        routes.get("/run", PLANNER, this::show);
        routes.get("/run/progress", PLANNER, this::progress);
    }

    static double share(Run run) {
        return run.progress().done() / (double) Math.max(1, run.progress().groups());
    }

    private Response list(Visit visit) {
        return visit.view("runs")
                .with("page", ListPage.of(visit.query()).read(runs::list))
                .show();
    }

    private Response start(Visit visit) {
        Run run = runs.start(visit.form().has("dry"), visit.actor());
        return visit.goTo(run.dryRun() ? Link.with("run", "id", run.id()) : Link.HOME);
    }

    private Response show(Visit visit) {
        Run run = runs.get(visit.query().id("id"));
        Page<RunResult> page =
                ListPage.of(visit.query()).read((offset, limit) -> runs.results(run.id(), offset, limit));
        return visit.view("run")
                .with("run", run)
                .with("page", page)
                .with("names", GroupPages.names(groups, page.items().stream().map(RunResult::group)))
                .show();
    }

    private Response progress(Visit visit) {
        Run run = runs.get(visit.query().id("id"));
        return Response.progress(!run.finished(), share(run));
    }
}
