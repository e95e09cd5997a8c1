package org.jointly.engine.run;

import org.jointly.engine.decision.Explanation;
import org.jointly.engine.group.internal.ErpImport;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.run.internal.GroupRun;
import org.jointly.engine.run.internal.RunSteps;
import org.jointly.engine.run.internal.RunTable;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;

/**
 * The weekly run, which gives every group one explained decision. Running a week again is always safe. A dry run reads
 * the ERP and decides, but makes no proposal. Public API.
 */
public final class Runs {
    private final Database database;
    private final Site site;

    private final ErpImport erp;
    private final RunTable table;
    private final GroupRun groupRun;
    private final RunSteps steps;
    private final Runnable wake;

    /** Calls {@code wake} to tell the background threads that a run is waiting. */
    public Runs(Database database, Site site, ErpImport erp, Proposer proposer, RunSteps steps, Runnable wake) {
        this.database = database;
        this.site = site;
        this.erp = erp;
        this.table = new RunTable(database);
        this.groupRun = new GroupRun(erp, proposer, site);
        this.steps = steps;
        this.wake = wake;
    }

    /** Starts this week's run and returns at once. The started nodes share it, and finish it after any restart. */
    public Run start(boolean dryRun, String actor) {
        long id = steps.begin(null, dryRun, actor).orElseThrow();
        wake.run();
        return get(id);
    }

    /** Runs this week on the calling thread, and returns when every group is done. */
    public Run runToEnd(boolean dryRun, String actor) {
        long id = steps.begin(null, dryRun, actor).orElseThrow();
        steps.plan(id).forEach(batch -> steps.work(batch, () -> false));
        return get(id);
    }

    /** Runs one group now. A failure is recorded like any run's, and comes back as the result. */
    public RunResult runGroup(String group, String actor) {
        if (database.read(handle -> GroupTable.get(handle, group)).archived()) {
            throw new ConflictException("Group " + group + " is archived. Restore it to run it.");
        }
        erp.retryNow();
        return groupRun.run(group, site.thisWeek(), false, actor);
    }

    /** A dry run of one group, with all its lines and inputs. */
    public Explanation preview(String group) {
        erp.retryNow();
        return groupRun.preview(group, site.thisWeek());
    }

    public Run get(long id) {
        return table.get(id);
    }

    /** The newest first. Runs are kept for 90 days. */
    public Page<Run> list(int offset, int limit) {
        return table.list(offset, limit);
    }

    /** The groups done so far: the failures first, then by value. */
    public Page<RunResult> results(long id, int offset, int limit) {
        return table.results(get(id).id(), offset, limit);
    }

    RunSteps steps() {
        return steps;
    }
}
