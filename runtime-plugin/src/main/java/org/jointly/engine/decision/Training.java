package org.jointly.engine.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jointly.engine.decision.internal.Decider;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.store.Database;
import org.jointly.store.TrainingJob;
import org.jointly.store.TrainingJobs;
import org.jspecify.annotations.Nullable;

/** Which groups lack a fresh network, and the queue that {@code jointly worker} takes its jobs from. Public API. */
public final class Training {
    /**
     * A group to train.
     *
     * @param reason why its champion will not do
     */
    public record Need(String group, String reason) {}

    /** All that a group's need depends on. */
    private record NeedInputs(
            String group,
            long stamp,
            @Nullable Integer champion,
            @Nullable Integer challenger,
            Week week,
            Settings settings) {}

    private record JudgedNeed(NeedInputs state, Optional<Need> need) {}

    private final Database database;
    private final GroupReader reader;
    private final Decider decider;
    private final TrainingJobs jobs;
    private final Site site;
    private final AuditTrail audit;

    /** Judging a group loads its model, so later pages reuse what the first one found. */
    private final Map<String, JudgedNeed> findings = new ConcurrentHashMap<>();

    public Training(
            Database database, GroupReader reader, Decider decider, TrainingJobs jobs, Site site, AuditTrail audit) {
        this.database = database;
        this.reader = reader;
        this.decider = decider;
        this.jobs = jobs;
        this.site = site;
        this.audit = audit;
    }

    /** By id, the active groups that have demand to train on and no champion whose network fits them. */
    public Page<Need> needed(int offset, int limit) {
        PagedQuery.requireRange(offset, limit);
        Week week = site.thisWeek();
        Settings settings = site.settings();
        List<NeedInputs> states = database.read(handle -> handle.select(
                        "SELECT id, stamp, champion, challenger FROM item_group LEFT JOIN model_role ON group_id = id"
                                + " WHERE " + GroupTable.ACTIVE + " ORDER BY id")
                .map((row, context) -> new NeedInputs(
                        row.getString("id"),
                        row.getLong("stamp"),
                        row.getObject("champion", Integer.class),
                        row.getObject("challenger", Integer.class),
                        week,
                        settings))
                .list());
        List<Need> all = states.stream().flatMap(state -> need(state).stream()).toList();
        return new Page<>(all.stream().skip(offset).limit(limit).toList(), all.size(), offset, limit);
    }

    /** Queues a job on the group's present problem, or returns its open one. */
    public TrainingJob request(String group, String actor) {
        Problem problem = reader.thisWeek(group).problem();
        return database.transaction(handle -> {
            GroupTable.lock(handle, group);
            Optional<Long> before = jobs.latest(group).map(TrainingJob::id);
            TrainingJob job = jobs.enqueue(group, problem, actor);
            if (!before.equals(Optional.of(job.id()))) {
                audit.record(actor, "training.requested", group, "Job " + job.id());
            }
            return job;
        });
    }

    /** The newest first. */
    public Page<TrainingJob> jobs(int offset, int limit) {
        PagedQuery.requireRange(offset, limit);
        return new Page<>(jobs.list(offset, limit), jobs.count(), offset, limit);
    }

    private Optional<Need> need(NeedInputs state) {
        JudgedNeed finding = findings.get(state.group());
        if (finding == null || !finding.state().equals(state)) {
            finding = new JudgedNeed(state, judge(reader.read(state.group()), state.week()));
            findings.put(state.group(), finding);
        }
        return finding.need();
    }

    private Optional<Need> judge(GroupData data, Week week) {
        try {
            Optional<Fallback> obstacle = decider.obstacle(data, week, PolicyNames.NEURAL);
            if (obstacle.isPresent()) {
                reader.inWeek(data, week).problem();
            }
            return obstacle.map(fallback -> new Need(data.id(), fallback.reason()));
        } catch (InputException nothingToTrainOn) {
            return Optional.empty();
        }
    }
}
