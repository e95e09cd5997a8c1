package org.jointly.engine.decision;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jointly.engine.decision.internal.Decider;
import org.jointly.engine.forecast.DemandNetworks;
import org.jointly.engine.forecast.DemandVersion;
import org.jointly.engine.forecast.internal.DemandJudge;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.forecast.JoinedScore;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.store.Database;
import org.jointly.store.DemandRegistry;
import org.jointly.store.Roles;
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

    /** A retraining that brought no remedy is not repeated sooner than this. */
    private static final Duration BETWEEN_RETRAININGS = Duration.ofDays(27);

    /** Of which 13 were held back when it was trained. */
    private static final int OLD_AFTER_UNSEEN_WEEKS = 39;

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
    private final DemandJudge judge;
    private final DemandNetworks demand;
    private final Site site;
    private final AuditTrail audit;

    /** Judging a group loads its model, so later pages reuse what the first one found. */
    private final Map<String, JudgedNeed> findings = new ConcurrentHashMap<>();

    public Training(
            Database database,
            GroupReader reader,
            Decider decider,
            TrainingJobs jobs,
            DemandJudge judge,
            DemandNetworks demand,
            Site site,
            AuditTrail audit) {
        this.database = database;
        this.reader = reader;
        this.decider = decider;
        this.jobs = jobs;
        this.judge = judge;
        this.demand = demand;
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
        return request(group, actor, "");
    }

    /** Queues a job for the site's demand network, or returns its open one. */
    public TrainingJob requestDemand(String actor) {
        return queue(DemandRegistry.SITE, actor, "", () -> jobs.enqueueDemand(actor));
    }

    /** Why the site's champion demand network should be trained again. Empty if it is fresh, or there is none. */
    public Optional<String> demandNeed() {
        return Optional.ofNullable(demand.roles().champion())
                .map(demand::version)
                .flatMap(this::judgeDemand);
    }

    /**
     * Replays the demand network if that has not been done this week, and queues a job for each network in use that is old,
     * slipping, damaged or no longer fit for its group. A started engine does this after each run.
     */
    public void review() {
        judge.replayRoles();
        demandNeed()
                .or(this::firstWasRefused)
                .filter(why -> rested(DemandRegistry.SITE))
                .ifPresent(why -> queue(
                        DemandRegistry.SITE, AuditTrail.ENGINE, why, () -> jobs.enqueueDemand(AuditTrail.ENGINE)));
        List<String> fallenBack = database.read(handle -> handle.select(
                        "SELECT g.id FROM (SELECT * FROM item_group WHERE " + GroupTable.ACTIVE + ") g"
                                + " JOIN model_role r ON r.group_id = g.id JOIN model_version v ON v.group_id = g.id AND v.version = r.champion"
                                + " JOIN proposal p ON p.id = g.proposal_id WHERE v.network_cost IS NOT NULL AND COALESCE(g.chosen_policy, ?) = ?"
                                + " AND p.fallback_cause IS NOT NULL ORDER BY g.id",
                        PolicyNames.NEURAL,
                        PolicyNames.NEURAL)
                .mapTo(String.class)
                .list());
        for (String group : fallenBack) {
            if (rested(group)) {
                judge(reader.read(group), site.thisWeek())
                        .ifPresent(need -> request(group, AuditTrail.ENGINE, need.reason()));
            }
        }
    }

    public TrainingJob job(long id) {
        return jobs.get(id);
    }

    /** The latest job of a group or, with null, of the demand network. */
    public Optional<TrainingJob> latest(@Nullable String group) {
        return jobs.latest(group == null ? DemandRegistry.SITE : group);
    }

    /** The newest first. */
    public Page<TrainingJob> jobs(int offset, int limit) {
        PagedQuery.requireRange(offset, limit);
        return new Page<>(jobs.list(offset, limit), jobs.count(), offset, limit);
    }

    private TrainingJob request(String group, String actor, String why) {
        Problem problem = reader.thisWeek(group).problem();
        return database.transaction(handle -> {
            GroupTable.lock(handle, group);
            return queue(group, actor, why, () -> jobs.enqueue(group, problem, actor));
        });
    }

    private TrainingJob queue(String group, String actor, String why, Supplier<TrainingJob> enqueue) {
        return database.transaction(handle -> {
            Optional<Long> before = jobs.latest(group).map(TrainingJob::id);
            TrainingJob job = enqueue.get();
            if (!before.equals(Optional.of(job.id()))) {
                audit.record(
                        actor,
                        "training.requested",
                        job.trainsDemand() ? null : group,
                        "Job " + job.id() + (job.trainsDemand() ? ", for the demand network" : "")
                                + (why.isEmpty() ? "" : ". " + why));
            }
            return job;
        });
    }

    /** Whoever asked for a first network still wants one, until they end its trial. */
    private Optional<String> firstWasRefused() {
        Roles roles = demand.roles();
        return latest(null)
                .map(TrainingJob::version)
                .filter(version -> roles.champion() == null && version.equals(roles.challenger()))
                .map(version -> "Version " + version + " was not promoted, and the site has no other.");
    }

    /** A job that still waits is asked for again, which gives it the newer problem. */
    private boolean rested(String group) {
        return jobs.latest(group)
                .filter(job -> job.state() != TrainingJob.State.WAITING
                        && site.now().isBefore(job.requestedAt().plus(BETWEEN_RETRAININGS)))
                .isEmpty();
    }

    private Optional<String> judgeDemand(DemandVersion champion) {
        JoinedScore score = champion.replay().score();
        if (score.weight() == 0) {
            return Optional.of(score.describe());
        }
        int unseen = site.thisWeek().since(new Week(champion.card().unseenFrom()));
        if (unseen >= OLD_AFTER_UNSEEN_WEEKS) {
            return Optional.of("It is old: it has not learned from the last " + unseen + " weeks.");
        }
        return score.saving() > -DemandJudge.LEVEL
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "It is slipping: it now raises the forecast's loss by %.1f%%.",
                        -100 * score.saving()));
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
