package org.jointly.engine.forecast;

import static org.jointly.store.DemandRegistry.SITE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jointly.bundle.DemandBundle;
import org.jointly.engine.forecast.internal.DemandJudge;
import org.jointly.engine.forecast.internal.ReplayTable;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.store.AuditWriter;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.store.DemandRegistry;
import org.jointly.store.ModelEvent;
import org.jointly.store.ModelRegistry;
import org.jointly.store.ModelVersion;
import org.jointly.store.Publication;
import org.jointly.store.Roles;
import org.jointly.store.TrainingJob;
import org.jointly.store.TrainingLeases;
import org.jspecify.annotations.Nullable;

/**
 * The versions of the site's demand network, its champion and its challenger. Publishing and promoting replay the site's
 * latest weeks, which takes some seconds. A change takes effect with the next decision on every node: proposals that have
 * been made stay until their week is run again. Public API.
 */
public final class DemandNetworks {
    private static final int REPLAYS_LISTED = 52;

    private final Database database;
    private final ModelRegistry registry;
    private final DemandRegistry versions;
    private final DemandJudge judge;
    private final AuditWriter audit;

    public DemandNetworks(Database database, ModelRegistry registry, DemandJudge judge, AuditWriter audit) {
        this.database = database;
        this.registry = registry;
        this.versions = new DemandRegistry(database, registry);
        this.judge = judge;
        this.audit = audit;
    }

    /** Checks a bundle, replays it, and stores it as the challenger. Bytes that the site already has make no new version. */
    public Publication publish(byte[] bytes, String actor) {
        DemandBundle bundle = DemandBundle.read(bytes);
        return store(bundle, judge.judge(bundle, roles().champion()), actor);
    }

    /**
     * Replays a version, and makes it the champion if it shows a saving and does about as well as the champion.
     *
     * @param expectedChampion null when the caller saw none
     * @param force promotes over an objection. The network still gets only the weight that it has earned
     * @throws org.jointly.store.ConflictException if the champion has changed, or the replay objects
     */
    public Roles promote(int version, @Nullable Integer expectedChampion, boolean force, String actor, String reason) {
        String why = Phrases.typed("reason", reason);
        Roles roles = roles();
        if (Objects.equals(roles.champion(), version)) {
            return roles;
        }
        DemandReplay replay = judge.judge(DemandBundle.read(bundle(version)), roles.champion());
        database.update(handle -> ReplayTable.write(handle, version, replay));
        return promote(version, replay, expectedChampion, force, actor, why);
    }

    /** Undoes the last promotion that is still in force. Undoing the first leaves the site with no network. */
    public Roles rollback(@Nullable Integer expectedChampion, String actor, String reason) {
        String why = Phrases.typed("reason", reason);
        Roles roles = change(
                actor, "demand-network.rolled-back", why, () -> registry.rollback(SITE, expectedChampion, actor, why));
        judge.replayRolesIfStale();
        return roles;
    }

    /** Chooses the version that is replayed each week beside the champion, or with null none. */
    public Roles challenge(@Nullable Integer version, String actor) {
        return change(actor, "demand-network.challenger-set", "", () -> registry.challenge(SITE, version, actor));
    }

    public Roles roles() {
        return registry.roles(SITE);
    }

    /** The version that {@link #rollback} would go back to. */
    public Optional<Integer> formerChampion() {
        return registry.formerChampion(SITE);
    }

    public DemandVersion version(int number) {
        return describe(registry.version(SITE, number));
    }

    /** The newest first. */
    public Page<DemandVersion> versions(int offset, int limit) {
        PagedQuery.requireRange(offset, limit);
        return new Page<>(
                registry.versions(SITE, offset, limit).stream()
                        .map(this::describe)
                        .toList(),
                registry.versionCount(SITE),
                offset,
                limit);
    }

    /** A version's latest 52, the newest first. */
    public List<DemandReplay> replays(int version) {
        return database.read(handle ->
                ReplayTable.latest(handle, registry.version(SITE, version).number(), REPLAYS_LISTED));
    }

    /** As it was published. */
    public byte[] bundle(int version) {
        return registry.content(SITE, version);
    }

    /** The newest first. The events have an empty group. */
    public Page<ModelEvent> log(int offset, int limit) {
        PagedQuery.requireRange(offset, limit);
        return new Page<>(registry.log(SITE, offset, limit), registry.logCount(SITE), offset, limit);
    }

    /** Ends a job with its bundle, which is promoted if the replay allows. */
    public TrainingJob finish(TrainingLeases leases, long job, int attempt, byte[] bytes) {
        DemandBundle bundle = DemandBundle.read(bytes);
        DemandReplay replay = judge.judge(bundle, roles().champion());
        return leases.finish(job, attempt, (held, champion) -> {
            String actor = "worker " + held.worker();
            int version = store(bundle, replay, actor).version().number();
            try {
                promote(
                        version,
                        replay,
                        champion.orElse(null),
                        false,
                        actor,
                        "Training requested by " + held.requestedBy());
                return new TrainingLeases.Delivered(version, null);
            } catch (ConflictException e) {
                return new TrainingLeases.Delivered(version, e.getMessage());
            }
        });
    }

    private Publication store(DemandBundle bundle, DemandReplay replay, String actor) {
        return database.transaction(handle -> {
            Publication publication = versions.publish(bundle, actor);
            int version = publication.version().number();
            if (!Objects.equals(roles().champion(), version)) {
                ReplayTable.write(handle, version, replay);
            }
            if (publication.created()) {
                audit.record(
                        actor,
                        "demand-network.published",
                        null,
                        "Version " + version + ". " + replay.score().describe());
            }
            return publication;
        });
    }

    private Roles promote(
            int version, DemandReplay replay, @Nullable Integer expected, boolean force, String actor, String why) {
        Optional<String> objection = Optional.ofNullable(replay.objection())
                .map(text -> Character.toLowerCase(text.charAt(0)) + text.substring(1));
        return change(
                actor,
                "demand-network.promoted",
                (force && objection.isPresent() ? "Forced. " : "") + why,
                () -> versions.promote(version, expected, objection, force, actor, why));
    }

    private Roles change(String actor, String action, String reason, Supplier<Roles> change) {
        return database.transaction(handle -> {
            Roles before = roles();
            Roles after = change.get();
            audit.rolesChanged(actor, action, null, before, after, reason);
            return after;
        });
    }

    private DemandVersion describe(ModelVersion version) {
        DemandRegistry.Description said = versions.description(version.number());
        return new DemandVersion(
                version.number(),
                version.checksum(),
                version.size(),
                version.publishedAt(),
                version.publishedBy(),
                said.card(),
                said.provenance(),
                database.read(handle -> ReplayTable.latest(handle, version.number(), 1))
                        .get(0));
    }
}
