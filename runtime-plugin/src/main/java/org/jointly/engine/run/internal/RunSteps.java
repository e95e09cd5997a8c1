package org.jointly.engine.run.internal;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.engine.forecast.internal.DemandJudge;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.internal.ErpImport;
import org.jointly.engine.imports.internal.FolderPickUp;
import org.jointly.engine.imports.internal.FolderPickUp.PickedUp;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Schedule;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;
import org.jspecify.annotations.Nullable;

/** The steps of a run. Each reads what is left to do from the database, so any node can take it, and take it again. */
public final class RunSteps {
    private static final System.Logger LOG = System.getLogger(RunSteps.class.getName());

    private final Database database;
    private final Site site;
    private final AuditTrail audit;
    private final ErpImport erp;
    private final FolderPickUp folder;
    private final SitePatterns patterns;
    private final DemandJudge judge;
    private final RunTable table;
    private final GroupRun groupRun;

    public RunSteps(
            Database database,
            Site site,
            AuditTrail audit,
            ErpImport erp,
            FolderPickUp folder,
            SitePatterns patterns,
            DemandJudge judge,
            Proposer proposer) {
        this.database = database;
        this.site = site;
        this.audit = audit;
        this.erp = erp;
        this.folder = folder;
        this.patterns = patterns;
        this.judge = judge;
        this.table = new RunTable(database);
        this.groupRun = new GroupRun(erp, proposer, site);
    }

    /**
     * Begins what the clock calls for, and returns every unfinished run. However many starts of the schedule were missed,
     * one run of the present week makes up for them.
     */
    public List<Long> due() {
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
    public List<RunTable.Batch> plan(long id) {
        if (!table.isListed(id)) {
            PickedUp files = folder.pickUp();
            if (files.imported()) {
                table.reopenGroups(id); // A run that is tried again decides afresh on files that came late.
            }
            String failure = Stream.of(files.fault(), discover())
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" "));
            learnPattern(table.heading(id).week());
            table.listGroups(id, failure.isEmpty() ? null : failure);
        }
        List<RunTable.Batch> batches = table.openBatches(id);
        if (batches.isEmpty()) {
            table.record(id, List.of(), site.now());
        }
        return batches;
    }

    /** Each proposal commits by itself. If the results are lost in a crash, the batch is run again to the same end. */
    public void work(RunTable.Batch batch, BooleanSupplier stopping) {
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

    public Optional<Long> begin(@Nullable Week scheduledWeek, boolean dryRun, String actor) {
        erp.retryNow();
        return database.transaction(handle -> {
            Week week = site.thisWeek();
            Optional<Long> id = table.insert(week, scheduledWeek, dryRun, actor, site.now());
            id.ifPresent(run ->
                    audit.record(actor, "run.started", null, (dryRun ? "Dry run " : "Run ") + run + " of " + week));
            return id;
        });
    }

    /** If this fails, the groups are forecast with an earlier pattern, or each falls back and says why. */
    private void learnPattern(Week week) {
        try {
            patterns.learnForRun(week, erp::refreshSales);
            judge.replayRolesIfStale();
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "The site's pattern could not be learned", e);
        }
    }

    /** Why the ERP's groups could not be listed, or null. */
    private @Nullable String discover() {
        try {
            erp.discover();
            return null;
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (InputException | ErpUnavailableException e) {
            return Phrases.of(e);
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "The ERP's groups could not be listed", e);
            return Phrases.of(e);
        }
    }
}
