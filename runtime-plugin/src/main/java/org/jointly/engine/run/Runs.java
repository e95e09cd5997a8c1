package org.jointly.engine.run;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.group.ErpImport;
import org.jointly.engine.group.GroupTable;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.proposal.Proposer;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Schedule;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.Words;
import org.jointly.problem.InputException;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * The weekly run, which gives every group one explained decision. Running a week again is always safe. A dry run reads
 * the ERP and decides, but makes no proposal. Public API.
 */
public final class Runs {
    private static final System.Logger LOG = System.getLogger(Runs.class.getName());

    private final Database database;
    private final Site site;
    private final AuditTrail audit;
    private final ErpImport erp;
    private final RunTable table;
    private final GroupRun groupRun;
    private final Runnable wake;

    /** Calls {@code wake} to tell the background threads that a run is waiting. */
    public Runs(Database database, Site site, AuditTrail audit, ErpImport erp, Proposer proposer, Runnable wake) {
        this.database = database;
        this.site = site;
        this.audit = audit;
        this.erp = erp;
        this.table = new RunTable(database);
        this.groupRun = new GroupRun(erp, proposer, site);
        this.wake = wake;
    }

    /** Starts this week's run and returns at once. The started nodes share it, and finish it after any restart. */
    public Run start(boolean dryRun, String actor) {
        long id = begin(null, dryRun, actor).orElseThrow();
        wake.run();
        return get(id);
    }

    /** Runs this week on the calling thread, and returns when every group is done. */
    public Run runToEnd(boolean dryRun, String actor) {
        long id = begin(null, dryRun, actor).orElseThrow();
        plan(id).forEach(batch -> work(batch, () -> false));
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

    /**
     * Begins what the clock calls for, and returns every unfinished run. However many starts of the schedule were missed,
     * one run of the present week makes up for them.
     */
    List<Long> due() {
        Instant now = site.now();
        Schedule schedule = site.settings().schedule();
        Week due = schedule.lastDue(now);
        if (schedule.enabled() && !schedule.in(due).isBefore(site.scheduledSince()) && !table.serves(due)) {
            begin(due, false, AuditTrail.ENGINE);
        }
        table.reopenDue(site.thisWeek(), now);
        return table.unfinished();
    }

    /** Lists the run's groups if that is still to do, and returns its batches that have work left. */
    List<RunTable.Batch> plan(long id) {
        if (!table.isListed(id)) {
            table.listGroups(id, discover());
        }
        List<RunTable.Batch> batches = table.openBatches(id);
        if (batches.isEmpty()) {
            table.record(id, List.of(), site.now());
        }
        return batches;
    }

    /** Each proposal commits by itself. If the results are lost in a crash, the batch is run again to the same end. */
    void work(RunTable.Batch batch, BooleanSupplier stopping) {
        List<String> groups = table.openGroups(batch);
        if (groups.isEmpty()) {
            return;
        }
        Run run = table.heading(batch.run());
        List<RunResult> results = new ArrayList<>();
        for (String group : groups) {
            if (!stopping.getAsBoolean()) {
                results.add(groupRun.run(group, run.week(), run.dryRun(), run.startedBy()));
            }
        }
        table.record(run.id(), results, site.now());
    }

    private Optional<Long> begin(@Nullable Week scheduledWeek, boolean dryRun, String actor) {
        erp.retryNow();
        return database.transaction(handle -> {
            Week week = site.thisWeek();
            Optional<Long> id = table.insert(week, scheduledWeek, dryRun, actor, site.now());
            id.ifPresent(run ->
                    audit.record(actor, "run.started", null, (dryRun ? "Dry run " : "Run ") + run + " of " + week));
            return id;
        });
    }

    /** Why the ERP's groups could not be listed, or null. */
    private @Nullable String discover() {
        try {
            erp.discover();
            return null;
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (InputException | ErpUnavailableException e) {
            return Words.of(e);
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "The ERP's groups could not be listed", e);
            return Words.of(e);
        }
    }
}
